"""The check's page, which asks for one slice after another, and publishing from it."""

from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.authoring import checks
from lifequiz.authoring.form.controls import Unshowable
from lifequiz.authoring.form.editing import Edit, apply_form, in_form_words
from lifequiz.authoring.forms import PublishForm
from lifequiz.authoring.history import changes
from lifequiz.authoring.models import CheckRun, Draft
from lifequiz.authoring.pictures import spreads
from lifequiz.authoring.views.common import own_draft, take_return
from lifequiz.forms import read_or_post
from lifequiz.refusals import Refused
from problems.models import Visibility
from problems.spec.checker import DEFAULT_VARIANTS


@instructor_required
@read_or_post
@never_cache
def check(request: AccountRequest, id: int) -> HttpResponse:
    draft = own_draft(request, id)
    run = checks.current_check(draft)
    if request.method == "POST":
        run = run or checks.start_check(draft)
        checks.advance(run)
        if "HX-Request" not in request.headers:
            return redirect(request.path)
    context = {"draft": draft, "run": run, "total": DEFAULT_VARIANTS}
    name = "_check" if "HX-Request" in request.headers else "check"
    results = _results(draft, run) if run and run.finished else {}
    return render(request, f"authoring/{name}.html", context | results)


def _results(draft: Draft, run: CheckRun) -> dict[str, Any]:
    report, problem = checks.report_of(run), draft.problem
    edit = Edit(draft.source, {})
    with suppress(Unshowable):
        edit = apply_form(draft.source, {})
    visibility = problem.visibility if problem else Visibility.PRIVATE
    return {
        "report": report,
        "faults": [
            (fault, place, in_form_words(fault.message) if place else fault.message)
            for fault in report.faults
            for place in [edit.place_of(fault.field)]
        ],
        "spreads": spreads(report),
        "is_clean": checks.is_clean(run),
        "form": PublishForm(initial={"check": run.pk, "visibility": visibility}),
        "changes": problem and problem.current and changes(problem.current.source, draft.source),
    }


@instructor_required
@require_POST
def publish(request: AccountRequest, id: int) -> HttpResponse:
    draft, form = own_draft(request, id), PublishForm(request.POST)
    try:
        if not form.is_valid():
            raise Refused("Choose who may use the problem.")
        data = form.cleaned_data
        revision = checks.publish_draft(draft, data["check"], Visibility(data["visibility"]))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect("authoring:check", id)
    messages.success(request, f"Published as revision {revision.number}.")
    if waiting := take_return(request, draft):
        return redirect(waiting)
    return redirect("authoring:problem", revision.problem.slug)
