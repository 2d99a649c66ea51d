"""Arithmetic."""

import math
from statistics import NormalDist

from problems.formulas.errors import FormulaError
from problems.formulas.registry import function
from problems.formulas.values import rounded, to_decimal

MAX_PLACES = 15


@function("e to the power x.", example="exp(-0.02)", cost=2)
def exp(x: float) -> float:
    return math.exp(x)


@function("The natural logarithm.", example="ln(2)", cost=2)
def ln(x: float) -> float:
    if x <= 0:
        raise FormulaError(f"ln() needs a positive number, not {x:.15g}.")
    return math.log(x)


@function("The square root.", example="sqrt(2)", cost=2)
def sqrt(x: float) -> float:
    if x < 0:
        raise FormulaError(f"sqrt() needs a number that is not negative, not {x:.15g}.")
    return math.sqrt(x)


@function("The size of x, without its sign.", example="abs(-3)", cost=2)
def abs_(x: float) -> float:
    return abs(x)


@function("The largest whole number that is not above x.", example="floor(60.8)", cost=2)
def floor(x: float) -> float:
    return x if x.is_integer() else math.floor(to_decimal(x))


@function("The smallest whole number that is not below x.", example="ceil(60.2)", cost=2)
def ceil(x: float) -> float:
    return x if x.is_integer() else math.ceil(to_decimal(x))


@function("The remainder when the whole number x is divided by n.", example="mod(7, 3)", cost=2)
def mod(x: int, n: int) -> float:
    return x % n


@function("x to so many decimal places; halves go away from zero.", example="round(2.675, 2)")
def round_(x: float, decimals: int = 0) -> float:
    if abs(decimals) > MAX_PLACES or math.isinf(x):
        raise FormulaError(f"round() takes a finite number and at most {MAX_PLACES} places.")
    return rounded(x, decimals)


@function("x to so many significant figures.", example="significant(0.0123456, 3)")
def significant(x: float, figures: int) -> float:
    if not 1 <= figures <= 12 or math.isinf(x):
        raise FormulaError("significant() takes a finite number and 1 to 12 figures.")
    return rounded(x, figures - 1 - to_decimal(x).adjusted())


def _flat(items: tuple[float | list[float], ...]) -> list[float]:
    numbers = [x for item in items for x in (item if isinstance(item, list) else [item])]
    if not numbers:
        raise FormulaError("There is no least or greatest of no numbers.")
    return numbers


@function("The least of several numbers, or of a list.", example="min(3, 1, 2)", cost=5, picks=True)
def min_(*numbers: float | list[float]) -> float:
    return min(_flat(numbers))


@function(
    "The greatest of several numbers, or of a list.", example="max([3, 1, 2])", cost=5, picks=True
)
def max_(*numbers: float | list[float]) -> float:
    return max(_flat(numbers))


@function("The standard normal probability below z.", example="normal_cdf(1.645)", cost=2)
def normal_cdf(z: float) -> float:
    return math.erfc(-z / math.sqrt(2)) / 2


@function("The z with this standard normal probability below it.", example="normal_quantile(0.95)")
def normal_quantile(level: float) -> float:
    if not 0 < level < 1:
        raise FormulaError(
            f"normal_quantile() needs a probability between 0 and 1, not {level:.15g}."
        )
    return NormalDist().inv_cdf(level)
