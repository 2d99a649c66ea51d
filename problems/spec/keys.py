"""Keys: all that is needed to judge an answer. They are stored with a variant as JSON."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import Field, TypeAdapter

from problems.formulas.values import round_decimal, to_decimal
from problems.spec.printing import print_number, print_precision

LETTERS = "ABCDEFGH"


@dataclass(frozen=True)
class Slip:
    """The value that a named mistake leads to."""

    id: str
    value: float


@dataclass(frozen=True)
class NumberKey:
    answer: float
    decimals: int
    count: bool = False
    # The answer is asked for as a percentage, so a typed % changes nothing.
    percent: bool = False
    also: tuple[float, ...] = ()
    mistakes: tuple[Slip, ...] = ()
    kind: Literal["number"] = "number"

    @property
    def unit(self) -> Decimal:
        """One unit of the last place asked for."""
        return Decimal(1).scaleb(-self.decimals)

    @property
    def routes(self) -> tuple[float, ...]:
        return (self.answer, *self.also)

    @property
    def printed(self) -> str:
        return print_number(self.answer, self.decimals)

    @property
    def printed_also(self) -> list[str]:
        """The other routes, where they print differently."""
        routes = (self.answer, *sorted(self.also))
        printed = (print_number(route, self.decimals) for route in routes)
        return list(dict.fromkeys(printed))[1:]

    @property
    def precision(self) -> str:
        return print_precision(self.decimals, count=self.count)

    def is_near(self, number: Decimal, target: float) -> bool:
        """Less than one unit away. Compared in decimal, so that the edge is always the edge."""
        exact = to_decimal(target)
        if self.count:
            return number == round_decimal(exact, 0)
        if not exact:
            return not number
        # Where the whole target is below one unit, one unit would let anything small through.
        reach = self.unit if abs(exact) >= self.unit else Decimal(1).scaleb(exact.adjusted() - 2)
        return exact - reach < number < exact + reach

    def accepts(self, number: Decimal) -> bool:
        return any(self.is_near(number, route) for route in self.routes)


@dataclass(frozen=True)
class CellsKey:
    cells: tuple[NumberKey, ...]
    kind: Literal["cells"] = "cells"

    @property
    def printed(self) -> str:
        return "; ".join(cell.printed for cell in self.cells)


@dataclass(frozen=True)
class ChoiceKey:
    right: int
    # For each option in the order shown, the mistake behind it, if any.
    mistakes: tuple[str | None, ...]
    # The options as printed, where a number is posed as five choices.
    values: tuple[str, ...] = ()
    kind: Literal["choice"] = "choice"

    @property
    def printed(self) -> str:
        return LETTERS[self.right]


@dataclass(frozen=True)
class OrderKey:
    order: tuple[int, ...]
    kind: Literal["order"] = "order"

    @property
    def printed(self) -> str:
        return ", ".join(LETTERS[index] for index in self.order)


Key = NumberKey | CellsKey | ChoiceKey | OrderKey


@cache
def _adapter() -> TypeAdapter[Key]:
    return TypeAdapter(Annotated[Key, Field(discriminator="kind")])


def key_to_json(key: Key) -> dict[str, Any]:
    return dict(_adapter().dump_python(key, mode="json"))


def key_from_json(data: dict[str, Any]) -> Key:
    return _adapter().validate_python(data)
