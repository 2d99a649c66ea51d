"""Find the blocks of a grid: a column of ages, the figures beside it and the headings above."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from problems.tablefiles.ages import read_age
from problems.tablefiles.cells import Row
from problems.tablefiles.headings import is_age_heading, is_period, meaning_of, plain
from problems.tablefiles.numbers import is_missing, is_number

Rows = Sequence[Row]
_HEADING_ROWS = 40
_NOT_AGES = re.compile(r"duration|policy|month|code|\b(?:id|no|note|index|row|time|[ktn])\b|^year$")


@dataclass
class Block:
    """Row and column numbers count from 0."""

    age_column: int
    columns: range
    above: list[int]  # the rows of titles and headings
    data: list[int] = field(default_factory=list)
    sections: dict[int, tuple[str, ...]] = field(default_factory=dict)  # the labels over a row
    strays: list[int] = field(default_factory=list)  # rows with figures but no age


def find_blocks(rows: Rows, age_column: int | None = None) -> Iterator[Block]:
    width = len(rows[0]) if rows else 0
    ages = _age_columns(rows, width) if age_column is None else [age_column]
    edges = [0, *(_edge(rows, left, right) for left, right in pairwise(ages)), width]
    for column, (start, stop) in zip(ages, pairwise(edges), strict=False):
        yield from _blocks(rows, column, range(start, stop))


def runs_across(rows: Rows) -> tuple[int, bool] | None:
    """The row along which ages run, if there is one, and whether it is headed as ages."""
    for index, row in enumerate(rows[:_HEADING_ROWS]):
        cells = [cell for cell in row if cell]
        labels = [cell for cell in cells if not read_age(cell)]
        starts = [age.start for age in map(read_age, cells) if age]
        if len(starts) < 2 or len(labels) > 3 or any(a >= b for a, b in pairwise(starts)):
            continue
        if any(map(is_number, labels)):
            return None
        # Ages down the side mean that the numbers along the top are durations.
        side = max(next(c for c, cell in enumerate(row) if read_age(cell)), 1)
        if any(read_age(cell) for below in rows[index + 1 : index + 4] for cell in below[:side]):
            return None
        return index, any(map(is_age_heading, labels))
    return None


def _age_columns(rows: Rows, width: int) -> list[int]:
    starts = {c: [age.start for row in rows if (age := read_age(row[c]))] for c in range(width)}
    headings = {c: _heading(rows, c) for c in range(width) if starts[c]}
    found = [c for c, parts in headings.items() if any(map(is_age_heading, parts))]
    found[1:] = [c for c in found[1:] if not meaning_of(*headings[c][-1:]).quantity]
    if not found:
        plausible = [c for c in headings if _could_be_ages(starts[c], headings[c][-1:])]
        found = [c for c in plausible if starts[c] == starts[plausible[0]]]
    # A second column of ages starts a new table only if there are figures on both sides of it.
    kept = found[:1]
    if len(found) < 2:
        return kept
    aged = [row for row in rows if any(read_age(row[c]) for c in found)]
    filled = [c not in found and _has_figures(aged, c, headings.get(c)) for c in range(width)]
    for column, following in pairwise([*found[1:], width]):
        if any(filled[kept[-1] + 1 : column]) and any(filled[column + 1 : following]):
            kept.append(column)
    return kept


def _heading(rows: Rows, column: int) -> list[str]:
    """The last few cells above a column's first run of ages."""
    parts: list[str] = []
    for row, below in pairwise([*rows, rows[-1]]):
        cell = row[column]
        if read_age(cell) and (read_age(below[column]) or any(map(is_age_heading, parts[-3:]))):
            break
        if cell and (len(cell) <= 25 or sum(map(bool, row)) > 1):
            parts.append(cell)
        if len(parts) > 2000:
            break
    return parts[-3:]


def _could_be_ages(starts: list[int], heading: list[str]) -> bool:
    if meaning_of(*heading).quantity or any(_NOT_AGES.search(plain(part)) for part in heading):
        return False
    steps = [b - a for a, b in pairwise(sorted(set(starts)))]
    return bool(steps) and sum(step in (1, 4, 5, 10) for step in steps) >= len(steps) / 2


def _has_figures(rows: Rows, column: int, heading: list[str] | None) -> bool:
    cells = {row[column] for row in rows}
    figures = [cell for cell in cells if is_number(cell) and not is_period(cell)]
    return any(not read_age(cell) for cell in figures) or (
        len(figures) > 1 and meaning_of(*(heading or [])[-1:]).quantity in ("l", "d", "q")
    )


def _edge(rows: Rows, left: int, right: int) -> int:
    """Where the table on the right starts: keys such as the year may precede its ages."""
    edge, aged = right, [row for row in rows if read_age(row[right])]
    for column in range(right - 1, left + 1, -1):
        if not any(row[column] for row in rows):
            return column + 1
        if _has_figures(aged, column, _heading(rows, column)):
            break
        if any(is_period(row[column]) for row in aged):
            edge = column
    return edge


def _blocks(rows: Rows, age_column: int, columns: range) -> Iterator[Block]:
    block: Block | None = None
    gap: list[int] = []
    section: tuple[str, ...] = ()
    for index, row in enumerate(rows):
        others = [row[c] for c in columns if c != age_column and row[c]]
        previous = rows[block.data[-1]][age_column] if block and not gap else ""
        following = rows[index + 1][age_column] if index + 1 < len(rows) else ""
        is_first = block is None and any(is_age_heading(rows[r][age_column]) for r in gap[-1:])
        if not _is_data(row[age_column], others, previous, following if is_first else ""):
            if others or row[age_column]:
                gap.append(index)
            continue
        kinds = {r: _kind(rows[r], age_column, columns) for r in gap}
        headings = [r for r in gap if kinds[r] == "heading"]
        strays = [r for r in gap if kinds[r] == "stray"]
        if block is None or headings:
            last = headings[-1] if headings else index
            if block is not None:
                block.strays += _trailing(rows, block)
                yield block
            # Figures above the headings belong to a title, or to the block before.
            taken = set(block.strays if block else ())
            above = [
                r for r in gap if r <= last and r not in taken and (headings or kinds[r] != "stray")
            ]
            above = above[-_HEADING_ROWS:]
            block, section = Block(age_column, columns, above), ()
            strays = [r for r in strays if r > last or (r == index - 1 and not headings)]
            gap = [r for r in gap if r > last]
        labels = [next(filter(None, rows[r][columns.start :])) for r in gap if kinds[r] == "label"]
        # Under "Males / 2020", a later "2021" keeps "Males".
        section = (*section[: max(len(section) - len(labels), 0)], *labels[-3:])
        block.data.append(index)
        block.sections[index] = section
        block.strays += strays
        gap = []
    if block is not None:
        block.strays += _trailing(rows, block)
        yield block


def _trailing(rows: Rows, block: Block) -> list[int]:
    """The rows of figures straight after a block's last age."""
    after = range(block.data[-1] + 1, min(block.data[-1] + 4, len(rows)))
    return list(
        takewhile(lambda r: _kind(rows[r], block.age_column, block.columns) == "stray", after)
    )


def _is_data(label: str, others: list[str], previous: str, following: str) -> bool:
    age, before = read_age(label), read_age(previous)
    if not age:
        return False
    if any(is_number(cell) or is_missing(cell) for cell in others):
        return True
    # Next to a row of data it is a row with gaps or typing errors, unless it is a footnote.
    if after := read_age(following):
        return after.start > age.start
    return before is not None and (age.start > before.start or len(others) > 1)


def _kind(row: Row, age_column: int, columns: range) -> str:
    """What a row without an age is: a heading, a lone label, or stray figures."""
    cells = [row[c] for c in columns if row[c]]
    age = row[age_column]
    if is_age_heading(age) and (len(cells) > 1 or len(age) <= 25):
        return "heading"
    figures = [cell for cell in cells if is_number(cell) and not is_period(cell)]
    counts = [int(cell) for cell in figures if re.fullmatch("[0-9]{1,2}", cell)]
    numbered = len(counts) == len(figures) > 1 and all(b == a + 1 for a, b in pairwise(counts))
    numbered = numbered or all(re.fullmatch(r"\(\d{1,2}\)", cell) for cell in figures)
    if (figures and not numbered) or (age and len(cells) > 2 and ":" in cells):
        return "stray" if len(cells) > 1 or not age else "label"
    if len(cells) != 1:
        return "heading" if cells else "blank"
    is_first = bool(age or row[columns.start])
    return (
        "heading"
        if not is_first and (len(columns) == 2 or meaning_of(*cells).quantity)
        else "label"
    )
