"""A shown table as HTML or Markdown, and which of its cells a worked step reads."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from problems.formulas.context import Called
from problems.formulas.library.display import Cell, TableView
from problems.spec.maths import as_heading, render_maths
from problems.spec.printing import print_number

# A longer table is set in several columns, as in a book.
LONG = 14
# As many as a phone holds side by side.
COLUMNS = 4

Row = tuple[Cell | str | None, ...]
# The steps, counted from 1, that read each cell.
Marks = Mapping[Cell, Sequence[int]]


def _printed(cell: Cell | str | None) -> str:
    if isinstance(cell, Cell):
        return print_number(cell.value, cell.places)
    return "" if cell is None else cell if cell.isdigit() else f"${cell}$"


def table_markdown(view: TableView) -> str:
    lines = [[f"${head}$" for head in view.heads], ["--:"] * len(view.heads)]
    lines += [[_printed(cell) for cell in row] for row in view.rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def select_path(view: TableView, marks: Marks) -> dict[Cell, str]:
    """The cells that a select life passes through, each with the way on: across, down or end."""
    if (ultimate := view.ultimate) is None:
        return {}
    starts = [at for at, row in enumerate(view.rows) if any(c in marks for c in row[:ultimate])]
    path: dict[Cell, str] = {}
    for start in starts:
        route = [(cell, "across") for cell in view.rows[start][:ultimate]]
        # With several lives, nothing says which of them reads a cell further down.
        rows = view.rows[start:] if len(starts) == 1 else [view.rows[start]]
        route += [(row[ultimate], "down") for row in rows]
        read = [at for at, (cell, _) in enumerate(route) if cell in marks]
        if len(read) > 1:
            route = [*route[read[0] : read[-1]], (route[read[-1]][0], "end")]
            path |= {cell: way for cell, way in route if isinstance(cell, Cell)}
    return path


def _cell_html(cell: Cell | str | None, first: bool, marks: Marks, path: Mapping[Cell, str]) -> str:
    if isinstance(cell, str):
        age = cell if cell.isdigit() else as_heading(render_maths(cell))
        return f'<th scope="row">{age}</th>' if first else f'<td class="age">{age}</td>'
    if cell is None:
        return "<td></td>"
    way = f' data-path="{path[cell]}"' if cell in path else ""
    if cell not in marks:
        return f"<td{way}>{_printed(cell)}</td>"
    steps = ", ".join(map(str, marks[cell]))
    note = f'<span class="step"><span class="visually-hidden"> read in step </span>{steps}</span>'
    return f'<td class="read"{way}><mark>{_printed(cell)}</mark>{note}</td>'


def _table_html(view: TableView, rows: Sequence[Row], marks: Marks) -> str:
    head = "".join(f'<th scope="col">{as_heading(render_maths(head))}</th>' for head in view.heads)
    path = select_path(view, marks)
    body = "".join(
        f"<tr>{''.join(_cell_html(cell, not at, marks, path) for at, cell in enumerate(row))}</tr>"
        for row in rows
    )
    return (
        f'<table class="figures-table"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
    )


def whole_table_html(view: TableView) -> str:
    """One bare table, however long."""
    return _table_html(view, view.rows, {})


def _tables_html(view: TableView, columns: Iterable[Sequence[Row]], marks: Marks) -> str:
    tables = [_table_html(view, rows, marks) for rows in columns]
    kind = "figures figures-long" if len(tables) > 1 else "figures"
    return f'<div class="{kind}" tabindex="0">{"".join(tables)}</div>'


def _in_columns(rows: Sequence[Row]) -> list[Sequence[Row]]:
    if len(rows) <= LONG:
        return [rows]
    size = min(20, max(10, 5 * math.ceil(len(rows) / COLUMNS / 5)))
    return [rows[start : start + size] for start in range(0, len(rows), size)]


@lru_cache(maxsize=64)
def table_html(view: TableView) -> str:
    return _tables_html(view, _in_columns(view.rows), {})


def marked_table_html(view: TableView, marks: Marks) -> str:
    """The table with the cells that were read highlighted; of a long one, only their rows."""
    kept = {*marks, *select_path(view, marks)}
    rows = [row for row in view.rows if len(view.rows) <= LONG or not kept.isdisjoint(row)]
    return _tables_html(view, _in_columns(rows), marks)


def cells_read(tables: Iterable[TableView], calls: Iterable[Called]) -> frozenset[Cell]:
    """A call reads the cell that has its quantity, its age and its value."""
    wanted: dict[tuple[str, float], list[float]] = {}
    for function, arguments, result in calls:
        if function in ("l", "d", "q", "p"):
            rate = result if function == "q" else 1 - result
            found = {"q": rate, "p": 1 - rate, "1000q": 1000 * rate}
            for column, value in (found if function in "qp" else {function: result}).items():
                wanted.setdefault((column, round(arguments["x"], 9)), []).append(value)
    return frozenset(
        cell
        for table in tables
        for cell in table.cells
        if any(math.isclose(cell.value, v) for v in wanted.get((cell.column, cell.age), ()))
    )
