"""Pasted figures, read with every fault placed by its line."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from lifequiz.lab.report import InputError, blaming
from problems.engine.experience import Vector
from problems.tablefiles.ages import read_age
from problems.tablefiles.cells import split_cells
from problems.tablefiles.limits import MAX_AGE, TableFileError, quoted
from problems.tablefiles.numbers import decimal_marks, is_number, read_number

MAX_LINES = 6_000
MAX_YEARS = 100
YEARS = range(1600, 2401)

# The headings by which a column is known, once reduced to its letters.
HEADINGS = {
    "age": r"ages?x?|x|ageyears",
    "year": r"years?",
    "l": r"lx?|lives|survivors",
    "q": r"qx?",
    "m": r"mx?",
    "factor": r"factors?|phix?|scale|improvement",
    "deaths": r"dx?|deaths?|actual",
    "exposure": r"e[cx]{0,2}|(?:central|initial)?exposures?|exposedtorisk",
}


@dataclass(frozen=True)
class Line:
    number: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Surface:
    """Figures with a row for each age and a column for each of some consecutive years."""

    ages: Vector
    years: Vector
    values: Vector


class Paste:
    """The lines of one field. Faults are gathered, so that several can be mended at once."""

    def __init__(self, field: str, text: str, *, single_column: bool = False) -> None:
        self.field = field
        self.faults: list[str] = []
        if text.count("\n") >= MAX_LINES:
            raise InputError(field, f"The limit is {MAX_LINES:,} lines.")
        with blaming(field):
            grid = split_cells(text, "tab" if single_column else "")
        used = [i for i in range(grid.width) if any(row[i] for row in grid.rows)]
        lines = [
            Line(number, tuple(row[i] for i in used))
            for number, row in enumerate(grid.rows, 1)
            if any(row)
        ]
        self.width = len(used)
        start = next((i for i, line in enumerate(lines) if _has_figures(line)), None)
        if start is None:
            raise InputError(field, "No line here has figures on it.")
        while _is_footnote(lines[-1]):
            lines.pop()
        self.body = lines[start:]
        self.heading = lines[start - 1] if start else Line(0, ())
        self.mark = decimal_marks(cell for line in self.body for cell in line.cells)[0]

    def column(self, name: str) -> int | None:
        """The column with this heading, if there is one."""
        letters = [re.sub("[^a-z]", "", c.lower().replace("ℓ", "l")) for c in self.heading.cells]
        found = [i for i, word in enumerate(letters) if re.fullmatch(HEADINGS[name], word)]
        if len(found) > 1:  # life tables have both l and L
            found = [i for i in found if self.heading.cells[i][0].islower()]
        if len(found) > 1:
            raise InputError(self.field, f"More than one column is headed {name}. Keep just one.")
        return found[0] if found else None

    def by_age(self, *names: str, consecutive: bool = False) -> list[Vector]:
        """Ages, then the named columns: found by their headings, or else taken in order."""
        places = self._places(["age", *names])
        ages = [self._age(line, places[0]) for line in self.body]
        columns = [[self._number(line, place) for line in self.body] for place in places[1:]]
        self._check_order(self.body, ages, consecutive)
        return [np.array(column, dtype=float) for column in (ages, *columns)]

    def values(self) -> Vector:
        """A lone column."""
        if self.width != 1 or len(self.body) > MAX_AGE + 1:
            raise InputError(
                self.field, f"With a first age, give one figure a line, on up to {MAX_AGE + 1}."
            )
        values = [self._number(line, 0) for line in self.body]
        self._raise_faults()
        return np.array(values)

    def surface(self, *, consecutive: bool = False) -> Surface:
        """Years across and ages down; or three columns, two of them headed year and age."""
        year, age = self.column("year"), self.column("age")
        if year is not None and age is not None and year != age:
            return self._from_list(year, age, consecutive)
        top, rows = self.heading, self.body
        if _years(rows[0]):
            top, *rows = rows
        years = _years(top)
        if not years or not rows:
            raise InputError(
                self.field, "Put the years on the first line, then a line for each age."
            )
        self._check_years(years, f"Line {top.number}: ")
        for line in rows:
            if any(line.cells[len(years) + 1 :]) or not any(line.cells[len(years) :]):
                count = sum(map(bool, line.cells[1:]))
                self._fault(line, f"There are {len(years)} years, but this line has {count}.")
        ages = [self._age(line, 0) for line in rows]
        self._check_order(rows, ages, consecutive)
        values = [[self._number(line, i + 1) for i in range(len(years))] for line in rows]
        self._raise_faults()
        return Surface(np.array(ages, dtype=float), np.array(years, dtype=float), np.array(values))

    def _from_list(self, year: int, age: int, consecutive: bool) -> Surface:
        if self.width != 3:
            raise InputError(self.field, "Keep three columns: the year, the age and one figure.")
        found: dict[tuple[int, int], float] = {}
        first_lines: dict[int, Line] = {}
        for line in self.body:
            key = self._age(line, age), _year(line.cells[year])
            if not key[1]:
                self._fault(line, f"{quoted(line.cells[year])} is not a year.")
            elif key in found and key[0] >= 0:
                self._fault(line, f"Age {key[0]} comes twice in {key[1]}.")
            found[key] = self._number(line, 3 - year - age)
            first_lines.setdefault(key[0], line)
        self._raise_faults()
        ages, years = sorted(first_lines), sorted({t for _, t in found})
        self._check_years(years, "")
        self.faults += [
            f"Age {x} has no figure for {t}." for x in ages for t in years if (x, t) not in found
        ]
        self._check_order([first_lines[x] for x in ages], ages, consecutive)
        values = [[found[x, t] for t in years] for x in ages]
        return Surface(np.array(ages, dtype=float), np.array(years, dtype=float), np.array(values))

    def _places(self, names: list[str]) -> list[int]:
        places = [self.column(name) for name in names]
        places[0] = places[0] or 0
        if None not in places and len(set(places)) == len(places):
            return [place or 0 for place in places]
        if self.width == len(names):
            others = [n for n in ("l", "q", "m") if n not in names and self.column(n) == 1]
            if others and names[1] in ("l", "q", "m"):
                raise InputError(
                    self.field, f"The column is headed {others[0]}, but you chose {names[1]}."
                )
            return list(range(len(names)))
        wanted = f"Each line needs {len(names)} columns: {', '.join(names)}."
        counts = [sum(map(bool, line.cells)) for line in self.body]
        if len(names) in counts:
            for line, count in zip(self.body, counts, strict=True):
                if count != len(names):
                    self._fault(line, f"This line has {count} columns, not {len(names)}.")
            self._raise_faults()
        extra = " Remove the others, or head these with their names."
        raise InputError(self.field, wanted + (extra if self.width > len(names) else ""))

    def _age(self, line: Line, place: int) -> int:
        """The age, or -1 with a fault."""
        text = line.cells[place]
        age = read_age(text)
        if age is None:
            self._fault(line, f"{quoted(text)} is not a whole age from 0 to {MAX_AGE}.")
        elif age.end is not None and age.end > age.start + 1:
            self._fault(line, f"{quoted(text)} is a band of ages. Give single years of age.")
        else:
            return age.start
        return -1

    def _number(self, line: Line, place: int) -> float:
        try:
            return read_number(line.cells[place], self.mark)
        except TableFileError as error:
            missing = f"Column {place + 1} has no figure."
            self._fault(line, str(error) if line.cells[place] else missing)
            return 0

    def _check_order(self, lines: Sequence[Line], ages: list[int], consecutive: bool) -> None:
        for line, (before, age) in zip(lines[1:], pairwise(ages), strict=True):
            if min(before, age) >= 0 and (age <= before or (consecutive and age > before + 1)):
                rule = "go up one year at a time" if consecutive else "rise"
                self._fault(line, f"Age {age} follows {before}, but ages must {rule}.")
        self._raise_faults()

    def _check_years(self, years: list[int], where: str) -> None:
        if len(years) > MAX_YEARS:
            raise InputError(self.field, f"{where}The limit is {MAX_YEARS} years.")
        for before, year in pairwise(years):
            if year != before + 1:
                raise InputError(
                    self.field, f"{where}{year} follows {before}, but years must go up by one."
                )

    def _fault(self, line: Line, reason: str) -> None:
        # A text box shows no line numbers, so the line's first cell helps to find it.
        start = line.cells[0]
        known = f" (it starts {quoted(start, 12)})" if start and start not in reason else ""
        self.faults.append(f"Line {line.number}{known}: {reason}")

    def _raise_faults(self) -> None:
        if self.faults:
            raise InputError(self.field, *self.faults)


def _has_figures(line: Line) -> bool:
    """Titles and headings start with a word. A mistyped age has a digit, and figures after it."""
    first, *rest = [cell for cell in line.cells if cell]
    mistyped = re.search("[0-9]", first) and rest and all(map(is_number, rest))
    return bool(is_number(first) or read_age(first) or mistyped)


def _is_footnote(line: Line) -> bool:
    first, *rest = [cell for cell in line.cells if cell]
    return not rest and re.search(r"[^\W\d]{4}", first) is not None and not _has_figures(line)


def _year(text: str) -> int:
    """The year, or 0."""
    return int(text) if re.fullmatch("[0-9]{4}", text) and int(text) in YEARS else 0


def _years(line: Line) -> list[int]:
    """The years along a line, which may start with a label for the ages."""
    years = [_year(cell) for cell in line.cells if cell]
    years = years[1:] if years and not years[0] else years
    return years if all(years) else []
