"""The time of death of one insured life, in years from issue."""

from collections.abc import Callable

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.flows import INSTANT
from problems.engine.model import SurvivalModel
from problems.engine.numbers import Array, Numbers, at_least
from problems.engine.quadrature import integrate
from problems.engine.tables import LifeTable

# A function of the time of death, and of a time on the same side of every jump.
Outcome = Callable[[Array, Array], Numbers]

MAX_PAYMENTS = 200_000
MAX_YEARS = 2**14
# Payments that end within this many years are followed to their end, with no search for a horizon.
SHORT = 300
NEGLIGIBLE = 1e-15
_DOUBLINGS = 2.0 ** np.arange(15)


class Lifetime:
    """Aged x at issue, and alive at time `now`."""

    def __init__(self, model: SurvivalModel, x: float, now: float = 0) -> None:
        at_least(0, t=now)
        self.model, self.now, self.age = model, now, np.float64(x + now)
        model.check_life(self.age)
        self.end = model.omega - x

    def check(self, until: float) -> None:
        if not self.model.closed:
            self.model.check_covers(self.age, np.float64(until - self.now))

    def hazard(self, times: Array) -> Numbers:
        model, spans = self.model, times - self.now
        if isinstance(model, LifeTable) and self.age.is_integer():
            years = spans.astype(np.intp)
            # Yearly products on a table are most of the work, and need only a row of look-ups.
            if (years == spans).all():
                row = int(self.age) - model.first_age
                return model.years_hazard(row, np.minimum(row + years, len(model.q)))
        return model.hazard(np.full_like(spans, self.age), np.maximum(spans, 0))

    def survival(self, times: Array) -> Numbers:
        return np.exp(-self.hazard(times))

    def deaths(self, cuts: Array) -> Numbers:
        """The probability of dying between each cut and the next."""
        hazard = self.hazard(cuts)
        # fmax turns the nan of inf - inf, where nobody is left, into 0.
        return np.fmax(np.exp(-hazard[:-1]) * -np.expm1(hazard[:-1] - hazard[1:]), 0.0)

    def horizon(self, start: float, end: float, value: Outcome, power: int) -> float:
        """`end`, or an earlier time after which payments of this value no longer matter."""
        end = min(end, self.end)
        if end - start <= SHORT:
            return end
        peak = np.zeros(2)
        for years in _DOUBLINGS:
            if (time := start + years) >= end:
                return end
            times = np.array([time])
            if not (alive := self.survival(times)[0]):
                return float(time)
            size = years * alive * abs(value(times, times)) ** np.array([1, power])
            peak = np.maximum(peak, size)
            if years >= 128 and (size < NEGLIGIBLE * peak).all():
                return float(time)
        if not peak.any():
            return start
        raise EngineError(
            f"The payments still matter after {MAX_YEARS:,} years: the value is infinite, or too "
            "far out to be found."
        )

    def cuts(self, first: float, last: float, *more: Array) -> Array:
        """Times from first to last between which survival is smooth, with those given."""
        issue_age = self.age - self.now
        kinks = self.model.kinks(issue_age + first, issue_age + last) - issue_age
        inner = np.unique(np.concatenate((kinks, first + _DOUBLINGS, *more)))
        inner = inner[(inner > first + INSTANT) & (inner < last - INSTANT)]
        return np.concatenate(([first], inner[np.diff(inner, prepend=first) > INSTANT], [last]))

    def expect(self, outcome: Outcome, cuts: Array, stepwise: bool = False) -> float:
        """The mean of an outcome that is smooth between cuts, and 0 outside them."""
        middles = (cuts[:-1] + cuts[1:]) / 2
        if stepwise:
            return float(outcome(middles, middles) @ self.deaths(cuts))
        # Deaths may pile up at an end of the last span of life. Measuring the outcome from its
        # value at that end keeps the integrand bounded.
        gradual = self.model.reaches(self.age + (middles - self.now))
        anchors = outcome(np.where(gradual, cuts[1:], cuts[:-1]), middles)

        def rest(times: Array) -> Numbers:
            span = (cuts.searchsorted(times) - 1).clip(0, len(middles) - 1)
            ages, alive = self.age + (times - self.now), self.survival(times)
            living = (alive > 0) & self.model.reaches(ages)
            force = self.model.force(np.where(living, ages, self.age))
            gap = outcome(times, middles[span]) - anchors[span]
            return np.where(living, gap * alive * force, 0.0) + floor

        chances = self.deaths(cuts)
        # The integral settles relative to its own size, which may be mere rounding without this.
        size = float(abs(anchors) @ chances)
        floor = size / (cuts[-1] - cuts[0])
        return float(anchors @ chances) + integrate(rest, cuts) - size
