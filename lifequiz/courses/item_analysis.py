"""How each problem of a course worked. Nothing here reads the database."""

import math
import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lifequiz.progress.attempts import Attempt

FEWEST_STUDENTS = 20
FEWEST_OTHER_PROBLEMS = 2
# With fewer, a problem that nobody gets right may just be hard.
FEWEST_FOR_A_WARNING = 8
_Z = statistics.NormalDist().inv_cdf(0.975)


@dataclass(frozen=True)
class Correlation:
    r: float
    # The 95% interval.
    low: float
    high: float


@dataclass(frozen=True)
class Analysis:
    students: int = 0
    # Of the parts, right at a first, unaided try.
    share: float | None = None
    discrimination: Correlation | None = None
    # Why there is none.
    withheld: str = "too few answers"
    # The median for the whole problem, over all of a student's tries.
    seconds: float | None = None
    # Some part was right at a first try for nobody.
    has_dead_part: bool = False

    @property
    def is_suspect(self) -> bool:
        return self.has_dead_part or bool(self.discrimination and self.discrimination.high < 0)


def correlation(xs: Sequence[float], ys: Sequence[float]) -> Correlation | None:
    """Pearson's r, and tanh(atanh r ± z / sqrt(n - 3)). None if either side never varies."""
    if any(math.isclose(min(values), max(values), abs_tol=1e-9) for values in (xs, ys)):
        return None
    r = statistics.correlation(xs, ys)
    if abs(r) >= 1:
        return Correlation(r, r, r)
    centre, reach = math.atanh(r), _Z / math.sqrt(len(xs) - 3)
    return Correlation(r, math.tanh(centre - reach), math.tanh(centre + reach))


def _seconds(attempt: Attempt) -> int | None:
    tries = attempt.variant.tries
    is_whole = {row.part for row in tries} == attempt.variant.chances.keys()
    if not is_whole or any(row.seconds is None for row in tries) or all(r.blank for r in tries):
        return None
    return sum(row.seconds or 0 for row in tries)


def _has_dead_part(attempts: Sequence[Attempt]) -> bool:
    firsts = defaultdict(list)
    for attempt in attempts:
        for row in attempt.variant.tries:
            if row.number == 1 and not row.blank:
                firsts[row.part].append(row.right)
    return any(len(each) >= FEWEST_FOR_A_WARNING and not any(each) for each in firsts.values())


def _analysis(attempts: Sequence[Attempt], pairs: Sequence[tuple[float, float]]) -> Analysis:
    times = [seconds for each in attempts if (seconds := _seconds(each)) is not None]
    is_enough = len(pairs) >= FEWEST_STUDENTS
    return Analysis(
        students=len(attempts),
        share=sum(each.right for each in attempts) / sum(each.parts for each in attempts),
        discrimination=correlation(*zip(*pairs, strict=True)) if is_enough else None,
        withheld="scores all alike" if is_enough else "too few answers",
        seconds=statistics.median(times) if times else None,
        has_dead_part=_has_dead_part(attempts),
    )


def analyse(students: Sequence[Mapping[int, Attempt]]) -> dict[int, Analysis]:
    """By item id, from each student's scored attempts by item id.

    Discrimination sets a student's score on the problem against their mean on the others. With
    the problem left in that mean, it would correlate with itself.
    """
    attempts: dict[int, list[Attempt]] = defaultdict(list)
    pairs: dict[int, list[tuple[float, float]]] = defaultdict(list)
    for own in students:
        total, others = math.fsum(attempt.score for attempt in own.values()), len(own) - 1
        for item, attempt in own.items():
            attempts[item].append(attempt)
            if others >= FEWEST_OTHER_PROBLEMS:
                pairs[item].append((attempt.score, (total - attempt.score) / others))
    return {item: _analysis(found, pairs[item]) for item, found in attempts.items()}
