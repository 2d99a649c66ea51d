"""Where one student stands: what is due, and the marks that they may see."""

from dataclasses import dataclass, replace

from django.db.models import Exists, OuterRef, Q, QuerySet

from lifequiz.accounts.models import User
from lifequiz.courses import marks
from lifequiz.courses.gradebook import STATES, WITHHELD, Cell, Row, gradebook
from lifequiz.courses.models import Assignment, Enrolment, Item, Submission, Task
from lifequiz.courses.terms import Terms
from lifequiz.exams.models import Sitting
from lifequiz.queries import prepared

MAX_DUE = 8


@dataclass(frozen=True)
class Entry:
    submission: Submission
    cell: Cell

    @property
    def assignment(self) -> Assignment:
        return self.submission.assignment

    @property
    def terms(self) -> Terms:
        return Terms.of(self.submission)

    @property
    def label(self) -> str:
        return STATES[self.cell.state] if self.terms.has_opened else "Not open yet"

    @property
    def percent(self) -> float | None:
        score, possible = self.cell.score, self.assignment.points
        return 100 * score / possible if score is not None and possible else None

    @property
    def adjusted_items(self) -> list[Item]:
        return list(self.assignment.items.exclude(credit=Item.Credit.EARNED))


@dataclass(frozen=True)
class Record:
    entries: list[Entry]
    row: Row


def _submissions(assignments: list[Assignment], seats: dict[int, Enrolment]) -> list[Submission]:
    """`seats` are by course. A submission that does not exist yet is a blank one."""
    rows = Submission.objects.filter(assignment__in=assignments, enrolment__in=seats.values())
    stored = {each.assignment_id: each for each in rows.select_related("sitting")}
    submissions = []
    for assignment in assignments:
        submission = stored.get(assignment.pk) or Submission()
        submission.assignment, submission.enrolment = assignment, seats[assignment.course_id]
        submissions.append(submission)
    return submissions


def record(enrolment: Enrolment, assignment: Assignment | None = None) -> Record:
    """As the instructor sees it."""
    book = gradebook(enrolment.course, student=enrolment, assignment=assignment)
    [row] = book.rows
    submissions = _submissions(book.assignments, {enrolment.course_id: enrolment})
    return Record(list(map(Entry, submissions, row.cells)), row)


def own_record(enrolment: Enrolment, assignment: Assignment | None = None) -> Record:
    """Without the mark of any quiz whose results are not out, in the total either."""
    entries, whole = [], record(enrolment, assignment)
    for entry in whole.entries:
        sitting = entry.submission.sitting
        is_held = sitting and not sitting.is_released and entry.cell.score is not None
        entries.append(replace(entry, cell=WITHHELD) if is_held else entry)
    counted = [entry for entry in entries if entry.cell.counts]
    row = replace(
        whole.row,
        cells=[entry.cell for entry in entries],
        total=sum(entry.cell.score or 0 for entry in counted),
        possible=sum(entry.assignment.points for entry in counted),
    )
    return Record(entries, row)


def entry_of(sitting: Sitting) -> Entry | None:
    """A quiz's place in its student's record, which holds the mark that counts."""
    found = Submission.objects.filter(sitting=sitting)
    for submission in found.select_related("assignment__course", "enrolment__course"):
        return own_record(submission.enrolment, submission.assignment).entries[0]
    return None


def due_for(user: User) -> list[tuple[Submission, Terms]]:
    """Unfinished work that has not closed, in all of a student's courses, soonest first."""
    enrolments = Enrolment.objects.active().filter(user=user)
    seats = {enrolment.course_id: enrolment for enrolment in enrolments}
    if not seats:
        return []
    own = Submission.objects.filter(enrolment__in=seats.values())
    marks.settle(own)
    done = own.filter(Q(finished=True) | Q(excused=True), assignment=OuterRef("pk"))
    published = Assignment.objects.filter(~Exists(done), course__in=seats).exclude(published=None)
    submissions = _submissions(list(published.select_related("course")), seats)
    due = [(each, terms) for each in submissions if not (terms := Terms.of(each)).has_closed]
    return sorted(due, key=lambda pair: (not pair[1].has_opened, pair[1].due))[:MAX_DUE]


@prepared
def _items(assignment: int) -> QuerySet[Item]:
    return Item.objects.filter(assignment=assignment).select_related("revision__problem")


def homework_items(submission: Submission) -> list[tuple[Item, Task | None]]:
    tasks = {task.item_id: task for task in submission.tasks.all()} if submission.pk else {}
    items = _items(submission.assignment_id)
    return [(item, tasks.get(item.pk)) for item in items]
