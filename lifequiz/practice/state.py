"""Where a student stands on a variant, worked out from their answers."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils import timezone

from lifequiz.practice.models import Aid, Answer, Mode, Variant
from lifequiz.practice.policy import Policy
from lifequiz.queries import prepared
from problems.grading.carrying import parts_used
from problems.grading.verdicts import Judgement, Verdict


@prepared
def _answers(variant: int) -> QuerySet[Answer]:
    return Answer.objects.filter(variant=variant).order_by("pk")


@dataclass(frozen=True)
class State:
    variant: Variant
    # Oldest first.
    answers: Sequence[Answer]
    policy: Policy

    @classmethod
    def load(cls, variant: Variant, policy: Policy) -> "State":
        answers = _answers(variant.pk) if variant.pk else []
        for answer in answers:
            answer.variant = variant
        return cls(variant, answers, policy)

    def answers_to(self, part: int, step: int = 0) -> list[Answer]:
        return [answer for answer in self.answers if (answer.part, answer.step) == (part, step)]

    def last_answer(self, part: int, step: int = 0) -> Answer | None:
        return next(reversed(self.answers_to(part, step)), None)

    def tries_used(self, part: int) -> int:
        return max((answer.try_number for answer in self.answers_to(part)), default=0)

    def tries_left(self, part: int) -> int | None:
        tries = self.policy.tries
        return None if tries is None else max(0, tries - self.tries_used(part))

    def is_right(self, part: int) -> bool:
        return any(answer.is_right and answer.try_number for answer in self.answers_to(part))

    @property
    def is_past_closing(self) -> bool:
        return self.policy.closes is not None and timezone.now() >= self.policy.closes

    def is_open(self, part: int) -> bool:
        if self.is_past_closing or self.variant.help_on(part).solution:
            return False
        if not self.policy.feedback:
            return not self.tries_used(part)
        return not self.is_right(part) and self.tries_left(part) != 0

    def would_give_away(self, part: int) -> bool:
        """In graded work: its steps print the key of an earlier part that can still earn points."""
        variant = self.variant
        if variant.mode == Mode.PRACTICE:
            return False
        used = parts_used(variant.revision.spec, part) & set(variant.part_numbers)
        return any(map(self.is_open, used))

    def may_walk(self, part: int) -> bool:
        """The walk through a table prints its cells, so graded work has it for numbers only."""
        kinds = ("number", "cells") if self.variant.mode == Mode.PRACTICE else ("number",)
        return self.variant.part_keys[part].kind in kinds and not self.would_give_away(part)

    def aid(self, part: int) -> Aid:
        """Another part's solution counts too: it shows the method, and often a figure."""
        if any(self.variant.help_on(number).solution for number in self.variant.part_numbers):
            return Aid.SOLUTION
        help = self.variant.help_on(part)
        return Aid.GUIDED if help.step else Aid.HINT if help.hints else Aid.NONE

    def earlier(self, part: int) -> dict[int, Judgement]:
        """The last readable answer to each part before this one."""
        return {
            answer.part: answer.judgement
            for answer in self.answers
            if answer.part < part and not answer.step and answer.verdict != Verdict.UNREADABLE
        }
