"""Causes of death."""

from problems.engine import causes
from problems.formulas.registry import function


@function(
    "The rate, or list of rates, left when a cause with this share of the deaths is removed.",
    example="without_cause(0.05, 0.3)",
    cost=80,
)
def without_cause(q: float | list[float], share: float | list[float]) -> float | list[float]:
    rates = causes.without_cause(q, share)
    return list(rates) if isinstance(q, list) else float(rates[0])


@function(
    "The chance of dying of a cause within the years of a list of q, given its share of deaths.",
    example="death_from_cause([0.02, 0.03], [0.4, 0.35])",
    cost=80,
)
def death_from_cause(q: list[float], share: float | list[float]) -> float:
    return causes.death_from_cause(q, share)


@function(
    "The probability of dying of each cause within t years, when each has a constant force.",
    example="competing_causes([0.01, 0.03], 10)",
    cost=50,
)
def competing_causes(forces: list[float], t: float = 1) -> list[float]:
    return list(causes.competing(forces, t))
