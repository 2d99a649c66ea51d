"""The standard tables at 5%, as they are printed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from math import inf
from typing import Literal

from problems.engine import interest, products, quantities
from problems.engine.model import SurvivalModel
from problems.engine.standard import SSSM, SULT
from problems.formulas.errors import FormulaError, did_you_mean
from problems.formulas.registry import function
from problems.formulas.values import rounded

TableName = Literal["SULT", "SSSM"]

RATE = 0.05


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    # LaTeX.
    head: str
    places: int
    exact: Callable[[float], float]

    def printed(self, row: float) -> float:
        return _printed(self, row)


@dataclass(frozen=True, eq=False)
class Sheet:
    """One printed table. `table` is the name by which a problem asks for it."""

    table: TableName
    slug: str
    title: str
    row_head: str
    rows: tuple[float, ...]
    columns: tuple[Column, ...]


@cache
def _printed(column: Column, row: float) -> float:
    return rounded(column.exact(row), column.places)


def _values(life: Callable[[float], SurvivalModel], x: str, suffix: str) -> list[Column]:
    """The annuity, insurance and pure endowment columns for a life written x."""

    def due(age: float, n: float = inf) -> float:
        return products.annuity_due(life(age), age, RATE, n)

    def cover(age: float, n: float = inf, moment: int = 1) -> float:
        return products.insurance(life(age), age, RATE, n, moment=moment)

    def pure(age: float, n: float) -> float:
        return products.pure_endowment(life(age), age, RATE, n)

    def endowment(age: float, n: float) -> float:
        return cover(age, n) + pure(age, n)

    columns = [
        Column(f"a{suffix}", rf"\ddot{{a}}_{{{x}}}", 4, due),
        Column(f"A{suffix}", f"A_{{{x}}}", 5, cover),
        Column(f"2A{suffix}", f"{{}}^2A_{{{x}}}", 5, partial(cover, moment=2)),
    ]
    for n in (10, 20):
        term = rf"_{{{x}:\angl{{{n}}}}}"
        columns.append(Column(f"a{suffix}:{n}", rf"\ddot{{a}}{term}", 4, partial(due, n=n)))
        columns.append(Column(f"A{suffix}:{n}", f"A{term}", 5, partial(endowment, n=n)))
    return columns + [
        Column(f"{n}E{suffix}", f"{{}}_{{{n}}}E_{{{x}}}", 5, partial(pure, n=n))
        for n in (5, 10, 20)
    ]


def _across(letter: str, head: str, places: int, of: Callable[..., float]) -> list[Column]:
    """A quantity along a row of the select table: at [x], [x]+1 and x+2."""

    def exact(x: float, years: int) -> float:
        return float(of(SSSM[x], x + years))

    return [
        Column(f"{letter}{name}", f"{head}_{{{age}}}", places, partial(exact, years=years))
        for years, (name, age) in enumerate([("[x]", "[x]"), ("[x]+1", "[x]+1"), ("[x]+2", "x+2")])
    ]


def _select_values() -> tuple[Column, ...]:
    annuities = _across("a", r"\ddot{a}", 4, partial(products.annuity_due, i=RATE))
    covers = _across("A", "A", 5, partial(products.insurance, i=RATE))
    return (*annuities, *covers, *_values(lambda x: SSSM[x], "[x]", "[x]")[2:])


_i, _d = partial(interest.nominal_interest, RATE), partial(interest.nominal_discount, RATE)
_SELECT_AGES = tuple(range(20, 81))

SHEETS = (
    Sheet(
        "SULT",
        "sult",
        "Standard Ultimate Life Table: basic functions and single net premiums at 5%",
        "x",
        tuple(range(20, 101)),
        (
            Column("l", r"\ell_x", 1, partial(quantities.l, SULT)),
            Column("q", "q_x", 6, partial(quantities.q, SULT)),
            *_values(lambda x: SULT, "x", ""),
        ),
    ),
    Sheet(
        "SULT",
        "interest",
        "Interest functions at 5%",
        "m",
        (1, 2, 4, 12, inf),
        (
            Column("i(m)", "i^{(m)}", 5, _i),
            Column("d(m)", "d^{(m)}", 5, _d),
            Column("i/i(m)", "i/i^{(m)}", 5, lambda m: _i(1) / _i(m)),
            Column("d/d(m)", "d/d^{(m)}", 5, lambda m: _d(1) / _d(m)),
            Column("alpha", r"\alpha(m)", 5, partial(interest.alpha, RATE)),
            Column("beta", r"\beta(m)", 5, partial(interest.beta, RATE)),
        ),
    ),
    Sheet(
        "SSSM",
        "select-lives",
        "Standard Select Survival Model: lives and mortality rates",
        "x",
        _SELECT_AGES,
        (*_across("l", r"\ell", 2, quantities.l), *_across("q", "q", 6, quantities.q)),
    ),
    Sheet(
        "SSSM",
        "select-values",
        "Standard Select Survival Model: single net premiums at 5%",
        "x",
        _SELECT_AGES,
        _select_values(),
    ),
)

COLUMNS: Mapping[str, tuple[Sheet, Column]] = {
    column.name: (sheet, column) for sheet in SHEETS for column in sheet.columns
}


@function(
    "A figure exactly as the standard tables print it, in the row for age x or frequency m. "
    f"The columns are {', '.join(COLUMNS)}.",
    example='printed("A", 50) - printed("10E", 50) * printed("A", 60)',
    cost=5,
)
def printed(column: str, row: float) -> float:
    if column not in COLUMNS:
        close = did_you_mean(column, COLUMNS)
        raise FormulaError(f'The standard tables have no column "{column[:30]}".{close}')
    sheet, found = COLUMNS[column]
    if row not in sheet.rows:
        rows = sheet.rows
        span = "1, 2, 4, 12 and inf" if inf in rows else f"{rows[0]} to {rows[-1]}"
        raise FormulaError(f'The column "{column}" is printed for {span}, not for {row:.12g}.')
    return found.printed(row)
