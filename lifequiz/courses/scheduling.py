"""Keeps the release of solutions, and quizzes under way, in step with deadlines and extensions."""

from contextlib import suppress
from datetime import datetime

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from lifequiz.courses import marks, work
from lifequiz.courses.models import Assignment, Enrolment, Submission, Task
from lifequiz.courses.terms import Terms
from lifequiz.exams import service as exams
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Variant
from lifequiz.refusals import Refused


def extensions(assignment: Assignment) -> QuerySet[Submission]:
    return assignment.submissions.exclude(due=None, extra_minutes=0)


def last_closing(assignment: Assignment) -> datetime:
    """When the last student on the roster must stop."""
    roster = Enrolment.objects.on_roster().filter(course=assignment.course_id)
    extended = extensions(assignment).filter(enrolment__in=roster)
    own = extended.values_list("due", "extra_minutes", "enrolment__extra_time")
    standing = {0, *roster.values_list("extra_time", flat=True).distinct()}
    terms = [Terms(assignment, extra_percent=max(standing)), *(Terms(assignment, *r) for r in own)]
    # A clock that has started may outlast a deadline that was brought forward.
    running = assignment.submissions.filter(
        enrolment__in=roster, sitting__isnull=False, sitting__handed_in=None
    )
    clocks = running.values_list("sitting__deadline", flat=True)
    return max([*(each.closes for each in terms), *clocks])


def _release(assignment: Assignment) -> datetime | None:
    if assignment.solutions == Assignment.Solutions.AT_ONCE:
        return None
    closes, before = Terms(assignment).closes, assignment.release
    if assignment.solutions == Assignment.Solutions.AT_TIME:
        return max(closes, assignment.solutions_at or closes)
    # One student's extension does not take back what the class has already seen.
    if assignment.published and before and closes <= before <= timezone.now():
        return before
    return last_closing(assignment)


def _retime(sitting: Sitting, submission: Submission) -> None:
    """A clock that has started is only ever put later. Results that are out stay out."""
    terms = Terms.of(submission)
    deadline = terms.deadline(submission.started or sitting.started)
    if deadline > max(sitting.deadline, timezone.now()):
        # Refused if the student has handed in, or has been shown the results.
        with suppress(Refused):
            exams.extend(sitting, deadline)
    if not sitting.is_released:
        sitting.release = terms.release


def _retime_all(assignment: Assignment) -> None:
    sat = assignment.submissions.exclude(enrolment__status=Enrolment.Status.PREVIEW)
    moved: dict[datetime | None, list[int]] = {}
    for submission in sat.exclude(sitting=None).select_related("sitting", "enrolment"):
        sitting = submission.sitting
        assert sitting
        before = sitting.release
        _retime(sitting, submission)
        if sitting.release != before:
            moved.setdefault(sitting.release, []).append(sitting.pk)
    for release, ids in moved.items():
        Sitting.objects.filter(pk__in=ids).update(release=release)


def _redraw_revealed(assignment: Assignment) -> None:
    """When homework reopens, a problem that was opened only to read its solution is drawn anew."""
    untried = Task.objects.filter(item__assignment=assignment, variant__answers=None)
    helped = untried.exclude(variant__help={}).select_related("variant", "submission__enrolment")
    revealed = []
    for task in helped:
        task.submission.assignment, variant = assignment, task.variant
        is_seen = any(variant.help_on(part).solution for part in variant.part_numbers)
        if is_seen and not Terms.of(task.submission).has_closed:
            revealed.append(variant.pk)
    Variant.objects.filter(pk__in=revealed).delete()


@transaction.atomic
def reschedule(assignment: Assignment) -> None:
    assignment.release = _release(assignment)
    assignment.save(update_fields=["release"])
    if assignment.is_quiz:
        _retime_all(assignment)
    else:
        _redraw_revealed(assignment)


def reschedule_for(enrolment: Enrolment) -> None:
    """After a student's extra time has changed, or they have left or come back."""
    unreleased = Q(release=None) | Q(release__gt=timezone.now())
    # Under an extension, they may sit a quiz whose results the class already has.
    held = enrolment.submissions.filter(sitting__release__gt=timezone.now())
    is_affected = unreleased | Q(pk__in=held.values("assignment"))
    for assignment in enrolment.course.assignments.filter(is_affected):
        reschedule(assignment)
    marks.recompute(enrolment.submissions.all())


@transaction.atomic
def extend(
    assignment: Assignment, enrolment: Enrolment, due: datetime | None, extra_minutes: int = 0
) -> Submission:
    """Set one student's due time and extra minutes. With neither, the extension is withdrawn."""
    if due and due <= assignment.due:
        raise Refused("An extension must end after the class’s due time.")
    submission = work.submission_of(assignment, enrolment, save=True)
    submission.due, submission.extra_minutes = due, extra_minutes
    submission.save(update_fields=["due", "extra_minutes"])
    reschedule(assignment)
    marks.recompute(Submission.objects.filter(pk=submission.pk))
    submission.refresh_from_db()
    return submission
