"""Cuts an author's formula into panels, on each of which a polynomial matches it.

The formula is a black box that may jump, bend or blow up anywhere. A panel that no polynomial
fits is split at a round age, since that is where people put the joins of a piecewise formula.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.numbers import Array

Rule: TypeAlias = Callable[[float], float]

# Gauss's ten-point rule integrates this degree exactly.
DEGREE = 19
MAX_FITS = 4000
# Up to this age a fit is also tested twice a year, so that a short piece is not stepped over.
HUMAN_AGES = 130
# Samples keep this far inside a panel, relative to its age, to stay on one side of a join.
INSET = 3e-14


@dataclass(frozen=True)
class Panel:
    start: float
    end: float
    # Chebyshev coefficients over start to end.
    series: Array
    # False for a sliver around a jump or a pole, whose series is only its middle value.
    smooth: bool


@cache
def _nodes() -> Array:
    return -np.cos(np.linspace(0, np.pi, DEGREE + 1))


def terms(position: Array) -> Array:
    """The Chebyshev polynomials at positions from -1 to 1, along a new last axis."""
    angles: Array = np.arccos(position.clip(-1, 1))[..., None] * np.arange(DEGREE + 1)
    return np.cos(angles)


def fit(rule: Rule, start: float, end: float, noise: float = 0.0) -> Array | None:
    """The series that matches the rule to rounding error, or to `noise`, if there is one."""
    inset = INSET * end
    ages = start + inset + (end - start - 2 * inset) * (_nodes() + 1) / 2
    values = np.array([rule(age) for age in ages.tolist()])
    middle = values[DEGREE // 2]
    series = np.linalg.solve(terms(2 * (ages - start) / (end - start) - 1), values - middle)
    series[0] += middle
    # Rounding an age moves a steep formula by more than rounding its value does.
    tolerance = noise + 3e-15 * abs(values).max() + 3e-16 * np.ptp(values) * end / (end - start)
    if abs(series[-3:]).max() > tolerance:
        return None
    tests = np.arange(math.floor(min(start, HUMAN_AGES)) + 0.25, min(end, HUMAN_AGES), 0.5)
    tests = tests[(tests > ages[0]) & (tests < ages[-1])]
    misses = terms(2 * (tests - start) / (end - start) - 1) @ series
    misses -= [rule(age) for age in tests.tolist()]
    return None if (abs(misses) > 100 * tolerance).any() else series


class Panels:
    """The panels of a rule, found from the youngest age on as they are needed."""

    def __init__(
        self, rule: Rule, start: float, end: float, breaks: Sequence[float], noise: float = 0.0
    ) -> None:
        self.rule, self.end, self.noise = rule, end, noise
        self.reached = start
        self._stops = sorted({age for age in breaks if start < age < end}, reverse=True)
        self._fits = 0

    def up_to(self, age: float) -> Iterator[Panel]:
        """The next panels, until one passes this age."""
        while self.reached < min(age, self.end):
            start = self.reached
            if not self._stops:
                stop = 10 * math.ceil(start / 5 + 0.5)
                self._stops.append(self.end if stop > self.end - 1 else float(stop))
            end = self._stops[-1]
            if panel := self._panel(start, end):
                self.reached = self._stops.pop()
                yield panel
            else:
                self._stops.append(_round_age_between(start, end))

    def _panel(self, start: float, end: float) -> Panel | None:
        if end - start < max(1e-12 * end, 1e-40):
            series = np.zeros(DEGREE + 1)
            series[0] = self.rule((start + end) / 2)
            return Panel(start, end, series, smooth=False)
        if self._fits >= MAX_FITS:
            raise EngineError(f"The formula changes too often to be followed past age {start:.6g}.")
        self._fits += 1
        found = fit(self.rule, start, end, self.noise)
        return None if found is None else Panel(start, end, found, smooth=True)


def _round_age_between(start: float, end: float) -> float:
    width, middle = end - start, (start + end) / 2
    if start == 0 and end <= 0.1:
        # Still no fit so near birth: the formula is singular there.
        return end / 8
    places = -math.ceil(math.log10(width))
    while abs(round(middle, places) - middle) > 0.4 * width:
        places += 1
    return round(middle, places)
