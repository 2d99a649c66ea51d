"""Causes of death that act independently, each with a fixed share of the force within a year."""

import numpy as np
from numpy.typing import ArrayLike

from problems.engine.errors import EngineError
from problems.engine.experience import Vector, columns


def _rates_and_shares(q: ArrayLike, shares: ArrayLike) -> list[Vector]:
    if np.ndim(shares) == 0:
        shares = np.full(np.shape(q), shares)
    checked = columns(rates=q, shares=shares)
    if any(((column < 0) | (column > 1)).any() for column in checked):
        raise EngineError("Rates of mortality and shares of deaths lie from 0 to 1.")
    return checked


def without_cause(q: ArrayLike, shares: ArrayLike) -> Vector:
    """1 - (1 - q)^(1 - share): the rates left when a cause with that share of deaths is removed.

    This is more than (1 - share) q, since those spared may die of something else.
    """
    rates, share = _rates_and_shares(q, shares)
    if ((rates == 1) & (share == 1)).any():
        raise EngineError("Where q is 1, removing the only cause leaves nobody able to die.")
    with np.errstate(divide="ignore"):
        return -np.expm1((1 - share) * np.log1p(-rates))


def death_from_cause(q: ArrayLike, shares: ArrayLike) -> float:
    """The sum of kp_x q_(x+k) share_k: dying of the cause within the years that `q` covers."""
    rates, share = _rates_and_shares(q, shares)
    alive = np.cumprod(np.concatenate([[1], 1 - rates[:-1]]))
    return float(np.sum(alive * rates * share))


def competing(forces: ArrayLike, t: float) -> Vector:
    """(mu_j / mu) (1 - exp(-mu t)): dying of each cause within t years, under constant forces."""
    (mu,) = columns(forces=forces)
    if (mu < 0).any() or not mu.any() or not t >= 0:
        raise EngineError("Forces and time cannot be negative, and some force must be positive.")
    return np.asarray(mu / mu.sum() * -np.expm1(-mu.sum() * t), dtype=float)
