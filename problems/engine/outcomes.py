"""The distribution of a present value: the chance that it exceeds an amount, and percentiles."""

from bisect import bisect_left
from collections.abc import Callable

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.flows import INSTANT, Flows
from problems.engine.interest import Rates
from problems.engine.laws import de_moivre
from problems.engine.lifetime import Lifetime
from problems.engine.model import SurvivalModel
from problems.engine.numbers import at_least
from problems.engine.quantities import quietly
from problems.engine.valuation import PresentValue

# Values and probabilities this close, relatively, are equal.
TIE = 1e-13
MAX_ROUNDS = 200


def _root(f: Callable[[float], float], a: float, b: float, fa: float, fb: float) -> float:
    """Where f changes sign between a and b, by the Illinois method."""
    for _ in range(MAX_ROUNDS):
        c = b - fb * (b - a) / (fb - fa)
        if abs(c - b) <= 1e-14 * abs(c) or not (fc := f(c)):
            break
        a, fa = (b, fb) if (fc > 0) != (fb > 0) else (a, fa / 2)
        b, fb = c, fc
    return float(c)


class _Distribution:
    """Spans of the time of death, over each of which the value is level or moves one way."""

    def __init__(self, value: PresentValue) -> None:
        self.value, life = value, value.life
        cuts = value.cuts()
        chances = np.append(life.deaths(cuts), life.survival(cuts[-1:]))
        possible = chances > 0
        self.chances, self.starts = chances[possible], cuts[possible]
        self.ends = np.append(cuts[1:], cuts[-1] + 1)[possible]
        self.middles = (self.starts + self.ends) / 2
        if not value.stepwise:
            gradual = life.model.reaches(life.age + (self.middles - life.now))
            self.ends = np.where(gradual, self.ends, self.starts)
        shares = np.linspace(0, 1, 1 if value.stepwise else 5)[:, None]
        times = self.starts + shares * (self.ends - self.starts)
        values = value.at(times.ravel(), np.tile(self.middles, len(shares))).reshape(times.shape)
        self.first, self.last = values[0], values[-1]
        self.low, self.high = values.min(axis=0), values.max(axis=0)
        noise, moves = TIE * abs(values).max(), np.diff(values, axis=0)
        if ((moves > noise).any(axis=0) & (moves < -noise).any(axis=0)).any():
            raise EngineError(
                "The present value rises and then falls between payments, so its percentiles "
                "cannot be found. Give the amounts year by year."
            )
        self.level = self.high - self.low <= TIE * abs(self.high)
        self.noise = noise

    def above(self, amount: float) -> float:
        tie = TIE * abs(amount) if amount else self.noise * (self.first.min() < 0)
        whole = np.where(self.level, self.low > amount + tie, self.low >= amount)
        chance = float(self.chances[whole].sum())
        for span in np.flatnonzero(~self.level & ~whole & (self.high > amount)):
            chance += self._part_above(int(span), amount)
        return min(chance, 1.0)

    def _part_above(self, span: int, amount: float) -> float:
        def excess(time: float) -> float:
            return float(self.value.at(np.array([time]), self.middles[[span]])[0] - amount)

        start, end = self.starts[span], self.ends[span]
        before, after = self.first[span] - amount, self.last[span] - amount
        time = _root(excess, start, end, before, after)
        part = [start, time] if before > 0 else [time, end]
        return float(self.value.life.deaths(np.array(part))[0])

    def percentile(self, level: float) -> float:
        def excess(amount: float) -> float:
            return 1 - self.above(amount) - level

        knots = np.unique(np.append(self.low, self.high)).tolist()
        at = bisect_left(knots, True, hi=len(knots) - 1, key=lambda knot: excess(knot) >= -TIE)
        top = float(knots[at])
        atom = self.chances[self.level & (abs(self.low - top) <= TIE * abs(top))].sum()
        if not at or (just_below := excess(top) - atom) <= TIE:
            return top
        return _root(excess, knots[at - 1], top, excess(knots[at - 1]), just_below)


@quietly
def chance_above(
    model: SurvivalModel, x: float, i: Rates, flows: Flows, amount: float = 0, t: float = 0
) -> float:
    """The probability that the present value is strictly above the amount."""
    return _Distribution(PresentValue(Lifetime(model, x, t), i, flows, power=0)).above(amount)


@quietly
def percentile(
    model: SurvivalModel, x: float, i: Rates, flows: Flows, level: float, t: float = 0
) -> float:
    """The smallest amount that the present value stays at or below with this probability."""
    if not 0 < level < 1:
        raise EngineError(f"A percentile's level must lie between 0 and 1, not {level:.12g}.")
    return _Distribution(PresentValue(Lifetime(model, x, t), i, flows, power=0)).percentile(level)


@quietly
def value_on_death(i: Rates, flows: Flows, death: float, t: float = 0) -> float:
    """The present value at time t on death at time `death`, just after any payment then."""
    at_least(t, death=death)
    # Mortality plays no part, beyond saying where to stop listing payments.
    life = Lifetime(de_moivre(death + 1), 0, t)
    times = np.array([float(death)])
    return float(PresentValue(life, i, flows).at(times, times + INSTANT)[0])
