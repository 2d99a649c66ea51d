"""The editor page. Every button saves first, so none can lose what was typed."""

import secrets
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.authoring import checks, drafts, reference
from lifequiz.authoring.form.controls import Unshowable
from lifequiz.authoring.form.editing import Edit, apply_form, in_form_words, show_form
from lifequiz.authoring.models import Draft
from lifequiz.authoring.preview import fault_example
from lifequiz.authoring.tables import usable_versions
from lifequiz.authoring.views.common import own_draft, whole
from lifequiz.authoring.views.previews import preview_context
from lifequiz.forms import read_or_post
from lifequiz.refusals import Refused
from problems.spec import catalogue
from problems.spec.errors import ProblemError


@instructor_required
@read_or_post
@never_cache
def edit(request: AccountRequest, id: int) -> HttpResponse:
    draft = own_draft(request, id)
    if request.method != "POST":
        return _page(request, draft, draft.source, request.GET.dict())
    data = {name: drafts.tidy(value) for name, value in request.POST.dict().items()}
    command = data.get("do", "")
    edit = _edit(data, command)
    try:
        if command == "fork":
            draft = drafts.start_draft(request.user, edit.source)
            messages.info(request, "Your text is now a draft of its own.")
        else:
            seen = None if command == "overwrite" else whole(data.get("version"))
            drafts.save_draft(draft, edit.source, seen, data.get("writer", "")[:32])
    except Refused as refusal:
        return _refused(request, draft, edit, data, refusal)
    if "HX-Request" in request.headers:
        context = _beside(request, draft, edit, data) | {"version": draft.version}
        return render(request, "authoring/_saved.html", context)
    drafts.close_page(draft)
    return redirect(_onward(draft, edit, data))


def _edit(data: dict[str, str], command: str) -> Edit:
    if "source" in data:
        return Edit(data["source"], {})
    try:
        return apply_form(data["base"], data, command)
    except (KeyError, Unshowable):
        raise BadRequest("The form did not hold a problem.") from None


def _onward(draft: Draft, edit: Edit, data: dict[str, str]) -> str:
    command = data.get("do", "")
    if command == "check":
        checks.start_check(draft)
        return reverse("authoring:check", args=[draft.pk])
    view = command if command in ("form", "yaml") else "yaml" if "source" in data else "form"
    query = urlencode({"view": view, "seed": whole(data.get("seed"))})
    return f"{draft.get_absolute_url()}?{query}{f'#{edit.focus}' * bool(edit.focus)}"


def _refused(
    request: AccountRequest, draft: Draft, edit: Edit, data: dict[str, str], refusal: Exception
) -> HttpResponse:
    context = {
        "draft": draft,
        "refusal": refusal,
        "is_conflict": isinstance(refusal, drafts.Conflict),
        "version": whole(data.get("version")),
    }
    if "HX-Request" in request.headers:
        return render(request, "authoring/_saved.html", context, status=422)
    query = {"view": "yaml" if "source" in data else "form", "seed": data.get("seed", "")}
    return _page(request, draft, edit.source, query, context)


def _beside(
    request: AccountRequest, draft: Draft, edit: Edit, query: dict[str, str]
) -> dict[str, Any]:
    """The preview, or the error and its place. `fault` asks for one that the check found."""
    url = reverse("authoring:preview", args=[draft.pk])
    context = preview_context(request, edit.source, url, whole(query.get("seed")))
    run = checks.current_check(draft) if "fault" in query else None
    for fault in checks.report_of(run).faults[whole(query["fault"]) :][:1] if run else ():
        context |= {"error": fault, "from_check": True}
        with suppress(ProblemError):
            if fault.figures is not None:
                spec = drafts.read_problem(draft.source, request.user)
                context["example"] = fault_example(spec, fault)
    if error := context.get("error"):
        context |= {"place": edit.place_of(error.field), "words": in_form_words(error.message)}
    return context | {"draft": draft, "as_yaml": not edit.places}


def _page(
    request: AccountRequest,
    draft: Draft,
    source: str,
    query: dict[str, str],
    refused: dict[str, Any] | None = None,
) -> HttpResponse:
    context: dict[str, Any] = {
        "source": source,
        "version": draft.version,
        "writer": secrets.token_hex(16),
        "symbols": reference.symbols(),
    }
    edit = Edit(source, {})
    if query.get("view") != "yaml":
        try:
            context["form"] = show_form(source)
            edit = apply_form(source, {})
        except Unshowable as reason:
            context["no_form"] = reason
    context |= _beside(request, draft, edit, query)
    if "form" in context:
        context |= _choices(request, context.get("preview"))
    status = 422 if refused else 200
    return render(request, "authoring/editor.html", context | (refused or {}), status=status)


def _choices(request: AccountRequest, preview: Any) -> dict[str, Any]:
    own = preview.spec.own_mistakes if preview else {}
    pins = {str(version.pin): str(version) for version in usable_versions(request.user)}
    mistakes = {id: mistake.name for id, mistake in {**own, **catalogue.mistakes()}.items()}
    return {"pins": pins, "pin_choices": list(pins.items()), "mistakes": list(mistakes.items())}


@instructor_required
@require_safe
def functions(request: AccountRequest) -> HttpResponse:
    name = "_functions" if "HX-Request" in request.headers else "functions"
    return render(request, f"authoring/{name}.html", {"groups": reference.function_groups()})
