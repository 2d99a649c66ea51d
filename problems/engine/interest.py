"""Compound interest. A frequency m is payments a year; infinity means continuously."""

import math
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.numbers import Array, Numbers, above, at_least

# An effective yearly rate, or one for each year from issue, of which the last goes on.
Rates: TypeAlias = float | Sequence[float]

MAX_FREQUENCY = 365


def check_frequency(m: float) -> None:
    if m != math.inf and not (1 <= m <= MAX_FREQUENCY and m == int(m)):
        raise EngineError(
            f"m must be a whole number from 1 to {MAX_FREQUENCY}, or inf, not {m:.12g}."
        )


def force(i: float) -> float:
    above(-1, i=i)
    return math.log1p(i)


def nominal_interest(i: float, m: float) -> float:
    check_frequency(m)
    return force(i) if m == math.inf else m * math.expm1(force(i) / m)


def nominal_discount(i: float, m: float) -> float:
    check_frequency(m)
    return force(i) if m == math.inf else -m * math.expm1(-force(i) / m)


def alpha(i: float, m: float) -> float:
    nominal = nominal_interest(i, m) * nominal_discount(i, m)
    return i * i / (1 + i) / nominal if nominal else 1.0


def beta(i: float, m: float) -> float:
    nominal = nominal_interest(i, m) * nominal_discount(i, m)
    if abs(delta := force(i)) > 1e-3:
        return (i - nominal_interest(i, m)) / nominal
    # The difference above cancels at a small rate, so take its series.
    series = sum(delta ** (k - 2) * (1 - m ** (1.0 - k)) / math.factorial(k) for k in range(2, 7))
    return series * (delta * delta / nominal if nominal else 1.0)


def annuity_certain(i: float, n: float, m: float = 1, due: bool = True) -> float:
    at_least(0, n=n)
    rate = nominal_discount(i, m) if due else nominal_interest(i, m)
    return -math.expm1(-force(i) * n) / rate if rate else n


class Discount:
    """The value at time `now` of 1 paid at a later time. Times run from issue."""

    def __init__(self, i: Rates, now: float = 0) -> None:
        self.forces = [force(rate) for rate in (i if isinstance(i, Sequence) else [i])]
        if not self.forces:
            raise EngineError("A list of interest rates needs at least one rate.")
        self._now = self._accumulated(now)

    @property
    def changes(self) -> Array:
        return np.arange(float(len(self.forces)))

    def __call__(self, times: Numbers) -> Numbers:
        return np.exp(self._now - self._accumulated(times))

    def _accumulated(self, times: Numbers) -> Numbers:
        if len(self.forces) == 1:
            return self.forces[0] * times
        early = np.interp(times, self.changes, np.cumsum([0.0, *self.forces[:-1]]))
        return early + self.forces[-1] * np.maximum(times - self.changes[-1], 0)
