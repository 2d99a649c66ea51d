"""Models known at whole ages, with an assumption to fill each year."""

import copy
import math
from abc import abstractmethod
from collections.abc import Callable
from typing import Self

import numpy as np

from problems.engine.assumptions import Assumption
from problems.engine.errors import EngineError, check_time
from problems.engine.model import SurvivalModel
from problems.engine.numbers import (
    AGE_TOLERANCE,
    Array,
    Numbers,
    distinct_pairs,
    shown,
    smaller,
    some,
    where,
)

MAX_YEARS = 10_000
NAME_ONE = "an assumption between whole ages: use udd(...), cf(...) or balducci(...)"


class YearlyModel(SurvivalModel):
    """Years are counted from the first age, which is whole."""

    # One for each year; the last goes on. With none, only whole ages have answers.
    assumptions: tuple[Assumption, ...] = ()

    @abstractmethod
    def year_rates(self, year: Numbers) -> tuple[Numbers, Numbers]:
        """q and p for the year."""

    @abstractmethod
    def years_hazard(self, start: Numbers, end: Numbers) -> Numbers:
        """The hazard from the start of one year to the start of another."""

    def assuming(self, assumptions: tuple[Assumption, ...]) -> Self:
        model = copy.copy(self)
        model.assumptions = assumptions
        return model

    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        year, s = self._locate(x)
        reach = smaller(s + t, smaller(self.omega - self.first_age - year, 1e300))
        years = np.floor(reach + AGE_TOLERANCE)
        last_part = where(reach - years < AGE_TOLERANCE, 0.0, reach - years)
        if not self.assumptions:
            self._check_whole(x, s)
            self._check_whole(x + t, last_part)
            return self.years_hazard(year, year + years)
        crosses = years > 0
        hazard = self._within(year, s, where(crosses, 1 - s, t))
        if some(crosses):
            hazard = hazard + self.years_hazard(where(crosses, year + 1, year), year + years)
            hazard = hazard + self._within(year + years, 0.0, where(crosses, last_part, 0.0))
        return hazard

    def force(self, x: Numbers) -> Numbers:
        if not self.assumptions:
            raise EngineError(f"The force of mortality in a table needs {NAME_ONE}.")
        if some(late := x > self.last_age - AGE_TOLERANCE):
            raise EngineError(
                f"The force at age {shown(x, late)} needs the year that follows, "
                f"but the table stops at age {self.last_age:g}."
            )
        year, s = self._locate(x)
        q, p = self.year_rates(year)
        return self._by_year(year, lambda assumption: assumption.force(q, p, s))

    def reaches(self, x: Numbers) -> Numbers:
        if self.assumptions and self.omega < math.inf:
            last_year = min(int(self.omega - self.first_age), len(self.assumptions)) - 1
            if self.assumptions[last_year].sudden_end:
                return x < self.omega - 1 + AGE_TOLERANCE
        return super().reaches(x)

    def kinks(self, start: float, end: float) -> Array:
        if end - start > MAX_YEARS:
            raise EngineError(f"A model by whole ages is followed for {MAX_YEARS:,} years at most.")
        parts = [0.0, *{part for assumption in self.assumptions for part in assumption.breaks}]
        return np.ravel(np.add.outer(np.arange(np.floor(start), end), parts))

    def check_continuous(self) -> None:
        if not self.assumptions:
            raise EngineError(f"Time lived within a year of a table needs {NAME_ONE}.")

    def _locate(self, x: Numbers) -> tuple[Numbers, Numbers]:
        """The year in which an age falls, and the part of that year gone."""
        offset = x - self.first_age
        year = np.floor(offset + AGE_TOLERANCE)
        return year, where(offset - year < AGE_TOLERANCE, 0.0, offset - year)

    def _check_whole(self, x: Numbers, part: Numbers) -> None:
        if some(part > 0):
            raise EngineError(f"Age {shown(x, part > 0)} is fractional, so it needs {NAME_ONE}.")

    def _within(self, year: Numbers, s: Numbers, t: Numbers) -> Numbers:
        q, p = self.year_rates(year)
        hazard = self._by_year(year, lambda assumption: assumption.hazard(q, p, s, t))
        return where(t > 0, hazard, 0.0)

    def _by_year(self, year: Numbers, value: Callable[[Assumption], Numbers]) -> Numbers:
        last = self.assumptions[-1]
        result = value(last)
        if len(self.assumptions) == 1:
            return result
        for other in set(self.assumptions) - {last}:
            years = [k for k, assumption in enumerate(self.assumptions) if assumption is other]
            result = where(np.isin(year, years)[()], value(other), result)
        return result


class Interpolated(YearlyModel):
    """Any other model at its whole ages, ready for an assumption between them."""

    def __init__(self, base: SurvivalModel) -> None:
        self.base, self.layers = base, base.layers + 1
        self.first_age = math.ceil(base.first_age - AGE_TOLERANCE)
        base.check_life(np.float64(self.first_age))
        self.omega = float(np.ceil(base.omega - AGE_TOLERANCE))
        self.last_age = self.omega if base.closed else math.floor(base.last_age + AGE_TOLERANCE)
        with np.errstate(all="ignore"):
            self.radix = float(base.lives(np.float64(self.first_age)))

    def year_rates(self, year: Numbers) -> tuple[Numbers, Numbers]:
        hazard = self.years_hazard(year, smaller(year + 1, self.last_age - self.first_age))
        return -np.expm1(-hazard), np.exp(-hazard)

    def years_hazard(self, start: Numbers, end: Numbers) -> Numbers:
        check_time()
        if not isinstance(end, np.ndarray):
            return self._between(start, end)
        # An integral asks for each year many times over, and the base may be slow.
        starts, ends, places = distinct_pairs(start, end)
        return self._between(starts, ends)[places]

    def _between(self, start: Numbers, end: Numbers) -> Numbers:
        age = self.first_age + start
        alive = self.base.reaches(age)
        age = where(alive, age, float(self.first_age))
        return self.base.hazard(age, where(alive, end - start, 0.0))
