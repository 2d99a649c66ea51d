"""The standard tables as HTML: in full, and cut down to the cells that a solution reads."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from html import escape

from problems.formulas.context import Called
from problems.formulas.library.display import Cell, TableView
from problems.formulas.library.standard_tables import COLUMNS, SHEETS, Column, Sheet
from problems.spec.tableviews import Marks, marked_table_html, whole_table_html

TITLES = {"SULT": "Standard Ultimate Life Table", "SSSM": "Standard Select Survival Model"}


def sheets_of(table: str) -> list[Sheet]:
    return [sheet for sheet in SHEETS if sheet.table == table]


def tables_at_hand(tables: Sequence[str]) -> str:
    """What a student may look up, in words."""
    titles = [sheet.title for table in tables for sheet in sheets_of(table)]
    return f"Tables at hand: {'; '.join(titles)}." if titles else ""


def _cell(column: Column, row: float) -> Cell:
    # The prefix keeps these apart from the cells of a table shown in the question.
    return Cell(f"printed {column.name}", row, column.printed(row), column.places)


def _view(sheet: Sheet, rows: Iterable[float], columns: Sequence[Column]) -> TableView:
    return TableView(
        (sheet.row_head, *(column.head for column in columns)),
        tuple(
            (r"\infty" if row == math.inf else f"{row:g}", *(_cell(c, row) for c in columns))
            for row in rows
        ),
    )


@cache
def sheet_html(sheet: Sheet) -> str:
    return whole_table_html(_view(sheet, sheet.rows, sheet.columns))


def printed_cells(calls: Iterable[Called]) -> frozenset[Cell]:
    return frozenset(
        _cell(COLUMNS[arguments["column"]][1], arguments["row"])
        for function, arguments, _ in calls
        if function == "printed"
    )


def is_printed(cell: Cell) -> bool:
    return cell.column.startswith("printed ")


def marked_sheets(marks: Marks) -> Iterator[str]:
    """The rows and columns of each sheet that hold a cell that was read."""
    for sheet in SHEETS:
        named = {f"printed {column.name}": column for column in sheet.columns}
        if read := [cell for cell in marks if cell.column in named]:
            columns = [c for name, c in named.items() if any(name == r.column for r in read)]
            view = _view(sheet, sorted({cell.age for cell in read}), columns)
            source = f'<p class="small muted figures-source">{escape(sheet.title)}</p>'
            yield source + marked_table_html(view, marks)
