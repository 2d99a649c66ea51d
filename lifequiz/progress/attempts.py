"""Plain rows, and what each variant is worth as evidence. Nothing here reads the database."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta, tzinfo
from typing import NamedTuple

# Some problems have few different figures, so the same ones must count again in the end.
REMEMBERED = timedelta(days=30)


@dataclass(frozen=True)
class ProblemRow:
    id: int
    slug: str
    title: str
    topic: str
    level: int
    mistakes: tuple[str, ...] = ()


# These three come by the thousand, and a tuple is much cheaper to make than a frozen dataclass.
class TryRow(NamedTuple):
    part: int
    number: int
    when: datetime
    right: bool
    aided: bool = False
    blank: bool = False
    mistake: str = ""
    seconds: int | None = None


class VariantRow(NamedTuple):
    id: int
    problem: ProblemRow
    mode: str
    opened: datetime
    # Equal for two variants of a problem just when their figures are.
    figures: str
    # For each part that is posed, the chance that a blind guess is right.
    chances: Mapping[int, float]
    tries: Sequence[TryRow]


class Attempt(NamedTuple):
    variant: VariantRow
    problem: ProblemRow
    # Of the first try.
    when: datetime
    day: date
    # The same figures were met lately, so this one moves no score.
    is_repeat: bool
    # The parts that are scored, and those of them right at a first, unaided try.
    parts: int
    right: int
    # Shares of the variant, with what guessing would bring taken off both.
    earned: float
    possible: float

    @property
    def counts(self) -> bool:
        return self.parts > 0 and not self.is_repeat

    @property
    def score(self) -> float:
        return self.right / self.parts if self.parts else 0


def _begun(variant: VariantRow) -> datetime:
    return min([row.when for row in variant.tries], default=variant.opened)


def _marks(variant: VariantRow, *, is_in_hand: bool) -> tuple[int, int, float, float]:
    """Right earns 1 - c and wrong -c, so a guess with chance c earns 0 on average."""
    firsts = {row.part: row for row in variant.tries if row.number == 1}
    parts = right = 0
    earned = possible = 0.0
    for part, chance in variant.chances.items():
        first = firsts.get(part)
        if first is None and (is_in_hand or not firsts):
            continue
        parts += 1
        possible += 1 - chance
        if first and not (first.aided or first.blank):
            right += first.right
            earned += first.right - chance
    posed = len(variant.chances)
    return parts, right, earned / posed, possible / posed


def score_attempts(variants: Iterable[VariantRow], zone: tzinfo) -> list[Attempt]:
    """One student's variants, oldest first. A part left out earns nothing once they move on."""
    ordered = sorted([(_begun(variant), variant.id, variant) for variant in variants])
    met: dict[tuple[int, str], datetime] = {}
    attempts = []
    for when, id, variant in ordered:
        same = (variant.problem.id, variant.figures)
        is_repeat = same in met and when - met[same] < REMEMBERED
        met[same] = when
        marks = _marks(variant, is_in_hand=id == ordered[-1][1])
        day = when.astimezone(zone).date()
        attempts.append(Attempt(variant, variant.problem, when, day, is_repeat, *marks))
    return attempts
