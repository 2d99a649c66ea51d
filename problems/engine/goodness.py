"""Tests of a curve against observed deaths, and measures of its error."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from problems.engine.counts import Survivors
from problems.engine.errors import EngineError
from problems.engine.experience import Deaths, Vector, check_basis, columns

MAX_DEGREES = 1000
MAX_RESIDUALS = 500
MIN_EXPECTED = 5  # deaths in a cell, for the chi-square approximation to hold


@dataclass(frozen=True)
class ChiSquare:
    statistic: float
    cells: int
    degrees: float
    p_value: float


@dataclass(frozen=True)
class Signs:
    positive: int
    negative: int
    p_value: float  # exact, two-sided


@dataclass(frozen=True)
class Runs:
    """Both p-values are exact and one-sided: the chance of so few, given the signs."""

    runs: int
    mean: float
    variance: float
    p_value: float
    positive_groups: int
    groups_p_value: float


def _observed(
    deaths: ArrayLike, exposures: ArrayLike, rates: ArrayLike, basis: str
) -> list[Vector]:
    check_basis(basis)
    d, e, r = columns(deaths=deaths, exposures=exposures, rates=rates)
    if (d < 0).any() or (e <= 0).any() or (r <= 0).any():
        raise EngineError("Exposures and rates must be positive, and deaths cannot be negative.")
    if basis == "initial" and ((r >= 1).any() or (d > e).any()):
        raise EngineError("With initial exposure, q must be below 1 and deaths at most the lives.")
    return [d, e, r]


def actual_over_expected(deaths: ArrayLike, exposures: ArrayLike, rates: ArrayLike) -> float:
    """sum(D) / sum(E r)."""
    d, e, r = _observed(deaths, exposures, rates, "central")
    return float(d.sum() / (e @ r))


def deviations(deaths: ArrayLike, exposures: ArrayLike, rates: ArrayLike, basis: str) -> Vector:
    """z = (D - E r) / sqrt(V), where V is E m (central) or E q (1 - q) (initial)."""
    d, e, r = _observed(deaths, exposures, rates, basis)
    return (d - e * r) / np.sqrt(e * r * (1 if basis == "central" else 1 - r))


def log_likelihood(
    deaths: ArrayLike, exposures: ArrayLike, rates: ArrayLike, basis: str, *, constants: bool
) -> float:
    """sum(D ln m - E m), or sum(D ln q + (E - D) ln(1 - q)) with initial exposure.

    `constants` adds the terms that do not involve the rates.
    """
    d, e, r = _observed(deaths, exposures, rates, basis)
    total = d @ np.log(r) + (-e @ r if basis == "central" else (e - d) @ np.log1p(-r))
    if constants:
        ways = d @ np.log(e) if basis == "central" else _ln_factorials(e) - _ln_factorials(e - d)
        total += ways - _ln_factorials(d)
    return float(total)


def _ln_factorials(values: Vector) -> float:
    return math.fsum(math.lgamma(value + 1) for value in values)


def pooled_chi_square(data: Deaths, hazards: Vector, parameters: float) -> ChiSquare | None:
    """The test with neighbouring ages pooled until each cell expects five deaths.

    None if that leaves no degree of freedom.
    """
    expected = data.expected(hazards)
    starts, filled = [0], 0.0
    for index, deaths in enumerate(expected):
        filled += deaths
        if filled >= MIN_EXPECTED:
            starts.append(index + 1)
            filled = 0
    starts.pop()  # what is left over joins the last full cell
    degrees = len(starts) - parameters
    if degrees < 1:
        return None
    excess = np.add.reduceat(data.deaths - expected, starts)
    variance = np.maximum(np.add.reduceat(data.variance(hazards), starts), 1e-200)
    statistic = float(np.sum(excess**2 / variance))
    return ChiSquare(statistic, len(starts), degrees, chi_square_tail(statistic, degrees))


def chi_square_tail(statistic: float, degrees: float) -> float:
    """Pr(X > statistic): the regularised upper incomplete gamma function."""
    if not 0 < degrees <= MAX_DEGREES:
        raise EngineError(f"Degrees of freedom must be above 0 and at most {MAX_DEGREES}.")
    a, x = degrees / 2, statistic / 2
    if x <= 0 or x == math.inf:
        return float(x <= 0)
    front = math.exp(a * math.log(x) - x - math.lgamma(a))
    if x < a + 1:
        series = 1 + float(np.cumprod(x / (a + np.arange(1, 400))).sum())
        return max(0.0, 1 - front * series / a)
    fraction = 0.0
    for k in range(120, 0, -1):  # Legendre's continued fraction, from its far end
        fraction = k * (a - k) / (x + 2 * k + 1 - a + fraction)
    return front / (x + 1 - a + fraction)


def chi_square_quantile(level: float, degrees: float) -> float:
    """The point with probability `level` below it, by bisection."""
    if not 0 < level < 1:
        raise EngineError(f"The level lies strictly between 0 and 1, not {level:g}.")
    low, high = 0.0, 3 * degrees + 100
    for _ in range(64):
        middle = (low + high) / 2
        if chi_square_tail(middle, degrees) > 1 - level:
            low = middle
        else:
            high = middle
    return high


def _signs(residuals: ArrayLike) -> Vector:
    """+1 and -1, with the zeros left out."""
    (values,) = columns(residuals=residuals)
    if len(values) > MAX_RESIDUALS:
        raise EngineError(f"A test of signs takes at most {MAX_RESIDUALS} residuals.")
    if not values.any():
        raise EngineError("Every residual is 0, so there are no signs to test.")
    return np.asarray(np.sign(values[values != 0]))


def signs_test(residuals: ArrayLike) -> Signs:
    """If the curve is right, the number of positive residuals is binomial with p = 1/2."""
    signs = _signs(residuals)
    positive, negative = int((signs > 0).sum()), int((signs < 0).sum())
    tail = Survivors([len(signs)], [0.5]).between(high=min(positive, negative))
    return Signs(positive, negative, min(1.0, 2 * tail))


def runs_test(residuals: ArrayLike) -> Runs:
    """Runs of either sign (Wald-Wolfowitz), and groups of positive signs (Stevens)."""
    signs = _signs(residuals)
    n, up = len(signs), int((signs > 0).sum())
    down = n - up
    runs = 1 + int(np.count_nonzero(np.diff(signs)))
    groups = (runs + int(signs[0] > 0)) // 2
    if not (up and down):
        return Runs(1, 1.0, 0.0, 1.0, groups, 1.0)

    def splits(ups: int, downs: int) -> int:
        return math.comb(up - 1, ups - 1) * math.comb(down - 1, downs - 1)

    orders = math.comb(n, up)
    few_runs = sum(
        splits(r // 2, r - r // 2) + splits(r - r // 2, r // 2) for r in range(2, runs + 1)
    )
    few_groups = sum(
        math.comb(up - 1, g - 1) * math.comb(down + 1, g) for g in range(1, groups + 1)
    )
    mean = 1 + 2 * up * down / n
    variance = (mean - 1) * (mean - 2) / (n - 1)
    return Runs(runs, mean, variance, few_runs / orders, groups, few_groups / orders)


def prediction_error(observed: ArrayLike, predicted: ArrayLike, measure: str) -> float:
    """The root mean square ("rmse"), mean absolute ("mae") or mean relative ("mape") error.

    A relative error is a fraction of the observed value.
    """
    actual, forecast = columns(observations=observed, predictions=predicted)
    errors = np.abs(forecast - actual)
    if measure == "rmse":
        return math.hypot(*errors) / math.sqrt(len(errors))
    if measure == "mae":
        return float(errors.mean())
    if measure != "mape":
        raise EngineError(f'The measure is "rmse", "mae" or "mape", not "{measure}".')
    if not actual.all():
        raise EngineError("An observed value of 0 has no relative error.")
    return float(np.mean(errors / np.abs(actual)))
