"""Students by assignments, from the stored marks, in a fixed number of queries."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone

from lifequiz.courses import marks
from lifequiz.courses.models import Assignment, Course, Enrolment, Submission
from lifequiz.courses.terms import Terms


# These come by the ten thousand, and a tuple is much cheaper to make than a frozen dataclass.
class Cell(NamedTuple):
    state: str
    score: float | None = None
    # Whether it is in the totals yet.
    counts: bool = False


STATES = {
    "blank": "Not started",
    "missing": "Missing",
    "working": "In progress",
    "sitting": "Being sat",
    "marked": "Marked",
    "late": "Late",
    "override": "Set by hand",
    "excused": "Excused",
    "withheld": "Handed in",
}
BLANK, MISSING = Cell("blank"), Cell("missing", 0, True)
SITTING, EXCUSED, WITHHELD = Cell("sitting"), Cell("excused"), Cell("withheld")


class Student(NamedTuple):
    id: int
    name: str
    student_id: str
    email: str
    username: str | None
    status: str
    extra_time: int


class _Stored(NamedTuple):
    enrolment: int
    assignment: int
    is_started: bool
    finished: bool
    earned: float
    penalty: float
    override: float | None
    excused: bool
    due: datetime | None
    extra_minutes: int


# By enrolment, then by assignment.
_Marks = dict[int, dict[int, Cell | _Stored]]


@dataclass(frozen=True)
class Row:
    student: Student
    cells: list[Cell]
    total: float
    possible: float

    @property
    def percent(self) -> float | None:
        return 100 * self.total / self.possible if self.possible else None


@dataclass(frozen=True)
class Gradebook:
    course: Course
    assignments: list[Assignment]
    rows: list[Row]

    @cached_property
    def means(self) -> list[float | None]:
        """For each assignment, over the students who have joined and whose mark counts."""
        joined = [row.cells for row in self.rows if row.student.status == Enrolment.Status.ACTIVE]
        columns = (
            [cells[column].score or 0 for cells in joined if cells[column].counts]
            for column in range(len(self.assignments))
        )
        return [sum(scores) / len(scores) if scores else None for scores in columns]


def name_order(name: str) -> str:
    """Émile goes with the other Es."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _cell(stored: _Stored | None, *, is_quiz: bool, is_due: bool) -> Cell:
    if stored and stored.excused:
        return EXCUSED
    if stored and stored.override is not None:
        return Cell("override", stored.override, True)
    if not (stored and stored.is_started):
        return MISSING if is_due else BLANK
    if is_quiz and not stored.finished:
        return SITTING
    if stored.finished or is_due:
        return Cell("late" if stored.penalty else "marked", stored.earned, True)
    return Cell("working", stored.earned)


def _stored(submissions: QuerySet[Submission]) -> _Marks:
    """Most marks are plain ones, which need only three columns read."""
    plain = Q(finished=True, penalty=0, override=None, excused=False)
    found: _Marks = defaultdict(dict)
    cells: dict[float, Cell] = {}
    rows = submissions.filter(plain).values_list("enrolment", "assignment", "earned")
    for student, id, earned in rows:
        if earned not in cells:
            cells[earned] = Cell("marked", earned, True)
        found[student][id] = cells[earned]
    others = submissions.exclude(plain).annotate(is_started=Q(started__isnull=False))
    for row in map(_Stored._make, others.values_list(*_Stored._fields)):
        found[row.enrolment][row.assignment] = row
    return found


def _row(
    student: Student,
    columns: Sequence[tuple[Assignment, bool, bool]],
    stored: dict[int, Cell | _Stored],
) -> Row:
    cells, total, possible = [], 0.0, 0.0
    for assignment, is_quiz, is_due in columns:
        own = stored.get(assignment.id)
        if isinstance(own, Cell):
            cell = own
        else:
            extension = (own.due, own.extra_minutes) if own else (None, 0)
            if is_due and (student.extra_time or any(extension)):
                is_due = Terms(assignment, *extension, student.extra_time).is_late
            cell = _cell(own, is_quiz=is_quiz, is_due=is_due)
        cells.append(cell)
        if cell.counts:
            total += cell.score or 0
            possible += assignment.points
    return Row(student, cells, round(total, marks.PLACES), round(possible, marks.PLACES))


def gradebook(
    course: Course, *, student: Enrolment | None = None, assignment: Assignment | None = None
) -> Gradebook:
    """For the whole roster and every published assignment, unless one of either is named."""
    assignments = [assignment] if assignment else list(course.assignments.exclude(published=None))
    submissions = Submission.objects.filter(assignment__in=assignments)
    roster = Enrolment.objects.on_roster().filter(course=course)
    if student:
        submissions = submissions.filter(enrolment=student)
        roster = Enrolment.objects.filter(pk=student.pk)
    marks.settle(submissions)
    people = roster.values_list(
        "pk", "name", "student_id", "email", "user__username", "status", "extra_time"
    )
    students = sorted(map(Student._make, people), key=lambda each: (name_order(each.name), each.id))
    stored, now = _stored(submissions), timezone.now()
    columns = [(each, each.is_quiz, each.due <= now) for each in assignments]
    rows = [_row(each, columns, stored[each.id]) for each in students]
    return Gradebook(course, assignments, rows)


def _figure(value: float | None) -> float | None:
    return None if value is None else round(value, 2)


def csv_rows(book: Gradebook) -> Iterator[list[object]]:
    titles = [f"{each.title} (out of {each.points:g})" for each in book.assignments]
    yield ["Name", "Student ID", "Email", "Username", *titles, "Total", "Out of", "Per cent"]
    for row in book.rows:
        who = row.student
        scores = ["Excused" if cell == EXCUSED else _figure(cell.score) for cell in row.cells]
        totals = map(_figure, (row.total, row.possible, row.percent))
        yield [who.name, who.student_id, who.email, who.username, *scores, *totals]
