"""The preview: another variant, and answers tried in it."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.authoring.drafts import read_problem
from lifequiz.authoring.preview import make_preview
from lifequiz.authoring.views.common import own_draft, visible_problem, whole
from lifequiz.forms import read_or_post
from lifequiz.practice.actions import Action
from lifequiz.practice.models import TEXTBOOK
from problems.models import Revision
from problems.spec.errors import ProblemError
from problems.spec.problem import MAX_PARTS


def preview_context(
    request: AccountRequest,
    source: str,
    url: str,
    seed: int,
    action: Action | None = None,
    *,
    is_published: bool = False,
) -> dict[str, Any]:
    """A published problem may show a table that its viewer could not name in one of their own."""
    context: dict[str, Any] = {"preview_url": url, "seed": seed, "next_seed": seed + 1}
    context["in_editor"] = not is_published
    try:
        spec = Revision(source=source).spec if is_published else read_problem(source, request.user)
        seed = 0 if seed == TEXTBOOK and not spec.textbook else seed
        return context | {"preview": make_preview(source, seed, url, request.GET.dict(), action)}
    except ProblemError as error:
        return context | {"error": error}


def _respond(request: AccountRequest, source: str, back: str, **options: bool) -> HttpResponse:
    is_answer = request.method == "POST"
    action = Action.read(request.POST, range(1, MAX_PARTS + 1)) if is_answer else None
    seed = whole(request.GET.get("seed"))
    context = preview_context(request, source, request.path, seed, action, **options)
    if "HX-Request" not in request.headers:
        return render(request, "authoring/preview.html", context | {"back": back})
    response = render(request, "authoring/_preview.html", context)
    # A part's form would replace only itself, but every form must learn of the new answer.
    response["HX-Retarget"], response["HX-Reswap"] = "#preview", "outerHTML"
    return response


@instructor_required
@read_or_post
@never_cache
def of_draft(request: AccountRequest, id: int) -> HttpResponse:
    draft = own_draft(request, id)
    return _respond(request, draft.source, draft.get_absolute_url())


@instructor_required
@read_or_post
def of_problem(request: AccountRequest, slug: str) -> HttpResponse:
    current = visible_problem(request, slug).current
    assert current is not None
    back = reverse("authoring:problem", args=[slug])
    return _respond(request, current.source, back, is_published=True)
