"""Text to rows of cells, whether it is delimited or aligned with spaces."""

import csv
import io
import re
from dataclasses import dataclass
from itertools import islice

from problems.tablefiles.ages import read_age
from problems.tablefiles.aligned import split_aligned
from problems.tablefiles.limits import TableFileError, check_cells
from problems.tablefiles.numbers import is_number

DELIMITERS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
_SAMPLE_LINES = 400
_RULE = re.compile(r"[-=_+:| ]{3,}")

Row = tuple[str, ...]


@dataclass(frozen=True)
class Grid:
    """Trimmed cells in rows of equal length. Blank rows stay, so row numbers are the file's."""

    rows: tuple[Row, ...]
    name: str = ""  # the sheet, in a workbook
    delimiter: str = ""  # a key of DELIMITERS, in text

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0


def column_name(index: int) -> str:
    """A spreadsheet's name for a column counted from 0: A, B, ..., AA."""
    rest, last = divmod(index, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + last)


def make_grid(rows: list[list[str]], name: str = "", delimiter: str = "") -> Grid:
    for row in rows:
        while row and not row[-1]:
            row.pop()
    while rows and not rows[-1]:
        rows.pop()
    width = max(map(len, rows), default=0)
    check_cells(width * len(rows), width)
    return Grid(tuple((*row, *[""] * (width - len(row))) for row in rows), name, delimiter)


def split_cells(text: str, delimiter: str = "") -> Grid:
    """Split decoded text by the named delimiter, or by the one that gives most rows of figures."""
    if delimiter and delimiter not in DELIMITERS:
        raise TableFileError(f"The delimiter must be one of: {', '.join(DELIMITERS)}.")
    check_cells(text.count("\n"))
    if declared := re.match(r'"?sep=(.)"?\n', text):  # Excel's hint
        text = text[declared.end() - 1 :]
        names = {sign: name for name, sign in DELIMITERS.items()}
        delimiter = delimiter or names.get(declared[1], "")
    if not delimiter:
        lines = islice((line for line in io.StringIO(text) if line.strip()), _SAMPLE_LINES)
        sample = "\n".join(line.rstrip("\n")[:2000] for line in lines)
        delimiter = max(DELIMITERS, key=lambda name: _score(sample, name))
    return make_grid(_split(text, delimiter), delimiter=delimiter)


def _score(sample: str, delimiter: str) -> tuple[int, bool]:
    try:
        rows = _split(sample, delimiter)
    except TableFileError:
        rows = [line.split(DELIMITERS[delimiter]) for line in sample.split("\n")]
    score = 0
    for row in rows:
        figures = [cell for cell in row[:40] if is_number(cell) or read_age(cell)]
        if len(figures) > 1 and any(map(is_number, figures)):
            score += 2 if any(map(read_age, figures)) else 1
    # Figures in a title are no reason to split prose at its spaces.
    return score, DELIMITERS[delimiter] in sample


def _split(text: str, delimiter: str) -> list[list[str]]:
    if delimiter == "space":
        return split_aligned(text)
    sign = DELIMITERS[delimiter]
    check_cells(text.count(sign) // 2)
    reader = csv.reader(io.StringIO(text), delimiter=sign, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        for row in reader:
            if any(cell.count("\n") > 1 and _swallowed(cell, sign) for cell in row):
                raise TableFileError(f"Row {len(rows) + 1} opens a quotation that never closes.")
            ruled = delimiter == "bar" and _RULE.fullmatch("|".join(row))
            rows.append([] if ruled else [_unwrap(cell.strip()) for cell in row])
    except csv.Error:
        raise TableFileError(
            f"Row {len(rows) + 1} has a very long cell, or a quotation that never closes."
        ) from None
    return _unpack(rows) if delimiter == "tab" else rows


def _swallowed(cell: str, sign: str) -> bool:
    """Whether a quoted cell has taken in rows of figures."""
    lines = [line.split(sign) for line in cell.split("\n")[1:4]]
    return sum(len(line) > 1 and sum(map(is_number, line)) > 1 for line in lines) > 0


def _unwrap(cell: str) -> str:
    """Excel's ="0-1", which keeps an age group from becoming a date."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def _unpack(rows: list[list[str]]) -> list[list[str]]:
    """Spread a first column that packs several keys, as in `sex,age,geo\\time`."""
    filled = [row for row in rows if any(row)]
    if not filled or "\\" not in filled[0][0]:
        return rows
    if len({row[0].count(",") for row in filled}) > 1:
        return rows
    return [[*row[0].split(","), *row[1:]] if any(row) else [] for row in rows]
