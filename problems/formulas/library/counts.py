"""Survivor counts.

In each function, n and p are a group's size and chance of survival, or lists of them for several
independent groups.
"""

import math
from collections.abc import Mapping

from problems.engine.counts import Survivors, shared_shock
from problems.formulas.errors import FormulaError
from problems.formulas.registry import function

OneOrMore = float | list[float]
EXACT_COST = 2500


def _survivors(n: OneOrMore, p: OneOrMore) -> Survivors:
    chances = p if isinstance(p, list) else [p]
    return Survivors(n if isinstance(n, list) else [n] * len(chances), chances)


@function(
    "The expected survivors of n lives with chance p each. For several groups, give lists.",
    example="survivors_mean([100, 50], [0.9, 0.8])",
)
def survivors_mean(n: OneOrMore, p: OneOrMore) -> float:
    return _survivors(n, p).mean


@function("The variance of the number of survivors.", example="survivors_variance(100, 0.9)")
def survivors_variance(n: OneOrMore, p: OneOrMore) -> float:
    return _survivors(n, p).variance


@function(
    "The exact probability of exactly k survivors.",
    example="survivors_exactly(10, 0.9, 8)",
    cost=EXACT_COST,
)
def survivors_exactly(n: OneOrMore, p: OneOrMore, k: int) -> float:
    return _survivors(n, p).between(k, k)


@function(
    "The exact probability that the number of survivors is in a range, ends included.",
    example="survivors_between(10, 0.9, at_least=8)",
    cost=EXACT_COST,
)
def survivors_between(
    n: OneOrMore, p: OneOrMore, at_least: float = -math.inf, at_most: float = math.inf
) -> float:
    return _survivors(n, p).between(at_least, at_most)


@function(
    "The same probability by the normal approximation, with or without continuity correction.",
    example="survivors_normal(100, 0.9, at_least=93, correction=true)",
    cost=40,
)
def survivors_normal(
    n: OneOrMore,
    p: OneOrMore,
    at_least: float = -math.inf,
    at_most: float = math.inf,
    correction: bool = False,
) -> float:
    return _survivors(n, p).normal_between(at_least, at_most, corrected=correction)


@function(
    "The smallest k for which the exact chance of k survivors or fewer reaches the level.",
    example="survivors_percentile(100, 0.9, 0.05)",
    cost=EXACT_COST,
)
def survivors_percentile(n: OneOrMore, p: OneOrMore, level: float) -> float:
    return _survivors(n, p).quantile(level)


@function(
    "The mean plus z standard deviations of the number of survivors, unrounded and uncorrected.",
    example="survivors_normal_percentile(100, 0.9, 0.05)",
    cost=40,
)
def survivors_normal_percentile(n: OneOrMore, p: OneOrMore, level: float) -> float:
    return _survivors(n, p).normal_quantile(level)


@function(
    "Survivors when all n lives share one p, drawn with these weights. Fields: mean, variance.",
    example='survivors_shock(1000, [0.99, 0.95], [0.9, 0.1])["variance"]',
    cost=200,
)
def survivors_shock(n: int, p: list[float], weights: list[float]) -> Mapping[str, float]:
    mean, variance = shared_shock(n, p, weights)
    return {"mean": mean, "variance": variance}


@function("The number of ways to choose k things from n.", example="combinations(10, 8)", cost=50)
def combinations(n: int, k: int) -> float:
    if not (0 <= n <= 1000 and k >= 0):
        raise FormulaError("combinations() takes n from 0 to 1,000, and k of 0 or more.")
    return math.comb(n, k)
