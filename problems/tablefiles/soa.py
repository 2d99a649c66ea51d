"""The Society of Actuaries' table model, which its XTbML and CSV exports share."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace

from problems.tablefiles.ages import read_age
from problems.tablefiles.cells import Grid
from problems.tablefiles.grouping import stated_meaning
from problems.tablefiles.headings import Meaning, plain
from problems.tablefiles.limits import quoted
from problems.tablefiles.numbers import is_missing
from problems.tablefiles.options import Options
from problems.tablefiles.series import Draft, Entry, Series

_NOT_MORTALITY = re.compile(
    r"terminat|lapse|claim|incidence|factor|remarriage|persistency|recovery|retire|withdraw|cost"
)


@dataclass
class Part:
    """One table of an export. A cell is its first axis, its second, its text and its row."""

    description: str = ""
    scaling: str = ""
    axes: list[str] = field(default_factory=list)
    bounds: list[str] = field(default_factory=list)  # declared least and greatest of the first axis
    cells: list[tuple[str, str, str, int]] = field(default_factory=list)


@dataclass
class Export:
    name: str = ""
    content: str = ""
    parts: list[Part] = field(default_factory=list)


def read_csv_export(grid: Grid) -> Export | None:
    """The export in a grid, or None if the grid is laid out in some other way."""
    keys = {re.sub(r"\s", "", row[0].lower()) for row in grid.rows if row}
    if grid.width < 2 or not {"row\\column", "table#"} <= keys:
        return None
    export, part = Export(), Part()
    across: tuple[str, ...] = ()
    for number, (first, *rest) in enumerate(grid.rows, start=1):
        key = re.sub(r"[\s:]", "", first.lower())
        if key == "table#":
            part, across = Part(), ()
            export.parts.append(part)
        elif key == "row\\column":
            across = tuple(rest)
        elif across and any(rest):
            part.cells += [
                (first, a, b, number) for a, b in zip(across, rest, strict=True) if a or b
            ]
        elif key == "tablename":
            export.name = rest[0]
        elif key == "contenttype":
            export.content = rest[0]
        elif key == "tabledescription":
            part.description = rest[0]
        elif key == "scalingfactor":
            part.scaling = rest[0]
        elif key.endswith(">id"):
            part.axes = [axis for axis in rest if axis]
        elif key.endswith("scalevalue"):
            part.bounds.append(rest[0])
    return export


def export_drafts(export: Export, options: Options, sheet: str = "") -> list[Draft]:
    drafts: list[Draft] = []
    waiting = False  # whether the last draft is select, and still lacks its ultimate table
    for part in filter(lambda part: part.cells, export.parts):
        draft = _draft(export, part, options, sheet)
        is_select = draft.series[0].meaning.duration is not None
        if waiting and not is_select and len(draft.series) == 1:
            ultimate = draft.series[0]
            ultimate = replace(ultimate, meaning=replace(ultimate.meaning, ultimate=True, offset=0))
            before = drafts.pop()
            draft = replace(
                before, series=(*before.series, ultimate), fault=before.fault or draft.fault
            )
        elif waiting and is_select and _continues(drafts[-1], draft):
            before = drafts.pop()
            pairs = zip(before.series, draft.series, strict=True)
            series = tuple(replace(a, entries=a.entries + b.entries) for a, b in pairs)
            draft = replace(before, series=series, fault=before.fault or draft.fault)
        drafts.append(draft)
        waiting = is_select
    if len(drafts) == 1:
        drafts = [replace(drafts[0], tags=(export.name.strip() or drafts[0].tags[0],))]
    return [each for draft in drafts for each in _by_year(draft)]


def _continues(before: Draft, after: Draft) -> bool:
    ends, starts = before.series[0].entries[-1], after.series[0].entries[0]
    return len(before.series) == len(after.series) and ends.age.start < starts.age.start


def _meaning(export: Export, part: Part, options: Options) -> Meaning:
    content = plain(export.content)
    if options.values:
        return stated_meaning(options.values, Meaning())
    if "projection" in content or "improvement" in content:
        return Meaning("scale")
    if _NOT_MORTALITY.search(content):
        return Meaning("other")
    if part.scaling.strip("0. "):  # the direction of a scaling is not printed, so it is asked
        return Meaning("other")
    return Meaning("" if content == "life table" else "q")


def _draft(export: Export, part: Part, options: Options, sheet: str) -> Draft:
    axes = [plain(axis) for axis in part.axes] or ["age"]
    cells, first_row = part.cells, part.cells[0][3]
    is_turned = len(axes) == 2 and "age" in axes[1] and "age" not in axes[0]
    if is_turned:
        axes, cells = axes[::-1], [(b, a, text, row) for a, b, text, row in cells]
    fault = None
    if len(axes) > 2 or "age" not in axes[0]:
        fault = f"The table is by {quoted(' and '.join(axes))}, which cannot be read.", first_row
    columns: dict[str, list[Entry]] = defaultdict(list)
    for label, across, text, row in cells:
        if age := read_age(label):
            columns[across].append(Entry(age, text, row))
        else:
            fault = fault or (f"{quoted(label)} is not an age.", row)
    meaning = _meaning(export, part, options)
    series = []
    for across, entries in columns.items():
        if all(is_missing(entry.text) for entry in entries):
            continue
        heading = export.content if meaning.quantity == "other" else ""
        one = Series(meaning, tuple(entries), heading)
        if len(axes) > 1 or len(columns) > 1:
            if not re.fullmatch("[0-9]{1,4}", across):
                fault = fault or (f"{quoted(across)} is not a duration or a year.", entries[0].row)
            elif meaning.quantity == "scale" or int(across) > 1000:
                one = replace(one, year=int(across))
            else:
                one = replace(one, meaning=replace(meaning, duration=int(across)))
        series.append(one)
    if not series:
        fault = fault or ("The table has no figures.", first_row)
    elif not is_turned:
        fault = fault or _cut_short(part, columns)
    return Draft(
        tags=(part.description.strip() or "Table",),
        series=tuple(series) or (Series(meaning, ()),),
        titles=(export.name.strip(),),
        sheet=sheet,
        age_heading="issue age",
        comma_separated=True,
        fault=fault,
    )


def _cut_short(part: Part, columns: dict[str, list[Entry]]) -> tuple[str, int] | None:
    """An export that stops before its own last age has lost its end."""
    declared = read_age(part.bounds[1]) if len(part.bounds) > 1 else None
    last = max(
        (entry for entries in columns.values() for entry in entries), key=lambda e: e.age.start
    )
    if declared and last.age.start < declared.start:
        return f"The table should go on to age {declared.start}, but stops here.", last.row
    return None


def _by_year(draft: Draft) -> list[Draft]:
    """Rates of death by age and calendar year make a table for each year."""
    first = draft.series[0]
    if first.year is None or first.meaning.quantity == "scale":
        return [draft]
    return [replace(draft, tags=(*draft.tags, str(s.year)), series=(s,)) for s in draft.series]
