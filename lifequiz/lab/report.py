"""What a tool gives back: figures, charts and tables, or a fault in one field."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from html import escape

import numpy as np
from django.utils.safestring import SafeString, mark_safe

from lifequiz.charts import Chart
from problems.engine.errors import EngineError
from problems.spec.maths import render_maths
from problems.spec.printing import places_of, print_number
from problems.tablefiles.limits import TableFileError

Cell = float | str | None
Cells = Sequence[Cell] | np.ndarray

MAX_FAULTS = 5


class InputError(Exception):
    """Messages that belong beside one field of the form."""

    def __init__(self, field: str, *messages: str) -> None:
        more = len(messages) - MAX_FAULTS
        self.field = field
        self.messages = [*messages[:MAX_FAULTS], *([f"And {more:,} more."] if more > 0 else [])]
        super().__init__(*self.messages)


@contextmanager
def blaming(field: str) -> Iterator[None]:
    """Show a refusal by the engine or a table reader beside this field."""
    try:
        yield
    except (EngineError, TableFileError) as error:
        raise InputError(field, str(error)) from None


def shown(value: Cell, places: int | None = None, figures: int = 6) -> str:
    """To so many places, or else up to so many significant figures. Text stays as it is."""
    if isinstance(value, str):
        return value
    if value is None or not math.isfinite(value):
        return "–"
    if abs(value) >= 1e12 or (places is None and 0 < abs(value) < 1e-7):
        text = f"{value:.{figures}g}"
    elif places is None:
        size = math.floor(math.log10(abs(value))) if value else figures
        text = print_number(float(value), min(max(0, figures - 1 - size), places_of(value)))
    else:
        text = print_number(float(value), places)
    return "−" + text[1:] if text.startswith("-") else text


def p_value(p: float) -> str:
    return "p < 0.001" if p < 0.001 else f"p = {p:.3f}"


def points(x: Cells, y: Cells) -> list[tuple[float, float | None]]:
    pairs = zip(np.asarray(x, dtype=float), np.asarray(y, dtype=float), strict=True)
    return [(float(a), float(b) if abs(b) < 1e100 else None) for a, b in pairs]


@cache
def maths(latex: str) -> SafeString:
    """Only ever given the lab's own symbols, never what somebody typed."""
    return mark_safe(render_maths(latex, display=False))


@dataclass(frozen=True)
class Column:
    """`name` heads the CSV column. On the page, `symbol` (LaTeX) and `note` replace it if given."""

    name: str
    values: Cells
    places: int | None = None
    symbol: str = ""
    note: str = ""

    @property
    def symbol_html(self) -> str:
        return maths(self.symbol)

    @property
    def is_text(self) -> bool:
        return all(isinstance(value, str) for value in self.values)


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    columns: Sequence[Column]
    note: str = ""
    figures: int = 6  # in columns with no fixed places

    @property
    def has_text(self) -> bool:
        return any(column.is_text for column in self.columns[1:])

    def body(self) -> SafeString:
        """The rows as HTML. A template's loop takes half a second over the largest forecast."""
        printed = []
        for index, column in enumerate(self.columns):
            tag, scope = ("td", "") if index else ("th", ' scope="row"')
            start = f"<{tag}{scope}>" if column.is_text else f'<{tag}{scope} class="number">'
            texts = (shown(value, column.places, self.figures) for value in column.values)
            printed.append([f"{start}{escape(text)}</{tag}>" for text in texts])
        rows = zip(*printed, strict=True)
        return mark_safe("\n".join(f"<tr>{''.join(row)}</tr>" for row in rows))

    def csv_rows(self) -> list[Sequence[object]]:
        """Unrounded."""
        body = zip(*(column.values for column in self.columns), strict=True)
        return [[column.name for column in self.columns], *body]


@dataclass(frozen=True)
class Report:
    title: str
    tables: Sequence[Table]
    charts: Sequence[Chart] = ()
    figures: Sequence[tuple[str, str]] = ()
    formula: str = ""  # LaTeX
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    simulated: bool = False

    @property
    def formula_html(self) -> str:
        return maths(self.formula) if self.formula else ""
