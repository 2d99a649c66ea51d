"""Observed mortality by age, and how far a curve lies from it.

A curve is given by its hazards: H_x, the integral of mu over the year of age from x. Against
central exposure, deaths are Poisson with mean E H_x. Against initial exposure they are binomial
with q_x = 1 - exp(-H_x).
"""

import math
from abc import ABC, abstractmethod
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from problems.engine.errors import EngineError

Vector = NDArray[np.float64]

MAX_AGE = 150
BASES = ("central", "initial")


def columns(**named: ArrayLike) -> list[Vector]:
    """The named lists as arrays, checked to be finite and of one length."""
    arrays = [np.atleast_1d(np.asarray(values, dtype=float)) for values in named.values()]
    first = next(iter(named))
    for name, array in zip(named, arrays, strict=True):
        if array.ndim != 1 or not array.size or not np.isfinite(array).all():
            raise EngineError(f"The {name} must be a list of one or more finite numbers.")
        if len(array) != len(arrays[0]):
            raise EngineError(f"There are {len(arrays[0])} {first} but {len(array)} {name}.")
    return arrays


def check_basis(basis: str) -> None:
    if basis not in BASES:
        raise EngineError(f'Exposure is "central" or "initial", not "{basis}".')


def crude_q(deaths: float, exposure: float, basis: str, assumption: str = "cf") -> float:
    """D / E from initial exposure. From central exposure, with m = D / E, it is 1 - exp(-m) under
    a constant force and m / (1 + m/2) under UDD."""
    check_basis(basis)
    if assumption not in ("cf", "udd"):
        raise EngineError(f'The assumption is "cf" or "udd", not "{assumption}".')
    rate = crude_rate(deaths, exposure)
    if basis == "central":
        rate = -math.expm1(-rate) if assumption == "cf" else rate / (1 + rate / 2)
    if rate > 1:
        raise EngineError(f"{deaths:g} deaths from an exposure of {exposure:g} put q above 1.")
    return rate


def crude_rate(deaths: float, exposure: float) -> float:
    """D / E."""
    if not (deaths >= 0 and exposure > 0):
        raise EngineError("Deaths cannot be negative, and exposure must be positive.")
    return deaths / exposure


class Experience(ABC):
    """`rates` at rising `ages`: m on the central basis, q on the initial one."""

    def __init__(self, ages: Vector, rates: Vector, basis: str) -> None:
        check_basis(basis)
        self.ages, self.rates, self.basis = ages, rates, basis
        self._refuse((ages < 0) | (ages > MAX_AGE), f"ages run from 0 to {MAX_AGE}")
        self._refuse(np.diff(ages, prepend=-1) <= 0, "each age must be above the one before")

    def _refuse(self, faulty: NDArray[np.bool_], reason: str) -> None:
        if faulty.any():
            raise EngineError(f"At age {self.ages[faulty][0]:g}: {reason}.")

    def rates_from(self, hazards: Vector) -> Vector:
        """A curve's rates on this basis."""
        return hazards if self.basis == "central" else -np.expm1(-hazards)

    def _slope(self, hazards: Vector) -> Vector:
        """d rate / d ln H."""
        return hazards if self.basis == "central" else hazards * np.exp(-hazards)

    def rough_hazards(self) -> Vector:
        """The crude hazards, kept positive and finite so that a search can start from them."""
        rates = np.maximum(self.rates, self.rates[self.rates > 0].min(initial=1) / 2)
        return np.asarray(rates if self.basis == "central" else -np.log1p(-np.minimum(rates, 0.99)))

    @abstractmethod
    def at(self, keep: NDArray[np.bool_]) -> Self:
        """The same experience at some of its ages."""

    @abstractmethod
    def loss(self, hazards: Vector) -> float:
        """What a fit minimises."""

    @abstractmethod
    def scores(self, hazards: Vector) -> tuple[Vector, Vector]:
        """By age, with respect to ln H: the slope of -loss / 2, and its expected curvature."""

    @abstractmethod
    def residuals(self, hazards: Vector) -> Vector:
        """By age; positive where the data lie above the curve."""


class Deaths(Experience):
    """Deaths and exposures, fitted by maximum likelihood."""

    def __init__(
        self, ages: ArrayLike, deaths: ArrayLike, exposures: ArrayLike, basis: str = "central"
    ) -> None:
        x, self.deaths, self.exposures = columns(ages=ages, deaths=deaths, exposures=exposures)
        super().__init__(x, np.zeros(len(x)), basis)
        self._refuse(self.deaths < 0, "deaths cannot be negative")
        self._refuse(self.exposures <= 0, "exposure must be positive")
        counts = np.array([self.deaths, self.exposures])
        extreme = (counts > 1e12) | ((counts > 0) & (counts < 1e-6))
        self._refuse(extreme[0] | extreme[1], "deaths and exposure must lie from 1e-6 to 1e12")
        self.rates = self.deaths / self.exposures
        if basis == "initial":
            self._refuse(self.rates > 1, "there are more deaths than lives")

    def at(self, keep: NDArray[np.bool_]) -> Self:
        return type(self)(self.ages[keep], self.deaths[keep], self.exposures[keep], self.basis)

    def expected(self, hazards: Vector) -> Vector:
        return self.exposures * self.rates_from(hazards)

    def variance(self, hazards: Vector) -> Vector:
        expected = self.expected(hazards)
        return expected if self.basis == "central" else expected * np.exp(-hazards)

    def loss(self, hazards: Vector) -> float:
        """The deviance: twice the log-likelihood's shortfall from that of the crude rates."""
        deviance = _poisson_deviance(self.deaths, self.expected(hazards))
        if self.basis == "initial":
            lives = self.exposures
            deviance += _poisson_deviance(lives - self.deaths, lives * np.exp(-hazards))
        return deviance

    def scores(self, hazards: Vector) -> tuple[Vector, Vector]:
        factor = hazards / self.rates_from(hazards)
        excess = self.deaths - self.expected(hazards)
        return excess * factor, self.variance(hazards) * factor**2

    def residuals(self, hazards: Vector) -> Vector:
        """z = (actual - expected) / the standard deviation of deaths."""
        deviation = np.sqrt(np.maximum(self.variance(hazards), 1e-200))
        return (self.deaths - self.expected(hazards)) / deviation


class Rates(Experience):
    """Rates alone, fitted by least squares: on their logarithms, unless `log` is false."""

    def __init__(
        self, ages: ArrayLike, rates: ArrayLike, basis: str = "initial", *, log: bool = True
    ) -> None:
        x, observed = columns(ages=ages, rates=rates)
        super().__init__(x, observed, basis)
        self.log = log
        self._refuse(observed < 0, "a rate cannot be negative")
        if log:
            self._refuse(observed == 0, "a rate of 0 has no logarithm")
        if basis == "initial":
            self._refuse(observed > 1, "q cannot exceed 1")

    def at(self, keep: NDArray[np.bool_]) -> Self:
        return type(self)(self.ages[keep], self.rates[keep], self.basis, log=self.log)

    def loss(self, hazards: Vector) -> float:
        return float(np.sum(self.residuals(hazards) ** 2))

    def scores(self, hazards: Vector) -> tuple[Vector, Vector]:
        slope = self._slope(hazards) / (self.rates_from(hazards) if self.log else 1)
        return self.residuals(hazards) * slope, slope**2

    def residuals(self, hazards: Vector) -> Vector:
        fitted = self.rates_from(hazards)
        return np.log(self.rates / fitted) if self.log else self.rates - fitted


def _poisson_deviance(actual: Vector, expected: Vector) -> float:
    """2 sum(A ln(A/E) - A + E), arranged so that it keeps its digits when A is near E."""
    base = np.where(actual > 0, actual, 1)
    gap = (expected - actual) / base
    with np.errstate(divide="ignore"):
        log = np.where(gap > -0.5, np.log1p(gap), np.log(expected / base))
    return 2 * float(np.where(actual > 0, actual * (gap - log), expected).sum())
