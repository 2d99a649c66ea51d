from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from lifequiz.accounts.guests import current_user
from lifequiz.downloads import csv_response
from lifequiz.forms import read_or_post
from lifequiz.lab.report import Report
from lifequiz.lab.stored import stored_tables
from lifequiz.lab.tool import Tool, use
from lifequiz.lab.tools import TOOLS


@read_or_post
def tool_page(request: HttpRequest, tool: Tool) -> HttpResponse:
    query = request.POST if request.method == "POST" else request.GET
    given = {name: str(query[name]) for name in query}
    outcome = use(tool, given, stored_tables(current_user(request)))
    if outcome.report and "download" in given:
        return _download(outcome.report, given["download"])
    context = {
        "tool": tool,
        "outcome": outcome,
        "form": outcome.form,
        "report": outcome.report,
        "tools": TOOLS,
        "fields_template": f"lab/fields/{tool.slug}.html",
    }
    template = "lab/work.html" if "HX-Request" in request.headers else "lab/page.html"
    return render(request, template, context, status=200 if outcome.report else 422)


def _download(report: Report, key: str) -> HttpResponse:
    for table in report.tables:
        if table.key == key:
            name = f"{'simulated ' if report.simulated else ''}{table.key} {report.title}"
            return csv_response(name, table.csv_rows())
    raise Http404
