"""Printing, for the holes in a problem's text."""

from dataclasses import dataclass
from typing import Any, Literal

from problems.engine import quantities
from problems.engine.model import SurvivalModel
from problems.engine.select import SelectTable
from problems.engine.tables import LifeTable
from problems.formulas.errors import FormulaError
from problems.formulas.registry import function
from problems.formulas.values import Value, rounded, to_decimal

Column = Literal["l", "d", "q", "p", "1000q"]

MAX_ROWS = 131
MAX_COLUMNS = 8
# A column that cannot be printed in full gets these places.
USUAL_PLACES = {"l": 1, "d": 1, "q": 6, "p": 6, "1000q": 3}
_SYMBOLS = {"l": "\\ell", "1000q": "1000q"}


@dataclass(frozen=True)
class Fixed:
    number: float
    places: int
    money: bool = False


@dataclass(frozen=True)
class Joined:
    items: tuple[Value, ...]
    separator: str
    last: str


@dataclass(frozen=True)
class Cell:
    column: str
    age: float
    value: float
    places: int


@dataclass(frozen=True)
class TableView:
    """Heads are LaTeX. In a row, text is an age in LaTeX, and None is an empty cell."""

    heads: tuple[str, ...]
    rows: tuple[tuple[Cell | str | None, ...], ...]
    # Of a select table that is read across, then down: the index of its ultimate column.
    ultimate: int | None = None

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in self.rows for cell in row if isinstance(cell, Cell)]


def _places(places: int) -> int:
    if not 0 <= places <= 12:
        raise FormulaError("A number is printed to between 0 and 12 places.")
    return places


@function("x printed to exactly so many decimal places.", example="fixed(0.5, 3)", cost=2)
def fixed(x: float, decimals: int) -> Fixed:
    return Fixed(x, _places(decimals))


@function("A calendar year, printed without a comma.", example="year(2025)", cost=2)
def year(x: int) -> str:
    return str(x)


@function("x printed in dollars, with cents unless it is whole.", example="money(1150.2)", cost=2)
def money(x: float, decimals: int | None = None) -> Fixed:
    if decimals is None:
        decimals = 0 if to_decimal(x) == to_decimal(x).to_integral_value() else 2
    return Fixed(x, _places(decimals), money=True)


def _holds_join(value: Value) -> bool:
    return any(map(_holds_join, value)) if isinstance(value, tuple) else isinstance(value, Joined)


@function(
    "A list printed with a separator; `last` goes before the last item.",
    example='join([1, 2, 3], ", ", " and ")',
    cost=2,
)
def join(items: list[Any], separator: str = ", ", last: str | None = None) -> Joined:
    if _holds_join(tuple(items)):
        raise FormulaError("join() cannot be given the result of another join().")
    return Joined(tuple(items), separator, separator if last is None else last)


def _value(M: SurvivalModel, column: str, age: int) -> float | None:
    if not M.first_age <= age <= M.last_age:
        return None
    if column == "l":
        return float(quantities.l(M, float(age)))
    if age + 1 > M.last_age or age >= M.omega:
        return None
    quantity = {"d": quantities.d, "p": quantities.p}.get(column, quantities.q)
    return float(quantity(M, float(age))) * (1000 if column == "1000q" else 1)


def _cells(
    column: str, entries: list[tuple[SurvivalModel | None, int]], places: int | None
) -> list[Cell | None]:
    """One quantity at several ages, all to the same places."""
    found = [(age, _value(M, column, age) if M else None) for M, age in entries]
    if places is None:
        exponents = (to_decimal(rounded(v, 13)).normalize().as_tuple() for _, v in found if v)
        places = max([0, *(-int(digits.exponent) for digits in exponents)])
        places = places if places <= USUAL_PLACES[column] + 3 else USUAL_PLACES[column]
    return [None if v is None else Cell(column, age, v, _places(places)) for age, v in found]


def _ages(first: int, last: int) -> range:
    if not 0 <= last - first < MAX_ROWS:
        raise FormulaError(f"show() prints from 1 to {MAX_ROWS} rows. Check first= and last=.")
    return range(first, last + 1)


def _life_view(
    M: SurvivalModel, columns: tuple[str, ...], ages: range, places: int | None, symbol: str
) -> TableView:
    cells = [_cells(column, [(M, age) for age in ages], places) for column in columns]
    labels = [
        f"{symbol}+{age - ages[0]}".removesuffix("+0") if symbol else f"{age}" for age in ages
    ]
    rows = [row for row in zip(labels, *cells, strict=True) if any(row[1:])]
    if not rows:
        raise FormulaError("The table has none of the ages that show() is asked for.")
    age = "y" if symbol == "x" else "x"
    return TableView((age, *(f"{_SYMBOLS.get(c, c)}_{age}" for c in columns)), tuple(rows))


def _select_view(
    S: SelectTable, column: str, ages: range, places: int | None, attained: bool
) -> TableView:
    period, letter = S.select_period, _SYMBOLS.get(column, column)
    entries: list[tuple[SurvivalModel | None, int]] = []
    for age in ages:
        for s in range(period):
            selected = age - s if attained else age
            entries.append((S[selected] if selected in S.selection_ages else None, selected + s))
        entries.append((S, age if attained else age + period))
    cells = _cells(column, entries, places)
    rows = [
        (str(age), *cells[row * (period + 1) : (row + 1) * (period + 1)])
        for row, age in enumerate(ages)
    ]
    later = [f"[x-{s}]+{s}" if attained else f"[x]+{s}" for s in range(1, period)]
    subscripts = ["[x]", *later, "x" if attained else f"x+{period}"]
    heads = ("x", *(f"{letter}_{{{subscript}}}" for subscript in subscripts))
    if attained:
        return TableView(heads, tuple(rows))
    ends = [str(age + period) for age in ages]
    with_ends = tuple((*row, end) for row, end in zip(rows, ends, strict=True))
    return TableView((*heads, f"x+{period}"), with_ends, ultimate=period + 1)


@function(
    'M as a table of the columns "l", "d", "q", "p" or "1000q", from age `first` to `last`. '
    'symbol="x" prints the ages as x, x+1, ...; attained=true lays a select table out by '
    "attained age.",
    example='show(US2004, "l", "d", first=60, last=64)',
    cost=500,
)
def show(
    M: SurvivalModel,
    *columns: Column,
    first: int | None = None,
    last: int | None = None,
    decimals: int | None = None,
    symbol: Literal["", "x", "y"] = "",
    attained: bool = False,
) -> TableView:
    if not 1 <= len(columns) <= MAX_COLUMNS:
        raise FormulaError(f'show() needs 1 to {MAX_COLUMNS} columns, as in show(M, "l").')
    if isinstance(M, SelectTable):
        if len(columns) > 1:
            raise FormulaError("A select table is shown in one column at a time.")
        low, high = M.selection_ages[0], M.selection_ages[-1]
    elif isinstance(M, LifeTable):
        low, high = M.first_age, M.last_age
    elif first is None or last is None:
        raise FormulaError("show() needs first= and last= for a model that is not a table.")
    ages = _ages(low if first is None else first, high if last is None else last)
    if isinstance(M, SelectTable):
        return _select_view(M, columns[0], ages, decimals, attained)
    return _life_view(M, columns, ages, decimals, symbol)
