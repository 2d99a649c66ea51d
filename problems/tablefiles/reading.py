"""The way in: bytes or pasted text to tables, refusals and questions."""

import re
from collections import Counter
from dataclasses import replace

from problems.tablefiles.building import build
from problems.tablefiles.cells import Grid, make_grid, split_cells
from problems.tablefiles.decoding import decode
from problems.tablefiles.headings import period_of, sex_of
from problems.tablefiles.layout import drafts_of
from problems.tablefiles.limits import (
    MAX_SECONDS,
    TableFileError,
    check_size,
    check_tables,
    check_time,
    quoted,
)
from problems.tablefiles.options import Options
from problems.tablefiles.results import FoundTable, Question, Reading, Refusal
from problems.tablefiles.series import Draft, Impossible, Unclear
from problems.tablefiles.soa import Export, export_drafts, read_csv_export
from problems.tablefiles.workbook import is_workbook, read_workbook
from problems.tablefiles.xtbml import is_xml, read_xtbml
from problems.timing import time_limit

_MAX_LABEL = 160
_NOTHING = (
    "No table was found. A table needs a column of ages beside l, q, 1000q or d. "
    "If it has one, state the columns by hand."
)


@time_limit(MAX_SECONDS)
def read_tables(data: bytes | str, options: Options | None = None) -> Reading:
    """Every table in a file. Raises TableFileError if the file as a whole cannot be read."""
    options = options or Options()
    drafts = _drafts(_load(data, options), options)
    if not drafts:
        raise TableFileError(_NOTHING)
    check_tables(len(drafts))
    tables: list[FoundTable] = []
    refusals: list[Refusal] = []
    questions: dict[str, Question] = {}
    for draft, label in zip(drafts, _labels(drafts), strict=True):
        check_time()
        try:
            tables.append(replace(build(draft, options), label=label, title=_title(draft)))
        except Impossible as stop:
            refusals.append(Refusal(label, stop.reason, draft.sheet, stop.row))
        except Unclear as stop:
            asked = questions.get(stop.question.option, stop.question)
            questions[asked.option] = replace(asked, labels=(*asked.labels, label))
    return Reading(tuple(tables), tuple(refusals), tuple(questions.values()))


@time_limit(MAX_SECONDS)
def read_grids(data: bytes | str, options: Options | None = None) -> tuple[Grid, ...]:
    """The cells as they were split, a grid for each sheet. XML has none."""
    loaded = _load(data, options or Options())
    return () if isinstance(loaded, Export) else loaded


def _load(data: bytes | str, options: Options) -> tuple[Grid, ...] | Export:
    check_size(len(data))
    if isinstance(data, bytes) and is_workbook(data):
        return tuple(map(_unpasted, read_workbook(data)))
    text = decode(data, options.encoding).text
    if not text.strip():
        raise TableFileError("The file is empty.")
    return read_xtbml(text) if is_xml(text) else (split_cells(text, options.delimiter),)


def _unpasted(grid: Grid) -> Grid:
    """A spreadsheet that did not know the delimiter leaves whole lines in its first column."""
    if grid.width != 1 or not any(re.match(r"\d+[,;\t]", row[0]) for row in grid.rows):
        return grid
    split = split_cells("\n".join(" ".join(row[0].splitlines()) for row in grid.rows))
    return make_grid([list(row) for row in split.rows], grid.name, split.delimiter)


def _drafts(loaded: tuple[Grid, ...] | Export, options: Options) -> list[Draft]:
    if isinstance(loaded, Export):
        return export_drafts(loaded, options)
    grids = [grid for grid in loaded if options.sheet in ("", grid.name.strip())]
    if not grids:
        raise TableFileError(f"There is no sheet named {quoted(options.sheet)}.")
    drafts: list[Draft] = []
    for grid in grids:
        export = None if options.columns or options.rows else read_csv_export(grid)
        drafts += export_drafts(export, options, grid.name) if export else drafts_of(grid, options)
    return drafts


def _title(draft: Draft) -> str:
    named = (t for t in draft.titles if len(t.split()) > 2)
    return next(named, draft.titles[0] if draft.titles else "")[:300]


def _labels(drafts: list[Draft]) -> list[str]:
    """Short names that differ: the sex, the period, and whatever else tells the tables apart."""
    several_sheets = len({draft.sheet for draft in drafts}) > 1
    labels = []
    for draft in drafts:
        tags = list(draft.tags)
        if not tags and len(drafts) == 1:
            tags = [_title(draft) or draft.sheet or "Table"]
        if not any(sex_of(tag) or tag == "Total" for tag in tags):
            tags.insert(0, next(filter(None, map(sex_of, reversed(draft.titles))), ""))
        if several_sheets and draft.sheet not in tags:
            tags.append(draft.sheet)
        if len(drafts) > 1 and not any(map(period_of, tags)):
            tags.append(next(filter(None, map(period_of, reversed(draft.titles))), ""))
        if len(drafts) > 1 and draft.series[0].meaning.quantity == "scale":
            tags.append("improvement")
        tags = [tag for tag in tags if not any(other.startswith(f"{tag} ") for other in tags)]
        label = ", ".join(dict.fromkeys(filter(None, tags))) or _title(draft) or "Table"
        labels.append(" ".join(label[:_MAX_LABEL].split()))
    totals, seen = Counter(labels), Counter[str]()
    for index, label in enumerate(labels):
        if totals[label] > 1:
            seen[label] += 1
            labels[index] = f"{label} ({seen[label]})"
    return labels
