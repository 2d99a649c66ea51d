"""A model from an author's formula for S or for l."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.given_force import FARTHEST_AGE, FormulaModel
from problems.engine.model import RADIX, SurvivalModel
from problems.engine.numbers import AGE_TOLERANCE, Array, Numbers, shown, some, where
from problems.engine.panels import HUMAN_AGES, Panels, Rule, fit

# The rounding error allowed in a formula, as a share of its first value.
NOISE = 1e-14
GIVE_END = "If the formula stops before then, give its last age as end."


class GivenSurvival(FormulaModel):
    def __init__(
        self, rule: Rule, start: float, end: float, breaks: Sequence[float], name: str, scale: float
    ) -> None:
        super().__init__(rule, start, end, breaks)
        self.name, self.scale = name, scale
        self.top = self.rule(start)
        if not 0 < self.top < 1e300:
            raise EngineError(f"{name} must be above 0 at age {start:g}, not {self.top:.6g}.")
        self.radix = scale * self.top
        self._follow_to_the_end()
        if self.omega < start + 1e-6:
            raise EngineError(f"{name} falls to 0 at once, so nobody lives past age {start:g}.")
        self._panels = Panels(self._value, start, self.last_age, breaks, NOISE * self.top)
        self._extend(max(HUMAN_AGES, start + 1))

    def lives(self, x: Numbers) -> Numbers:
        return self.scale * self.at(self._value, x)

    def reaches(self, x: Numbers) -> Numbers:
        return super().reaches(x) & (self.at(self._value, x) > 0)

    def hazard(self, x: Numbers, t: Numbers) -> Numbers:
        before, after = self._ends(x, t)
        return np.log1p((before - after) / after)

    def survival(self, x: Numbers, t: Numbers) -> Numbers:
        before, after = self._ends(x, t)
        return after / before

    def mortality(self, x: Numbers, t: Numbers) -> Numbers:
        before, after = self._ends(x, t)
        return (before - after) / before

    def force(self, x: Numbers) -> Numbers:
        return self.at(self._force, x)

    def kinks(self, start: float, end: float) -> Array:
        self._extend(end)
        return np.array([panel.end for panel in self.found])

    def _value(self, age: float) -> float:
        if age >= self.omega - AGE_TOLERANCE / 10:
            return 0.0
        value = self.rule(age)
        if not -NOISE * self.top <= value < math.inf:
            raise EngineError(
                f"{self.name} must be finite and not negative, but at age {age:.6g} it is "
                f"{value:.6g}. {GIVE_END}"
            )
        return max(value, 0.0)

    def _ends(self, x: Numbers, t: Numbers) -> tuple[Numbers, Numbers]:
        before, after = self.at(self._value, x), self.at(self._value, x + t)
        if some(rises := after > before + NOISE * self.top):
            raise self._rise(shown(x, rises), shown(x + t, rises))
        return before, where(after > before, before, after)

    def _rise(self, start: str, end: str) -> EngineError:
        return EngineError(f"{self.name} rises between ages {start} and {end}. {GIVE_END}")

    def _test_ages(self) -> Iterator[float]:
        age = self.first_age
        while age < min(self.last_age, FARTHEST_AGE):
            age = min(math.floor(age) + 1.0 if age < HUMAN_AGES else 2 * age, self.last_age)
            yield age

    def _follow_to_the_end(self) -> None:
        """Check that the formula falls, and find the age at which it reaches 0, if there is one."""
        age, value = self.first_age, self.top
        for later in self._test_ages():
            next_value = self._value(later)
            if next_value > value + NOISE * self.top:
                raise self._rise(f"{age:g}", f"{later:g}")
            if next_value == 0 or (later == self.last_age and next_value < NOISE * self.top):
                self.omega = self.last_age = self._first_zero(age, later)
                return
            age, value = later, next_value
            if age >= HUMAN_AGES and value < 1e-9 * self.top and self.last_age == math.inf:
                return
        if self.last_age == math.inf and value > 1e-3 * self.top:
            raise EngineError(
                f"{self.name} must fall to 0, or some lives never die. "
                "If the formula holds only up to some age, give that age as end."
            )

    def _first_zero(self, alive: float, dead: float) -> float:
        if self._value(dead * (1 - 1e-12)) > 0:
            return dead
        while dead - alive > 1e-14 * max(dead, 1):
            middle = (alive + dead) / 2
            alive, dead = (middle, dead) if self._value(middle) > 0 else (alive, middle)
        return float(f"{dead:.13g}")

    def _extend(self, age: float) -> None:
        for panel in self._panels.up_to(age):
            self.found.append(panel)
            if panel.smooth:
                ages = np.linspace(panel.start, panel.end, 65)
                values = np.polynomial.chebyshev.chebval(np.linspace(-1, 1, 65), panel.series)
                if some(rises := np.diff(values) > 100 * NOISE * self.top):
                    raise self._rise(shown(ages[:-1], rises), shown(ages[1:], rises))
            if self.first_age + 1e-6 < panel.start < self.omega - 1e-6:
                before, after = (self._value(panel.start * (1 + k * 1e-12)) for k in (-1, 1))
                if abs(before - after) > 1e-6 * self.top:
                    raise EngineError(
                        f"{self.name} jumps from {before:.6g} to {after:.6g} at age "
                        f"{panel.start:.6g}. Its pieces must meet."
                    )

    def _force(self, age: float) -> float:
        """-S' / S, from the widest polynomial that fits around this age or just after it."""
        value = self._value(age)
        self._extend(age + 1e-9)
        panel = next((p for p in self.found if p.end > age + AGE_TOLERANCE), self.found[-1])
        sizes = abs(panel.series)
        real = sizes > NOISE * sizes.max()
        if panel.smooth and not real[8:].any() and (sizes[real] > 1e-7 * sizes.max()).all():
            # The formula is itself a polynomial here, so its slope is exact even where S is tiny.
            return max(0.0, -_slope(panel.series * real, panel.start, panel.end, age) / value)
        width = max(16.0, age / 4)
        while width > 1e-6 * max(age, 1e-3):
            # Looking back is safe only within a panel, which holds no join.
            back = max(age - width, panel.start if panel.smooth else age)
            for start, end in ((back, min(age + width, self.last_age)), (back, age)):
                if end - start < 0.99 * width or self._value(start) > 10 * self._value(end):
                    continue
                if (series := fit(self._value, start, end)) is not None:
                    # Terms that are only rounding error would be magnified by differentiating.
                    series[np.flatnonzero(abs(series) > 3e-16 * value)[-1] + 1 :] = 0
                    return max(0.0, -_slope(series, start, end, age) / value)
            width /= 2
        raise EngineError(
            f"The force at age {age:.6g} cannot be found from the slope of {self.name}, "
            "which is too steep or too small there. Give the force itself instead."
        )


def _slope(series: Array, start: float, end: float, age: float) -> float:
    chebyshev = np.polynomial.chebyshev
    slope = chebyshev.chebval(2 * (age - start) / (end - start) - 1, chebyshev.chebder(series))
    return float(slope) * 2 / (end - start)


def from_survival(
    S: Rule, start: float = 0, end: float = math.inf, breaks: Sequence[float] = ()
) -> SurvivalModel:
    """The model in which a newborn reaches age x with probability S(x), from `start` to `end`."""
    model = GivenSurvival(S, start, end, breaks, "S", RADIX)
    if model.top > 1 + 1e-12 or (start == 0 and model.top < 1 - 1e-12):
        raise EngineError(
            f"S must be 1 at age 0 and never more, but S({start:g}) is {model.top:.12g}."
        )
    return model


def from_lives(
    l: Rule, start: float = 0, end: float = math.inf, breaks: Sequence[float] = ()
) -> SurvivalModel:
    """The model with l(x) lives at age x, from `start` to `end`."""
    return GivenSurvival(l, start, end, breaks, "l", 1.0)
