"""Mortality improvement.

Time t counts years from the base year. A scale is a number, a rule x -> phi, a list by age, or a
row for each age with phi(x, 1), phi(x, 2), ... Lists start at the model's first age, or at x0.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from problems.engine import forecasting, improvement
from problems.engine.model import SurvivalModel
from problems.engine.tables import LifeTable
from problems.formulas.errors import FormulaError
from problems.formulas.registry import function


@dataclass(frozen=True)
class ImprovementScale:
    """A scale that knows its ages and, if it varies by year, its calendar years."""

    first_age: int
    rows: tuple[tuple[float, ...], ...]
    # The year into which the first column improves. None if the one column serves every year.
    first_year: int | None = None
    has_base_year: bool = False

    def factors(self) -> list[Any]:
        if self.first_year is None:
            return [row[0] for row in self.rows]
        if not self.has_base_year:
            raise FormulaError(
                "This scale varies by year, so say which year the table is for, "
                f"as in from_year(scale, {self.first_year - 1})."
            )
        return [list(row) for row in self.rows]


Scale = float | list[float] | list[list[float]] | Callable[[float], float] | ImprovementScale
RATES = "[[0.010, 0.0097, 0.0095], [0.020, 0.0196, 0.0190]]"


@function(
    "q after t years of improvement at phi a year, or by a list of each year's factors.",
    example="improved(0.02, [0.03, 0.025, 0.02], 3)",
    cost=100,
)
def improved(q: float, phi: float | list[float], t: float) -> float:
    scale: Any = [phi]  # a scale for one age
    return float(improvement.period_rates([q], scale, t)[0])


@function(
    "The table for the year t after M's base year. The scale is a number, a rule x -> phi, a list "
    "by age, or a row per age of phi(x, 1), phi(x, 2), ... Lists start at x0, or M's first age.",
    example="q(period(SULT, 0.01, 10), 65)",
    cost=500,
)
def period(M: SurvivalModel, scale: Scale, t: float, x0: int | None = None) -> LifeTable:
    if isinstance(scale, ImprovementScale):
        x0, scale = scale.first_age, scale.factors()
    if callable(scale):
        x0 = math.ceil(M.first_age) if x0 is None else x0
        scale = [scale(age) for age in improvement.whole_ages(M, x0)]
    return improvement.period_table(M, scale, t, x0)


@function(
    "The table of lives aged x in the year t after M's base year, a year later at each age. "
    "The scale is as for period.",
    example="p(cohort(SULT, [0.02, 0.015, 0.01], 65, x0=65), 65, 3)",
    cost=500,
)
def cohort(
    M: SurvivalModel, scale: Scale, x: int, t: float = 0, x0: int | None = None
) -> LifeTable:
    if isinstance(scale, ImprovementScale):
        x0, scale = scale.first_age, scale.factors()
    if callable(scale):
        scale, x0 = [scale(age) for age in improvement.whole_ages(M, x)], x
    return improvement.cohort_table(M, scale, x, t, x0)


@function(
    "An improvement scale from age x0, as a stored scale is: a rate for each age, or a row for "
    "each age with the rates into first_year, the year after, and so on.",
    example="q(period(SULT, scale(65, [0.02, 0.015]), 10), 66)",
    name="scale",
)
def make_scale(
    x0: int, rates: list[float] | list[list[float]], first_year: int | None = None
) -> ImprovementScale:
    factors = improvement.as_scale(rates)
    if (factors.ndim == 2) != (first_year is not None):
        raise FormulaError("scale() takes first_year when, and only when, each age has a row.")
    rows = factors.reshape(len(factors), -1).tolist()
    return ImprovementScale(x0, tuple(map(tuple, rows)), first_year)


@function(
    "A scale that varies by year, made ready for a table whose rates are for base_year.",
    example="q(period(SULT, from_year(scale(65, [[0.03, 0.02, 0.01]], 2020), 2020), 2), 65)",
    cost=200,
)
def from_year(scale: ImprovementScale, base_year: int) -> ImprovementScale:
    if scale.first_year is None:
        return scale
    skip, years = base_year + 1 - scale.first_year, len(scale.rows[0])
    if not 0 <= skip < years:
        first = scale.first_year - 1
        raise FormulaError(f"The scale serves base years from {first} to {first + years - 1}.")
    rows = tuple(row[skip:] for row in scale.rows)
    return ImprovementScale(scale.first_age, rows, base_year + 1, has_base_year=True)


@function(
    "A scale's rate at age x. If it varies by year, the rate from the year before into `year`.",
    example="improvement_rate(scale(65, [[0.03, 0.02, 0.01]], 2020), 65, 2021)",
)
def improvement_rate(scale: ImprovementScale, x: int, year: int | None = None) -> float:
    first, last = scale.first_age, scale.first_age + len(scale.rows) - 1
    if not first <= x <= last:
        raise FormulaError(f"The scale covers ages {first} to {last}, and not age {x}.")
    row = scale.rows[x - first]
    if scale.first_year is None:
        return row[0]
    if year is None or not 0 <= year - scale.first_year < len(row):
        end = scale.first_year + len(row) - 1
        raise FormulaError(f"This scale needs a year from {scale.first_year} to {end}.")
    return row[year - scale.first_year]


@function("ln(q / (1 - q)).", example="logit(0.02)")
def logit(q: float) -> float:
    return float(forecasting.logit(q))


@function("The q whose logit is y.", example="inverse_logit(-3.9)")
def inverse_logit(y: float) -> float:
    return float(forecasting.expit(y))


@function(
    "The Lee-Carter central rate: ln m = alpha + beta k.", example="lee_carter_m(-4, 0.02, -10)"
)
def lee_carter_m(alpha: float, beta: float, k: float) -> float:
    return math.exp(alpha + beta * k)


@function(
    "The Cairns-Blake-Dowd rate: logit q = k1 + k2 (x - mean_age).",
    example="cbd_q(-3.2, 0.1, 80, 70)",
)
def cbd_q(k1: float, k2: float, x: float, mean_age: float) -> float:
    return inverse_logit(k1 + k2 * (x - mean_age))


@function(
    "Lee-Carter fitted to m, a row per age and a column per year; the betas add to 1 and the ks "
    "to 0. Fields: alpha, beta, k, drift, sd, forecast (the median m, so many years ahead).",
    example=f'fit_lee_carter({RATES}, 10)["forecast"]',
    cost=5000,
)
def fit_lee_carter(m: list[list[float]], ahead: float = 1) -> Mapping[str, Any]:
    fit = forecasting.fit_lee_carter(m)
    return {
        "alpha": tuple(fit.alpha),
        "beta": tuple(fit.beta),
        "k": tuple(fit.walk.path[0]),
        "drift": fit.walk.drift[0],
        "sd": math.sqrt(fit.walk.covariance[0, 0]),
        "forecast": tuple(fit.forecast(ahead)),
    }


@function(
    "Cairns-Blake-Dowd fitted to logit q, a row per age and a column per year. Fields: k1, k2, "
    "mean_age, drift (of each), covariance, forecast (the median q, so many years ahead).",
    example=f'fit_cbd([60, 70], {RATES}, 10)["forecast"]',
    cost=5000,
)
def fit_cbd(ages: list[float], q: list[list[float]], ahead: float = 1) -> Mapping[str, Any]:
    fit = forecasting.fit_cairns_blake_dowd(ages, q)
    return {
        "k1": tuple(fit.walk.path[0]),
        "k2": tuple(fit.walk.path[1]),
        "mean_age": fit.mean_age,
        "drift": tuple(fit.walk.drift),
        "covariance": tuple(map(tuple, fit.walk.covariance)),
        "forecast": tuple(fit.forecast(ahead)),
    }
