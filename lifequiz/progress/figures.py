"""Scores over time, pace and frequent mistakes, from the attempts of one student or of many."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from statistics import median

from lifequiz.progress.attempts import Attempt

MAX_POINTS = 40
PERIODS: dict[str, Callable[[date], date]] = {
    "day": lambda day: day,
    "week": lambda day: day - timedelta(days=day.weekday()),
    "month": lambda day: day.replace(day=1),
}


@dataclass(frozen=True)
class Pace:
    seconds: float
    answers: int


@dataclass(frozen=True)
class Habit:
    mistake: str
    # The variants in which it was made, and the latest of them.
    times: int
    last: Attempt


def score(attempts: Iterable[Attempt]) -> float | None:
    """The share of parts that were right at a first, unaided try."""
    counted = [attempt for attempt in attempts if attempt.counts]
    parts = sum(attempt.parts for attempt in counted)
    return sum(attempt.right for attempt in counted) / parts if parts else None


def fitting_period(attempts: Iterable[Attempt]) -> str:
    """The shortest period that does not crowd a chart."""
    days = {attempt.day for attempt in attempts if attempt.counts}
    fits = (name for name, start in PERIODS.items() if len(set(map(start, days))) <= MAX_POINTS)
    return next(fits, "month")


def scores_over_time(attempts: Iterable[Attempt], period: str) -> list[tuple[date, float | None]]:
    groups: dict[date, list[Attempt]] = defaultdict(list)
    for attempt in attempts:
        if attempt.counts:
            groups[PERIODS[period](attempt.day)].append(attempt)
    return [(start, score(groups[start])) for start in sorted(groups)]


def pace(attempts: Iterable[Attempt]) -> Pace | None:
    """The median time for a part. Only right answers count, or quick guesses would flatter it."""
    times = [
        row.seconds
        for attempt in attempts
        if attempt.counts
        for row in attempt.variant.tries
        if row.number == 1 and row.right and not row.aided and row.seconds is not None
    ]
    return Pace(median(times), len(times)) if times else None


def habits(attempts: Sequence[Attempt]) -> list[Habit]:
    """Named mistakes, the most frequent first and then the latest. One counts once in a variant."""
    times: Counter[str] = Counter()
    last: dict[str, Attempt] = {}
    for attempt in reversed(attempts):
        for mistake in dict.fromkeys(row.mistake for row in attempt.variant.tries if row.mistake):
            times[mistake] += 1
            last.setdefault(mistake, attempt)
    return [Habit(mistake, count, last[mistake]) for mistake, count in times.most_common()]
