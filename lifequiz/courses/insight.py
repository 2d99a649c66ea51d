"""What a class gets wrong, from its course work alone, in a fixed number of queries."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

from django.db.models import QuerySet
from django.utils import timezone

from lifequiz.courses.gradebook import Gradebook, Row, Student, gradebook
from lifequiz.courses.item_analysis import Analysis, analyse
from lifequiz.courses.models import Assignment, Course, Enrolment, Item, Task
from lifequiz.courses.rejudging import KEPT, NO_RIGHT_CHOICE
from lifequiz.practice.feedback import Advice, advice_on
from lifequiz.practice.models import Answer, Variant
from lifequiz.progress import figures
from lifequiz.progress.attempts import Attempt, score_attempts
from lifequiz.progress.records import attempts_by_owner
from problems.spec import catalogue

MISTAKES_SHOWN = 8
# Falling behind is judged on so many of the latest assignments.
LATELY = 4
MISSED = 2
LOW_SHARE = 0.6
DROP = 0.25
# The heat map does not shade a score from fewer parts than this.
FEWEST_PARTS = 3
SHADES = (0.35, 0.5, 0.65, 0.8)


class Heat(NamedTuple):
    share: float | None
    parts: int

    @property
    def text(self) -> str:
        if self.share is None:
            return "–"
        return ("{:.0f}" if self.parts >= FEWEST_PARTS else "({:.0f})").format(100 * self.share)

    @property
    def shade(self) -> int:
        """From 0 for none, to 4 for the weakest scores."""
        if self.share is None or self.parts < FEWEST_PARTS:
            return 0
        return sum(self.share < limit for limit in SHADES)


@dataclass(frozen=True)
class HeatMap:
    topics: list[catalogue.Topic]
    whole_class: list[Heat]
    rows: list[tuple[Student, list[Heat]]]


@dataclass(frozen=True)
class ClassMistake:
    id: str
    advice: Advice
    students: int
    times: int


@dataclass(frozen=True)
class Insight:
    behind: list[tuple[Student, list[str]]]
    mistakes: list[ClassMistake]
    heat: HeatMap
    problems: list[tuple[Assignment, list[tuple[Item, Analysis]]]]


def _without_unearned_credit(
    attempts: dict[int, list[Attempt]], variants: QuerySet[Variant]
) -> dict[int, list[Attempt]]:
    """An answer that only kept its credit was wrong, and a part with no right choice is void."""
    credited = Answer.objects.filter(
        variant__in=variants, detail__reason__in=[KEPT, NO_RIGHT_CHOICE]
    ).values_list("variant__owner", "variant", "part", "detail__reason")
    reasons: dict[int, dict[tuple[int, int], str]] = defaultdict(dict)
    for owner, variant, part, reason in credited:
        reasons[owner][variant, part] = reason
    for owner, why in reasons.items():
        rows = []
        for row in (attempt.variant for attempt in attempts[owner]):
            sound = {n: c for n, c in row.chances.items() if why.get((row.id, n)) in (None, KEPT)}
            tries = [
                each._replace(right=each.right and (row.id, each.part) not in why)
                for each in row.tries
                if each.part in sound
            ]
            if sound:
                rows.append(row._replace(chances=sound, tries=tries))
        attempts[owner] = score_attempts(rows, timezone.get_current_timezone())
    return attempts


def reasons_behind(row: Row, assignments: Sequence[Assignment]) -> list[str]:
    counted = [
        (cell, (cell.score or 0) / assignment.points)
        for cell, assignment in zip(row.cells, assignments, strict=True)
        if cell.counts and assignment.points
    ]
    shares = [share for _, share in counted]
    earlier, latest, reasons = shares[:-LATELY], shares[-LATELY:], []
    missed = sum(cell.state == "missing" for cell, _ in counted[-LATELY:])
    if missed >= MISSED:
        reasons.append(f"Missed {missed} of the last {len(latest)} assignments.")
    if len(earlier) >= 2 and fmean(earlier) - fmean(latest) >= DROP:
        reasons.append(f"Down from {fmean(earlier):.0%} to {fmean(latest):.0%} on the last four.")
    if row.percent is not None and round(row.percent) < 100 * LOW_SHARE:
        reasons.append(f"Has {row.percent:.0f}% of the points so far.")
    return reasons


def _behind(book: Gradebook, rows: list[Row]) -> list[tuple[Student, list[str]]]:
    lowest_first = sorted(rows, key=lambda row: row.percent or 0)
    found = ((row.student, reasons_behind(row, book.assignments)) for row in lowest_first)
    return [(student, reasons) for student, reasons in found if reasons]


def _heats(attempts: Sequence[Attempt], topics: Sequence[catalogue.Topic]) -> list[Heat]:
    within = defaultdict(list)
    for attempt in attempts:
        if attempt.counts:
            within[attempt.problem.topic].append(attempt)
    groups = (within[topic.slug] for topic in topics)
    return [Heat(figures.score(group), sum(each.parts for each in group)) for group in groups]


def _heat_map(work: Sequence[tuple[Student, list[Attempt]]]) -> HeatMap:
    everything = [attempt for _, own in work for attempt in own]
    met = {attempt.problem.topic for attempt in everything if attempt.counts}
    topics = [topic for slug, topic in catalogue.topics().items() if slug in met]
    rows = [(student, _heats(own, topics)) for student, own in work]
    return HeatMap(topics, _heats(everything, topics), rows)


def _mistakes(work: Sequence[list[Attempt]]) -> list[ClassMistake]:
    students: Counter[str] = Counter()
    times: Counter[str] = Counter()
    example = {}
    for habit in (habit for own in work for habit in figures.habits(own)):
        students[habit.mistake] += 1
        times[habit.mistake] += habit.times
        example[habit.mistake] = habit.last.variant.id
    ids = sorted(students, key=lambda id: (-students[id], -times[id], id))[:MISTAKES_SHOWN]
    # An author's own mistake is named only in the revision that was answered.
    variants = Variant.objects.select_related("revision").in_bulk([example[id] for id in ids])
    return [
        ClassMistake(id, advice, students[id], times[id])
        for id in ids
        if (advice := advice_on(variants[example[id]].revision.spec, id))
    ]


def insight(course: Course) -> Insight:
    book = gradebook(course)
    joined = [row for row in book.rows if row.student.status == Enrolment.Status.ACTIVE]
    tasks = Task.objects.counted().filter(item__assignment__in=book.assignments)
    variants = Variant.objects.filter(task__in=tasks)
    by_owner = _without_unearned_credit(attempts_by_owner(variants), variants)
    owners = dict(course.enrolments.values_list("pk", "user"))
    work = [(row.student, by_owner.get(owners[row.student.id], [])) for row in joined]

    item_of = dict(tasks.values_list("variant", "item"))
    scored = [{item_of[a.variant.id]: a for a in own if a.parts} for _, own in work]
    analyses, items = analyse(scored), defaultdict(list)
    listed = Item.objects.filter(assignment__in=book.assignments)
    for item in listed.select_related("revision__problem").defer("revision__source"):
        items[item.assignment_id].append((item, analyses.get(item.pk, Analysis())))
    return Insight(
        behind=_behind(book, joined),
        mistakes=_mistakes([own for _, own in work]),
        heat=_heat_map(work),
        problems=[(assignment, items[assignment.pk]) for assignment in book.assignments],
    )
