"""Laws of mortality. Each starts at age 0 with the usual radix."""

import math
from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.numbers import AGE_TOLERANCE, Numbers, above, at_least, where
from problems.engine.tables import LifeTable, from_rates

HELIGMAN_POLLARD_AGES = 250


class Law(SurvivalModel):
    """A model with a formula for its hazard, which need only hold for 0 < t < inf."""

    @abstractmethod
    def integral(self, x: Numbers, t: Numbers) -> Numbers: ...

    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        return where(t > 0, where(t < math.inf, self.integral(abs(x), t), math.inf), 0.0)


@dataclass(frozen=True)
class ConstantForceLaw(Law):
    mu: float

    def force(self, x: Numbers) -> Numbers:
        return self.mu + 0 * x

    def integral(self, x: Numbers, t: Numbers) -> Numbers:
        return self.mu * t


@dataclass(frozen=True)
class Makeham(Law):
    A: float
    B: float
    c: float

    def force(self, x: Numbers) -> Numbers:
        return self.A + self.B * self.c**x

    def integral(self, x: Numbers, t: Numbers) -> Numbers:
        growth = math.log(self.c)
        ageing = self.B * self.c**x * (np.expm1(t * growth) / growth)
        return where(ageing < math.inf, self.A * t + ageing, math.inf)


@dataclass(frozen=True)
class Weibull(Law):
    k: float
    lam: float

    def force(self, x: Numbers) -> Numbers:
        return self.k * self.lam * abs(x) ** (self.k - 1)

    def integral(self, x: Numbers, t: Numbers) -> Numbers:
        # (x + t)^k - x^k, without the subtraction.
        return self.lam * (x + t) ** self.k * -np.expm1(-self.k * np.log1p(t / x))


@dataclass(frozen=True)
class Logistic(Law):
    A: float
    B: float
    C: float

    def force(self, x: Numbers) -> Numbers:
        return self.A / (np.exp(-self.B * x) + self.C)

    def integral(self, x: Numbers, t: Numbers) -> Numbers:
        share = self.C / (np.exp(-self.B * x) + self.C)
        rise = self.B * t
        # The second form holds where e^rise overflows.
        log_ratio = where(rise < 700, np.log1p(share * np.expm1(rise)), rise + np.log(share))
        return log_ratio / self.C * self.A / self.B


class DeMoivre(Law):
    def __init__(self, omega: float, alpha: float) -> None:
        self.omega = self.last_age = omega
        self.alpha = alpha

    def force(self, x: Numbers) -> Numbers:
        return self.alpha / (self.omega - x)

    def integral(self, x: Numbers, t: Numbers) -> Numbers:
        left = self.omega - x - t
        return where(left > AGE_TOLERANCE / 10, self.alpha * np.log1p(t / left), math.inf)


def constant_force(mu: float) -> SurvivalModel:
    above(0, mu=mu)
    return ConstantForceLaw(mu)


def gompertz(B: float, c: float) -> SurvivalModel:
    """mu = B c^x."""
    return makeham(0.0, B, c)


def makeham(A: float, B: float, c: float) -> SurvivalModel:
    """mu = A + B c^x."""
    above(0, B=B)
    above(1, c=c)
    at_least(-B, A=A)
    return Makeham(A, B, c)


def de_moivre(omega: float, alpha: float = 1) -> SurvivalModel:
    """S(x) = (1 - x / omega)^alpha."""
    above(0, omega=omega, alpha=alpha)
    return DeMoivre(omega, alpha)


def weibull(k: float, lam: float) -> SurvivalModel:
    """S(x) = exp(-lam x^k)."""
    above(0, k=k, lam=lam)
    return Weibull(k, lam)


def logistic(A: float, B: float, C: float) -> SurvivalModel:
    """mu = A e^(Bx) / (1 + C e^(Bx)), which levels off at A / C."""
    above(0, A=A, B=B)
    at_least(0, C=C)
    if B > 100:
        raise EngineError(f"B must be at most 100, not {B:.12g}.")
    return Logistic(A, B, C) if C else gompertz(A, math.exp(B))


def heligman_pollard(
    A: float, B: float, C: float, D: float, E: float, F: float, G: float, H: float
) -> LifeTable:
    """q / p = A^((x + B)^C) + D exp(-E (ln x - ln F)^2) + G H^x, at whole ages.

    The table runs to age 250, and closes there if next to nobody is left.
    """
    at_least(0, A=A, B=B, D=D, G=G)
    above(0, C=C, E=E, F=F, H=H)
    x = np.arange(HELIGMAN_POLLARD_AGES, dtype=float)
    with np.errstate(all="ignore"):
        odds = A ** ((x + B) ** C) + D * np.exp(-E * np.log(x / F) ** 2) + (G * H**x if G else 0)
        q, p = 1 / (1 + 1 / odds), 1 / (1 + odds)
        if p.prod() < 1e-20:
            q[-1], p[-1] = 1, 0
    return from_rates(0, q, p)
