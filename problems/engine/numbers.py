"""Helpers that let one formula serve a single number, cheaply, and an array of them.

A single number travels as a numpy scalar, which gives inf and nan where a float would raise.
"""

import math
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from problems.engine.errors import EngineError

Array: TypeAlias = NDArray[np.float64]
Column: TypeAlias = Sequence[float] | Array
# A number or an array of numbers, whichever the caller gave.
Numbers: TypeAlias = Any

# Ages this close are the same age, so that 60.8 + 0.2 is a birthday.
AGE_TOLERANCE = 1e-12
MAX_ARRAY = 1_000_000


def where(condition: Numbers, yes: Numbers, no: Numbers) -> Numbers:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    chosen = yes if condition else no
    return np.float64(chosen) if type(chosen) is float else chosen


def smaller(a: Numbers, b: Numbers) -> Numbers:
    return where(a < b, a, b)


def some(condition: Numbers) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def every(condition: Numbers) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def index(whole: Numbers) -> Numbers:
    return whole.astype(np.intp) if isinstance(whole, np.ndarray) else int(whole)


def plain(value: Numbers) -> Numbers:
    return value if isinstance(value, np.ndarray) and value.ndim else float(value)


def shown(values: Numbers, condition: Numbers = True) -> str:
    """The first value that meets the condition, as a message prints it."""
    values, condition = np.broadcast_arrays(values, condition)
    return f"{values[condition].flat[0]:.12g}"


def as_numbers(*values: Numbers) -> Sequence[Numbers]:
    """The values as numpy scalars, or else as arrays of one shape."""
    try:
        if all(isinstance(value, (float, int)) for value in values):
            return [np.float64(value) for value in values]
        arrays = np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))
    except (TypeError, ValueError, OverflowError):
        raise EngineError("Ages and durations must be numbers, or arrays of one shape.") from None
    if arrays[0].size > MAX_ARRAY:
        raise EngineError(f"At most {MAX_ARRAY:,} ages can be worked out at once.")
    return [array[()] for array in arrays]


def distinct_pairs(first: Numbers, second: Numbers) -> tuple[Array, Array, NDArray[np.intp]]:
    """Each pair of values once, and for every pair as given its place among them."""
    first, second = np.broadcast_arrays(first, second)
    # Complex numbers sort as pairs, and far faster than rows do.
    pairs = first.astype(complex)
    pairs.imag = second
    cases, places = np.unique(pairs, return_inverse=True)
    return cases.real, cases.imag, places.reshape(pairs.shape)


def as_column(values: Column, name: str, limit: int) -> Array:
    """A copy of a list of finite numbers."""
    try:
        column = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise EngineError(f"{name} must be a list of numbers.") from None
    if column.ndim != 1 or not column.size:
        raise EngineError(f"{name} must be a list of at least one number.")
    if column.size > limit:
        raise EngineError(f"{name} has {column.size:,} entries; the limit is {limit}.")
    if not np.isfinite(column).all():
        raise EngineError(
            f"{name} holds {shown(column, ~np.isfinite(column))}, not a finite number."
        )
    return column


def above(bound: float, **parameters: float) -> None:
    for name, value in parameters.items():
        if not bound < value < math.inf:
            raise EngineError(
                f"{name} must be a finite number above {bound:.12g}, not {value:.12g}."
            )


def at_least(bound: float, **parameters: float) -> None:
    for name, value in parameters.items():
        if not bound <= value < math.inf:
            raise EngineError(
                f"{name} must be a finite number, {bound:.12g} or more, not {value:.12g}."
            )


def whole(value: float, name: str) -> int:
    if not math.isfinite(value) or abs(value - round(value)) > AGE_TOLERANCE:
        raise EngineError(f"{name} must be a whole number, not {value:.12g}.")
    return round(value)
