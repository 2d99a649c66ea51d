"""How a year's deaths are spread over the year.

Each method takes the year's q and p (both, since either may be too small to recover from the
other) and s, the part of the year already lived.
"""

from abc import ABC, abstractmethod

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.numbers import AGE_TOLERANCE, Numbers, smaller, where


def year_hazard(q: Numbers, p: Numbers) -> Numbers:
    """-ln p."""
    return where(q < 0.5, -np.log1p(-q), -np.log(p))


class Assumption(ABC):
    # Parts of the year at which the force jumps.
    breaks: tuple[float, ...] = ()
    # In a year with q = 1, whether all die at its very start.
    sudden_end = False

    @abstractmethod
    def hazard(self, q: Numbers, p: Numbers, s: Numbers, t: Numbers) -> Numbers:
        """The integral of mu from s to s + t, for t > 0 and s + t <= 1."""

    @abstractmethod
    def force(self, q: Numbers, p: Numbers, s: Numbers) -> Numbers: ...


class UniformDeaths(Assumption):
    """l is linear: mu = q / (1 - s q)."""

    def hazard(self, q: Numbers, p: Numbers, s: Numbers, t: Numbers) -> Numbers:
        return np.log1p(t * q / (p + abs(1 - s - t) * q))

    def force(self, q: Numbers, p: Numbers, s: Numbers) -> Numbers:
        return q / (p + (1 - s) * q)


class ConstantForce(Assumption):
    """ln l is linear: mu = -ln p."""

    sudden_end = True

    def hazard(self, q: Numbers, p: Numbers, s: Numbers, t: Numbers) -> Numbers:
        return t * year_hazard(q, p)

    def force(self, q: Numbers, p: Numbers, s: Numbers) -> Numbers:
        return year_hazard(q, p)


class Balducci(Assumption):
    """1 / l is linear: mu = q / (1 - (1 - s) q)."""

    sudden_end = True

    def hazard(self, q: Numbers, p: Numbers, s: Numbers, t: Numbers) -> Numbers:
        return np.log1p(t * q / (p + s * q))

    def force(self, q: Numbers, p: Numbers, s: Numbers) -> Numbers:
        return q / (p + s * q)


class DeathShare(Assumption):
    """A stated share of the deaths falls in the first part of the year, uniformly in each part."""

    def __init__(self, share: float, first: float) -> None:
        self.first, self.breaks = first, (first,)
        self.early, self.late = share / first, (1 - share) / (1 - first)

    def hazard(self, q: Numbers, p: Numbers, s: Numbers, t: Numbers) -> Numbers:
        return np.log1p(self._share(s, t) * q / (p + self._share(s + t, abs(1 - s - t)) * q))

    def force(self, q: Numbers, p: Numbers, s: Numbers) -> Numbers:
        rate = where(s < self.first - AGE_TOLERANCE, self.early, self.late)
        return rate * q / (p + self._share(s, 1 - s) * q)

    def _share(self, s: Numbers, t: Numbers) -> Numbers:
        early = smaller(np.maximum(self.first - s, 0), t)
        return early * self.early + (t - early) * self.late


ASSUMPTIONS = {"udd": UniformDeaths(), "cf": ConstantForce(), "balducci": Balducci()}


def named(name: str) -> Assumption:
    if name not in ASSUMPTIONS:
        raise EngineError(f"{name!r} is not an assumption; use one of {', '.join(ASSUMPTIONS)}.")
    return ASSUMPTIONS[name]
