"""Means and variances of one future lifetime, for arguments that `quantities` has checked.

The variances are sums of positive terms: E[T^2] - E[T]^2 loses a small variance to rounding.
"""

import math

import numpy as np

from problems.engine.model import SurvivalModel
from problems.engine.numbers import Array, Numbers
from problems.engine.quadrature import DIRECT_TERMS, integrate, pieces, total

# A model that ends within this many years is summed to its end, with no search for a horizon.
SHORT_LIFE = 1000


def curtate_mean(model: SurvivalModel, x: float, n: float = math.inf) -> float:
    cuts, last = _years(model, x, n, power=0)
    return total(lambda k: model.survival(np.full_like(k, x), k + 1), cuts, last - 1)


def curtate_variance(model: SurvivalModel, x: float) -> float:
    """(K - mean)^2, built up a year at a time in both directions from a year near the mean."""
    mean = curtate_mean(model, x)
    # The terms change form here, which a long sum allows only among its first terms.
    pivot = min(round(mean), DIRECT_TERMS - 1)

    def term(k: Array) -> Numbers:
        hazard = model.hazard(np.full_like(k, x), k + 1)
        return (2 * (k - mean) + 1) * np.where(k < pivot, np.expm1(-hazard), np.exp(-hazard))

    return (pivot - mean) * (pivot - mean) + total(term, *_years(model, x, math.inf, power=1))


def complete_mean(model: SurvivalModel, x: float, n: float = math.inf) -> float:
    return integrate(lambda t: model.survival(np.full_like(t, x), t), pieces(model, x, n))


def complete_variance(model: SurvivalModel, x: float) -> float:
    """Twice the integral of |t - mean| times tq_x before the mean, and times tp_x after it."""
    mean = complete_mean(model, x)

    def spread(t: Array) -> Numbers:
        hazard = model.hazard(np.full_like(t, x), t)
        return 2 * (t - mean) * np.where(t < mean, np.expm1(-hazard), np.exp(-hazard))

    return integrate(spread, np.unique(np.append(pieces(model, x, power=1), mean)))


def _years(model: SurvivalModel, x: float, n: float, power: int) -> tuple[Array, float]:
    """Cuts for a yearly sum, and the last whole duration that matters."""
    end = min(n, model.omega - x)
    cuts = np.array([0.0, end]) if end <= SHORT_LIFE else pieces(model, x, n, power)
    return cuts, min(n, float(np.ceil(cuts[-1])))
