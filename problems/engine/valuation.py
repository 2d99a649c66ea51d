"""The present value of cash flows, as a function of the time of death, and its moments.

The life was aged x at issue and is alive at time t, when the value is taken. A payment in advance
or on survival that is due at t is still to come; one in arrears has been made.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.flows import INSTANT, CashFlow, Flows, check_legs
from problems.engine.interest import Discount, Rates
from problems.engine.lifetime import MAX_PAYMENTS, Lifetime
from problems.engine.model import SurvivalModel
from problems.engine.numbers import Array, Numbers
from problems.engine.quadrature import gauss_rule, integrate
from problems.engine.quantities import quietly


class _Piece(ABC):
    """Part of a present value, which is smooth in the time of death between its cuts."""

    cuts: Array
    stepwise = True

    @abstractmethod
    def at(self, death: Array, near: Array) -> Numbers:
        """The value on death at these times. `near` says which side of a cut is meant."""

    @abstractmethod
    def mean(self, life: Lifetime) -> float: ...


class _Lumps(_Piece):
    """Each value is paid if the life reaches its cut."""

    def __init__(self, cuts: Array, values: Array) -> None:
        self.cuts, self.values = cuts, values

    def at(self, death: Array, near: Array) -> Numbers:
        return np.append(0.0, self.values.cumsum())[self.cuts.searchsorted(near)]

    def mean(self, life: Lifetime) -> float:
        return float(self.values @ life.survival(self.cuts))


class _Claims(_Lumps):
    """Each value is paid on death between its cut and the next."""

    def at(self, death: Array, near: Array) -> Numbers:
        return np.concatenate(([0.0], self.values, [0.0]))[self.cuts.searchsorted(near)]

    def mean(self, life: Lifetime) -> float:
        return float(self.values @ life.deaths(self.cuts))


class _Immediate(_Piece):
    """Paid at the moment of death."""

    stepwise = False

    def __init__(self, cuts: Array, value: Callable[[Array, Array], Numbers]) -> None:
        self.cuts, self.value = cuts, value

    def at(self, death: Array, near: Array) -> Numbers:
        first, last = self.cuts[0], self.cuts[-1]
        value = self.value(death.clip(first, last), near.clip(first, last))
        return np.where((first < near) & (near < last), value, 0.0)

    def mean(self, life: Lifetime) -> float:
        return life.expect(self.at, self.cuts)


class _Stream(_Immediate):
    """Paid continuously until death."""

    def __init__(self, cuts: Array, value: Callable[[Array, Array], Numbers]) -> None:
        super().__init__(cuts, value)
        self.paid = np.append(0.0, self._between(cuts[:-1], cuts[1:]).cumsum())

    def at(self, death: Array, near: Array) -> Numbers:
        death = death.clip(self.cuts[0], self.cuts[-1])
        row = self.cuts.searchsorted(death, "right") - 1
        return self.paid[row] + self._between(self.cuts[row], death)

    def mean(self, life: Lifetime) -> float:
        return integrate(lambda times: self.value(times, times) * life.survival(times), self.cuts)

    def _between(self, start: Array, end: Array) -> Numbers:
        nodes, weights = gauss_rule()
        times = start[:, None] + (end - start)[:, None] * nodes
        return (end - start) * (self.value(times, times) @ weights)


def _pieces(leg: CashFlow, life: Lifetime, discount: Discount, power: int) -> Iterator[_Piece]:
    def value(paid: Array, earned: Array) -> Numbers:
        return leg.amounts(paid, earned) * discount(paid)

    def smooth_spans(first: float, last: float) -> Array:
        years = leg.defer + np.arange(min(leg.stepped_years, last - leg.defer))
        return life.cuts(first, last, years, discount.changes)

    now, m = life.now, leg.m
    start = max(leg.defer, now)
    if leg.kind == "survival":
        if leg.defer > now - INSTANT:
            life.check(start)
            yield _Lumps(times := np.array([start]), value(times, times))
        return
    if leg.end < now + INSTANT or not leg.n:
        return
    sure = leg.defer + leg.certain
    life.check(max(start, leg.end - (leg.kind == "advance") / m) if sure < leg.end else start)
    end = max(life.horizon(start, leg.end, value, power), sure)
    if m == math.inf:
        life.model.check_continuous()
        if sure > start:
            guaranteed = integrate(lambda times: value(times, times), smooth_spans(start, sure))
            yield _Lumps(np.array([start]), np.array([guaranteed]))
        if end > (start := max(start, sure)):
            yield (_Immediate if leg.kind == "death" else _Stream)(smooth_spans(start, end), value)
        return
    gone = (start - leg.defer) * m
    first = math.ceil(gone - INSTANT) if leg.kind == "advance" else math.floor(gone + INSTANT)
    last = math.ceil((end - leg.defer) * m - INSTANT)
    if last - first > MAX_PAYMENTS:
        raise EngineError(f"At most {MAX_PAYMENTS:,} payments can be valued at once.")
    if last <= first:
        return
    edges = leg.defer + np.arange(first, last + 1.0) / m
    paid = edges[:-1] if leg.kind == "advance" else edges[1:]
    values = value(paid, edges[:-1])
    if leg.kind == "death":
        yield _Claims(np.maximum(edges, now), values)
    else:
        needs = np.where(edges[1:] < sure + INSTANT, start, paid) if leg.certain else paid
        yield _Lumps(needs, values / m)


class PresentValue:
    """A random variable. `power` is the highest moment wanted, or 0 for probabilities."""

    def __init__(self, life: Lifetime, i: Rates, flows: Flows, power: int = 1) -> None:
        check_legs(flows)
        discount = Discount(i, life.now)
        self.life = life
        self.pieces = [piece for leg in flows for piece in _pieces(leg, life, discount, power)]
        self.stepwise = all(piece.stepwise for piece in self.pieces)

    def at(self, death: Array, near: Array) -> Numbers:
        return sum((piece.at(death, near) for piece in self.pieces), np.zeros(death.shape))

    def mean(self) -> float:
        return _finite(sum(piece.mean(self.life) for piece in self.pieces))

    def cuts(self, *others: "PresentValue") -> Array:
        """From now until the value stops changing. Death after the last cut is one more case."""
        own = [piece.cuts for value in (self, *others) for piece in value.pieces]
        cuts: Array = np.unique(np.concatenate([[self.life.now], *own]))
        return np.delete(cuts, np.flatnonzero(np.diff(cuts) <= INSTANT) + 1)


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise EngineError("The present value is too large to be found.")
    return float(value)


@quietly
def epv(model: SurvivalModel, x: float, i: Rates, flows: Flows, t: float = 0) -> float:
    return PresentValue(Lifetime(model, x, t), i, flows).mean()


@quietly
def covariance(
    model: SurvivalModel, x: float, i: Rates, first: Flows, second: Flows, t: float = 0
) -> float:
    life = Lifetime(model, x, t)
    a = PresentValue(life, i, first, power=2)
    b = a if second is first else PresentValue(life, i, second, power=2)
    mean_a = a.mean()
    mean_b = mean_a if b is a else b.mean()

    # Centred first: E[Z^2] - E[Z]^2 loses a small variance to rounding.
    def product(death: Array, near: Array) -> Numbers:
        gap = a.at(death, near) - mean_a
        return gap * (gap if b is a else b.at(death, near) - mean_b)

    cuts = a.cuts(b)
    later = product(cuts[-1:], cuts[-1:] + 1) @ life.survival(cuts[-1:])
    return _finite(later + life.expect(product, cuts, stepwise=a.stepwise and b.stepwise))


def variance(model: SurvivalModel, x: float, i: Rates, flows: Flows, t: float = 0) -> float:
    return covariance(model, x, i, flows, flows, t)
