"""The stored marks. They follow from the answers, and `recompute` is the only way there."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from lifequiz.accounts.models import User
from lifequiz.courses.models import Item, Override, Submission, Task
from lifequiz.courses.terms import Terms
from lifequiz.exams.models import Question, Sitting
from lifequiz.exams.service import finish_overdue
from lifequiz.practice.models import Answer
from lifequiz.queries import prepared, save_fields
from lifequiz.refusals import Refused
from problems.grading.verdicts import Verdict

BATCH = 200
# Enough to hide the error of adding thirds.
PLACES = 6


@dataclass(frozen=True)
class _Try:
    part: int
    number: int
    is_right: bool
    made: datetime


def _try_rows(**which: object) -> QuerySet[Answer, Any]:
    answers = Answer.objects.filter(try_number__gt=0, **which).order_by("-pk")
    return answers.values_list("pk", "variant", "part", "try_number", "verdict", "created")


def _by_variant(
    rows: Iterable[Any], supposed: Mapping[int, str] | None = None
) -> dict[int, list[_Try]]:
    """Latest first. `supposed` verdicts, by answer, stand in for the stored ones."""
    tries = defaultdict(list)
    for id, variant, part, number, stored, made in rows:
        verdict = supposed.get(id, stored) if supposed else stored
        tries[variant].append(_Try(part, number, verdict == Verdict.RIGHT, made))
    return tries


def _task_rows(**which: object) -> QuerySet[Task]:
    tasks = Task.objects.filter(**which).select_related("variant")
    return tasks.only("submission", "item", *_TASK_MARKS, "variant__keys", "variant__help")


def _link_quiz_variants(submissions: Sequence[Submission], items: dict[int, list[Item]]) -> None:
    handed_in = {s.sitting_id: s for s in submissions if s.sitting and s.sitting.handed_in}
    questions = Question.objects.filter(sitting__in=handed_in, variant__task=None)
    tasks = []
    for sitting, position, variant in questions.values_list("sitting", "position", "variant"):
        if variant:
            submission = handed_in[sitting]
            item = items[submission.assignment_id][position - 1]
            tasks.append(Task(submission=submission, item=item, variant_id=variant))
    Task.objects.bulk_create(tasks)


def _mark_task(task: Task, item: Item, tries: list[_Try], terms: Terms) -> float:
    """Returns what lateness cost. A quiz is as late as its start, and homework as each answer."""
    variant, sitting = task.variant, task.submission.sitting
    parts = variant.part_numbers
    right = {
        each.part: sitting.started if sitting else each.made for each in tries if each.is_right
    }
    limit = terms.assignment.tries
    spent = {each.part for each in tries if limit and each.number >= limit}
    task.finished = bool(sitting) or all(
        part in right or part in spent or variant.help_on(part).solution for part in parts
    )
    task.share = len(right) / len(parts)
    if item.credit == Item.Credit.FULL:
        task.earned = item.points
        return 0
    task.earned = item.possible * sum(map(terms.kept, right.values())) / len(parts)
    return item.possible * task.share - task.earned


def _mark(
    submission: Submission, items: list[Item], tasks: dict[int, Task], tries: dict[int, list[_Try]]
) -> None:
    terms, earned, penalty = Terms.of(submission), 0.0, 0.0
    for item in items:
        if task := tasks.get(item.pk):
            task.submission = submission
            penalty += _mark_task(task, item, tries[task.variant_id], terms)
            earned += task.earned
        elif item.credit == Item.Credit.FULL and submission.started:
            earned += item.points
    submission.earned, submission.penalty = round(earned, PLACES), round(penalty, PLACES)
    if submission.assignment.is_quiz:
        submission.finished = bool(submission.sitting and submission.sitting.handed_in)
    else:
        needed = (item.pk for item in items if item.credit == Item.Credit.EARNED)
        is_done = all(id in tasks and tasks[id].finished for id in needed)
        submission.finished = bool(submission.started) and is_done


_TASK_MARKS = ["share", "earned", "finished"]
_SUBMISSION_MARKS = ["earned", "penalty", "finished"]


def _values(row: Task | Submission, fields: list[str]) -> list[object]:
    return [getattr(row, field) for field in fields]


def _save(rows: Sequence[Task] | Sequence[Submission], fields: list[str]) -> None:
    """For one row, `bulk_update` is mostly the cost of building it."""
    if len(rows) == 1:
        save_fields(rows[0], *fields)
    elif rows:
        type(rows[0]).objects.bulk_update(rows, fields)  # type: ignore[arg-type]


def _store(
    submissions: Sequence[Submission],
    items: dict[int, list[Item]],
    rows: Iterable[Task],
    tries: dict[int, list[_Try]],
) -> None:
    tasks = {task: _values(task, _TASK_MARKS) for task in rows}
    tasks_of: dict[int, dict[int, Task]] = defaultdict(dict)
    for task in tasks:
        tasks_of[task.submission_id][task.item_id] = task
    changed = []
    for submission in submissions:
        before = _values(submission, _SUBMISSION_MARKS)
        _mark(submission, items[submission.assignment_id], tasks_of[submission.pk], tries)
        if before != _values(submission, _SUBMISSION_MARKS):
            changed.append(submission)
    _save(changed, _SUBMISSION_MARKS)
    _save([task for task, was in tasks.items() if was != _values(task, _TASK_MARKS)], _TASK_MARKS)


def _recompute_batch(submissions: Sequence[Submission]) -> None:
    items = defaultdict(list)
    for item in Item.objects.filter(assignment__in={s.assignment_id for s in submissions}):
        items[item.assignment_id].append(item)
    _link_quiz_variants(submissions, items)
    tries = _by_variant(_try_rows(variant__task__submission__in=submissions))
    _store(submissions, items, _task_rows(submission__in=submissions), tries)


def _locked(submissions: QuerySet[Submission]) -> QuerySet[Submission]:
    locked = submissions.select_for_update(of=["self"]).order_by("pk")
    return locked.select_related("assignment__course", "enrolment", "sitting")


@transaction.atomic(savepoint=False)
def recompute(submissions: QuerySet[Submission]) -> None:
    """Work the marks out again from the stored verdicts, each item's credit and the deadlines."""
    found = list(_locked(submissions))
    for start in range(0, len(found), BATCH):
        _recompute_batch(found[start : start + BATCH])


_one_locked = prepared(lambda id: _locked(Submission.objects.filter(pk=id)))
_its_items = prepared(lambda id: Item.objects.filter(assignment=id))
_its_tasks = prepared(lambda id: _task_rows(submission=id))
_its_tries = prepared(lambda id: _try_rows(variant__task__submission=id))


@transaction.atomic(savepoint=False)
def recompute_homework(id: int) -> None:
    """`recompute` for one submission, quick enough to follow an answer."""
    for submission in _one_locked(id):
        items = {submission.assignment_id: _its_items(submission.assignment_id)}
        _store([submission], items, _its_tasks(id), _by_variant(_its_tries(id)))


def projected(item: Item, supposed: Mapping[int, str]) -> list[tuple[Submission, float]]:
    """What each student would earn with this item and these verdicts. Nothing is stored."""
    found = list(item.assignment.submissions.select_related("enrolment", "sitting"))
    others = Item.objects.filter(assignment=item.assignment)
    items = [item if other == item else other for other in others]
    tasks: dict[int, dict[int, Task]] = defaultdict(dict)
    for task in _task_rows(item__in=items):
        tasks[task.submission_id][task.item_id] = task
    tries = _by_variant(_try_rows(variant__task__submission__in=found), supposed)
    trials = [copy(submission) for submission in found]
    for trial in trials:
        _mark(trial, items, tasks[trial.pk], tries)
    return [(submission, trial.earned) for submission, trial in zip(found, trials, strict=True)]


def settle(submissions: QuerySet[Submission]) -> None:
    """Mark the quizzes that have ended since anyone looked. Call this before reading marks."""
    unmarked = submissions.filter(finished=False, sitting__isnull=False)
    if not unmarked.exists():
        return
    finish_overdue(Sitting.objects.filter(submission__in=unmarked))
    ended = unmarked.filter(sitting__handed_in__isnull=False)
    if ended.exists():
        recompute(ended)


@transaction.atomic
def override(
    submission: Submission, by: User, reason: str, points: float | None, *, excused: bool = False
) -> None:
    """With no points, and not excused, the earned mark counts again."""
    if not reason.strip():
        raise Refused("Give a reason for the change.")
    points = None if excused else points
    submission.override, submission.excused = points, excused
    submission.save(update_fields=["override", "excused"])
    Override.objects.create(
        submission=submission, points=points, excused=excused, reason=reason, by=by
    )
