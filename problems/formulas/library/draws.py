"""Random draws, for a problem's givens."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any, Literal

from problems.engine.select import SelectTable, select
from problems.engine.tables import LifeTable, table
from problems.formulas.chance import Chance
from problems.formulas.errors import FormulaError
from problems.formulas.registry import function
from problems.formulas.values import rounded, to_decimal

OLDEST_AGE = 110
MAX_PERIOD = 5
TRIES = 40
# Rounding hides little when every year has at least this many deaths.
FEWEST_DEATHS = 3


@function(
    "A whole number from low to high inclusive, in steps from low.",
    example="integer(40, 70, step=5)",
)
def integer(low: int, high: int, step: int = 1, *, chance: Chance) -> float:
    return uniform(low, high, step, chance=chance)


@function(
    "A number from low to high inclusive, in steps from low.", example="uniform(0.02, 0.08, 0.005)"
)
def uniform(low: float, high: float, step: float, *, chance: Chance) -> float:
    if not (-math.inf < low <= high < math.inf and 0 < step < math.inf):
        raise FormulaError("A draw needs low no greater than high, and a step above 0.")
    start, size = to_decimal(low), to_decimal(step)
    return float(start + size * chance.below(int((to_decimal(high) - start) / size) + 1))


@function("One of the options, or one item of a list.", example='choice("udd", "cf")', picks=True)
def choice(*options: Any, chance: Chance) -> Any:
    if len(options) == 1 and isinstance(options[0], tuple):
        options = options[0]
    if not options:
        raise FormulaError("choice() needs something to choose from.")
    return chance.pick(options)


@function(
    "So many different items of a list, in random order.", example="sample(20..90, 4)", picks=True
)
def sample(items: list[Any], count: int, *, chance: Chance) -> list[Any]:
    if not 0 <= count <= len(items):
        raise FormulaError(f"sample() cannot take {count} items from a list of {len(items)}.")
    return chance.shuffled(items)[:count]


def _population(chance: Chance, heavier: float) -> Callable[[int], float]:
    """q by age: falling through childhood, a hump near 22, then Gompertz that slows at the end.

    The ranges span national tables of the last sixty years.
    """
    if not 0.1 <= heavier <= 100:
        raise FormulaError("heavier must be from 0.1 to 100.")
    infant = chance.between(0.004, 0.02)
    hump = chance.between(0.0003, 0.0009)
    at_65 = chance.between(0.010, 0.024)
    growth = chance.between(0.086, 0.104)

    def rate(age: int) -> float:
        childhood = infant if age == 0 else infant * 0.07 * age**-0.9
        accidents = hump * math.exp(-9 * math.log((age + 0.5) / 23) ** 2)
        ageing = at_65 * math.exp(growth * (age - 65))
        force = childhood + accidents + ageing / (1 + 0.5 * ageing)
        return -math.expm1(-heavier * force)

    return rate


def _check_size(x: int, rows: int, years_after: int, decimals: int) -> None:
    if x < 0 or rows < 1 or x + rows - 1 + years_after > OLDEST_AGE:
        raise FormulaError(f"A random table has at least one row, at ages 0 to {OLDEST_AGE}.")
    if not 0 <= decimals <= 8:
        raise FormulaError("A random table has from 0 to 8 decimals.")


def _lives(rates: list[float], start: float, decimals: int) -> list[float]:
    lives = [start]
    for rate in rates:
        lives.append(lives[-1] * (1 - rate))
    return [rounded(alive, decimals) for alive in lives]


def _survivors(rate: Callable[[int], float], x: int, last: int, heavier: float) -> float:
    """l at x out of 100,000 births, or out of more where too few would be left to work with."""

    def usual(age: int) -> float:
        return float((1 - rate(age)) ** (1 / heavier))

    alive = 100_000 * math.prod(map(usual, range(x)))
    left = alive * math.prod(1 - rate(age) for age in range(x, last))
    while left < 100 and alive < 1e6:
        alive, left = 10 * alive, 10 * left
    return alive


@function(
    "A table of plausible human mortality from age x, with so many rows of the column, rounded as "
    "it will be shown (l to whole lives, q and p to 5 places). `lives` fixes the first l; "
    "`heavier` multiplies the force; closed=true ends l with 0.",
    example='random_table(60, rows=4, column="l")',
    cost=400,
)
def random_table(
    x: int,
    rows: int = 5,
    column: Literal["l", "q", "p"] = "l",
    decimals: int | None = None,
    lives: float | None = None,
    heavier: float = 1,
    closed: bool = False,
    *,
    chance: Chance,
) -> LifeTable:
    decimals = (0 if column == "l" else 5) if decimals is None else decimals
    _check_size(x, rows, 0, decimals)
    if lives is not None and not 0 < lives <= 1e9:
        raise FormulaError("lives must be above 0 and at most 1,000,000,000.")
    for _ in range(TRIES):
        rate = _population(chance, heavier)
        years = rows - 1 if column == "l" else rows
        rates = [rate(x + k) for k in range(years)]
        if closed:
            # Bend the rates up to 1, so that the table runs out and does not fall off a cliff.
            rates = [q + (1 - q) * (k / (years - 1)) ** 2 for k, q in enumerate(rates[:-1])] + [1.0]
        if column == "l":
            start = lives or _survivors(rate, x, x + years, heavier)
            l = _lives(rates, start, decimals)
            if all(a - b >= FEWEST_DEATHS * 0.1**decimals for a, b in pairwise(l)):
                return table(x, l=l)
            continue
        q = [rounded(value, decimals) for value in rates]
        if all(0 < value < 1 for value in (q[:-1] if closed else q)):
            radix = lives or 100_000
            if column == "q":
                return table(x, q=q, radix=radix)
            return table(x, p=[rounded(1 - value, decimals) for value in q], radix=radix)
    raise FormulaError("Rounding leaves too few deaths in this table. Use more lives or decimals.")


def _selection_shows(rates: list[list[float]], ultimate: Callable[[int], float]) -> bool:
    """Rates rise along a row, and at one attained age the more recently selected die less."""
    for row, across in enumerate(rates):
        if not all(a < b for a, b in pairwise([0, *across, 1])):
            return False
        if not all(q < ultimate(row + s) for s, q in enumerate(across[:-1])):
            return False
        if row and not all(a < b for a, b in zip(across, rates[row - 1][1:], strict=False)):
            return False
    return True


@function(
    "A select table of plausible mortality, with rows for selection from age x, rounded as it "
    "will be shown. Select rates lie below the ultimate rate at the same age.",
    example='random_select(60, rows=3, period=2, column="q")',
    cost=600,
)
def random_select(
    x: int,
    rows: int = 4,
    period: int = 2,
    column: Literal["l", "q"] = "l",
    decimals: int | None = None,
    heavier: float = 1,
    *,
    chance: Chance,
) -> SelectTable:
    decimals = (0 if column == "l" else 5) if decimals is None else decimals
    if not 1 <= period <= MAX_PERIOD or x < 20:
        raise FormulaError(
            f"A random select table has x from 20 and a period of 1 to {MAX_PERIOD}."
        )
    _check_size(x, rows, period, decimals)
    for _ in range(TRIES):
        rate = _population(chance, heavier)
        ultimate = [rate(x + k) for k in range(rows + period)]
        first = chance.between(0.45, 0.75)
        factors = [first ** (1 - s / period) for s in range(period + 1)]
        q = [[f * ultimate[row + s] for s, f in enumerate(factors)] for row in range(rows)]
        if column == "q":
            q = [[rounded(value, decimals) for value in row] for row in q]
            if _selection_shows(q, ultimate.__getitem__):
                return select(x, q=q)
            continue
        start = _survivors(rate, x + period, x + period + rows, heavier)
        joining = _lives(ultimate[period:], start, decimals)
        l = [
            [
                rounded(joining[row] / math.prod(1 - v for v in q[row][s:period]), decimals)
                for s in range(period + 1)
            ]
            for row in range(rows)
        ]
        implied = [[1 - b / a for a, b in pairwise([*l[k], joining[k + 1]])] for k in range(rows)]
        falls = all(
            a > b for above, below in pairwise(l) for a, b in zip(above, below, strict=True)
        )
        if falls and _selection_shows(implied, ultimate.__getitem__):
            return select(x, l=l)
    raise FormulaError("Rounding hides selection at these ages. Use more decimals or older lives.")
