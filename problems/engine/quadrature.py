"""Integrals and yearly sums over a future lifetime, whatever the model.

`pieces` cuts the lifetime where the model is not smooth; `integrate` and `total` work on the cuts.
Call them with numpy's floating-point warnings off, as `quantities` does.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import TypeAlias

import numpy as np

from problems.engine.errors import EngineError, check_time
from problems.engine.model import SurvivalModel
from problems.engine.numbers import Array

Integrand: TypeAlias = Callable[[Array], Array]

TOLERANCE = 1e-13
MAX_HALVINGS = 200
MAX_PANELS = 30_000
# A long sum is taken term by term for this many years at each end, and as an integral between.
DIRECT_TERMS = 512
# Gregory's end correction, through fourth differences, as weights on five terms.
GREGORY = np.array([965, -462, 336, -146, 27]) / 1440


@cache
def gauss_rule() -> tuple[Array, Array]:
    """Ten Gauss-Legendre nodes and weights on (0, 1)."""
    nodes, weights = np.polynomial.legendre.leggauss(10)
    return (nodes + 1) / 2, weights / 2


def pieces(model: SurvivalModel, x: float, n: float = math.inf, power: int = 0) -> Array:
    """Durations from 0 between which the survival of a life aged x is smooth.

    They stop at n, at the end of life, or once the rest of the integral of t^power tp_x is
    negligible.
    """
    age = np.float64(x)
    end = min(n, model.omega - x)
    if end <= 0:
        return np.zeros(1)
    t = np.float64(min(1.0, end))
    while t > 1e-290 and model.hazard(age, t) > 30:
        t /= 32
    cuts, peak = [0.0], 0.0
    while t < end:
        cuts.append(t)
        if t >= 128 or t < 1:
            survival = model.survival(age, t)
            weight = np.exp(np.log(survival) + (power + 1) * np.log(t))
            peak = max(peak, weight)
            if survival == 0 or (t >= 128 and weight < 1e-17 * peak):
                break
        if t > 10 ** (290 / (power + 1)):
            raise EngineError(
                "Survival falls too slowly: the value is infinite, or too far out to be found."
            )
        t *= 2
    else:
        cuts.append(end)
    kinks = model.kinks(x, x + cuts[-1]) - x
    return np.unique(np.concatenate((cuts, kinks[(kinks > 1e-9) & (kinks < cuts[-1] - 1e-9)])))


def integrate(f: Integrand, cuts: Array) -> float:
    """The integral of f from the first cut to the last, halving each piece until it settles.

    f takes an array of durations. It may be steep at the end of a piece, but must be bounded:
    integrate against survival, by parts, rather than against a density.
    """
    start, width = cuts[:-1], np.diff(cuts)
    rough = _gauss(f, start, width)
    done = size = 0.0
    for _ in range(MAX_HALVINGS):
        count = len(start)
        if not count:
            return done
        if count > MAX_PANELS:
            break
        start, width = np.concatenate((start, start + width / 2)), np.tile(width / 2, 2)
        halves = _gauss(f, start, width)
        fine = halves[:count] + halves[count:]
        settled = abs(fine - rough) <= TOLERANCE * (size + abs(fine).sum())
        done += float(fine[settled].sum())
        size += float(abs(fine[settled]).sum())
        again = np.tile(~settled, 2)
        start, width, rough = start[again], width[again], halves[again]
    raise EngineError("The integral does not settle: the model changes too abruptly.")


def total(f: Integrand, cuts: Array, last: float) -> float:
    """f(0) + f(1) + ... + f(last). If that is very long, f must be smooth far from both ends."""
    kink_every_year = len(cuts) > last / 2
    if last <= 3 * DIRECT_TERMS or kink_every_year:
        return float(f(np.arange(last + 1.0)).sum())
    low, high = float(DIRECT_TERMS), last - DIRECT_TERMS
    near, few = np.arange(low), np.arange(float(len(GREGORY)))
    ends = f(near).sum() + f(last - near).sum() + GREGORY @ (f(low + few) + f(high - few))
    return float(ends) + integrate(f, np.unique(np.append(cuts.clip(low, high), high)))


def _gauss(f: Integrand, start: Array, width: Array) -> Array:
    check_time()
    nodes, weights = gauss_rule()
    values = f((start[:, None] + width[:, None] * nodes).ravel())
    if not np.isfinite(values).all():
        raise EngineError("The integral is too large to be found.")
    return width * (values.reshape(-1, len(nodes)) @ weights)
