"""Sitting a paper. Each change locks the sitting and asks the server's clock, so none is late."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.exams.models import Question, Sitting
from lifequiz.practice import service as grading
from lifequiz.practice.models import Answer, Mode, Variant
from lifequiz.practice.service import LONGEST_TRY_SECONDS
from lifequiz.practice.state import State
from lifequiz.practice.variants import draw_variant, graded_seed
from lifequiz.queries import first_or_404, prepared, save_fields
from lifequiz.refusals import Refused

MAX_QUESTIONS = 100


@dataclass(frozen=True)
class Planned:
    """A question before it is drawn."""

    revision_id: int
    # None poses every part.
    parts: Sequence[int] | None = None
    five_choices: bool = False
    points: float = 1


@dataclass(frozen=True)
class Changes:
    """What a student has changed on a question's page."""

    # By part number.
    answers: Mapping[int, str] = field(default_factory=dict)
    # When each was made, if not just now: it may have waited for a connection.
    made: Mapping[int, datetime] = field(default_factory=dict)
    marked: bool | None = None


@transaction.atomic
def start(
    owner: User,
    plan: Sequence[Planned],
    *,
    title: str,
    deadline: datetime,
    mode: Mode = Mode.MOCK,
    release: datetime | None = None,
    note: str = "",
    back_url: str = "",
) -> Sitting:
    """Two inserts, whatever the length: nothing is parsed or drawn until a question is opened."""
    if not 1 <= len(plan) <= MAX_QUESTIONS:
        raise Refused(f"A paper has from 1 to {MAX_QUESTIONS} questions.")
    sitting = Sitting.objects.create(
        owner=owner,
        mode=mode,
        title=title,
        note=note,
        back_url=back_url,
        deadline=deadline,
        release=release,
    )
    Question.objects.bulk_create(
        Question(
            sitting=sitting,
            position=position,
            revision_id=planned.revision_id,
            parts=None if planned.parts is None else list(planned.parts),
            five_choices=planned.five_choices,
            points=planned.points,
        )
        for position, planned in enumerate(plan, 1)
    )
    return sitting


_locked = prepared(lambda id: Sitting.objects.select_for_update().filter(pk=id).values())
_variant_id = prepared(lambda id: Question.objects.filter(pk=id).values_list("variant", flat=True))


def _lock(sitting: Sitting) -> None:
    """Also brings it up to date."""
    vars(sitting).update(first_or_404(_locked(sitting.pk)))


def variant_of(question: Question) -> Variant:
    """Draws it the first time, outside any lock. If two requests race, both get the first draw."""
    if question.variant is None:
        drawn = draw_variant(
            question.revision,
            graded_seed(),
            mode=Mode(question.sitting.mode),
            parts=question.parts,
            choices=question.five_choices,
        )
        with transaction.atomic():
            _lock(question.sitting)
            if _variant_id(question.pk) != [None]:
                question.refresh_from_db(fields=["variant"])
            else:
                drawn.owner_id = question.sitting.owner_id
                drawn.save()
                question.variant = drawn
                save_fields(question, "variant")
    assert question.variant
    if question.variant.revision_id == question.revision_id:
        question.variant.revision = question.revision
    return question.variant


def open_question(question: Question) -> Variant:
    """Time away from the paper, before this, is put down to no question."""
    variant = variant_of(question)
    running = Sitting.objects.filter(pk=question.sitting_id, handed_in=None)
    running.update(position=question.position, last_seen=timezone.now())
    return variant


def _save_answer(variant: Variant, part: int, changes: Changes, sitting: Sitting) -> None:
    now, text = timezone.now(), changes.answers[part]
    made = max(sitting.started, min(now, changes.made.get(part, now)))
    last = State.load(variant, sitting.policy).last_answer(part)
    # A request that was held up must not undo a later change.
    if last and made < last.created:
        return
    if last is None or last.text != text:
        *older, last = grading.submit(variant, part, text, sitting.policy).answers_to(part)
        # Typing saves many times, and only the last can count.
        for draft in older:
            draft.delete()
    last.created = made
    save_fields(last, "created")


@transaction.atomic
def save(question: Question, changes: Changes) -> None:
    """Also puts the time since the student was last heard from down to this question."""
    sitting = question.sitting
    _lock(sitting)
    if not sitting.is_running:
        raise Refused("The paper is closed, so nothing more was saved.")
    if variant := question.variant:
        for part in sorted(changes.answers.keys() & set(variant.part_numbers)):
            _save_answer(variant, part, changes, sitting)
    now = timezone.now()
    gap = (now - sitting.last_seen).total_seconds()
    updates: dict[str, object] = {"seconds": F("seconds") + max(0, min(gap, LONGEST_TRY_SECONDS))}
    if changes.marked is not None:
        updates["marked"] = question.marked = changes.marked
    Question.objects.filter(pk=question.pk).update(**updates)
    sitting.last_seen = now
    save_fields(sitting, "last_seen")


@prepared
def _opened(sitting: int) -> QuerySet[Question]:
    questions = Question.objects.filter(sitting=sitting).exclude(variant=None)
    return questions.select_related("variant__revision")


def _grade(sitting: Sitting) -> None:
    sitting.handed_in = min(timezone.now(), sitting.deadline)
    save_fields(sitting, "handed_in")
    for question in _opened(sitting.pk):
        assert question.variant
        grading.hand_in(question.variant, sitting.policy, round(question.seconds))


@transaction.atomic
def hand_in(sitting: Sitting) -> None:
    """Grade the last saved answers. A second call changes nothing."""
    _lock(sitting)
    if sitting.handed_in is None:
        _grade(sitting)


def finish_overdue(sittings: QuerySet[Sitting]) -> None:
    """Call this before reading marks. With nothing overdue it is one indexed query."""
    for sitting in sittings.filter(handed_in=None, deadline__lte=timezone.now()):
        with transaction.atomic():
            # It may have been handed in or extended meanwhile.
            _lock(sitting)
            if sitting.handed_in is None and not sitting.is_running:
                _grade(sitting)


@transaction.atomic
def extend(sitting: Sitting, deadline: datetime) -> None:
    """Move the deadline later. A paper that timed out reopens, unless its results are out."""
    finish_overdue(Sitting.objects.filter(pk=sitting.pk))
    _lock(sitting)
    if deadline <= sitting.deadline:
        raise Refused("The new deadline must be later than the present one.")
    if sitting.is_released:
        raise Refused("The results of this paper are out, so it cannot be reopened.")
    if sitting.handed_in and not sitting.timed_out:
        raise Refused("This paper has been handed in.")
    if sitting.handed_in:
        Answer.objects.filter(variant__question__sitting=sitting).update(try_number=0)
        Variant.objects.filter(question__sitting=sitting).update(solved=False)
    sitting.deadline, sitting.handed_in = deadline, None
    sitting.save(update_fields=["deadline", "handed_in"])


@transaction.atomic
def discard(sitting: Sitting) -> None:
    """Remove a sitting with its variants and answers."""
    Variant.objects.filter(question__sitting=sitting).delete()
    sitting.delete()
