"""Select tables. The table itself is the ultimate model; `S[50]` is a life selected at 50."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import RADIX
from problems.engine.numbers import Array, Column, whole
from problems.engine.tables import MAX_ROWS, SMALLEST_LIVES, LifeTable, first_age, from_rates, table

Rows: TypeAlias = Sequence[Column] | Array

MAX_SELECT_PERIOD = 50


class SelectTable(LifeTable):
    """Build one with `select`. `rows` holds the select columns only, as l or as q."""

    given: Literal["l", "q"]
    # Indexing is by age, so Python must not take the table for a sequence.
    __iter__ = None

    def __init__(self, x0: int, rows: Array, given: Literal["l", "q"], ultimate: LifeTable) -> None:
        super().__init__(ultimate.first_age, ultimate.l, ultimate.q, ultimate.p, given)
        self.assumptions = ultimate.assumptions
        self.rows = rows
        self.select_period: int = rows.shape[1]
        self.selection_ages = range(x0, x0 + len(rows))
        self.known_ages = self.selection_ages
        # Shared with the copies that `assuming` makes, so it holds no assumption.
        self._selected: dict[int, LifeTable] = {}

    def __getitem__(self, x: float) -> LifeTable:
        """The table of a life selected at x, by attained age."""
        age = whole(x, "An age at selection")
        if age not in self.known_ages:
            raise EngineError(
                f"The table has no life selected at age {age}; its ages at selection run from "
                f"{self.known_ages[0]} to {self.known_ages[-1]}."
            )
        if age not in self._selected:
            self._selected[age] = self._follow(age)
        life = self._selected[age]
        return life.assuming(self.assumptions) if self.assumptions else life

    def _follow(self, age: int) -> LifeTable:
        """Across the row, then down the ultimate column."""
        row = self.rows[age - self.selection_ages.start]
        joins = age + self.select_period - self.first_age
        if self.given == "l":
            return table(age, l=np.concatenate((row, self.l[joins:])))
        q = np.concatenate((row, self.q[joins:]))
        p = np.concatenate((1 - row, self.p[joins:]))
        to_join = (1 - row)[::-1].cumprod()[::-1]
        if min(to_join[0], self.l[joins]) < SMALLEST_LIVES:
            # Nobody joins the ultimate column, so l cannot be worked back from it.
            return from_rates(age, q, p, self.radix)
        return LifeTable(age, np.concatenate((self.l[joins] / to_join, self.l[joins:])), q, p, "q")


def select(
    x0: float, l: Rows | None = None, q: Rows | None = None, radix: float = RADIX
) -> SelectTable:
    """A row for each selection age from x0. The last column is ultimate, at age x + period.

    With q, the radix is l at the first ultimate age, and select l is worked back from that column.
    """
    age = first_age(x0)
    if l is not None and q is None:
        rows = as_rows(l, "l", least_columns=2)
        _check_lives(age, rows)
        return SelectTable(age, rows[:, :-1], "l", table(age + len(rows[0]) - 1, l=rows[:, -1]))
    if q is not None and l is None:
        rows = as_rows(q, "q", least_columns=2)
        check_rates(age, rows)
        ultimate = table(age + len(rows[0]) - 1, q=rows[:, -1], radix=radix)
        return SelectTable(age, rows[:, :-1], "q", ultimate)
    raise EngineError("A select table needs exactly one of l and q.")


def as_rows(values: Rows, name: str, least_columns: int) -> Array:
    shape = f"{name} must be a list of rows of numbers, all of one length."
    try:
        rows = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise EngineError(shape) from None
    if rows.ndim != 2 or not rows.size or not np.isfinite(rows).all():
        raise EngineError(shape)
    if rows.shape[1] < least_columns:
        raise EngineError("Each row needs at least one select column, then the ultimate column.")
    period = rows.shape[1] - least_columns + 1
    if period > MAX_SELECT_PERIOD or len(rows) + period > MAX_ROWS:
        raise EngineError(
            f"A select table has a period of at most {MAX_SELECT_PERIOD} years "
            f"and covers at most {MAX_ROWS} ages."
        )
    return rows


def check_rates(age: int, rows: Array) -> None:
    if (outside := (rows < 0) | (rows > 1)).any():
        row, column = np.argwhere(outside)[0]
        raise EngineError(
            f"q at {_cell(age + row, column)} is {rows[row, column]:.12g}, outside 0 to 1."
        )


def _check_lives(age: int, rows: Array) -> None:
    if (rises := rows[:, 1:] > rows[:, :-1]).any():
        row, column = np.argwhere(rises)[0]
        raise EngineError(
            f"l rises from {rows[row, column]:.12g} at {_cell(age + row, column)} "
            f"to {rows[row, column + 1]:.12g} a year later."
        )


def _cell(age: int, duration: int) -> str:
    return f"[{age}]+{duration}" if duration else f"[{age}]"
