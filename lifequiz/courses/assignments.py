"""Setting an assignment: its problems, its publication, and changes afterwards."""

import random
from collections.abc import Collection, Sequence

from django.db import transaction
from django.db.models import F, QuerySet
from django.template.defaultfilters import pluralize
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses import marks, scheduling, work
from lifequiz.courses.models import Assignment, Course, Enrolment, Item, Submission
from lifequiz.exams.models import Question
from lifequiz.queries import lock
from lifequiz.refusals import Refused
from problems.models import Problem, Revision, Topic, Visibility

MAX_ASSIGNMENTS = 200
MAX_ITEMS = 50


def problems_for(course: Course, instructor: User) -> QuerySet[Problem]:
    problems = Problem.objects.usable_by(instructor)
    if course.life_tables_only:
        return problems.filter(topic__section=Topic.Section.LIFE_TABLES)
    return problems


def problems_set(course: Course) -> set[int]:
    items = Item.objects.filter(assignment__course=course)
    return set(items.values_list("revision__problem", flat=True))


def students_work(assignment: Assignment) -> QuerySet[Submission]:
    """Includes that of students who have left, since they may come back."""
    begun = assignment.submissions.exclude(started=None)
    return begun.exclude(enrolment__status=Enrolment.Status.PREVIEW)


@transaction.atomic
def refresh(assignment: Assignment) -> None:
    """Bring all that follows from an assignment and its items up to date, marks included."""
    work.discard_previews(assignment)
    items = list(Item.objects.filter(assignment=assignment))
    assignment.points = round(sum(item.possible for item in items), marks.PLACES)
    assignment.save(update_fields=["points"])
    questions = Question.objects.filter(sitting__submission__assignment=assignment)
    for item in items if assignment.is_quiz else []:
        posed = questions.filter(position=item.position)
        posed.exclude(points=item.possible).update(points=item.possible)
    scheduling.reschedule(assignment)
    marks.recompute(assignment.submissions.all())


@transaction.atomic
def save(assignment: Assignment) -> Assignment:
    """Store a new assignment, or changed settings. Marks follow the new deadline and penalty."""
    if assignment.pk is None and assignment.course.assignments.count() >= MAX_ASSIGNMENTS:
        raise Refused(f"A course has at most {MAX_ASSIGNMENTS} assignments.")
    assignment.save()
    refresh(assignment)
    return assignment


@transaction.atomic
def add_problems(
    assignment: Assignment, problems: Sequence[Problem], points: float | None = None
) -> None:
    """Without `points`, each problem is worth a point a part."""
    lock(assignment)
    if assignment.is_quiz and students_work(assignment).exists():
        raise Refused("Students have started this quiz, so it takes no more problems.")
    count = assignment.items.count()
    if count + len(problems) > MAX_ITEMS:
        raise Refused(f"An assignment has at most {MAX_ITEMS} problems.")
    Item.objects.bulk_create(
        Item(
            assignment=assignment,
            position=position,
            revision_id=problem.current_id or 0,
            points=len(problem.part_kinds) if points is None else points,
        )
        for position, problem in enumerate(problems, count + 1)
    )
    refresh(assignment)


def add_from_topic(
    assignment: Assignment,
    instructor: User,
    topic: Topic,
    count: int,
    levels: Collection[int] = (),
    points: float | None = None,
) -> None:
    """Chosen at random, once for the class. Problems that the course has not had come first."""
    pool = problems_for(assignment.course, instructor).filter(topic=topic)
    pool = pool.exclude(pk__in=assignment.items.values("revision__problem"))
    found = list(pool.filter(level__in=levels) if levels else pool)
    if len(found) < count:
        left = f"{len(found)} such problem{pluralize(len(found))}"
        raise Refused(f"“{topic}” has {left} left, and you asked for {count}.")
    used = problems_set(assignment.course)
    found.sort(key=lambda problem: (problem.pk in used, random.random()))
    add_problems(assignment, sorted(found[:count], key=lambda problem: problem.level), points)


def _refuse_once_started(assignment: Assignment, what: str) -> None:
    lock(assignment)
    if students_work(assignment).exists():
        raise Refused(f"Students have started, so {what}.")


@transaction.atomic
def remove_item(item: Item) -> None:
    assignment = item.assignment
    _refuse_once_started(assignment, "a problem can be dropped but not removed")
    if assignment.published and assignment.items.count() == 1:
        raise Refused("A published assignment needs a problem. Add another one first.")
    work.discard(assignment.submissions.all())
    item.delete()
    assignment.items.filter(position__gt=item.position).update(position=F("position") - 1)
    refresh(assignment)


@transaction.atomic
def move_up(item: Item) -> None:
    assignment = item.assignment
    _refuse_once_started(assignment, "the order is fixed")
    if assignment.items.filter(position=item.position - 1).update(position=item.position):
        assignment.items.filter(pk=item.pk).update(position=item.position - 1)
    refresh(assignment)


@transaction.atomic
def save_items(assignment: Assignment, items: Sequence[Item]) -> None:
    """Store changed points and credit."""
    Item.objects.bulk_update(items, ["points", "credit"])
    refresh(assignment)


def revision_to_pin(item: Item) -> Revision:
    """The newest, unless its author has made the problem private and does not teach the course."""
    problem = item.revision.problem
    authors = item.assignment.course.instructors.filter(pk=problem.owner_id or 0)
    if problem.visibility == Visibility.PRIVATE and not authors.exists():
        return item.revision
    return problem.current or item.revision


@transaction.atomic
def publish(assignment: Assignment) -> None:
    """Pin each problem's present revision, and show the assignment to the class."""
    if assignment.published:
        return
    items = list(assignment.items.select_related("revision__problem__current"))
    if not items:
        raise Refused("Add a problem before you publish.")
    if assignment.due <= timezone.now():
        raise Refused("The due time has passed. Change it before you publish.")
    for item in items:
        item.revision = revision_to_pin(item)
    Item.objects.bulk_update(items, ["revision"])
    assignment.published = timezone.now()
    save(assignment)


@transaction.atomic
def withdraw(assignment: Assignment) -> None:
    _refuse_once_started(assignment, "it cannot become a draft again")
    work.discard(assignment.submissions.all())
    assignment.published = None
    save(assignment)


@transaction.atomic
def delete(assignment: Assignment) -> None:
    work.discard(assignment.submissions.all())
    assignment.delete()
