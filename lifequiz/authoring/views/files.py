"""Exporting and importing problems."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.authoring import archives
from lifequiz.authoring.forms import ImportForm
from lifequiz.authoring.views.common import own_draft, visible_problem
from lifequiz.forms import posted, read_or_post
from lifequiz.refusals import Refused


def _download(name: str, data: bytes, content_type: str) -> HttpResponse:
    headers = {"Content-Disposition": str(content_disposition_header(True, name))}
    return HttpResponse(data, content_type=content_type, headers=headers)


def _export(request: AccountRequest, source: str) -> HttpResponse:
    """A zip if the problem has stored tables, since it is no use without them."""
    name = archives.file_name(source)
    if archives.pins_in(source):
        zipped = archives.export_zip([source], request.user)
        return _download(f"{name}.zip", zipped, "application/zip")
    return _download(f"{name}.yaml", source.encode(), "application/yaml")


@instructor_required
@require_safe
def export_draft(request: AccountRequest, id: int) -> HttpResponse:
    return _export(request, own_draft(request, id).source)


@instructor_required
@require_safe
def export_problem(request: AccountRequest, slug: str) -> HttpResponse:
    current = visible_problem(request, slug).current
    assert current is not None
    return _export(request, current.source)


@instructor_required
@require_safe
def export_all(request: AccountRequest) -> HttpResponse:
    """Published text only: one broken draft would stop the whole archive from being imported."""
    sources = request.user.problems.order_by("pk").values_list("current__source", flat=True)
    return _download("problems.zip", archives.export_zip(sources, request.user), "application/zip")


def _summary(imported: archives.Imported) -> str:
    drafts, tables, skipped = len(imported.drafts), imported.tables, imported.skipped
    if skipped and not drafts and not tables:
        return f"Nothing new was imported. You had {skipped} already."
    words = f"Imported {drafts} problem{pluralize(drafts)}"
    words += f" and {tables} table{pluralize(tables)}." if tables else "."
    return words + f" You had {skipped} already." * bool(skipped)


@instructor_required
@read_or_post
def import_problems(request: AccountRequest) -> HttpResponse:
    form = ImportForm(posted(request), request.FILES or None)
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            imported = archives.import_file(
                request.user, file.name, file.read(archives.MAX_BYTES + 1)
            )
        except Refused as refusal:
            form.add_error("file", f"Nothing was imported. {refusal}")
        else:
            messages.success(request, _summary(imported))
            return redirect(imported.drafts[0] if len(imported.drafts) == 1 else "authoring:home")
    return render(
        request, "authoring/import.html", {"form": form}, status=422 if form.errors else 200
    )
