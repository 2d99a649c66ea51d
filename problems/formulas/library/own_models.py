"""Models from your own formula."""

from collections.abc import Callable
from math import inf

from problems.engine import given_force, given_survival
from problems.engine.model import SurvivalModel
from problems.formulas.registry import function

# In steps of the budget, beside what the author's formula itself spends.
BUILD = 3000


@function(
    "The model with survival function S from birth, valid at ages start to end.",
    example="e_complete(from_survival(x -> 1 - (x / 100)^2, end=100), 40)",
    cost=BUILD,
)
def from_survival(
    S: Callable[[float], float],
    start: float = 0,
    end: float = inf,
    breaks: list[float] | None = None,
) -> SurvivalModel:
    return given_survival.from_survival(S, start, end, breaks or ())


@function(
    "The model with l lives at each age from start to end.",
    example="mu(from_lives(x -> 1000 * sqrt(100 - x), end=100), 36)",
    cost=BUILD,
)
def from_lives(
    l: Callable[[float], float],
    start: float = 0,
    end: float = inf,
    breaks: list[float] | None = None,
) -> SurvivalModel:
    return given_survival.from_lives(l, start, end, breaks or ())


@function(
    "The model with force mu at ages start to end. "
    "List the ends of any piece shorter than half a year as breaks.",
    example="p(from_force(x -> 0.01 if x < 50 else 0.02), 40, 25)",
    cost=BUILD,
)
def from_force(
    mu: Callable[[float], float],
    start: float = 0,
    end: float = inf,
    breaks: list[float] | None = None,
) -> SurvivalModel:
    return given_force.from_force(mu, start, end, breaks or ())


@function(
    "The model with these forces at whole ages from x0, and a force linear within each year.",
    example="q(linear_force(80, [0.05, 0.06, 0.075]), 80.5, 1)",
    cost=BUILD,
)
def linear_force(x0: int, mu: list[float]) -> SurvivalModel:
    return given_force.linear_force(x0, mu)
