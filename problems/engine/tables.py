"""Life tables, from any one of their columns."""

import math
from functools import cached_property, lru_cache
from typing import Literal, TypeAlias

import numpy as np

from problems.engine.assumptions import year_hazard
from problems.engine.errors import EngineError
from problems.engine.model import RADIX
from problems.engine.numbers import Array, Column, Numbers, above, as_column, index, smaller, whole
from problems.engine.yearly import YearlyModel

Given: TypeAlias = Literal["l", "q", "p", "d"]

MAX_ROWS = 300
MAX_FIRST_AGE = 1000
# Below this, l has lost digits to underflow.
SMALLEST_LIVES = 1e-290


@lru_cache(maxsize=64)
def _span_hazards(year_hazards: bytes) -> Array:
    """The hazard from each row to each later one. A formula can make thousands of tables, so
    these squares are kept here, where their number is bounded."""
    # Each span is summed afresh: a difference of running totals would lose tiny rates.
    ending = np.concatenate(([0.0], np.frombuffer(year_hazards)))
    years = np.arange(len(ending))
    return np.where(years[:, None] < years, ending, 0.0).cumsum(axis=1)


class LifeTable(YearlyModel):
    """Made by `table`. `l` runs from `first_age` to `last_age`; `q` and `p` stop a year short.

    All three columns are kept, so that the given one comes back exactly as it went in.
    """

    first_age: int
    last_age: int

    def __init__(self, first_age: int, l: Array, q: Array, p: Array, given: Given) -> None:
        self.first_age = first_age
        self.last_age = first_age + len(q)
        self.l, self.q, self.p = l, q, p
        self.given = given
        self.radix = float(l[0])
        for column in (l, q, p):
            column.flags.writeable = False
        if not p.all():
            self.omega = first_age + int(p.argmin()) + 1

    @cached_property
    def _rates(self) -> tuple[Array, Array]:
        # A spare year lets a span end on the last age.
        return np.concatenate((self.q, [0.0])), np.concatenate((self.p, [1.0]))

    @cached_property
    def _year_hazards(self) -> bytes:
        return bytes(year_hazard(self.q, self.p).tobytes())

    def year_rates(self, year: Numbers) -> tuple[Numbers, Numbers]:
        q, p = self._rates
        row = index(year)
        return q[row], p[row]

    def years_hazard(self, start: Numbers, end: Numbers) -> Numbers:
        return _span_hazards(self._year_hazards)[index(start), index(end)]

    def lives(self, x: Numbers) -> Numbers:
        if rows := self._rows(x, 0.0):
            return self.l[rows[0]]
        year, s = self._locate(smaller(x, float(self.omega)))
        if not self.assumptions:
            self._check_whole(x, s)
            return self.l[index(year)]
        return self.l[index(year)] * np.exp(-self._within(year, 0.0, s))

    # At whole ages these do the arithmetic that a person would, so 124 deaths are exactly 124.

    def survival(self, x: Numbers, t: Numbers) -> Numbers:
        if rows := self._rows(x, t):
            start, end = rows
            if t == 1:
                return self.p[start]
            if self.l[end] > SMALLEST_LIVES:
                return self.l[end] / self.l[start]
        return super().survival(x, t)

    def mortality(self, x: Numbers, t: Numbers) -> Numbers:
        if rows := self._rows(x, t):
            start, end = rows
            if t == 1:
                return self.q[start]
            if self._can_subtract(start, end):
                return (self.l[start] - self.l[end]) / self.l[start]
        return super().mortality(x, t)

    def deaths(self, x: Numbers, t: Numbers) -> Numbers:
        if (rows := self._rows(x, t)) and self._can_subtract(*rows):
            return self.l[rows[0]] - self.l[rows[1]]
        return super().deaths(x, t)

    def _rows(self, x: Numbers, t: Numbers) -> tuple[int, int] | None:
        """The rows at the ends of a single span of whole years within the table."""
        if isinstance(x, float) and isinstance(t, float) and x.is_integer() and t.is_integer():
            start = int(x) - self.first_age
            if (end := start + int(t)) < len(self.l):
                return start, end
        return None

    def _can_subtract(self, start: int, end: int) -> bool:
        before, after = self.l[start], self.l[end]
        if self.given == "l" or (self.given == "d" and before % 1 == after % 1 == 0):
            return bool(before > after)
        return bool(before > SMALLEST_LIVES and after < 0.99 * before)


def table(
    x0: float,
    l: Column | None = None,
    q: Column | None = None,
    p: Column | None = None,
    d: Column | None = None,
    radix: float = RADIX,
) -> LifeTable:
    """A table from age x0, given one column. It is closed only if it reaches l = 0."""
    age = first_age(x0)
    above(0, radix=radix)
    if sum(column is not None for column in (l, q, p, d)) != 1:
        raise EngineError("A table needs exactly one of the columns l, q, p and d.")
    if l is not None:
        return _from_lives(age, as_column(l, "l", MAX_ROWS))
    if d is not None:
        return _from_deaths(age, as_column(d, "d", MAX_ROWS), radix)
    if q is not None:
        rates = _probabilities(age, q, "q")
        return from_rates(age, rates, 1 - rates, radix)
    assert p is not None
    rates = _probabilities(age, p, "p")
    return from_rates(age, 1 - rates, rates, radix, "p")


def first_age(x0: float) -> int:
    age = whole(x0, "The first age of a table")
    if not 0 <= age <= MAX_FIRST_AGE:
        raise EngineError(f"The first age of a table must be from 0 to {MAX_FIRST_AGE}, not {age}.")
    return age


def from_rates(age: int, q: Array, p: Array, radix: float = RADIX, given: Given = "q") -> LifeTable:
    """A table from rates that are already known to be probabilities."""
    return LifeTable(age, np.concatenate(([radix], p)).cumprod(), q, p, given)


def _probabilities(age: int, values: Column, name: str) -> Array:
    rates = as_column(values, name, MAX_ROWS)
    if (outside := (rates < 0) | (rates > 1)).any():
        row = int(outside.argmax())
        raise EngineError(f"{name} at age {age + row} is {rates[row]:.12g}, outside 0 to 1.")
    return rates


def _from_lives(age: int, l: Array) -> LifeTable:
    if l[0] <= 0:
        raise EngineError(f"l at the first age, {age}, must be above 0, not {l[0]:.12g}.")
    d = l[:-1] - l[1:]
    if (d < 0).any():
        row = int((d < 0).argmax())
        raise EngineError(
            f"l rises from {l[row]:.12g} at age {age + row} "
            f"to {l[row + 1]:.12g} at age {age + row + 1}."
        )
    if l[-1] < 0:
        raise EngineError(f"l is negative at age {age + int((l < 0).argmax())}.")
    return _from_counts(age, l, d, "l")


def _from_deaths(age: int, d: Array, radix: float) -> LifeTable:
    if (d < 0).any():
        raise EngineError(f"d is negative at age {age + int((d < 0).argmax())}.")
    with np.errstate(over="ignore"):
        l = radix - np.concatenate(([0.0], d)).cumsum()
    if l[-1] < -1e-13 * radix:
        row = int((l < -1e-13 * radix).argmax())
        raise EngineError(f"By age {age + row} the deaths exceed the radix, {radix:.12g}.")
    # Deaths that add up to the radix close the table, whatever rounding leaves over.
    if math.isclose(l[-1], 0, abs_tol=1e-13 * radix):
        l = np.concatenate((d[::-1].cumsum()[::-1], [0.0]))
        l[0] = radix
    return _from_counts(age, l, d, "d")


def _from_counts(age: int, l: Array, d: Array, given: Given) -> LifeTable:
    if l[-1] > 0:
        return LifeTable(age, l, d / l[:-1], l[1:] / l[:-1], given)
    divisor = np.where(l[:-1] > 0, l[:-1], 1.0)
    q = np.where(l[1:] > 0, d / divisor, 1.0)
    return LifeTable(age, l, q, np.minimum(l[1:] / divisor, 1.0), given)
