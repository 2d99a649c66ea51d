"""Rated lives: a standard model, made heavier or lighter."""

import math

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.numbers import Array, Numbers, above, at_least, smaller, where
from problems.engine.tables import MAX_FIRST_AGE, LifeTable, from_rates
from problems.engine.tabulate import as_table

# A rating may call its base three times, so layers multiply the work.
MAX_LAYERS = 4


class Rating(SurvivalModel):
    def __init__(self, base: SurvivalModel) -> None:
        self.base = base
        self.first_age, self.last_age, self.omega = base.first_age, base.last_age, base.omega
        self.radix = base.radix
        self.layers = base.layers + 1
        if self.layers > MAX_LAYERS:
            raise EngineError(f"Ratings and assumptions nest {MAX_LAYERS} deep at most.")

    def check_continuous(self) -> None:
        self.base.check_continuous()


class AgeRated(Rating):
    def __init__(self, base: SurvivalModel, years: float) -> None:
        super().__init__(base)
        self.years = years
        self.first_age = max(0, base.first_age - years)
        self.last_age, self.omega = base.last_age - years, base.omega - years
        base.check_life(np.float64(self.first_age + years))
        with np.errstate(all="ignore"):
            self.radix = float(self.lives(np.float64(self.first_age)))

    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        return self.base.hazard(x + self.years, t)

    def force(self, x: Numbers) -> Numbers:
        return self.base.force(x + self.years)

    def lives(self, x: Numbers) -> Numbers:
        return self.base.lives(x + self.years)

    def reaches(self, x: Numbers) -> Numbers:
        return self.base.reaches(x + self.years)

    def kinks(self, start: float, end: float) -> Array:
        return self.base.kinks(start + self.years, end + self.years) - self.years


class ForceRated(Rating):
    """mu becomes factor * mu + extra, at ages from start to end."""

    def __init__(
        self, base: SurvivalModel, factor: float, extra: float, start: float, end: float
    ) -> None:
        super().__init__(base)
        _check_ages(start, end)
        self.factor, self.extra, self.start, self.end = factor, extra, start, end

    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        t = smaller(t, 1e300)
        if self.start <= self.first_age and self.end == math.inf:
            return self.factor * self.base.hazard(x, t) + self.extra * t
        enters, leaves = (smaller(np.maximum(age - x, 0), t) for age in (self.start, self.end))
        rated = self.factor * self._standard(x, enters, leaves) + self.extra * (leaves - enters)
        return self.base.hazard(x, enters) + rated + self._standard(x, leaves, t)

    def force(self, x: Numbers) -> Numbers:
        force = self.base.force(x)
        age = np.round(x, 12)
        return where(
            (self.start <= age) & (age < self.end), self.factor * force + self.extra, force
        )

    def reaches(self, x: Numbers) -> Numbers:
        return self.base.reaches(x)

    def kinks(self, start: float, end: float) -> Array:
        return np.append(self.base.kinks(start, end), [self.start, self.end])

    def _standard(self, x: Numbers, since: Numbers, until: Numbers) -> Numbers:
        # If nobody is left at x + since, the hazard up to then is already infinite.
        alive = (until > since) & self.base.reaches(x + since)
        return self.base.hazard(where(alive, x + since, x), where(alive, until - since, 0.0))


def age_rated(model: SurvivalModel, years: float) -> SurvivalModel:
    """A life aged x has the mortality of a standard life aged x + years."""
    if not abs(years) <= MAX_FIRST_AGE:
        raise EngineError(f"An age rating is at most {MAX_FIRST_AGE} years either way.")
    return AgeRated(model, years)


def added_force(
    model: SurvivalModel, extra: float, start: float = 0, end: float = math.inf
) -> SurvivalModel:
    at_least(0, extra=extra)
    return ForceRated(model, 1.0, extra, start, end)


def multiplied_force(
    model: SurvivalModel, factor: float, start: float = 0, end: float = math.inf
) -> SurvivalModel:
    above(0, factor=factor)
    return ForceRated(model, factor, 0.0, start, end)


def multiplied_q(
    model: SurvivalModel, factor: float, start: float = 0, end: float = math.inf
) -> LifeTable:
    """q becomes factor * q, capped at 1, for start <= x < end. A q of 1 stays 1."""
    at_least(0, factor=factor)
    _check_ages(start, end)
    base = as_table(model)
    ages = np.arange(base.first_age, base.last_age)
    rated = (start <= ages) & (ages < end) & (base.p > 0)
    q = np.where(rated, np.minimum(factor * base.q, 1), base.q)
    table = from_rates(base.first_age, q, np.where(rated, 1 - q, base.p), base.radix)
    return table.assuming(base.assumptions)


def _check_ages(start: float, end: float) -> None:
    at_least(0, start=start)
    if not start < end:
        raise EngineError(f"A rating must end after it starts, not at age {end:.12g}.")
