"""Patterns of cash flows that depend on one life. Times are in years from issue.

A pattern is a tuple of legs, so patterns are joined with +. `valuation` puts a value on one.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.interest import check_frequency
from problems.engine.numbers import Array, Numbers, above, at_least

# Level; or one for each year of the leg, the last going on; or a rule in the time of payment.
Amount: TypeAlias = float | Sequence[float] | Callable[[float], float]
Kind: TypeAlias = Literal["death", "advance", "arrears", "survival"]

# Times this close are the same time.
INSTANT = 1e-9
MAX_LEGS = 20
# Of a guarantee or a list of factors, which no death cuts short.
MAX_LISTED_YEARS = 300


@dataclass(frozen=True)
class CashFlow:
    """One leg: from time `defer`, for n years, in m periods a year."""

    kind: Kind
    amount: Amount = 1.0
    n: float = math.inf
    defer: float = 0.0
    m: float = 1
    # Each year after the first adds `increase` to the amount, and compounds it by `growth`.
    increase: float = 0.0
    growth: float = 0.0
    # The years of an annuity that are paid whatever happens, once it has begun.
    certain: float = 0.0
    # Multiplies the amount, by year of the leg; the last goes on.
    factors: tuple[float, ...] = (1.0,)

    def __post_init__(self) -> None:
        check_frequency(self.m)
        at_least(0, defer=self.defer, certain=self.certain)
        above(-1, growth=self.growth)
        if not self.n >= 0:
            raise EngineError(f"A term must be 0 or more, not {self.n:.12g}.")
        if self.certain > self.n:
            raise EngineError("The guaranteed period cannot be longer than the annuity.")
        if self.certain > MAX_LISTED_YEARS:
            raise EngineError(f"A guaranteed period is at most {MAX_LISTED_YEARS} years.")
        for years in (self.n, self.certain):
            periods = years * self.m
            if math.isfinite(periods) and abs(periods - round(periods)) > INSTANT:
                raise EngineError(
                    f"{years:.12g} years is not a whole number of periods when m is {self.m:g}."
                )
        if not self.factors or (isinstance(self.amount, Sequence) and not self.amount):
            raise EngineError("A list of amounts needs at least one amount.")

    @property
    def end(self) -> float:
        return self.defer + self.n

    @property
    def stepped_years(self) -> float:
        """For how many years the amount may jump at each anniversary."""
        if self.increase or self.growth:
            return self.n
        return max(len(self.factors), len(self.amount) if isinstance(self.amount, Sequence) else 1)

    def amounts(self, paid: Array, earned: Numbers) -> Numbers:
        """What is paid at these times; `earned` is a time within each payment's own year."""
        base: Numbers = self.amount
        if callable(base):
            base = np.reshape([base(time) for time in paid.ravel().tolist()], paid.shape)
        elif isinstance(base, Sequence):
            base = _by_year(base, earned - self.defer)
        if self.stepped_years <= 1:
            return base * self.factors[0]
        year = np.maximum(np.floor(earned - self.defer + INSTANT), 0)
        grown = (base + self.increase * year) * (1 + self.growth) ** year
        return grown * _by_year(self.factors, year)


Flows: TypeAlias = Sequence[CashFlow]


def check_legs(flows: Flows) -> None:
    if len(flows) > MAX_LEGS:
        raise EngineError(f"A pattern has at most {MAX_LEGS} cash flows.")


def _by_year(values: Sequence[float], years: Numbers) -> Numbers:
    return np.take(values, np.floor(years + INSTANT).astype(np.intp), mode="clip")


def on_survival(amount: float, n: float) -> CashFlow:
    at_least(0, n=n)
    return CashFlow("survival", amount, n=0, defer=n)


def scaled(flows: Flows, *factors: float) -> tuple[CashFlow, ...]:
    """The flows times a factor for each year from issue; the last goes on."""
    check_legs(flows)
    if not 1 <= len(factors) <= MAX_LISTED_YEARS:
        raise EngineError(
            f"A list of factors needs at least one factor, and has at most {MAX_LISTED_YEARS}."
        )

    def times(leg: CashFlow) -> CashFlow:
        if len(factors) > 1 and leg.defer % 1 and leg.kind != "survival":
            raise EngineError("Yearly factors need payments that start on an anniversary.")
        years = np.arange(float(max(len(factors), len(leg.factors))))
        product = _by_year(leg.factors, years) * _by_year(factors, years + leg.defer)
        return replace(leg, factors=tuple(product.tolist()))

    return tuple(map(times, flows))
