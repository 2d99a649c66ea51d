"""A part as one student may see it now. Whatever is not due is left out here, not in a template."""

from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from lifequiz.practice.actions import Outcome
from lifequiz.practice.feedback import Feedback, feedback_on, part_letter
from lifequiz.practice.inputs import Inputs
from lifequiz.practice.models import Answer, Help
from lifequiz.practice.service import guided_steps
from lifequiz.practice.state import State
from lifequiz.practice.variants import content, posed_part
from problems.spec.keys import ChoiceKey, Key, NumberKey
from problems.spec.parts import Part
from problems.spec.standard_tables import is_printed
from problems.spec.steps import Step
from problems.spec.text import Text


@dataclass(frozen=True)
class Solution:
    part: Part

    @property
    def tables(self) -> list[str]:
        return self.part.marked_tables(len(self.part.steps))

    @property
    def answer(self) -> str:
        key = self.part.key
        if isinstance(key, ChoiceKey) and key.values:
            return f"{key.printed}, {key.values[key.right]}".replace("-", "−")
        return key.printed.replace("-", "−")

    @property
    def filled(self) -> Inputs | None:
        """The table that was to be filled in, with the keys in its blanks."""
        return Inputs(self.part, self.answer) if self.part.grid else None

    @property
    def also(self) -> list[str]:
        key = self.part.key
        printed = key.printed_also if isinstance(key, NumberKey) else []
        return [number.replace("-", "−") for number in printed]

    @property
    def by_hand(self) -> str:
        """Where the printed figures lead, if not quite to what the last step prints."""
        key = next((step.key for step in reversed(self.part.steps) if step.key), None)
        return "".join(key.printed_also).replace("-", "−") if key and not self.part.grid else ""

    @property
    def reads_standard_tables(self) -> bool:
        return any(is_printed(cell) for step in self.part.steps for cell in step.reads)

    @property
    def reasons(self) -> list[tuple[str, Text]]:
        return [(letter, o.why) for letter, o in Inputs(self.part, "").options if o.why]


@dataclass(frozen=True)
class Walk:
    """The state of "Walk me through it"."""

    number: int
    # Each with whether the student found its value.
    done: list[tuple[Step, bool]]
    current: Step | None
    # The current step's value is the part's answer, so it goes in the answer box.
    is_last: bool
    tables: list[str]
    typed: str
    feedback: Feedback | None


@dataclass(frozen=True)
class PartDisplay:
    state: State
    number: int
    # Where its form posts.
    url: str
    # What the student has just done to this part, if anything.
    outcome: Outcome | None = None
    # Several variants share the page, so ids must name the variant too.
    in_list: bool = False

    @cached_property
    def part(self) -> Part:
        return posed_part(self.state.variant, self.number)

    @cached_property
    def id(self) -> str:
        variant = f"{self.state.variant.pk or id(self.state)}-" * self.in_list
        return f"part-{variant}{self.number}"

    @property
    def letter(self) -> str:
        return part_letter(self.number) if len(self.state.variant.keys) > 1 else ""

    @cached_property
    def is_open(self) -> bool:
        return self.state.is_open(self.number)

    @cached_property
    def help(self) -> Help:
        return self.state.variant.help_on(self.number)

    @cached_property
    def verb(self) -> str:
        return self.outcome.action.verb if self.outcome else ""

    @cached_property
    def _last(self) -> Answer | None:
        """The answer that stands. After a regrade, an earlier try may be the right one."""
        right = (a for a in self.state.answers_to(self.number) if a.is_right and a.try_number)
        return next(right, None) or self.state.last_answer(self.number)

    def _feedback(self, answer: Answer, key: Key, *, free: bool) -> Feedback:
        return feedback_on(answer.judgement, key, self.state.variant.revision.spec, free=free)

    @cached_property
    def feedback(self) -> Feedback | None:
        last = self._last
        if not self.state.policy.feedback or last is None:
            return None
        if last.try_number and not (last.text.strip() or last.is_right):
            return None if self.help.solution else Feedback("wrong", "Not answered.", "")
        return self._feedback(last, self.part.key, free=not last.try_number)

    @cached_property
    def inputs(self) -> Inputs:
        last = self._last
        typed = last.text if last else ""
        if self.outcome and (self.is_open or self.outcome.refusal):
            typed = self.outcome.action.text
        is_judged = last and self.feedback and last.text == typed
        return Inputs(self.part, typed, last.judgement if last and is_judged else None)

    @property
    def earlier_tries(self) -> list[str]:
        answers = takewhile(lambda a: a is not self._last, self.state.answers_to(self.number))
        tries = [answer for answer in answers if answer.try_number]
        return [answer.text.replace("\n", "; ") for answer in tries]

    @property
    def tries_left(self) -> int | None:
        return self.state.tries_left(self.number)

    @cached_property
    def _all_hints(self) -> list[Text]:
        return [step.hint for step in self.part.steps if step.hint]

    @cached_property
    def offers_help(self) -> bool:
        return self.is_open and self.state.policy.help

    @property
    def hints(self) -> list[Text]:
        return self._all_hints[: self.help.hints] if self.offers_help and not self.walk else []

    @property
    def next_hint(self) -> int | None:
        has_more = self.offers_help and not self.walk and self.help.hints < len(self._all_hints)
        return self.help.hints + 1 if has_more else None

    @property
    def offers_walk(self) -> bool:
        is_wanted = self.offers_help and bool(self.part.steps) and not self.walk
        return is_wanted and self.state.may_walk(self.number)

    @cached_property
    def walk(self) -> Walk | None:
        number, steps = self.help.step, self.part.steps
        if not (self.offers_help and number):
            return None
        answers = [self.state.last_answer(self.number, step) for step in range(1, number + 1)]
        current, answer = (steps[number - 1] if number <= len(steps) else None), answers.pop()
        key = current.key if current else None
        return Walk(
            number=number,
            done=[(s, bool(a and a.is_right)) for s, a in zip(steps, answers, strict=False)],
            current=current,
            is_last=number >= guided_steps(self.part),
            tables=self.part.marked_tables(number - 1),
            typed=answer.text if answer else "",
            feedback=self._feedback(answer, key, free=False) if answer and key else None,
        )

    @property
    def _is_solution_due(self) -> bool:
        return not self.is_open and self.state.policy.solutions and self.state.policy.feedback

    @cached_property
    def solution_waits(self) -> bool:
        return self._is_solution_due and self.state.would_give_away(self.number)

    @cached_property
    def solution(self) -> Solution | None:
        if not self._is_solution_due or self.solution_waits:
            return None
        # The solution of a part carried forward would give away the earlier part's key.
        is_carried = self._last is not None and self._last.judgement.carried
        earlier = (n for n in self.state.variant.part_numbers if n < self.number)
        return None if is_carried and any(map(self.state.is_open, earlier)) else Solution(self.part)

    @property
    def next_part(self) -> int | None:
        """Where Enter goes on to: the next part that is open, else the first."""
        numbers = [n for n in self.state.variant.part_numbers if self.state.is_open(n)]
        return next((n for n in numbers if n > self.number), numbers[0] if numbers else None)

    @property
    def next_letter(self) -> str:
        return part_letter(self.next_part) if self.next_part else ""


@dataclass(frozen=True)
class VariantDisplay:
    text: Text
    parts: list[PartDisplay]
    # The standard tables that open beside the question.
    tables: tuple[str, ...] = ()


def display(
    state: State, url: str = "", outcome: Outcome | None = None, *, in_list: bool = False
) -> VariantDisplay:
    """Each part's form posts to `url`, with the part's number in its `part` field."""
    acted_on = outcome.action.part if outcome else None
    parts = [
        PartDisplay(state, number, url, outcome if number == acted_on else None, in_list)
        for number in state.variant.part_numbers
    ]
    shown = content(state.variant)
    return VariantDisplay(shown.text, parts, shown.problem.tables)
