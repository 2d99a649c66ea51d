"""Improvement scales, and the period and cohort rates that they give.

Time t counts years from the base year, in which the rates are q(x, 0). A scale is one of:

- a number phi, or a list with phi_x for each age: q(x, t) = q(x, 0) (1 - phi_x)^t;
- a row for each age, with phi(x, 1), phi(x, 2), ...: q(x, t) = q(x, t - 1) (1 - phi(x, t)).

A rate of 1 closes a table, and stays 1.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from problems.engine import quantities
from problems.engine.errors import EngineError
from problems.engine.experience import Vector, columns
from problems.engine.model import SurvivalModel
from problems.engine.tables import LifeTable, table

MAX_YEARS = 250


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
        raise EngineError("Every row of a scale must cover the same years.") from None
    if phi.ndim > 2 or not phi.size or not (np.abs(phi) < 1).all():
        raise EngineError("Improvement factors lie between -1 and 1: write 2% as 0.02.")
    return phi


def _improved(rates: Vector, scale: ArrayLike, times: Vector) -> Vector:
    phi = as_scale(scale)
    if ((rates < 0) | (rates > 1)).any():
        raise EngineError("Rates of mortality lie from 0 to 1.")
    if phi.ndim and len(phi) != len(rates):
        raise EngineError(f"There are rates for {len(rates)} ages but a scale for {len(phi)}.")
    if not (np.abs(times) <= 1000).all():
        raise EngineError("A projection reaches at most 1,000 years from the base year.")
    if phi.ndim < 2:
        with np.errstate(over="ignore"):
            factors = np.minimum((1 - phi) ** times, 1e300)
    else:
        outside = (times < 0) | (times > phi.shape[1]) | (times % 1 != 0)
        if outside.any():
            raise EngineError(
                f"The scale covers whole years up to {phi.shape[1]} after the base year, "
                f"and year {times[outside][0]:g} is needed."
            )
        cumulative = np.cumprod(np.column_stack([np.ones(len(phi)), 1 - phi]), axis=1)
        factors = cumulative[np.arange(len(phi)), times.astype(int)]
    improved = np.where(rates == 1, 1, rates * factors)
    if (improved > 1).any():
        raise EngineError("The scale takes a rate of mortality above 1.")
    return improved


def period_table(
    model: SurvivalModel, scale: ArrayLike, t: float, scale_from: int | None = None
) -> LifeTable:
    """The table for year t, at the ages that both the model and the scale cover."""
    phi, first = as_scale(scale), _scale_start(model, scale_from)
    start = max(first, math.ceil(model.first_age))
    base, phi = _aligned(model, phi, first, start)
    return _table(model, start, period_rates(base, phi, t))


def cohort_table(
    model: SurvivalModel, scale: ArrayLike, x: int, t: float = 0, scale_from: int | None = None
) -> LifeTable:
    """The table of lives aged x at time t, for as long as the model and the scale last."""
    base, phi = _aligned(model, as_scale(scale), _scale_start(model, scale_from), x)
    if phi.ndim == 2 and 0 <= t <= phi.shape[1]:
        years = phi.shape[1] - int(t) + 1
        base, phi = base[:years], phi[:years]
    return _table(model, x, cohort_rates(base, phi, t))


def whole_ages(model: SurvivalModel, start: int) -> Vector:
    """The ages from `start` at which the model has a q; at most MAX_YEARS of them."""
    model.check_life(float(start), 1.0)
    end = math.ceil(model.omega) if model.omega < math.inf else model.last_age
    return np.arange(start, min(end, start + MAX_YEARS), dtype=float)


def _scale_start(model: SurvivalModel, scale_from: int | None) -> int:
    return math.ceil(model.first_age) if scale_from is None else scale_from


def _aligned(model: SurvivalModel, phi: Vector, first: int, start: int) -> tuple[Vector, Vector]:
    """Base rates and a scale for the same ages, from `start`. The scale's rows begin at `first`."""
    ages = whole_ages(model, start)
    if phi.ndim:
        if not first <= start < first + len(phi):
            raise EngineError(
                f"The scale covers ages {first} to {first + len(phi) - 1}, and not age {start}."
            )
        phi = phi[start - first :][: len(ages)]
        ages = ages[: len(phi)]
    return np.asarray(quantities.q(model, ages)), phi


def _table(model: SurvivalModel, start: int, rates: Vector) -> LifeTable:
    return table(start, q=rates, radix=float(quantities.l(model, start)) or model.radix)
