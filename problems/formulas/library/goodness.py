"""Tests of fit.

Rates are m, with Poisson deaths, if exposure is central; they are q, with binomial deaths, if it is
initial.
"""

import math
from collections.abc import Mapping
from dataclasses import asdict

from problems.engine import goodness
from problems.formulas.library.fitting import Basis
from problems.formulas.registry import function

STUDY = "[12, 17, 31], [1000, 900, 800], [0.01, 0.02, 0.04]"


@function(
    "Total deaths over total expected deaths.", example=f"actual_over_expected({STUDY})", cost=80
)
def actual_over_expected(deaths: list[float], exposures: list[float], rates: list[float]) -> float:
    return goodness.actual_over_expected(deaths, exposures, rates)


@function(
    "The log-likelihood: Poisson with rates m if exposure is central, binomial with rates q if "
    "initial. Terms that do not involve the rates are left out unless constants is true.",
    example=f"log_likelihood({STUDY})",
    cost=150,
)
def log_likelihood(
    deaths: list[float],
    exposures: list[float],
    rates: list[float],
    basis: Basis = "central",
    constants: bool = False,
) -> float:
    return goodness.log_likelihood(deaths, exposures, rates, basis, constants=constants)


@function(
    "Actual less expected deaths at each age, over the root of E m (central) or E q p (initial).",
    example=f"deviations({STUDY})",
    cost=80,
)
def deviations(
    deaths: list[float], exposures: list[float], rates: list[float], basis: Basis = "central"
) -> list[float]:
    return list(goodness.deviations(deaths, exposures, rates, basis))


@function("The sum of the squared deviations.", example=f"chi_square({STUDY})", cost=80)
def chi_square(
    deaths: list[float], exposures: list[float], rates: list[float], basis: Basis = "central"
) -> float:
    return math.fsum(z * z for z in deviations(deaths, exposures, rates, basis))


@function(
    "The chi-square probability above a statistic: its p-value.",
    example="chi_square_tail(7.8, 3)",
    cost=40,
)
def chi_square_tail(statistic: float, degrees: float) -> float:
    return goodness.chi_square_tail(statistic, degrees)


@function(
    "The chi-square point with this probability below it.",
    example="chi_square_quantile(0.95, 3)",
    cost=2000,
)
def chi_square_quantile(level: float, degrees: float) -> float:
    return goodness.chi_square_quantile(level, degrees)


@function(
    "Counts the signs of residuals. Fields: positive, negative, p_value (exact, two-sided).",
    example='signs_test([1.2, 0.4, -0.3, 0.8, 1.1])["p_value"]',
    cost=200,
)
def signs_test(residuals: list[float]) -> Mapping[str, float]:
    return asdict(goodness.signs_test(residuals))


@function(
    "Counts groups of signs. Fields: runs, with its mean, variance and p_value; positive_groups, "
    "with groups_p_value. Each p-value is the exact chance of so few.",
    example='runs_test([1, 1, -1, -1, -1, 1])["runs"]',
    cost=5000,
)
def runs_test(residuals: list[float]) -> Mapping[str, float]:
    return asdict(goodness.runs_test(residuals))
