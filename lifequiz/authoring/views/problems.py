"""An instructor's problems: the list, starting one, and a published one with its history."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.authoring import drafts
from lifequiz.authoring.forms import VisibilityForm
from lifequiz.authoring.history import changes
from lifequiz.authoring.removal import remove_problem
from lifequiz.authoring.views.common import own_draft, visible_problem, whole
from lifequiz.authoring.views.previews import preview_context
from lifequiz.forms import posted, read_or_post
from problems.models import Problem, Revision


@instructor_required
@require_safe
def home(request: AccountRequest) -> HttpResponse:
    listed = request.user.drafts.select_related("problem__current").order_by("-updated")
    return render(request, "authoring/home.html", {"drafts": listed})


@instructor_required
@read_or_post
def start(request: AccountRequest) -> HttpResponse:
    if request.method == "POST":
        slug = request.POST.get("copy", "").replace("\0", "")
        current = visible_problem(request, slug).current if slug else None
        return redirect(drafts.start_draft(request.user, current.source if current else None))
    words = drafts.tidy(request.GET.get("q", ""))[:200]
    found = Problem.objects.usable_by(request.user).select_related("topic", "owner")
    for word in words.casefold().split():
        found = found.filter(search_text__contains=word)
    context = {"problems": found.defer("search_text"), "words": words}
    return render(request, "authoring/start.html", context)


@instructor_required
@read_or_post
def problem(request: AccountRequest, slug: str) -> HttpResponse:
    problem = visible_problem(request, slug)
    form = VisibilityForm(posted(request), initial={"visibility": problem.visibility})
    if request.method == "POST":
        own = get_object_or_404(request.user.problems, slug=slug)
        if "retired" in request.POST:
            own.retired = request.POST["retired"] == "yes"
        elif form.is_valid():
            own.visibility = form.cleaned_data["visibility"]
        own.save(update_fields=["retired", "visibility"])
        messages.success(request, "Saved.")
        return redirect(request.path)
    assert problem.current is not None
    url, seed = reverse("authoring:problem_preview", args=[slug]), whole(request.GET.get("seed"))
    context = preview_context(request, problem.current.source, url, seed, is_published=True)
    if problem.owner == request.user:
        context["draft"] = drafts.draft_of(problem, request.user)
        context["revisions"] = problem.revisions.defer("source").order_by("-number")
    return render(request, "authoring/problem.html", context | {"problem": problem, "form": form})


@instructor_required
@read_or_post
def revision(request: AccountRequest, slug: str, number: int) -> HttpResponse:
    revisions = Revision.objects.filter(problem__owner=request.user, problem__slug=slug)
    revision = get_object_or_404(revisions, number=number)
    if request.method == "POST":
        draft, set_aside = drafts.go_back(revision, request.user)
        kept = " Your unpublished changes are now a draft of their own." * bool(set_aside)
        messages.info(request, f"This is revision {number}. Check it to publish it again.{kept}")
        return redirect(draft)
    before = revisions.filter(number=number - 1).first()
    context = {"revision": revision, "changes": before and changes(before.source, revision.source)}
    return render(request, "authoring/revision.html", context)


@instructor_required
@read_or_post
def delete(request: AccountRequest, id: int) -> HttpResponse:
    draft = own_draft(request, id)
    if request.method != "POST":
        return render(request, "authoring/delete.html", {"draft": draft})
    if draft.problem is None:
        draft.delete()
    elif not remove_problem(draft.problem):
        messages.info(request, f"“{draft}” has been answered or set, so it was retired instead.")
        return redirect("authoring:home")
    messages.success(request, f"“{draft}” was deleted.")
    return redirect("authoring:home")
