"""Lists and sums."""

import math
from typing import Any

from problems.formulas.errors import FormulaError
from problems.formulas.registry import function


@function("The total of a list.", example="sum(k^2 for k in 1..10)", cost=5)
def sum_(numbers: list[float]) -> float:
    if not all(map(math.isfinite, numbers)):
        raise FormulaError("sum() needs finite numbers.")
    return math.fsum(numbers)


@function("The product of a list.", example="product([0.9, 0.8, 0.7])", cost=5)
def product(numbers: list[float]) -> float:
    return math.prod(numbers)


@function("How many items a list has.", example="length([4, 5, 6])", cost=2)
def length(items: list[Any]) -> float:
    return len(items)


@function("A list of numbers in rising order.", example="sort([3, 1, 2])", cost=5, picks=True)
def sort(numbers: list[float]) -> list[float]:
    return sorted(numbers)


@function("Whether every condition in a list holds.", example="all(k > 0 for k in 1..3)", cost=2)
def all_(conditions: list[bool]) -> bool:
    return all(conditions)


@function("Whether any condition in a list holds.", example="any(k > 2 for k in 1..3)", cost=2)
def any_(conditions: list[bool]) -> bool:
    return any(conditions)
