"""Uploading a table file, choosing from it, and a stored table with its versions."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.authoring import tables, uploads
from lifequiz.authoring.forms import OptionsForm, StoreForm, TableSettingsForm, UploadForm
from lifequiz.authoring.history import table_changes
from lifequiz.authoring.models import Upload
from lifequiz.authoring.pictures import table_picture
from lifequiz.authoring.removal import remove_table
from lifequiz.authoring.views.common import whole
from lifequiz.forms import posted, read_or_post
from problems.models import StoredTable, TableVersion
from problems.tablefiles import MAX_BYTES, FoundTable, Options, TableFileError


@instructor_required
@read_or_post
def index(request: AccountRequest) -> HttpResponse:
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        file = form.cleaned_data["file"]
        data = file.read(MAX_BYTES + 1) if file else form.cleaned_data["pasted"].encode()
        try:
            upload = uploads.start_upload(request.user, file.name if file else "Pasted text", data)
            return redirect("authoring:upload", upload.pk)
        except TableFileError as error:
            form.add_error("file", str(error))
    listed = StoredTable.objects.usable_by(request.user).select_related("current", "owner")
    context = {"form": form, "tables": listed}
    return render(request, "authoring/tables.html", context, status=422 if form.errors else 200)


@instructor_required
@read_or_post
def upload(request: AccountRequest, id: int) -> HttpResponse:
    upload = get_object_or_404(request.user.uploads.defer("data"), pk=id)
    is_reading = request.POST.get("do") == "read"
    options = OptionsForm(
        request.POST if is_reading else None, found=upload.found, initial=upload.options
    )
    if options.is_valid():
        uploads.read_upload(upload, Options.from_mapping(options.cleaned_data))
        return redirect(request.path)
    number = whole(request.GET.get("table"))
    context: dict[str, Any] = {"upload": upload, "options": options, "number": number}
    if found := uploads.found_table(upload, number):
        form = _store_form(request, found, is_bound=request.method == "POST" and not is_reading)
        if form.is_valid() and (version := _store(request, upload, found, form)):
            messages.success(request, f"Stored as version {version.number}.")
            return redirect("authoring:table", version.table.pk)
        kind = StoredTable.Kind(found.kind).label
        context |= {"found": found, "kind": kind, "form": form, "picture": table_picture(found)}
    status = 422 if request.method == "POST" else 200
    return render(request, "authoring/upload.html", context, status=status)


def _store_form(request: AccountRequest, found: FoundTable, *, is_bound: bool) -> StoreForm:
    initial = {"title": found.label[:120], "fingerprint": uploads.fingerprint_of(found)}
    data = request.POST if is_bound else None
    return StoreForm(data, owner=request.user, kind=found.kind, initial=initial)


def _store(
    request: AccountRequest, upload: Upload, found: FoundTable, form: StoreForm
) -> TableVersion | None:
    data = form.cleaned_data
    table = data.get("replaces") or tables.new_table(request.user, data["title"])
    try:
        return uploads.store(upload, found, table, data["fingerprint"], data.get("assumption", ""))
    except TableFileError as error:
        form.add_error(None, str(error))
        return None


@instructor_required
@read_or_post
def table(request: AccountRequest, id: int) -> HttpResponse:
    is_change = request.method == "POST"
    allowed = (
        request.user.tables.all() if is_change else StoredTable.objects.usable_by(request.user)
    )
    table = get_object_or_404(allowed, pk=id)
    number = whole(request.GET.get("version"), table.current.number if table.current else 0)
    version = get_object_or_404(table.versions, number=number)
    if "restore" in request.POST:
        messages.success(request, f"Stored as version {tables.restore_version(version).number}.")
        return redirect(request.path)
    initial = {"title": table.title, "visibility": table.visibility}
    form = TableSettingsForm(posted(request), initial=initial)
    if form.is_valid():
        allowed.filter(pk=id).update(**form.cleaned_data)
        messages.success(request, "Saved.")
        return redirect(request.path)
    figures = tables.figures_of(version)
    before = table.versions.filter(number=number - 1).first()
    context = {
        "table": table,
        "version": version,
        "versions": table.versions.order_by("-number"),
        "figures": figures,
        "changes": before and table_changes(tables.figures_of(before), figures),
        "picture": table_picture(figures.found),
        "form": form,
    }
    return render(request, "authoring/table.html", context, status=422 if form.errors else 200)


@instructor_required
@read_or_post
def delete(request: AccountRequest, id: int) -> HttpResponse:
    table = get_object_or_404(request.user.tables, pk=id)
    if request.method != "POST":
        return render(request, "authoring/delete_table.html", {"table": table})
    remove_table(table)
    messages.success(request, f"“{table}” was deleted.")
    return redirect("authoring:tables")
