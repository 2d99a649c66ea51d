"""Improvement scales, and the period and cohort rates that they give.

Time t counts years from the base year, in which the rates are q(x, 0). A scale is one of:

- a number phi, or a list with phi_x for each age: q(x, t) = q(x, 0) (1 - phi_x)^t;
- a row for each age, with phi(x, 1), phi(x, 2), ...: q(x, t) = q(x, t - 1) (1 - phi(x, t)).

A rate of 1 closes a table, and stays 1.
"""

import numpy as np
from numpy.typing import ArrayLike

from problems.engine.errors import EngineError
from problems.engine.experience import Vector, columns


def period_rates(base: ArrayLike, scale: ArrayLike, t: float) -> Vector:
    """q(x, t), q(x + 1, t), ...: every age in the same year."""
    (rates,) = columns(rates=base)
    return _improved(rates, scale, np.full(len(rates), float(t)))


def cohort_rates(base: ArrayLike, scale: ArrayLike, t: float = 0) -> Vector:
    """q(x, t), q(x + 1, t + 1), ...: the rates met by a life of the first age at time t."""
    (rates,) = columns(rates=base)
    return _improved(rates, scale, t + np.arange(len(rates), dtype=float))


def as_scale(scale: ArrayLike) -> Vector:
    try:
        phi = np.asarray(scale, dtype=float)
    except ValueError:
        raise EngineError("every row of a scale must cover the same years") from None
    if phi.ndim > 2 or not phi.size or not (np.abs(phi) < 1).all():
        raise EngineError("improvement factors lie between -1 and 1: write 2% as 0.02")
    return phi


def _improved(rates: Vector, scale: ArrayLike, times: Vector) -> Vector:
    phi = as_scale(scale)
    if ((rates < 0) | (rates > 1)).any():
        raise EngineError("rates of mortality lie from 0 to 1")
    if phi.ndim and len(phi) != len(rates):
        raise EngineError(f"there are rates for {len(rates)} ages but a scale for {len(phi)}")
    if not (np.abs(times) <= 1000).all():
        raise EngineError("a projection reaches at most 1,000 years from the base year")
    if phi.ndim < 2:
        with np.errstate(over="ignore"):
            factors = np.minimum((1 - phi) ** times, 1e300)
    else:
        outside = (times < 0) | (times > phi.shape[1]) | (times % 1 != 0)
        if outside.any():
            raise EngineError(
                f"the scale covers whole years up to {phi.shape[1]} after the base year, "
                f"and year {times[outside][0]:g} is needed"
            )
        cumulative = np.cumprod(np.column_stack([np.ones(len(phi)), 1 - phi]), axis=1)
        factors = cumulative[np.arange(len(phi)), times.astype(int)]
    improved = np.where(rates == 1, 1, rates * factors)
    if (improved > 1).any():
        raise EngineError("the scale takes a rate of mortality above 1")
    return improved
