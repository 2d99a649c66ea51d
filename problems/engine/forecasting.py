"""The Lee-Carter and Cairns-Blake-Dowd models, with indices that walk at random with drift.

Rates come as a row for each age and a column for each of several consecutive years.
"""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from problems.engine.errors import EngineError
from problems.engine.experience import Vector, columns

MAX_AGES = 151
MAX_YEARS = 150
MIN_YEARS = 3  # two steps, the fewest that have a spread


@dataclass(frozen=True)
class Walk:
    """Indices with K(t + 1) = K(t) + drift + a normal error; `path` has a row for each index."""

    path: Vector

    @property
    def drift(self) -> Vector:
        """The mean step: (last - first) / steps."""
        return np.asarray(np.diff(self.path).mean(axis=1))

    @property
    def covariance(self) -> Vector:
        """The sample covariance of the steps."""
        return np.atleast_2d(np.cov(np.diff(self.path))).astype(float)

    def ahead(self, loadings: Vector, years: float, level: float) -> Vector:
        """A quantile of loadings @ K, `years` after the last.

        The variance is years (1 + years / steps) times that of one step: the walk's own noise,
        and the error in the estimated drift.
        """
        if not 0 <= years <= 1000:
            raise EngineError("A forecast looks from 0 to 1,000 years ahead.")
        if not 0 < level < 1:
            raise EngineError(f"The level lies strictly between 0 and 1, not {level:g}.")
        one_step = np.maximum(np.sum(loadings @ self.covariance * loadings, axis=1), 0)
        spread = np.sqrt(one_step * years * (1 + years / (self.path.shape[1] - 1)))
        centre = loadings @ (self.path[:, -1] + years * self.drift)
        return np.asarray(centre + NormalDist().inv_cdf(level) * spread)


@dataclass(frozen=True)
class LeeCarter:
    """ln m(x, t) = alpha_x + beta_x K_t, with the betas adding up to 1 and the Ks to 0."""

    alpha: Vector
    beta: Vector
    walk: Walk
    explained: float  # the share of the variance of ln m about alpha

    def fitted(self) -> Vector:
        return np.exp(self.alpha[:, None] + self.beta[:, None] * self.walk.path)

    def forecast(self, years: float, level: float = 0.5) -> Vector:
        """A quantile of m at each age; by default the median."""
        with np.errstate(over="ignore"):
            return np.exp(self.alpha + self.walk.ahead(self.beta[:, None], years, level))


@dataclass(frozen=True)
class CairnsBlakeDowd:
    """logit q(x, t) = K1_t + K2_t (x - the mean age)."""

    ages: Vector
    walk: Walk
    explained: float  # the share of the variance of logit q about each age's mean; nan if none

    @property
    def mean_age(self) -> float:
        return float(self.ages.mean())

    def fitted(self) -> Vector:
        return expit(_loadings(self.ages) @ self.walk.path)

    def forecast(self, years: float, level: float = 0.5) -> Vector:
        """A quantile of q at each age; by default the median."""
        return expit(self.walk.ahead(_loadings(self.ages), years, level))


def logit(q: ArrayLike) -> Vector:
    """ln(q / (1 - q))."""
    rates = np.asarray(q, dtype=float)
    if not ((rates > 0) & (rates < 1)).all():
        raise EngineError("Only a rate strictly between 0 and 1 has a logit.")
    return np.asarray(np.log(rates) - np.log1p(-rates))


def expit(value: ArrayLike) -> Vector:
    """e^y / (1 + e^y), the inverse of the logit."""
    return np.asarray(np.exp(-np.logaddexp(0, -np.asarray(value, dtype=float))))


def fit_lee_carter(m: ArrayLike) -> LeeCarter:
    """Least squares on ln m, by the singular value decomposition."""
    rates = _surface(m)
    if (rates <= 0).any():
        raise EngineError("Lee-Carter takes logarithms, so every rate must be above 0.")
    logs = np.log(rates)
    alpha = logs.mean(axis=1)
    by_age, sizes, by_year = np.linalg.svd(logs - alpha[:, None], full_matrices=False)
    if sizes[0] < 1e-10:
        raise EngineError("The rates are the same in every year, so there is no trend to fit.")
    total = by_age[:, 0].sum()
    if abs(total) < 1e-6:
        raise EngineError(
            "Rises at some ages cancel falls at others, so the betas cannot add up to 1."
        )
    explained = float(sizes[0] ** 2 / np.sum(sizes**2))
    return LeeCarter(alpha, by_age[:, 0] / total, Walk(by_year[:1] * sizes[0] * total), explained)


def fit_cairns_blake_dowd(ages: ArrayLike, q: ArrayLike) -> CairnsBlakeDowd:
    """A least-squares line through logit q in each year."""
    (x,) = columns(ages=ages)
    logits = logit(_surface(q))
    if len(x) != len(logits):
        raise EngineError(f"There are {len(x)} ages but {len(logits)} rows of rates.")
    if np.ptp(x) == 0:
        raise EngineError("A slope needs at least two different ages.")
    path = np.linalg.lstsq(_loadings(x), logits, rcond=None)[0].astype(float)
    left, total = np.mean((logits - _loadings(x) @ path) ** 2), np.var(logits, axis=1).mean()
    return CairnsBlakeDowd(x, Walk(path), float(1 - left / total) if total > 1e-20 else np.nan)


def _loadings(ages: Vector) -> Vector:
    return np.column_stack([np.ones(len(ages)), ages - ages.mean()])


def _surface(rates: ArrayLike) -> Vector:
    try:
        surface = np.asarray(rates, dtype=float)
    except ValueError:
        raise EngineError("Every age must have a rate for every year.") from None
    if surface.ndim != 2 or not np.isfinite(surface).all():
        raise EngineError("The rates must be a row of finite numbers for each age.")
    if not (2 <= len(surface) <= MAX_AGES and MIN_YEARS <= surface.shape[1] <= MAX_YEARS):
        raise EngineError(
            f"A fit takes from 2 to {MAX_AGES} ages and from {MIN_YEARS} to {MAX_YEARS} years."
        )
    return surface
