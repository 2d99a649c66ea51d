"""The one abstraction: a survival model. Every quantity is written once on top of it."""

import math
from abc import ABC, abstractmethod

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.numbers import AGE_TOLERANCE, Array, Numbers, every, shown, some, where

RADIX = 100_000.0
MAX_AGE = 1_000_000


class SurvivalModel(ABC):
    """Mortality by attained age.

    A model is defined by its hazard over a span, not by l, because the hazard keeps its accuracy
    where q is tiny and where l underflows. The methods trust their arguments (numpy scalars, or
    arrays of one shape) and may overflow to inf; `quantities` holds the checked functions.
    """

    first_age: float = 0
    # The last age that the model describes. A closed model also answers past it: nobody is alive.
    last_age: float = math.inf
    # The age by which everybody has died, if there is one.
    omega: float = math.inf
    radix: float = RADIX
    # How many models lie beneath this one.
    layers = 0

    @property
    def closed(self) -> bool:
        """Whether the model follows every life to its end."""
        return self.omega < math.inf or self.last_age == math.inf

    @abstractmethod
    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        """The integral of mu from x to x + t, for an age x that somebody reaches."""

    @abstractmethod
    def force(self, x: Numbers) -> Numbers:
        """mu at x; where it jumps, the value just after x."""

    def kinks(self, start: float, end: float) -> Array:
        """The ages from start to end at which the force may jump or bend. Extra ones do no harm."""
        return np.empty(0)

    def reaches(self, x: Numbers) -> Numbers:
        return x < self.omega - AGE_TOLERANCE

    def lives(self, x: Numbers) -> Numbers:
        first = self.first_age + 0 * x
        return self.radix * self.survival(first, abs(x - first))

    def survival(self, x: Numbers, t: Numbers) -> Numbers:
        return np.exp(-self.hazard(x, t))

    def mortality(self, x: Numbers, t: Numbers) -> Numbers:
        return -np.expm1(-self.hazard(x, t))

    def deaths(self, x: Numbers, t: Numbers) -> Numbers:
        alive = self.reaches(x)
        start = where(alive, x, float(self.first_age))
        return self.lives(x) * self.mortality(start, where(alive, t, 0.0))

    def deferred(self, x: Numbers, wait: Numbers, t: Numbers) -> Numbers:
        """The probability of surviving `wait` years and dying in the next t."""
        survival = self.survival(x, wait)
        alive = (survival > 0) & self.reaches(x + wait)
        return survival * self.mortality(where(alive, x + wait, x), where(alive, t, 0.0))

    def check_covers(self, x: Numbers, t: Numbers = 0.0) -> None:
        """Refuse a span that the model does not describe."""
        if not every(fine := abs(x) <= MAX_AGE):
            raise EngineError(
                f"An age must be a finite number, at most {MAX_AGE:,}, "
                f"not {shown(x, np.logical_not(fine))}."
            )
        check_duration(t)
        if some(early := x < self.first_age - AGE_TOLERANCE):
            raise EngineError(
                f"Age {shown(x, early)} is before the first age of the model, {self.first_age:g}."
            )
        if self.closed or not some(late := x + t > self.last_age + AGE_TOLERANCE):
            return
        if some(t == math.inf):
            raise EngineError(
                "A whole-life value needs a table that closes, but this one stops at age "
                f"{self.last_age:g} with lives remaining."
            )
        raise EngineError(
            f"Age {shown(x + t, late)} is past the end of the table, which stops at age "
            f"{self.last_age:g} with lives remaining."
        )

    def check_continuous(self) -> None:  # noqa: B027
        """Refuse to go on if the model has answers at whole ages only."""

    def check_life(self, x: Numbers, t: Numbers = 0.0) -> None:
        """Refuse to follow a life aged x for t years, unless the model can."""
        self.check_covers(x, t)
        if not every(alive := self.reaches(x)):
            raise EngineError(
                f"Nobody reaches age {shown(x, np.logical_not(alive))} in this model."
            )


def check_duration(t: Numbers) -> None:
    if not every(fine := t >= -AGE_TOLERANCE):
        raise EngineError(f"A duration must be 0 or more, not {shown(t, np.logical_not(fine))}.")
