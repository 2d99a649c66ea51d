"""One variant's answers, judged again under another revision. Nothing here makes a query."""

import re
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from decimal import Decimal

from lifequiz.practice.feedback import part_letter
from lifequiz.practice.models import Answer, Mode, Variant
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.service import judge_answer
from lifequiz.practice.state import State
from lifequiz.practice.variants import content
from problems.grading.verdicts import Verdict, judge_number
from problems.models import Revision
from problems.spec import variants as specs
from problems.spec.choices import COUNT
from problems.spec.errors import ProblemError
from problems.spec.keys import LETTERS, CellsKey, ChoiceKey, Key, NumberKey, key_to_json
from problems.spec.parts import Part
from problems.spec.text import Text

KEPT = "The key has been corrected since this answer was accepted. It keeps its credit."
NO_RIGHT_CHOICE = (
    f"None of the five choices was right. The right value has been added as {LETTERS[COUNT]}."
)


class Misfit(Exception):
    """The revision is not the question that this student answered."""


@dataclass(frozen=True)
class Refit:
    # An unsaved copy, with the new revision and its keys.
    variant: Variant
    is_reworded: bool


@dataclass(frozen=True)
class Rejudged:
    old: Variant
    new: Variant
    # Each answer as it stands, and an unsaved copy as it would be.
    answers: list[tuple[Answer, Answer]]

    @property
    def changed_answers(self) -> list[Answer]:
        return [new for old, new in self.answers if old.judgement != new.judgement]

    @property
    def is_changed(self) -> bool:
        is_same = (self.old.revision_id, self.old.keys) == (self.new.revision_id, self.new.keys)
        return not is_same or bool(self.changed_answers)

    @property
    def tries(self) -> list[tuple[Answer, Answer]]:
        return [(old, new) for old, new in self.answers if old.try_number]


def _question(shown: specs.Variant) -> str:
    """All that a student reads before answering."""
    texts = [shown.text]
    for part in shown.parts:
        texts += [part.ask, *(option.text for option in part.options)]
        for row in (part.grid.heads, *part.grid.rows) if part.grid else ():
            texts += [cell for cell in row if isinstance(cell, Text)]
    return " ".join(" ".join(text.markdown for text in texts).split())


def _numbers(text: str) -> set[Decimal]:
    ungrouped = re.sub(r"(?<=\d)(?:,|\{,\})(?=\d{3})", "", text)
    return set(map(Decimal, re.findall(r"[0-9]+(?:\.[0-9]+)?", ungrouped)))


def _number_keys(key: Key) -> Sequence[NumberKey]:
    return key.cells if isinstance(key, CellsKey) else [key] if isinstance(key, NumberKey) else []


def _check_part(old: Part, new: Part, name: str) -> None:
    before, after = _number_keys(old.key), _number_keys(new.key)
    if (old.kind, len(before), len(old.options)) != (new.kind, len(after), len(new.options)):
        raise Misfit(f"{name} takes a different kind of answer.")
    for was, now in zip(before, after, strict=True):
        if now.decimals > was.decimals:
            raise Misfit(f"{name} asks for more decimal places than students were asked for.")
        if now.percent != was.percent:
            raise Misfit(f"{name} asks for a percentage in one revision and not in the other.")
    options = [option.text.markdown for option in old.options]
    for shown, option in zip(options, new.options, strict=True):
        if option.text.markdown != shown and option.text.markdown in options:
            raise Misfit(f"{name} has its options in another order, so the letters differ.")


def _same_choices(posed: ChoiceKey, key: NumberKey) -> ChoiceKey:
    """The five values that the student chose among, and the right one too if it is not there."""
    offered = posed.values[:COUNT]
    judged = [judge_number(key, value.replace(",", "")) for value in offered]
    mistakes = tuple(each.mistake for each in judged)
    right = [index for index, each in enumerate(judged) if each.verdict is Verdict.RIGHT]
    if not right:
        return ChoiceKey(COUNT, (*mistakes, None), (*offered, key.printed))
    if len(right) > 1:
        raise Misfit("It accepts more than one of the five choices that were offered.")
    return ChoiceKey(right[0], mistakes, offered)


def refit(variant: Variant, revision: Revision) -> Refit:
    """The revision's keys for this variant's stored figures."""
    new = copy(variant)
    new.revision, new.problem_id = revision, revision.problem_id
    try:
        before, after = content(variant), content(new)
    except ProblemError as error:
        raise Misfit(error.message) from None
    if len(before.parts) != len(after.parts):
        raise Misfit("It has a different number of parts.")
    keys = {}
    for number, posed in variant.part_keys.items():
        old_part, new_part = before.parts[number - 1], after.parts[number - 1]
        _check_part(old_part, new_part, f"Part ({part_letter(number)})")
        key = new_part.key
        if isinstance(posed, ChoiceKey) and isinstance(key, NumberKey):
            key = _same_choices(posed, key)
        keys[number] = key
    asked, asks = _question(before), _question(after)
    if gone := _numbers(asked) - _numbers(asks):
        raise Misfit(f"It no longer shows the figure {min(gone)}, which a student was given.")
    new.keys = {str(number): key_to_json(key) for number, key in keys.items()}
    new.part_keys = keys
    return Refit(new, asked != asks)


def _credit(answer: Answer, reason: str) -> None:
    answer.record(replace(answer.judgement, verdict=Verdict.RIGHT, reason=reason))


def rejudge(old: Variant, new: Variant, answers: Sequence[Answer], *, keep: bool) -> Rejudged:
    """In the order they were given, so that each part carries forward what it did then.

    With `keep`, a part that had its credit does not lose it.
    """
    pairs: list[tuple[Answer, Answer]] = []
    for answer in answers:
        again = copy(answer)
        gave_up = old.mode == Mode.HOMEWORK and not answer.text
        if not (answer.step or gave_up):
            so_far = State(new, [each for _, each in pairs], PRACTICE)
            again.record(judge_answer(so_far, answer.part, answer.text))
        pairs.append((answer, again))
    right = set()
    for part, key in new.part_keys.items():
        tries = [(was, now) for was, now in pairs if was.part == part and was.try_number]
        accepted = [now for was, now in tries if was.is_right]
        if tries and isinstance(key, ChoiceKey) and len(key.values) > COUNT:
            _credit(tries[0][1], NO_RIGHT_CHOICE)
        elif keep and accepted and not any(now.is_right for _, now in tries):
            _credit(accepted[0], KEPT)
        if any(now.is_right for _, now in tries):
            right.add(part)
    new.solved = right == set(new.part_numbers)
    return Rejudged(old, new, pairs)


def in_words(answer: Answer) -> str:
    judgement = answer.judgement
    if answer.is_right and judgement.reason:
        return "wrong, credit kept" if judgement.reason == KEPT else "credited: no choice was right"
    if answer.is_right:
        return "right, carried forward" if judgement.carried else "right"
    if not answer.text.strip():
        return "not answered"
    return "too few places" if judgement.verdict is Verdict.IMPRECISE else judgement.verdict.value
