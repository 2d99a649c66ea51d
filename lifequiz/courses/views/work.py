"""The pages on which a student does an assignment, and an instructor previews it."""

from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.access import AccountRequest, account_required
from lifequiz.courses import access, standing, work
from lifequiz.courses.models import Task
from lifequiz.courses.terms import Terms
from lifequiz.courses.views.shared import page
from lifequiz.forms import read_or_post
from lifequiz.practice.actions import Action, Outcome
from lifequiz.practice.display import display
from lifequiz.practice.responses import respond
from lifequiz.practice.state import State
from lifequiz.refusals import refusal_as_message


@require_safe
@never_cache
@account_required
def overview(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment, enrolment = access.own_assignment(request.user, slug, id)
    [entry] = standing.own_record(enrolment, assignment).entries
    submission, terms = entry.submission, entry.terms
    is_by_hand = entry.cell.state in ("override", "excused")
    return page(
        request,
        "work",
        course=assignment.course,
        assignment=assignment,
        entry=entry,
        submission=submission,
        terms=terms,
        items=standing.homework_items(submission) if terms.has_opened else [],
        override=submission.overrides.first() if is_by_hand else None,
    )


@require_POST
@account_required
def start(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment, enrolment = access.own_assignment(request.user, slug, id, "quiz")
    with refusal_as_message(request):
        return redirect(work.start_quiz(assignment, enrolment))
    return redirect(assignment.work_url)


@require_POST
@account_required
def clear_preview(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    work.discard(assignment.submissions.filter(enrolment__user=request.user))
    return redirect(assignment.work_url)


@read_or_post
@never_cache
@account_required
def task(request: AccountRequest, slug: str, id: int, position: int) -> HttpResponse:
    assignment, enrolment = access.own_assignment(request.user, slug, id, "homework")
    if not (item := work.item_at(assignment, position)):
        raise Http404
    with refusal_as_message(request):
        task = work.open_task(item, enrolment)
        if request.method != "POST":
            return _page(request, task, work.state_of(task))
        outcome = work.act(task, Action.read(request.POST, task.variant.part_numbers))
        has_more = any(map(outcome.state.is_open, task.variant.part_numbers))
        onward = {} if has_more else _onward(task)
        return respond(
            request, outcome, lambda: _page(request, task, outcome.state, outcome), onward
        )
    return redirect(assignment.work_url)


def _onward(task: Task) -> dict[str, Any]:
    assignment, position = task.item.assignment, task.item.position + 1
    if work.is_last(task.item):
        return {"onward_url": assignment.work_url, "onward_label": "See your points"}
    url = reverse("courses:task", args=[assignment.course.slug, assignment.pk, position])
    return {"onward_url": url, "onward_label": "Next problem"}


def _page(
    request: AccountRequest, task: Task, state: State, outcome: Outcome | None = None
) -> HttpResponse:
    assignment = task.item.assignment
    return page(
        request,
        "task",
        course=assignment.course,
        assignment=assignment,
        item=task.item,
        variant=task.variant,
        terms=Terms.of(task.submission),
        display=display(state, request.path, outcome),
        **_onward(task),
    )
