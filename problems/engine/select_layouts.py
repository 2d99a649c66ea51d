"""Other ways to state a select table."""

from typing import Literal

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import RADIX, SurvivalModel
from problems.engine.numbers import Array
from problems.engine.select import Rows, SelectTable, as_rows, check_rates
from problems.engine.tables import LifeTable, first_age, from_rates, table
from problems.engine.tabulate import as_table


class AttainedAgeTable(SelectTable):
    """A row for each attained age x holds [x], [x-1]+1, ... and the ultimate figure at x.

    `selection_ages` lists the lives whose whole diagonal is there. The others, selected just
    before the first row or near the last, can be followed for as much as the table shows.
    """

    def __init__(self, x0: int, cells: Array, given: Literal["l", "q"], radix: float) -> None:
        period = cells.shape[1] - 1
        if len(cells) <= period:
            raise EngineError(f"A select period of {period} needs at least {period + 1} rows.")
        column = cells[:, -1]
        ultimate = table(x0, l=column) if given == "l" else table(x0, q=column, radix=radix)
        rows = np.array([cells.diagonal(-row)[:-1] for row in range(len(cells) - period)])
        super().__init__(x0, rows, given, ultimate)
        self.cells = cells
        self.known_ages = range(max(0, x0 - period), x0 + len(cells))
        if given == "l":
            for age in self.known_ages:
                self._follow(age)

    def _follow(self, age: int) -> LifeTable:
        """Down the diagonal, then down the ultimate column."""
        row = age - self.first_age
        if self.given == "q" and age in self.selection_ages:
            return super()._follow(age)
        figures = np.append(
            self.cells.diagonal(-row), self.cells[row + self.select_period + 1 :, -1]
        )
        start = max(age, self.first_age)
        if self.given == "l":
            return table(start, l=figures)
        return from_rates(start, figures, 1 - figures, self.radix)


def select_by_attained_age(
    x0: float, l: Rows | None = None, q: Rows | None = None, radix: float = RADIX
) -> SelectTable:
    """A row for each attained age from x0; the columns are durations 0, 1, ... and ultimate."""
    age = first_age(x0)
    if l is not None and q is None:
        return AttainedAgeTable(age, as_rows(l, "l", least_columns=2), "l", radix)
    if q is not None and l is None:
        cells = as_rows(q, "q", least_columns=2)
        if (outside := (cells < 0) | (cells > 1)).any():
            row = int(outside.any(axis=1).argmax())
            raise EngineError(f"A q in the row for age {age + row} is outside 0 to 1.")
        return AttainedAgeTable(age, cells, "q", radix)
    raise EngineError("A select table needs exactly one of l and q.")


def select_from_ultimate(x0: float, q: Rows, ultimate: SurvivalModel) -> SelectTable:
    """Select rates only, a row for each selection age from x0, leading into an ultimate model."""
    age, rows, base = first_age(x0), as_rows(q, "q", least_columns=1), as_table(ultimate)
    check_rates(age, rows)
    first_join = age + rows.shape[1]
    last_join = first_join + len(rows) - 1
    if first_join < base.first_age or last_join > base.last_age:
        raise EngineError(
            f"These lives join the ultimate table at ages {first_join} to {last_join}, "
            f"but it runs from {base.first_age} to {base.last_age}."
        )
    return SelectTable(age, rows, "q", base)
