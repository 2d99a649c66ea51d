"""Numbers as a person would write them."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import lru_cache

from problems.engine.model import SurvivalModel
from problems.engine.tables import LifeTable
from problems.formulas import FormulaError
from problems.formulas.values import Value, describe, from_python, round_decimal, to_decimal

# A number with no stated places prints in full if it has at most this many figures.
EXACT_FIGURES = 10
ROUNDED_FIGURES = 8


def places_of(number: float) -> int:
    """The decimal places needed to write a number in full."""
    return max(0, -int(to_decimal(number).normalize().as_tuple().exponent))


@lru_cache(maxsize=1024)
def natural_places(number: float) -> int:
    """All the places of a short number, or enough of a long one."""
    exact = to_decimal(number).normalize()
    if len(exact.as_tuple().digits) <= EXACT_FIGURES:
        return places_of(number)
    return max(0, ROUNDED_FIGURES - 1 - exact.adjusted())


def print_decimal(number: Decimal) -> str:
    return format(number if number else abs(number), ",f")


@lru_cache(maxsize=1024)
def print_number(number: float, places: int | None = None) -> str:
    places = natural_places(number) if places is None else places
    return print_decimal(round_decimal(to_decimal(number), places))


def print_precision(decimals: int, *, count: bool = False) -> str:
    """The precision asked for, to follow the word "answer"."""
    if count:
        return "as a whole number"
    if decimals == 0:
        return "to the nearest whole number"
    return f"to {decimals} decimal place{'s' if decimals > 1 else ''}"


def print_result(value: Value) -> str:
    """A formula's value, with numbers to 15 significant figures."""
    match value:
        case bool():
            return str(value).lower()
        case float() if math.isfinite(value):
            return f"{value + 0.0:.15g}"
        case tuple():
            return f"[{', '.join(map(print_result, value))}]"
        case Mapping():
            return ", ".join(f"{k} = {print_result(from_python(v))}" for k, v in value.items())
    raise FormulaError(f"The formula gives {describe(value)}, not a finite number.")


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[:most]} …"


def _pieces(value: Value, figures: int) -> Iterator[str]:
    match value:
        case bool():
            yield str(value).lower()
        case int() | float():
            yield f"{value:.{figures}g}"
        case str():
            yield f'"{value}"'
        case tuple():
            yield "["
            for index, item in enumerate(value):
                yield ", " * bool(index)
                yield from _pieces(item, figures)
            yield "]"
        case Mapping():
            for index, (name, item) in enumerate(value.items()):
                yield f"{'; ' * bool(index)}{name}: "
                yield from _pieces(item, figures)
        case SurvivalModel() if not isinstance(value, LifeTable):
            yield "a survival model"
        case _:
            yield describe(value)


def print_value(value: Value, figures: int, most: int) -> str:
    """Any value, for a person to inspect. It stops at `most` characters, however large it is."""
    text = ""
    for piece in _pieces(value, figures):
        text += piece
        if len(text) > most:
            break
    return shortened(text, most)
