"""Turn one draft into a checked table, under the decimal mark that fits it."""

import math
from dataclasses import replace

from problems.tablefiles.figures import read_figures
from problems.tablefiles.life import build_life
from problems.tablefiles.numbers import decimal_marks
from problems.tablefiles.options import Options
from problems.tablefiles.quantities import settle
from problems.tablefiles.results import FoundTable
from problems.tablefiles.scale import build_scale
from problems.tablefiles.select import build_select
from problems.tablefiles.series import Draft, Impossible, Unclear


def build(draft: Draft, options: Options) -> FoundTable:
    """The table, or `Impossible` or `Unclear`."""
    if draft.fault:
        raise Impossible(*draft.fault)
    if options.decimal:
        return _build(draft, options, "." if options.decimal == "point" else ",")
    marks = decimal_marks(entry.text for series in draft.series for entry in series.entries)
    if len(marks) == 1 or (draft.comma_separated and _has(draft, ".")):
        return _build(draft, options, marks[0])
    # Only the likes of 1,234 occur. Try both readings, the one that groups digits first.
    tables: list[FoundTable] = []
    stops: list[Impossible | Unclear] = []
    for mark in (".", ",") if _has(draft, ",") else (",", "."):
        try:
            tables.append(_build(draft, options, mark))
        except (Impossible, Unclear) as stop:
            stops.append(stop)
    if not tables:
        raise next((stop for stop in stops if isinstance(stop, Unclear)), stops[0])
    if len(tables) == 1:
        return tables[0]
    grouped, decimal = tables
    if draft.comma_separated:
        return grouped
    if grouped.q.keys() != decimal.q.keys() or not all(
        math.isclose(rate, decimal.q[age], rel_tol=1e-9) for age, rate in grouped.q.items()
    ):
        raise Unclear("decimal", "Figures such as 1,234 or 1.234 can be read in two ways. Which?")
    note = "The mark in the figures was taken to separate thousands; q is the same either way."
    return replace(grouped, notes=(*grouped.notes, note))


def _has(draft: Draft, mark: str) -> bool:
    return any(mark in entry.text for series in draft.series for entry in series.entries)


def _build(draft: Draft, options: Options, mark: str) -> FoundTable:
    notes = list(draft.notes)
    columns = settle([read_figures(series, mark) for series in draft.series], options, notes)
    meanings = [column.series.meaning for column in columns]
    if meanings[0].quantity == "scale":
        table = build_scale(columns, draft, options, notes)
    elif any(meaning.duration is not None for meaning in meanings):
        table = build_select(columns, draft, options, notes)
    else:
        table = build_life(columns, draft, options, notes)
    return replace(table, notes=tuple(dict.fromkeys(notes)))
