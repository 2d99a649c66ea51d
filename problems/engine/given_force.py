"""A model from an author's formula for the force of mortality."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.numbers import (
    AGE_TOLERANCE,
    Array,
    Column,
    Numbers,
    as_column,
    at_least,
)
from problems.engine.panels import HUMAN_AGES, Panel, Panels, Rule
from problems.engine.quadrature import gauss_rule
from problems.engine.tables import MAX_FIRST_AGE, MAX_ROWS, first_age

# Beyond this hazard, survival is 0 in floating point.
CERTAIN_DEATH = 750
# A formula with no last age must have killed nearly everybody by this one.
FARTHEST_AGE = 1e30
MAX_END = 1e6


class FormulaModel(SurvivalModel):
    """What the models made from a formula share."""

    def __init__(self, rule: Rule, start: float, end: float, breaks: Sequence[float]) -> None:
        at_least(0, start=start)
        if start > MAX_FIRST_AGE or not (start + 1e-6 <= end <= MAX_END or end == math.inf):
            raise EngineError(
                f"start must be at most {MAX_FIRST_AGE}, and end must be after it "
                f"and at most {MAX_END:,.0f}."
            )
        if len(breaks) > MAX_ROWS or not all(abs(age) <= MAX_END for age in breaks):
            raise EngineError(f"breaks must be at most {MAX_ROWS} ages, none over {MAX_END:,.0f}.")
        self.first_age, self.last_age = start, end
        # An author's formula is slow, and is paid for from a budget.
        self.rule = lru_cache(maxsize=20_000)(rule)
        self.found: list[Panel] = []

    def at(self, value: Rule, x: Numbers) -> Numbers:
        ages = np.clip(x, self.first_age, self.last_age)
        return np.reshape([value(age) for age in ages.ravel().tolist()], ages.shape)[()]


class GivenForce(FormulaModel):
    def __init__(self, rule: Rule, start: float, end: float, breaks: Sequence[float]) -> None:
        super().__init__(rule, start, end, breaks)
        if end < math.inf and self._has_pole(end):
            self.omega = end
        self._panels = Panels(self._value, start, end, breaks, noise=1e-30)
        # The hazard from the first age to the start of each panel, and to the end of the last.
        self._totals = [0.0]
        self._extend(min(max(start + 1, HUMAN_AGES), (start + 99 * end) / 100), CERTAIN_DEATH)
        if end == math.inf:
            self._extend(FARTHEST_AGE, hazard=7)
            if self._totals[-1] < 7:
                raise EngineError(
                    "The integral of the force must grow without limit, or some lives never die. "
                    "If the formula holds only up to some age, give that age as end."
                )

    def force(self, x: Numbers) -> Numbers:
        return self.at(self._value, x)

    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        x, t = np.broadcast_arrays(np.maximum(x, self.first_age), t)
        if not x.size:
            return np.zeros(x.shape)
        dead = (x + t >= self.omega - AGE_TOLERANCE / 10) & (t > 0)
        t = np.where(dead, 0.0, t)
        self._extend(x.max())
        oldest = np.searchsorted([panel.end for panel in self.found], x.max()) + 1
        self._extend((x + t).max(), self._totals[min(oldest, len(self.found))] + CERTAIN_DEATH)
        dead |= x + t > self._panels.reached + AGE_TOLERANCE
        return np.where(dead, math.inf, self._integral(x, np.where(dead, 0.0, t)))[()]

    def kinks(self, start: float, end: float) -> Array:
        self.hazard(np.float64(start), np.float64(end - start))
        return np.array([panel.end for panel in self.found])

    def _value(self, age: float) -> float:
        force = self.rule(age)
        if not -1e-15 <= force < 1e300:
            raise EngineError(
                f"A force of mortality must be finite and not negative, but at age {age:.6g} it is "
                f"{force:.6g}. If the formula stops before then, give its last age as end."
            )
        return max(force, 0.0)

    def _has_pole(self, end: float) -> bool:
        """Whether mu grows like 1 / (end - x) or faster, so that nobody reaches the end."""
        gap = 1e-5 * (end - self.first_age)
        return self._value(end - gap / 1000) > 990 * self._value(end - gap) > 0

    def _extend(self, age: float, hazard: float = math.inf) -> None:
        """Find panels as far as this age, or until the hazard from the first age is this much."""
        if self._totals[-1] >= hazard:
            return
        for panel in self._panels.up_to(age):
            even = np.arange(0, len(panel.series), 2)
            area = (panel.end - panel.start) * float(panel.series[even] @ (1 / (1 - even**2)))
            self.found.append(panel)
            self._totals.append(self._totals[-1] + area)
            if not panel.smooth and area > 1e-8 and panel.end < self.omega - 1e-6:
                raise EngineError(
                    f"The force is too steep to integrate near age {panel.start:.6g}. "
                    "If nobody lives beyond that age, give it as end."
                )
            if self._totals[-1] >= hazard:
                return

    def _integral(self, x: Array, t: Array) -> Array:
        starts = np.array([panel.start for panel in self.found])
        ends = np.array([panel.end for panel in self.found])
        series = np.array([panel.series for panel in self.found]).T
        totals = np.array(self._totals)
        nodes, weights = gauss_rule()

        def within(panel: Numbers, start: Array, width: Array) -> Array:
            offset = (start - starts[panel])[..., None] + width[..., None] * nodes
            position = 2 * offset / (ends - starts)[panel][..., None] - 1
            coefficients = series[:, panel, None]
            force = np.polynomial.chebyshev.chebval(position, coefficients, tensor=False)
            area: Array = width * np.maximum(force @ weights, 0)
            return area

        first = np.searchsorted(starts, x, side="right") - 1
        last = np.maximum(np.searchsorted(starts, x + t) - 1, first)
        crosses = last > first
        hazard = within(first, x, np.where(crosses, ends[first] - x, t))
        if crosses.any():
            tail = within(last, starts[last], t - (starts[last] - x))
            hazard = hazard + np.where(crosses, totals[last] - totals[first + 1] + tail, 0.0)
        return hazard


def from_force(
    mu: Rule, start: float = 0, end: float = math.inf, breaks: Sequence[float] = ()
) -> SurvivalModel:
    """The model with this force from `start` to `end`. It closes there if mu has a pole."""
    return GivenForce(mu, start, end, breaks)


def linear_force(x0: float, mu: Column) -> SurvivalModel:
    """The force at whole ages from x0, joined by straight lines."""
    forces = as_column(mu, "mu", MAX_ROWS)
    ages = first_age(x0) + np.arange(float(len(forces)))
    if len(forces) < 2 or forces.min() < 0:
        raise EngineError("mu must list the force at two or more ages, none of them negative.")
    joins = ages.tolist()
    return GivenForce(lambda x: float(np.interp(x, ages, forces)), joins[0], joins[-1], joins)
