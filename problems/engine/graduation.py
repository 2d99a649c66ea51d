"""Whittaker-Henderson graduation: a balance between fit and smoothness, with no law assumed."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from problems.engine.errors import EngineError
from problems.engine.experience import Experience, Vector, columns
from problems.engine.fitting import NotConvergedError

MAX_VALUES = 200
MAX_ORDER = 4
MAX_SMOOTHING = 1e12
MAX_STEPS = 40


@dataclass(frozen=True)
class Graduation:
    hazards: Vector
    effective_parameters: float  # the trace of the smoothing matrix


def misfit(crude: ArrayLike, graduated: ArrayLike, weights: ArrayLike) -> float:
    """F = sum of w (v - u)^2."""
    u, v, w = columns(values=crude, graduations=graduated, weights=weights)
    _check_weights(w)
    return float(w @ (v - u) ** 2)


def roughness(values: ArrayLike, order: int) -> float:
    """S = sum of the squared differences of that order."""
    (v,) = columns(values=values)
    _check_order(len(v), order)
    return float(np.sum(np.diff(v, order) ** 2))


def whittaker_henderson(crude: ArrayLike, weights: ArrayLike, h: float, order: int) -> Vector:
    """The values v that minimise F + h S."""
    u, w = columns(values=crude, weights=weights)
    _check_weights(w)
    penalty = _penalty(len(u), h, order)
    if np.count_nonzero(w) < (order if h else len(u)):
        raise EngineError("Too few of the weights are positive to settle a graduation.")
    return _smoother(w, penalty) @ u


def graduate(data: Experience, h: float, order: int = 2) -> Graduation:
    """Minimise the data's loss plus h S, where S is the roughness of ln H.

    For deaths this is the likelihood form of the method: each age is weighted by its expected
    deaths, so an age with none needs no special care.
    """
    penalty = _penalty(len(data.ages), h, order)
    gaps = np.diff(data.ages)
    if not np.allclose(gaps, gaps[0]):
        age = data.ages[np.argmax(~np.isclose(gaps, gaps[0]))]
        raise EngineError(
            f"Graduation needs evenly spaced ages, and the gap changes after {age:g}."
        )
    if np.count_nonzero(data.rates) < order:
        raise EngineError(f"Differences of order {order} need deaths at {order} ages or more.")

    def criterion(logs: Vector) -> float:
        return data.loss(np.exp(logs)) + float(np.sum((penalty @ logs) ** 2))

    logs = np.log(data.rough_hazards())
    with np.errstate(all="ignore"):
        for _ in range(MAX_STEPS):
            scores, weights = data.scores(np.exp(logs))
            if not (weights > 0).all():
                break
            smoother = _smoother(weights, penalty)
            step = smoother @ (logs + scores / weights) - logs
            if np.abs(step).max() < 1e-6:
                return Graduation(np.exp(logs + step), float(np.trace(smoother)))
            allowed = criterion(logs) * (1 + 1e-9)
            length = next(
                (t for t in 0.5 ** np.arange(20) if criterion(logs + t * step) <= allowed), 0
            )
            logs = logs + length * step
    raise NotConvergedError(
        "The graduation did not converge. Smooth more, or leave out the ages where "
        "nobody or everybody dies."
    )


def _smoother(weights: Vector, penalty: Vector) -> Vector:
    """(W + K'K)^-1 W, by QR: the normal equations lose twice the digits when h is large."""
    root = np.sqrt(weights)
    q, r = np.linalg.qr(np.vstack([penalty, np.diag(root)]))
    return np.asarray(np.linalg.solve(r, q[len(penalty) :].T * root), dtype=float)


def _penalty(size: int, h: float, order: int) -> Vector:
    _check_order(size, order)
    if size > MAX_VALUES:
        raise EngineError(f"A graduation takes at most {MAX_VALUES} values.")
    if not 0 <= h <= MAX_SMOOTHING:
        raise EngineError(f"The smoothing constant h runs from 0 to {MAX_SMOOTHING:g}.")
    return np.asarray(np.sqrt(h) * np.diff(np.eye(size), order, axis=0), dtype=float)


def _check_order(size: int, order: int) -> None:
    if not 1 <= order <= MAX_ORDER:
        raise EngineError(f"The order of differences runs from 1 to {MAX_ORDER}.")
    if size <= order:
        raise EngineError(f"Differences of order {order} need at least {order + 1} values.")


def _check_weights(weights: Vector) -> None:
    if (weights < 0).any():
        raise EngineError("A weight cannot be negative.")
