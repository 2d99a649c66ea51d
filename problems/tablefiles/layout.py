"""From a grid to drafts: which cells belong to which table, and what each column holds."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from problems.tablefiles.ages import read_age
from problems.tablefiles.blocks import Block, Rows, find_blocks, runs_across
from problems.tablefiles.cells import Grid, column_name
from problems.tablefiles.grouping import Tagged, group_series, stated_meaning
from problems.tablefiles.header import Header, read_header
from problems.tablefiles.headings import Meaning, is_age_heading, is_period, meaning_of, plain
from problems.tablefiles.keys import Key, split_rows
from problems.tablefiles.limits import check_tables, quoted
from problems.tablefiles.numbers import is_missing, is_number
from problems.tablefiles.options import Options
from problems.tablefiles.series import Draft, Entry, Series

_KEY_HEADING = re.compile(
    r"\b(?:years?|time|period\w*|date|ref date|jahr|annee|ano|sex|gender|duration|dur|cohort|geo"
    r"|country|region|location|code|id)$"
)
_VALUE_HEADINGS = ("numeric", "numeric value", "fact value numeric", "obs value", "value", "valeur")
_SUMMARY = re.compile(r"total|all\b|sum|unk|mean|average|insgesamt|ensemble|source|note|page")


def drafts_of(grid: Grid, options: Options) -> list[Draft]:
    rows: Rows = grid.rows
    if keep := options.row_range():
        rows = [row if index in keep else ("",) * grid.width for index, row in enumerate(rows)]
    if roles := options.column_roles():
        if max(roles) >= grid.width:
            return []
        age_column = next(column for column, role in roles.items() if role == "age")
        return _Sheet(grid, rows, options).drafts(age_column)
    across = runs_across(rows)
    drafts = [] if across and across[1] else _Sheet(grid, rows, options).drafts()
    if drafts or not across:
        return drafts
    top = across[0]
    titles = tuple(" ".join(filter(None, row)) for row in rows[:top] if any(row))
    turned = list(zip(*rows[top:], strict=True))
    return _Sheet(grid, turned, options, turned_at=top, titles=titles).drafts(0)


class _Sheet:
    """One pass over a grid. Where ages run across the page, `rows` are the file's columns."""

    def __init__(
        self,
        grid: Grid,
        rows: Rows,
        options: Options,
        turned_at: int | None = None,
        titles: tuple[str, ...] = (),
    ) -> None:
        self.grid, self.rows, self.options = grid, rows, options
        self.turned_at, self.titles = turned_at, titles
        self.roles = options.column_roles()

    def drafts(self, age_column: int | None = None) -> list[Draft]:
        found: list[Draft] = []
        earlier: Header | None = None
        for count, block in enumerate(find_blocks(self.rows, age_column), start=1):
            check_tables(count)
            header = read_header(self.rows, block)
            if earlier and not header.titles:
                header = replace(header, titles=earlier.titles if block.columns.start == 0 else ())
            found += self._block_drafts(block, header)
            earlier = header
        return _join_panels(found)

    def _row_number(self, row: int, column: int) -> int:
        return 1 + (row if self.turned_at is None else self.turned_at + column)

    def _letter(self, column: int) -> str:
        return column_name(column) if self.turned_at is None else ""

    def _block_drafts(self, block: Block, header: Header) -> list[Draft]:
        values, keys = self._sort_columns(block, header)
        if not values:
            return []
        age_heading = " ".join(header.own[block.age_column])
        notes, fault = self._strays(block, values)
        is_headed = any(map(is_age_heading, header.own[block.age_column]))
        if not is_headed and not self.roles and self.turned_at is None:
            notes.append(f"Column {column_name(block.age_column)} was taken to be the age.")
        base = Draft(
            tags=(),
            series=(),
            titles=(*self.titles, *header.titles),
            sheet=self.grid.name,
            age_column=self._letter(block.age_column),
            age_heading=age_heading,
            comma_separated=self.grid.delimiter == "comma",
            notes=tuple(notes),
            fault=fault or self._overflow(block, header),
        )
        return group_series(base, list(self._series(block, header, values, keys)), self.options)

    def _sort_columns(self, block: Block, header: Header) -> tuple[list[int], list[Key]]:
        """The columns of figures, and the keys that say whose they are."""
        values, keys = [], []
        for column in block.columns:
            cells = [self.rows[r][column] for r in block.data]
            if column == block.age_column or not any(cells):
                continue
            heading = " ".join(header.own[column][-1:])
            if column in self.roles or _holds_figures(cells, heading, column < block.age_column):
                values.append(column)
            else:
                keys.append(
                    Key(heading, _fill_down(cells) if column < block.age_column else (*cells,))
                )
        sections = [block.sections[r] for r in block.data]
        for depth in range(max(map(len, sections))):
            keys.append(Key("", tuple("".join(s[depth : depth + 1]) for s in sections)))
        if self.roles:
            return [column for column in values if column in self.roles], keys
        names = {plain(" ".join(header.own[column][-1:])): column for column in values}
        chosen = [names[name] for name in _VALUE_HEADINGS if name in names]
        is_named = any(meaning_of(name).quantity for name in names)
        return (chosen[:1] if chosen and keys and not is_named else values), keys

    def _series(
        self, block: Block, header: Header, values: list[int], keys: list[Key]
    ) -> Iterator[Tagged]:
        ages = [age for r in block.data if (age := read_age(self.rows[r][block.age_column]))]
        offset = self._attained_offset(block, header)
        for group in split_rows(ages, keys):
            for column in values:
                entries = tuple(
                    Entry(ages[p], self.rows[r][column], self._row_number(r, column))
                    for p in group.positions
                    for r in block.data[p : p + 1]
                )
                if all(is_missing(entry.text) for entry in entries):
                    continue
                meaning = self._meaning(header, column, group.indicator, group.unit)
                if group.duration:
                    step = meaning_of(group.duration)
                    meaning = replace(
                        meaning, duration=step.duration, ultimate=step.ultimate, offset=None
                    )
                if meaning.ultimate and offset is not None:
                    meaning = replace(meaning, offset=offset)
                parts = header.parts(column)
                series = Series(meaning, entries, " ".join(parts), self._letter(column))
                yield Tagged(group.tags, parts, series)

    def _meaning(self, header: Header, column: int, indicator: str, unit: str) -> Meaning:
        own = meaning_of(*header.own[column])
        whole = meaning_of(unit, indicator, *header.parts(column))
        if column in self.roles:
            return stated_meaning(self.roles[column], own)
        if indicator and not meaning_of(indicator).quantity and not own.quantity:
            return Meaning("other")
        if own.quantity and header.spanning[column]:
            # A neighbour's heading may have been carried over; only a bare unit is borrowed.
            units = [meaning_of(part) for part in header.spanning[column]]
            return replace(own, per=own.per or max(m.per * (not m.quantity) for m in units))
        return whole

    def _attained_offset(self, block: Block, header: Header) -> int | None:
        """How far the ages printed beside an ultimate column are ahead of the row's own."""
        row = self.rows[block.data[0]]
        for column in range(block.age_column + 1, block.columns.stop):
            if re.search(r"\batt|^x ?\+ ?\d+$", plain(" ".join(header.own[column]))):
                own, attained = read_age(row[block.age_column]), read_age(row[column])
                if own and attained:
                    return attained.start - own.start
        return None

    def _strays(self, block: Block, values: list[int]) -> tuple[list[str], tuple[str, int] | None]:
        """Rows of figures with no age are never dropped without a word."""
        skipped = []
        for r in block.strays:
            label, row = self.rows[r][block.age_column], self._row_number(r, block.age_column)
            if not any(is_number(self.rows[r][column]) for column in values):
                continue
            if re.search(r"\d", label) and not _SUMMARY.match(plain(label)):
                return [], (f"{quoted(label)} is not a whole age or an age group.", row)
            skipped.append((label, row))
        names = dict.fromkeys(quoted(label) if label else "none given" for label, _ in skipped[:50])
        if not skipped:
            return [], None
        listed = ", ".join(list(names)[:3])
        return [f"Rows with no age ({listed}) were left out, from row {skipped[0][1]}."], None

    def _overflow(self, block: Block, header: Header) -> tuple[str, int] | None:
        """Figures beyond the last heading mean that a separator has split a number."""
        last = header.last_column
        if self.grid.delimiter not in ("comma", "space") or self.roles or last is None:
            return None
        if last <= block.age_column or self.turned_at is not None:
            return None
        for r in block.data:
            if any(is_number(cell) for cell in self.rows[r][last + 1 : block.columns.stop]):
                return (
                    "The row has more cells than there are headings. A number may have been "
                    f"split at a {self.grid.delimiter}: separate the cells with semicolons or "
                    "tabs, or state the columns by hand.",
                    r + 1,
                )
        return None


def _holds_figures(cells: list[str], heading: str, before_ages: bool) -> bool:
    given = Counter(cell for cell in cells if not is_missing(cell))
    numbers = sum(count for cell, count in given.items() if is_number(cell))
    if meaning_of(heading).quantity:
        return numbers > 0 or not given
    if numbers * 2 < given.total() or not given:
        return False
    is_whole = all(cell.isdigit() for cell in given)
    if is_age_heading(heading) or re.fullmatch(r"x ?\+ ?\d+|n", plain(heading)):
        return False
    is_mostly_whole = all(cell.isdigit() or not is_number(cell) for cell in given)
    if _KEY_HEADING.search(plain(heading)) and (is_mostly_whole or before_ages):
        return False
    return not (is_whole and before_ages) and not (all(map(is_period, given)) and not heading)


def _fill_down(cells: list[str]) -> tuple[str, ...]:
    """A label printed once stands for the rows under it."""
    filled, current = [], ""
    for cell in cells:
        current = cell or current
        filled.append(current)
    return tuple(filled)


def _join_panels(drafts: list[Draft]) -> list[Draft]:
    """Join a table that is folded into panels, or continued under repeated headings."""
    joined: list[Draft] = []
    latest: dict[object, list[int]] = defaultdict(list)
    for draft in drafts:
        shape = draft.tags, tuple((s.meaning, s.heading) for s in draft.series)
        first = draft.series[0].entries[0].age.start
        for index in latest[shape][-1:]:
            before = joined[index]
            if before.series[0].entries[-1].age.start < first and _same_people(before, draft):
                series = zip(before.series, draft.series, strict=True)
                joined[index] = replace(
                    before,
                    series=tuple(replace(a, entries=a.entries + b.entries) for a, b in series),
                    notes=(*before.notes, *draft.notes),
                    fault=before.fault or draft.fault,
                )
                break
        else:
            latest[shape].append(len(joined))
            joined.append(draft)
    return joined


def _same_people(before: Draft, after: Draft) -> bool:
    fresh = [title for title in after.titles if title not in before.titles]
    return not fresh or any(re.search(r"\bcon(?:t|\.)|\bpage\b", plain(title)) for title in fresh)
