"""How well each topic is known. docs/progress.md gives the rules in words."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from lifequiz.progress.attempts import Attempt, ProblemRow

ENOUGH_PROBLEMS = 4
# For the last three days on which a problem was done, the latest first.
DAY_WEIGHTS = (1, 0.5, 0.25)
LEVEL_WEIGHTS = {1: 1, 2: 1.5, 3: 2, 4: 2}
# By the highest level passed.
CEILINGS = {0: 0.5, 1: 0.5, 2: 0.75}
PASS = 0.5


@dataclass(frozen=True)
class Standing:
    """A student's record on one problem."""

    problem: ProblemRow
    earned: float
    possible: float

    @property
    def is_passed(self) -> bool:
        return self.earned > PASS * self.possible


@dataclass(frozen=True)
class Mastery:
    # Different problems that count.
    problems: int = 0
    # From 0 to 1, before the ceiling and however little the evidence.
    estimate: float = 0
    ceiling: float = 1
    # The level at which a pass lifts the ceiling.
    next_level: int = 0

    @property
    def problems_wanted(self) -> int:
        return max(0, ENOUGH_PROBLEMS - self.problems)

    @property
    def share(self) -> float | None:
        """The figure to show, or None while there is too little evidence."""
        return None if self.problems_wanted else min(self.estimate, self.ceiling)

    @property
    def is_held_down(self) -> bool:
        return self.share is not None and self.estimate > self.ceiling


def _standing(days: Sequence[Sequence[Attempt]]) -> Standing:
    earned = possible = 0.0
    for weight, day in zip(DAY_WEIGHTS, reversed(days), strict=False):
        earned += weight * sum(attempt.earned for attempt in day) / len(day)
        possible += weight * sum(attempt.possible for attempt in day) / len(day)
    return Standing(days[0][0].problem, earned, possible)


def standings(attempts: Iterable[Attempt]) -> dict[int, Standing]:
    """By problem id. A day's attempts at a problem weigh as one, however many they are."""
    days: dict[int, dict[date, list[Attempt]]] = defaultdict(lambda: defaultdict(list))
    for attempt in attempts:
        if attempt.counts:
            days[attempt.problem.id][attempt.day].append(attempt)
    return {id: _standing(list(by_day.values())) for id, by_day in days.items()}


def _mastery(records: Sequence[Standing], levels: set[int]) -> Mastery:
    earned = sum(LEVEL_WEIGHTS[record.problem.level] * record.earned for record in records)
    possible = sum(LEVEL_WEIGHTS[record.problem.level] * record.possible for record in records)
    passed = max((record.problem.level for record in records if record.is_passed), default=0)
    next_level = min((level for level in levels if level > max(passed, 1)), default=0)
    ceiling = CEILINGS.get(passed, 1) if next_level else 1
    return Mastery(len(records), max(0, earned / possible), ceiling, next_level)


def mastery_by_topic(
    attempts: Iterable[Attempt], problems: Iterable[ProblemRow]
) -> dict[str, Mastery]:
    """For the topics with any evidence. `problems` are those that the student could have done."""
    levels: dict[str, set[int]] = defaultdict(set)
    for problem in problems:
        levels[problem.topic].add(problem.level)
    records: dict[str, list[Standing]] = defaultdict(list)
    for record in standings(attempts).values():
        records[record.problem.topic].append(record)
    return {topic: _mastery(found, levels[topic]) for topic, found in records.items()}
