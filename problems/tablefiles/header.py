"""Sort the rows above a block into titles, and a heading for each column."""

import re
from dataclasses import dataclass

from problems.tablefiles.blocks import Block, Rows
from problems.tablefiles.headings import is_age_heading, is_period, meaning_of, sex_of
from problems.tablefiles.numbers import is_number


@dataclass(frozen=True)
class Header:
    titles: tuple[str, ...]
    own: dict[int, tuple[str, ...]]  # the cells straight above a column, top first
    spanning: dict[int, tuple[str, ...]]  # cells to its left that reach over it
    last_column: int | None  # the last that has a heading

    def parts(self, column: int) -> tuple[str, ...]:
        return (*self.spanning[column], *self.own[column])


def read_header(rows: Rows, block: Block) -> Header:
    titles: list[str] = []
    lines: list[dict[int, str]] = []
    for index in block.above:
        line = {c: rows[index][c] for c in block.columns if rows[index][c]}
        line = {c: text for c, text in line.items() if text.strip("-–—_= ")}
        if not line:
            continue
        first = min(line)
        is_lone = len(line) == 1 and first <= block.age_column
        is_prose = line[first].endswith(":") or (len(line) == 1 and len(line[first]) > 60)
        if is_prose or (is_lone and not _is_lone_age_heading(line[first])):
            titles.append(" ".join(line.values()))
        elif not lines and _is_split_title(line, block, is_last=index == block.above[-1]):
            titles.append(re.sub(r"(?<=\d), (?=000)", ",", ", ".join(line.values())))
        else:
            lines.append(_shifted(line, rows, block))
    if block.columns.start and block.above:
        titles = [*_shared_titles(rows, block), *titles]
    figures = [c for c in block.columns if c > block.age_column and _is_filled(rows, block, c)]
    own: dict[int, list[str]] = {c: [] for c in block.columns}
    spanning: dict[int, list[str]] = {c: [] for c in block.columns}
    lowest = max((i for i, line in enumerate(lines) if set(line) - {block.age_column}), default=0)
    for index, line in enumerate(lines):
        spread = _spread(line, lines[lowest], figures) if index < lowest else line
        for column, text in spread.items():
            (own if line.get(column) == text else spanning)[column].append(text)
    return Header(
        tuple(" ".join(title[:300].split()) for title in titles),
        {c: tuple(parts) for c, parts in own.items()},
        {c: tuple(parts) for c, parts in spanning.items()},
        max((max(line) for line in lines), default=None),
    )


def _is_lone_age_heading(text: str) -> bool:
    """A column is headed `Issue age`, whereas `Deaths by age` is a title."""
    return len(text) <= 25 and " by " not in text and is_age_heading(text)


def _is_filled(rows: Rows, block: Block, column: int) -> bool:
    return any(is_number(rows[r][column]) for r in block.data)


def _is_split_title(line: dict[int, str], block: Block, is_last: bool) -> bool:
    """A title that holds the delimiter arrives as several cells."""
    text = line.get(block.columns.start, "")
    is_unbroken = max(line) - min(line) == len(line) - 1
    is_long = len(text.split()) > (1 if is_unbroken else 2) or "table" in text.lower()
    is_column_name = is_age_heading(line.get(block.age_column, "")) and "table" not in text.lower()
    repeats_sexes = sum(bool(sex_of(cell)) for cell in line.values()) > 1
    return is_long and not (is_last or is_column_name or repeats_sexes)


def _shared_titles(rows: Rows, block: Block) -> list[str]:
    """Titles at the far left stand over every table in the row, unless they name a sex."""
    top = max(block.above[0] - 10, 0)
    lone = [row[0] for row in rows[top : block.above[0]] if row[0] and not any(row[1:])]
    return [text for text in lone if not sex_of(text)]


def _shifted(line: dict[int, str], rows: Rows, block: Block) -> dict[int, str]:
    """Move a row of headings that has no cell for the ages, as in a paste from a web page."""
    first = line.get(block.age_column, "")
    last = max(c for c in block.columns if rows[block.data[0]][c])
    names_figures = meaning_of(first).quantity or sex_of(first) or is_period(first)
    if names_figures and min(line) == block.age_column and max(line) == last - 1:
        return {column + 1: text for column, text in line.items()}
    return line


def _spread(line: dict[int, str], lowest: dict[int, str], figures: list[int]) -> dict[int, str]:
    """Carry each upper heading over the columns that it stands for."""
    if not figures:
        return line
    keys = {c: text for c, text in line.items() if c < figures[0]}
    labels = [text for c, text in line.items() if c >= figures[0]]
    names = [lowest.get(c, "") for c in figures]
    size, spare = divmod(len(figures), len(labels) or 1)
    # Where the lowest headings repeat, the upper ones may be centred rather than at the left.
    if labels and not spare and names == names[:size] * len(labels):
        return keys | {c: labels[i // size] for i, c in enumerate(figures)}
    spread = dict(line)
    current = next((text for text in keys.values() if sex_of(text) or is_period(text)), "")
    for column in range(figures[0], figures[-1] + 1):
        current = line.get(column, current)
        if current:
            spread[column] = current
    return spread
