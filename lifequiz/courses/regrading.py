"""Regrading one problem of an assignment: what would change, and then changing it."""

import hashlib
from collections import defaultdict
from copy import copy
from dataclasses import dataclass, field

from django.db import transaction
from django.db.models import Q, QuerySet
from django.template.defaultfilters import pluralize

from lifequiz.accounts.models import User
from lifequiz.authoring import drafts
from lifequiz.authoring.models import Draft
from lifequiz.courses import assignments, marks
from lifequiz.courses.gradebook import name_order
from lifequiz.courses.models import (
    Enrolment,
    Item,
    MarkChange,
    Regrade,
    Submission,
    Superseded,
)
from lifequiz.courses.regrade_records import Row, changed_keys, changed_tries, tries_on_record
from lifequiz.courses.rejudging import Misfit, Refit, Rejudged, refit, rejudge
from lifequiz.courses.terms import Terms
from lifequiz.exams.models import Question, Sitting
from lifequiz.practice.models import Answer, Variant
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.state import State
from lifequiz.queries import lock
from lifequiz.refusals import Refused
from problems.models import Problem, Revision


@dataclass(frozen=True)
class Remedy:
    """With a revision, answers are judged again. Without, only the problem's credit changes."""

    revision: Revision | None = None
    credit: str = Item.Credit.EARNED
    # A part that was accepted and is now wrong keeps its credit.
    keep: bool = False


@dataclass(frozen=True)
class Plan:
    item: Item
    # An unsaved copy of the item, as it would be.
    after: Item
    rows: list[Row] = field(default_factory=list)
    variants: list[Rejudged] = field(default_factory=list)
    # Why the revision does not fit, and for how many students.
    misfit: str = ""
    misfits: int = 0
    is_reworded: bool = False
    # Students who are sitting the quiz now.
    running: int = 0

    @property
    def is_empty(self) -> bool:
        before, after = self.item, self.after
        is_same = (before.revision_id, before.credit) == (after.revision_id, after.credit)
        return is_same and not self.variants

    @property
    def points_after(self) -> float:
        return self.item.assignment.points - self.item.possible + self.after.possible

    @property
    def up(self) -> int:
        return sum(row.change > 0 for row in self.rows)

    @property
    def down(self) -> int:
        return sum(row.change < 0 for row in self.rows)

    @property
    def fingerprint(self) -> str:
        """Of who gains and loses what. Work on other problems meanwhile does not alter it."""
        changes = [(row.submission.pk, round(row.change, 3)) for row in self.rows if row.change]
        facts = (self.after.revision_id, self.after.credit, changes)
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]


def revisions_for(item: Item, instructor: User) -> list[Revision]:
    """This problem's other revisions and copies first, then the instructor's other problems."""
    problem = item.revision.problem
    own = Problem.objects.filter(owner=instructor, retired=False)
    usable = Problem.objects.usable_by(instructor).filter(pk=problem.pk)
    offered = Revision.objects.filter(
        Q(pk=item.revision_id)
        | Q(pk__in=item.regrades.values("old_revision"))
        | Q(pk__in=own.values("current"))
        | Q(pk__in=usable.values("current"))
        | Q(problem=problem, problem__owner=instructor)
    )
    found = offered.select_related("problem").defer("problem__search_text")
    return sorted(found, key=lambda each: (not is_related(each, item), -each.pk))


def is_related(revision: Revision, item: Item) -> bool:
    """A copy's address begins with the slug in the file that it was copied from."""
    stems = {each.problem.slug.rsplit("_", 1)[0][:70] for each in (revision, item.revision)}
    return len(stems) == 1


def draft_to_correct(item: Item, instructor: User) -> Draft:
    """The instructor's own problem, or else a copy of the revision that the class answered."""
    if item.revision.problem.owner_id == instructor.pk:
        return drafts.draft_of(item.revision.problem, instructor)
    untouched = instructor.drafts.filter(problem=None, source=item.revision.source).first()
    return untouched or drafts.start_draft(instructor, item.revision.source)


def _questions(item: Item) -> QuerySet[Question]:
    sittings = Sitting.objects.filter(submission__in=assignments.students_work(item.assignment))
    return Question.objects.filter(sitting__in=sittings, position=item.position)


def _variants(item: Item) -> QuerySet[Variant]:
    if item.assignment.is_quiz:
        return Variant.objects.filter(question__in=_questions(item))
    return Variant.objects.filter(task__item=item).exclude(
        task__submission__enrolment__status=Enrolment.Status.PREVIEW
    )


def _outlook(submission: Submission, judged: Rejudged) -> str:
    """For a student who was told "right" in homework, and so stopped."""
    before = State(judged.old, [old for old, _ in judged.answers], PRACTICE)
    after = State(judged.new, [new for _, new in judged.answers], Terms.of(submission).policy)
    lost = [n for n in judged.new.part_numbers if before.is_right(n) and not after.is_right(n)]
    if submission.assignment.is_quiz or not lost:
        return ""
    if all(map(after.is_open, lost)):
        return "Had been marked right. Can try again."
    return "Had been marked right. Cannot try again."


def _rows(after: Item, judged: list[Rejudged]) -> list[Row]:
    supposed = {new.pk: new.verdict for each in judged for new in each.changed_answers}
    by_student = {each.old.owner_id: each for each in judged}
    rows = []
    for submission, earned in marks.projected(after, supposed):
        own = by_student.get(submission.enrolment.user_id or 0)
        tries = changed_tries(tries_on_record(own)) if own else []
        if (tries or earned != submission.earned) and not submission.enrolment.is_preview:
            note = _outlook(submission, own) if own else ""
            keys = changed_keys(own.old.keys, own.new.keys) if own else []
            rows.append(Row(submission, submission.earned, earned, tries, keys, note))
    return sorted(rows, key=lambda row: (name_order(str(row.student)), row.submission.pk))


def plan(item: Item, remedy: Remedy, fitted: dict[int, Refit] | None = None) -> Plan:
    """Changes no verdict or mark. `fitted` keeps the slow part, by variant, for a second call."""
    marks.settle(item.assignment.submissions.all())
    after, revision = copy(item), remedy.revision
    after.credit = remedy.credit
    if revision is None:
        return Plan(item, after, _rows(after, []))
    after.revision = revision
    if running := _questions(item).filter(sitting__handed_in=None).count():
        return Plan(item, after, running=running)
    fitted = {} if fitted is None else fitted
    answers = defaultdict(list)
    for answer in Answer.objects.filter(variant__in=_variants(item)).order_by("pk"):
        answers[answer.variant_id].append(answer)
    judged, misfits = [], []
    for variant in _variants(item).select_related("revision").order_by("pk"):
        try:
            fit = fitted[variant.pk] = fitted.get(variant.pk) or refit(variant, revision)
        except Misfit as misfit:
            misfits.append(str(misfit))
        else:
            fit.variant.help = variant.help
            judged.append(rejudge(variant, fit.variant, answers[variant.pk], keep=remedy.keep))
    if misfits:
        return Plan(item, after, misfit=misfits[0], misfits=len(misfits))
    changed = [each for each in judged if each.is_changed]
    is_reworded = any(fit.is_reworded for fit in fitted.values())
    return Plan(item, after, _rows(after, changed), changed, is_reworded=is_reworded)


def _refuse_unless_ready(ready: Plan, seen: str | None) -> None:
    if ready.running:
        sitting = f"{ready.running} student{pluralize(ready.running, ' is,s are')}"
        raise Refused(f"{sitting} sitting the quiz. Regrade when they have finished.")
    if ready.misfit:
        raise Refused(f"That revision does not fit the figures that were given. {ready.misfit}")
    if ready.is_empty:
        raise Refused("There is nothing to change: the marks already follow that choice.")
    if seen is not None and seen != ready.fingerprint:
        raise Refused("Students have answered since that preview. Nothing was changed: look again.")


def _store(ready: Plan, regrade: Regrade) -> None:
    Superseded.objects.bulk_create(
        Superseded(
            regrade=regrade,
            variant=each.old,
            revision_id=each.old.revision_id,
            keys=each.old.keys,
            new_keys=each.new.keys,
            answers=tries_on_record(each),
        )
        for each in ready.variants
    )
    MarkChange.objects.bulk_create(
        MarkChange(regrade=regrade, submission=row.submission, before=row.before, after=row.after)
        for row in ready.rows
    )
    variants = [each.new for each in ready.variants]
    Variant.objects.bulk_update(variants, ["problem", "revision", "keys", "solved"], marks.BATCH)
    answers = [answer for each in ready.variants for answer in each.changed_answers]
    Answer.objects.bulk_update(answers, ["verdict", "mistake", "detail"], marks.BATCH)
    _questions(ready.item).update(revision=ready.after.revision)
    ready.after.save(update_fields=["revision", "credit"])
    assignments.refresh(ready.item.assignment)


def apply(item: Item, remedy: Remedy, by: User, reason: str, seen: str | None = None) -> Regrade:
    """All or nothing. `seen` is the fingerprint of the preview that the instructor agreed to."""
    fitted: dict[int, Refit] = {}
    # The keys are worked out before anything is locked.
    _refuse_unless_ready(plan(item, remedy, fitted), seen)
    with transaction.atomic():
        lock(item.assignment)
        # In the order in which answering takes them.
        list(_variants(item).select_for_update(of=["self"]).values_list("pk"))
        item = Item.objects.select_related("assignment__course").get(pk=item.pk)
        ready = plan(item, remedy, fitted)
        _refuse_unless_ready(ready, seen)
        regrade = Regrade.objects.create(
            item=item,
            old_revision_id=item.revision_id,
            new_revision_id=ready.after.revision_id,
            old_credit=item.credit,
            new_credit=ready.after.credit,
            reason=reason,
            by=by,
        )
        _store(ready, regrade)
    return regrade
