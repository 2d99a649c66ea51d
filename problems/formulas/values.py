"""What a formula's value can be: a float, a truth, a text, none, a tuple or an engine object."""

import math
from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any

import numpy as np

from problems.formulas.errors import FormulaError

Value = Any

MAX_ITEMS = 2_000
MAX_TEXT = 20_000
# Beyond this, a float no longer holds every whole number.
LARGEST_WHOLE = 2.0**53
# Binary arithmetic leaves noise beyond this many significant figures.
FIGURES = 12
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


# A worked solution rounds and prints the same few figures many times.
@lru_cache(maxsize=1024)
def to_decimal(number: float) -> Decimal:
    """The decimal that a float stands for: 0.3 for 0.1 + 0.2."""
    return Decimal(f"{number + 0.0:.{FIGURES}g}")


def round_decimal(number: Decimal, places: int) -> Decimal:
    """Round as people do: halves go away from zero."""
    return number.quantize(Decimal(1).scaleb(-places), context=_WIDE)


@lru_cache(maxsize=1024)
def rounded(number: float, places: int) -> float:
    return float(round_decimal(to_decimal(number), places)) + 0.0


def same(a: Value, b: Value) -> bool:
    """Equality that forgives binary noise."""
    if type(a) is float and type(b) is float:
        return math.isclose(a, b, rel_tol=10.0**-FIGURES)
    if type(a) is tuple and type(b) is tuple:
        return len(a) == len(b) and all(map(same, a, b))
    # Models and other results may be very large, so each equals only itself.
    return a is b or (isinstance(a, str) and a == b)


def describe(value: Value) -> str:
    """A value's kind, for an error message."""
    match value:
        case None:
            return "none"
        case bool():
            return "true or false"
        case float():
            return f"the number {value:.15g}"
        case str():
            return f'the text "{value[:30]}"'
        case tuple():
            return "a list"
        case Mapping():
            return "a result with named fields"
    return "a rule such as x -> 2 * x" if callable(value) else kind_name(type(value))


def kind_name(kind: type) -> str:
    words = "".join(f" {c.lower()}" if c.isupper() else c for c in kind.__name__).strip("_ ")
    return f"{'an' if words[0] in 'aeiou' else 'a'} {words}"


def as_number(value: Value) -> float:
    if type(value) is not float:
        raise FormulaError(f"Expected a number, but got {describe(value)}.")
    return value


def as_whole(value: Value) -> int:
    number = as_number(value)
    if not math.isfinite(number) or abs(number - round(number)) > 1e-9:
        raise FormulaError(f"Expected a whole number, but got {number:.15g}.")
    if abs(number) > LARGEST_WHOLE:
        raise FormulaError(f"{number:.15g} is too large to be used as a whole number.")
    return round(number)


def as_truth(value: Value) -> bool:
    if type(value) is not bool:
        raise FormulaError(f"Expected a condition such as x > 2, but got {describe(value)}.")
    return value


def as_list(value: Value) -> tuple[Value, ...]:
    if type(value) is not tuple:
        raise FormulaError(f"Expected a list, but got {describe(value)}.")
    return value


def size(value: Value) -> int:
    """How many items a list holds, at every depth. Refuses one that is too large or deep."""
    total, level = 0, [value]
    for _ in range(5):
        lists = [item for item in level if type(item) is tuple]
        if not lists:
            return total
        total += sum(map(len, lists))
        if total > 10 * MAX_ITEMS:
            raise FormulaError(f"Nested lists may hold at most {10 * MAX_ITEMS:,} items in all.")
        level = [item for items in lists for item in items]
    raise FormulaError("Lists may be nested at most 4 deep.")


def from_python(result: object, *, finite: bool = True) -> Value:
    """A function's result as a value of the language."""
    if isinstance(result, np.ndarray | np.generic):
        result = result.tolist()
    if isinstance(result, int | float) and not isinstance(result, bool):
        if finite and not math.isfinite(result):
            raise FormulaError("The result is not a finite number.")
        return float(result)
    if isinstance(result, list | tuple | range):
        return tuple(from_python(item, finite=finite) for item in result)
    if isinstance(result, str) and len(result) > MAX_TEXT:
        raise FormulaError(f"A text may have at most {MAX_TEXT:,} characters.")
    return result
