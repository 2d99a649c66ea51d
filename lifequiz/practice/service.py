"""The one grading service. Each function locks the variant, so racing requests count once."""

from dataclasses import replace
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from lifequiz.practice.models import Aid, Answer, Variant
from lifequiz.practice.policy import Policy
from lifequiz.practice.state import State
from lifequiz.practice.variants import content
from lifequiz.queries import first_or_404, prepared, save_fields
from lifequiz.refusals import Refused
from problems.grading.carrying import judge_part
from problems.grading.verdicts import Judgement, Verdict, judge_number
from problems.spec.keys import NumberKey
from problems.spec.parts import Part

MAX_ANSWERS = 300
MAX_TEXT = 6_100
# After a longer gap the student was surely away, so the time is not known.
LONGEST_TRY_SECONDS = 30 * 60


@prepared
def _lock(id: int) -> QuerySet[Variant, tuple[Any, int]]:
    """On SQLite the transaction itself is the lock."""
    return Variant.objects.select_for_update().filter(pk=id).values_list("help", "revision")


def _locked(variant: Variant, policy: Policy) -> State:
    # It is gone if an instructor gave a fresh start while this request waited.
    variant.help, revision = first_or_404(_lock(variant.pk))
    if revision != variant.revision_id:
        # It was regraded while this request waited.
        variant.refresh_from_db()
        vars(variant).pop("part_keys", None)
    return State.load(variant, policy)


def _new_answer(state: State, part: int, text: str, step: int = 0) -> Answer:
    if len(state.answers) >= MAX_ANSWERS:
        raise Refused(f"A variant takes at most {MAX_ANSWERS} answers.")
    # PostgreSQL cannot store NUL, and no keyboard types it.
    text = text[:MAX_TEXT].replace("\0", "\ufffd")
    return Answer(variant=state.variant, part=part, step=step, text=text, aid=state.aid(part))


def _count_as_try(state: State, answer: Answer) -> None:
    answer.try_number = state.tries_used(answer.part) + 1
    start = max([state.variant.opened, *(a.created for a in state.answers if a.try_number)])
    seconds = round((answer.created - start).total_seconds())
    answer.seconds = seconds if 0 <= seconds <= LONGEST_TRY_SECONDS else None


def _saved(state: State, answer: Answer) -> State:
    answer.save()
    return replace(state, answers=[*state.answers, answer])


def _note_solved(state: State) -> None:
    if all(map(state.is_right, state.variant.part_numbers)):
        state.variant.solved = True
        save_fields(state.variant, "solved")


def judge_answer(state: State, part: int, text: str) -> Judgement:
    variant = state.variant
    key, earlier = variant.part_keys[part], state.earlier(part)
    return judge_part(variant.revision.spec, variant.figures, part, key, text, earlier)


@transaction.atomic
def submit(variant: Variant, part: int, text: str, policy: Policy) -> State:
    """Judge and store an answer. Sending the last one again changes nothing."""
    state = _locked(variant, policy)
    last = state.last_answer(part)
    if not state.is_open(part):
        if last and last.text == text:
            return state
        if state.is_past_closing:
            raise Refused("The time for answers is over, so this one was not saved.")
        raise Refused("This part is finished, so it takes no more answers.")
    answer = _new_answer(state, part, text)
    answer.record(judge_answer(state, part, answer.text))
    if last and (last.text, last.verdict) == (answer.text, answer.verdict):
        return state
    is_free = answer.verdict == Verdict.UNREADABLE or (
        answer.verdict == Verdict.IMPRECISE and not policy.imprecise_costs_a_try
    )
    if policy.feedback and not is_free:
        _count_as_try(state, answer)
    state = _saved(state, answer)
    _note_solved(state)
    return state


@transaction.atomic
def hand_in(variant: Variant, policy: Policy, seconds: int | None = None) -> State:
    """End work that had no feedback: the last answer saved for each part becomes its one try."""
    state = _locked(variant, policy)
    for part in variant.part_numbers:
        if state.tries_used(part):
            continue
        answer = state.last_answer(part)
        if answer is None:
            answer = Answer(variant=variant, part=part, created=policy.closes or timezone.now())
            state = replace(state, answers=[*state.answers, answer])
        # An earlier part may have changed since, and with it what carries forward.
        answer.record(judge_answer(state, part, answer.text))
        answer.created = min(answer.created, timezone.now())
        answer.try_number = 1
        answer.seconds = None if seconds is None else seconds // len(variant.part_numbers)
        if answer.pk:
            save_fields(answer, "verdict", "mistake", "detail", "created", "try_number", "seconds")
        else:
            answer.save()
    _note_solved(state)
    return state


def _for_help(variant: Variant, policy: Policy) -> State:
    if not policy.help:
        raise Refused("Hints and solutions are not available here.")
    return _locked(variant, policy)


def guided_steps(part: Part) -> int:
    """How many steps a student is walked through. A number's last value is the answer itself."""
    asked = [number for number, step in enumerate(part.steps, 1) if step.key]
    return asked[-1] if asked and isinstance(part.key, NumberKey) else len(part.steps) + 1


@transaction.atomic
def show_hint(variant: Variant, part: int, number: int, policy: Policy) -> State:
    """Naming the hint makes a double click show one, not two."""
    state = _for_help(variant, policy)
    help = variant.help_on(part)
    hints = sum(bool(step.hint) for step in content(variant).parts[part - 1].steps)
    if state.is_open(part) and help.hints + 1 == number <= hints:
        variant.save_help(part, replace(help, hints=number))
    return state


@transaction.atomic
def leave_step(variant: Variant, part: int, step: int, policy: Policy) -> State:
    """Show a guided step's work and go on. Leaving step 0 starts the walk."""
    state = _for_help(variant, policy)
    help = variant.help_on(part)
    if not state.may_walk(part):
        raise Refused("The steps of this part would give an answer away.")
    if state.is_open(part) and help.step == step < guided_steps(content(variant).parts[part - 1]):
        variant.save_help(part, replace(help, step=step + 1))
    return state


@transaction.atomic
def submit_step(variant: Variant, part: int, step: int, text: str, policy: Policy) -> State:
    state = _for_help(variant, policy)
    help, shown = variant.help_on(part), content(variant).parts[part - 1]
    is_current = state.is_open(part) and 0 < step == help.step < guided_steps(shown)
    key = shown.steps[step - 1].key if is_current else None
    last = state.last_answer(part, step)
    if key is None or (last and last.text == text):
        return state
    answer = _new_answer(state, part, text, step)
    answer.record(judge_number(key, answer.text))
    if answer.is_right:
        variant.save_help(part, replace(help, step=step + 1))
    return _saved(state, answer)


@transaction.atomic
def show_solution(variant: Variant, part: int, policy: Policy) -> State:
    """Give up on a part. With no try yet, that is recorded as a try that earned nothing."""
    state = _for_help(variant, policy)
    if not policy.solutions:
        raise Refused("The solution is not available yet.")
    if not state.is_open(part):
        return state
    variant.save_help(part, replace(variant.help_on(part), solution=True))
    if state.tries_used(part):
        return state
    answer = Answer(variant=variant, part=part, aid=Aid.SOLUTION, verdict=Verdict.WRONG.value)
    _count_as_try(state, answer)
    return _saved(state, answer)
