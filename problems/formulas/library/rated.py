"""Rated lives."""

from math import inf

from problems.engine import rated
from problems.engine.model import SurvivalModel
from problems.formulas.registry import function


@function(
    "A life aged x has M's mortality at age x + years.", example="p(age_rated(SULT, 5), 40, 10)"
)
def age_rated(M: SurvivalModel, years: float) -> SurvivalModel:
    return rated.age_rated(M, years)


@function(
    "M with a constant added to the force, at ages from start to end.",
    example="p(added_force(SULT, 0.01), 40, 10)",
)
def added_force(
    M: SurvivalModel, extra: float, start: float = 0, end: float = inf
) -> SurvivalModel:
    return rated.added_force(M, extra, start, end)


@function(
    "M with the force multiplied, at ages from start to end.",
    example="p(multiplied_force(SULT, 2, start=40, end=45), 40, 10)",
)
def multiplied_force(
    M: SurvivalModel, factor: float, start: float = 0, end: float = inf
) -> SurvivalModel:
    return rated.multiplied_force(M, factor, start, end)


@function(
    "The table of M with q multiplied (up to 1), at ages from start to just before end.",
    example="p(multiplied_q(SULT, 1.5), 40, 10)",
    cost=200,
)
def multiplied_q(
    M: SurvivalModel, factor: float, start: float = 0, end: float = inf
) -> SurvivalModel:
    return rated.multiplied_q(M, factor, start, end)
