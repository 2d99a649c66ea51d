"""How many of a group survive, when lives are independent."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from problems.engine.errors import EngineError

MAX_EXACT_LIVES = 20_000
MAX_GROUPS = 200


def binomial_pmf(n: int, p: float) -> NDArray[np.float64]:
    """Pr(N = k) = C(n, k) p^k (1 - p)^(n - k), for k = 0, ..., n."""
    pmf = np.zeros(n + 1)
    if p in (0, 1):
        pmf[round(n * p)] = 1
        return pmf
    # Working outwards from the mode by ratios never overflows, and keeps the tails' digits.
    mode = min(n, math.floor((n + 1) * p))
    up, down = np.arange(mode, n), np.arange(mode, 0, -1)
    pmf[mode] = 1
    pmf[up + 1] = np.cumprod((n - up) * p / ((up + 1) * (1 - p)))
    pmf[down - 1] = np.cumprod(down * (1 - p) / ((n - down + 1) * p))
    pmf /= pmf.sum()
    return pmf


@dataclass(frozen=True)
class Survivors:
    """N, the survivors from groups of `sizes` lives with the given `chances` of surviving."""

    sizes: Sequence[float]
    chances: Sequence[float]

    def __post_init__(self) -> None:
        if len(self.sizes) != len(self.chances):
            raise EngineError(
                f"There are {len(self.sizes)} group sizes but {len(self.chances)} probabilities."
            )
        if not 1 <= len(self.sizes) <= MAX_GROUPS:
            raise EngineError(f"There must be from 1 to {MAX_GROUPS} groups.")
        for n, p in self._groups:
            if not (n >= 0 and float(n).is_integer()):
                raise EngineError(f"A group holds a whole number of lives, not {n:g}.")
            if not 0 <= p <= 1:
                raise EngineError(f"A probability lies from 0 to 1, and {p:g} does not.")

    @property
    def _groups(self) -> list[tuple[float, float]]:
        return list(zip(self.sizes, self.chances, strict=True))

    @property
    def mean(self) -> float:
        """The sum of n p."""
        return math.fsum(n * p for n, p in self._groups)

    @property
    def variance(self) -> float:
        """The sum of n p (1 - p)."""
        return math.fsum(n * p * (1 - p) for n, p in self._groups)

    @cached_property
    def _pmf(self) -> NDArray[np.float64]:
        if sum(self.sizes) > MAX_EXACT_LIVES:
            raise EngineError(
                f"Exact probabilities are limited to {MAX_EXACT_LIVES:,} lives; "
                "use the normal approximation."
            )
        first, total = 0, np.ones(1)
        for n, p in self._groups:
            total = np.convolve(total, binomial_pmf(int(n), p))
            # Dropping the tails that underflow keeps the next convolution short.
            kept = np.flatnonzero(total > 1e-300)
            first, total = first + int(kept[0]), total[kept[0] : kept[-1] + 1]
        return np.concatenate([np.zeros(first), total])

    def between(self, low: float = -math.inf, high: float = math.inf) -> float:
        """Pr(low <= N <= high), exactly."""
        counts = np.arange(len(self._pmf))
        inside = (counts >= low - 1e-9) & (counts <= high + 1e-9)
        return min(1.0, float(self._pmf[inside].sum()))

    def quantile(self, level: float) -> int:
        """The smallest k with Pr(N <= k) >= level."""
        _check_level(level)
        return int(np.searchsorted(np.cumsum(self._pmf), level * (1 - 1e-12)))

    def normal_between(
        self, low: float = -math.inf, high: float = math.inf, *, corrected: bool
    ) -> float:
        """Pr(low <= N <= high) for a normal N; the correction widens each end by a half."""
        if self.variance == 0:
            raise EngineError("The number of survivors is certain, so it has no normal curve.")
        if corrected:
            low, high = np.ceil(low - 1e-9) - 0.5, np.floor(high + 1e-9) + 0.5
        a, b = ((end - self.mean) / math.sqrt(2 * self.variance) for end in (low, high))
        if b < 0:  # erfc keeps its digits only in the upper tail
            a, b = -b, -a
        return max(0.0, (math.erfc(a) - math.erfc(b)) / 2)

    def normal_quantile(self, level: float) -> float:
        """mean + z sd, neither rounded nor corrected."""
        _check_level(level)
        return self.mean + NormalDist().inv_cdf(level) * math.sqrt(self.variance)


def shared_shock(
    n: float, chances: Sequence[float], weights: Sequence[float]
) -> tuple[float, float]:
    """Mean and variance of N when all n lives share one p, drawn from `chances`.

    Var N = n E[p (1 - p)] + n^2 Var p.
    """
    if len(chances) != len(weights):
        raise EngineError(f"There are {len(chances)} probabilities but {len(weights)} weights.")
    if any(w < 0 for w in weights) or not abs(math.fsum(weights) - 1) <= 1e-9:
        raise EngineError("The weights of the scenarios must be probabilities that add up to 1.")
    cases = [(w, Survivors([n], [p])) for w, p in zip(weights, chances, strict=True)]
    mean = math.fsum(w * case.mean for w, case in cases)
    return mean, math.fsum(w * (case.variance + (case.mean - mean) ** 2) for w, case in cases)


def _check_level(level: float) -> None:
    if not 0 < level < 1:
        raise EngineError(f"A percentile's level lies strictly between 0 and 1, not {level:g}.")
