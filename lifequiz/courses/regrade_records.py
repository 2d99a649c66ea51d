"""What a regrade changed, as the instructor and each student read it."""

from dataclasses import dataclass, field
from typing import Any

from django.db.models import F, QuerySet

from lifequiz.courses.gradebook import name_order
from lifequiz.courses.marks import PLACES
from lifequiz.courses.models import Enrolment, MarkChange, Regrade, Submission, Superseded
from lifequiz.courses.rejudging import Rejudged, in_words
from lifequiz.practice.feedback import part_letter
from lifequiz.queries import prepared
from problems.spec.keys import ChoiceKey, key_from_json

Try = dict[str, Any]


@dataclass(frozen=True)
class Row:
    submission: Submission
    # Points earned on the whole assignment.
    before: float
    after: float
    tries: list[Try]
    # A part's letter, its old key and its new one.
    keys: list[tuple[str, str, str]] = field(default_factory=list)
    note: str = ""

    @property
    def student(self) -> Enrolment:
        return self.submission.enrolment

    @property
    def change(self) -> float:
        return round(self.after - self.before, PLACES)

    @property
    def size(self) -> float:
        return abs(self.change)


def tries_on_record(judged: Rejudged) -> list[Try]:
    return [
        {
            "part": part_letter(old.part),
            "number": old.try_number,
            "text": old.text,
            "verdict": old.verdict,
            "mistake": old.mistake,
            "detail": old.detail,
            "was": in_words(old),
            "now": in_words(new),
        }
        for old, new in judged.tries
    ]


def changed_tries(tries: list[Try]) -> list[Try]:
    return [each for each in tries if each["was"] != each["now"]]


def _printed(data: dict[str, Any]) -> str:
    key = key_from_json(data)
    has_values = isinstance(key, ChoiceKey) and key.values
    return f"{key.printed}, {data['values'][data['right']]}" if has_values else key.printed


def changed_keys(old: dict[str, Any], new: dict[str, Any]) -> list[tuple[str, str, str]]:
    keys = (
        (part_letter(int(part)), _printed(old[part]), _printed(new[part]))
        for part in sorted(old, key=int)
    )
    return [(letter, was, now) for letter, was, now in keys if was != now]


def _row(submission: Submission, change: MarkChange | None, old: Superseded | None) -> Row:
    before, after = (change.before, change.after) if change else (0, 0)
    if old is None:
        return Row(submission, before, after, [])
    keys = changed_keys(old.keys, old.new_keys)
    return Row(submission, before, after, changed_tries(old.answers), keys)


def rows_of(regrade: Regrade) -> list[Row]:
    """Each student whose keys, verdicts or mark it changed."""
    changes = {change.submission_id: change for change in regrade.changes.all()}
    superseded = regrade.superseded.annotate(student=F("variant__owner"))
    olds = {old.student: old for old in superseded}
    rows = [
        _row(each, changes.get(each.pk), olds.get(each.enrolment.user_id))
        for each in regrade.item.assignment.submissions.select_related("enrolment")
    ]
    shown = [row for row in rows if row.change or row.tries or row.keys]
    return sorted(shown, key=lambda row: (name_order(str(row.student)), row.submission.pk))


@prepared
def _regrades(assignment: int) -> QuerySet[Regrade]:
    return Regrade.objects.filter(item__assignment=assignment).select_related("item")


def history_of(submission: Submission, position: int | None = None) -> list[tuple[Regrade, Row]]:
    """The regrades since the student started, latest first. The caller decides who may see keys."""
    if not (submission.pk and (started := submission.started)):
        return []
    since = (each for each in _regrades(submission.assignment_id) if each.created >= started)
    found = [each for each in since if not position or each.item.position == position]
    if not found:
        return []
    changes = {change.regrade_id: change for change in submission.mark_changes.all()}
    own = Superseded.objects.filter(
        regrade__in=found, variant__owner=submission.enrolment.user_id or 0
    )
    olds = {old.regrade_id: old for old in own}
    return [(each, _row(submission, changes.get(each.pk), olds.get(each.pk))) for each in found]
