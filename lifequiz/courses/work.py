"""A student's work on an assignment: starting it, answering homework, and discarding it."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses import marks
from lifequiz.courses.models import Assignment, Enrolment, Item, Submission, Task
from lifequiz.courses.terms import Terms
from lifequiz.exams import service as exams
from lifequiz.exams.models import Sitting
from lifequiz.practice.actions import Action, Outcome, perform
from lifequiz.practice.models import Mode, Variant
from lifequiz.practice.state import State
from lifequiz.practice.variants import draw_variant, graded_seed
from lifequiz.queries import prepared, save_fields
from lifequiz.refusals import Refused


@prepared
def _locked_submission(assignment: int, enrolment: int) -> QuerySet[Submission]:
    return Submission.objects.select_for_update().filter(assignment=assignment, enrolment=enrolment)


@transaction.atomic(savepoint=False)
def submission_of(
    assignment: Assignment, enrolment: Enrolment, *, save: bool = False
) -> Submission:
    """If there is none yet it is a blank one, which is stored only with `save`."""
    place: dict[str, Any] = {"assignment": assignment, "enrolment": enrolment}
    if save:
        found = _locked_submission(assignment.pk, enrolment.pk)
        submission, *_ = found or Submission.objects.select_for_update().get_or_create(**place)
    else:
        submission = Submission.objects.filter(**place).first() or Submission(**place)
    submission.assignment, submission.enrolment = assignment, enrolment
    return submission


def _refuse_before_opening(terms: Terms) -> None:
    if not (terms.is_preview or (terms.assignment.published and terms.has_opened)):
        raise Refused("This assignment has not opened yet.")


@transaction.atomic
def start_quiz(assignment: Assignment, enrolment: Enrolment) -> Sitting:
    """A second call gives the same sitting. No variant is drawn until its question is opened."""
    submission = submission_of(assignment, enrolment, save=True)
    if submission.sitting:
        return submission.sitting
    terms = Terms.of(submission)
    _refuse_before_opening(terms)
    if terms.has_closed:
        raise Refused("This quiz has closed.")
    assert enrolment.user
    submission.started = timezone.now()
    submission.sitting = exams.start(
        enrolment.user,
        [
            exams.Planned(item.revision_id, None, assignment.five_choices, item.possible)
            for item in assignment.items.all()
        ],
        title=assignment.title,
        mode=Mode.QUIZ,
        deadline=terms.deadline(submission.started),
        release=terms.release,
        back_url=assignment.work_url,
    )
    save_fields(submission, "started", "sitting")
    return submission.sitting


@prepared
def _item(assignment: int, position: int) -> QuerySet[Item]:
    return Item.objects.select_related("revision").filter(assignment=assignment, position=position)


def item_at(assignment: Assignment, position: int) -> Item | None:
    for item in _item(assignment.pk, position):
        item.assignment = assignment
        return item
    return None


_positions = prepared(
    lambda id: Item.objects.filter(assignment=id).values_list("position", flat=True)
)


def is_last(item: Item) -> bool:
    return item.position + 1 not in _positions(item.assignment_id)


@prepared
def _task(assignment: int, enrolment: int, item: int) -> QuerySet[Task]:
    own = Task.objects.filter(submission__assignment=assignment, submission__enrolment=enrolment)
    return own.filter(item=item).select_related("submission", "variant")


def _stored_task(item: Item, enrolment: Enrolment) -> Task | None:
    for task in _task(item.assignment_id, enrolment.pk, item.pk):
        if task.variant.revision_id == item.revision_id:
            task.variant.revision = item.revision
        task.item = item
        task.submission.assignment, task.submission.enrolment = item.assignment, enrolment
        return task
    return None


def _draw_task(item: Item, enrolment: Enrolment) -> Task:
    """The drawing is done outside any lock. If two requests race, both get the first draw."""
    variant = draw_variant(item.revision, graded_seed(), mode=Mode.HOMEWORK)
    with transaction.atomic():
        submission = submission_of(item.assignment, enrolment, save=True)
        _refuse_before_opening(Terms.of(submission))
        if task := _stored_task(item, enrolment):
            return task
        assert enrolment.user_id
        variant.owner_id = enrolment.user_id
        variant.save()
        task = Task.objects.create(submission=submission, item=item, variant=variant)
        _note_start(submission)
    return task


def _note_start(submission: Submission) -> None:
    """Looking after it has closed is not starting, but coming back under an extension is."""
    if submission.started is None and not Terms.of(submission).has_closed:
        submission.started = timezone.now()
        with transaction.atomic(savepoint=False):
            save_fields(submission, "started")
            marks.recompute_homework(submission.pk)


def open_task(item: Item, enrolment: Enrolment) -> Task:
    """The student's variant of a homework problem, which is drawn the first time."""
    if (task := _stored_task(item, enrolment)) is None:
        return _draw_task(item, enrolment)
    _refuse_before_opening(Terms.of(task.submission))
    _note_start(task.submission)
    return task


def _close_revealed_parts(state: State) -> None:
    """A part whose solution has been seen stays shut if the deadline or the tries change."""
    variant = state.variant
    for part in variant.part_numbers if state.policy.solutions else []:
        help = variant.help_on(part)
        if not (state.is_open(part) or state.is_right(part) or help.solution):
            variant.save_help(part, replace(help, solution=True))


def state_of(task: Task) -> State:
    """For showing to the student."""
    state = State.load(task.variant, Terms.of(task.submission).policy)
    _close_revealed_parts(state)
    return state


@transaction.atomic
def act(task: Task, action: Action) -> Outcome:
    """Do what a button of a homework part asks. Marks change only when a part is finished."""
    outcome = perform(task.variant, action, Terms.of(task.submission).policy)
    if not outcome.state.is_open(action.part):
        _close_revealed_parts(outcome.state)
        marks.recompute_homework(task.submission_id)
    return outcome


@transaction.atomic
def discard(submissions: QuerySet[Submission]) -> None:
    """Delete the variants, answers and sittings. Extensions and overrides stay."""
    sittings = Sitting.objects.filter(submission__in=submissions)
    homework = Task.objects.filter(submission__in=submissions).values("variant")
    quizzes = sittings.values("questions__variant")
    Variant.objects.filter(Q(pk__in=homework) | Q(pk__in=quizzes)).delete()
    sittings.delete()
    submissions.update(started=None, earned=0, penalty=0, finished=False)


def discard_previews(assignment: Assignment) -> None:
    previews = assignment.submissions.filter(enrolment__status=Enrolment.Status.PREVIEW)
    discard(previews)
    previews.delete()


def previewed_variants(user: User) -> set[int]:
    """Trying out an assignment is not study, so it stays out of an instructor's own progress."""
    if not user.can_teach:
        return set()
    previews = Submission.objects.filter(
        enrolment__user=user, enrolment__status=Enrolment.Status.PREVIEW
    )
    is_preview = Q(task__submission__in=previews) | Q(question__sitting__submission__in=previews)
    return set(user.variants.filter(is_preview).values_list("pk", flat=True))


def review_urls(variant_ids: Collection[int]) -> dict[int, str]:
    """The homework pages that these variants' owners can still open."""
    seats = [Enrolment.Status.ACTIVE, Enrolment.Status.PREVIEW]
    tasks = Task.objects.filter(variant__in=variant_ids, submission__enrolment__status__in=seats)
    rows = tasks.values_list(
        "variant", "item__assignment__course__slug", "item__assignment", "item__position"
    )
    return {variant: reverse("courses:task", args=place) for variant, *place in rows}
