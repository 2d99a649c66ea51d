"""A series as numbers: in order of age, in its proper unit, and checked."""

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from problems.tablefiles.ages import Age
from problems.tablefiles.limits import TableFileError, quoted
from problems.tablefiles.numbers import is_missing, read_number
from problems.tablefiles.series import Impossible, Series

_LARGEST = 1e15


@dataclass(frozen=True)
class Figures:
    """Keyed by the age at which each row starts. `values` leaves out the gaps."""

    series: Series
    values: dict[int, float]
    ages: dict[int, Age]
    rows: dict[int, int]

    @property
    def name(self) -> str:
        """The column, as a message names it."""
        if self.series.heading:
            return f"the column {quoted(self.series.heading)}"
        return f"column {self.series.column}" if self.series.column else "the table"

    def holding(self, quantity: str, per: int = 1) -> "Figures":
        meaning = replace(self.series.meaning, quantity=quantity, per=per)
        return replace(self, series=replace(self.series, meaning=meaning))

    def divided(self, per: int) -> "Figures":
        """In decimal, so that 1.23 per 1,000 is exactly the float 0.00123."""
        # A cell with its own % sign has been divided already.
        signed = {e.age.start for e in self.series.entries if e.text.endswith(("%", "‰"))}
        values = {
            age: value if age in signed or per == 1 else float(Decimal(repr(value)) / per)
            for age, value in self.values.items()
        }
        return replace(self, values=values)

    def last_place(self) -> float:
        """The unit to which the column is rounded."""
        places = (Decimal(repr(v)).normalize().as_tuple().exponent for v in self.values.values())
        return 10.0 ** min(0, *map(int, places))


def read_figures(series: Series, mark: str) -> Figures:
    entries = sorted(series.entries, key=lambda entry: entry.age.start)
    given = [entry for entry in entries if not is_missing(entry.text)]
    oldest = max((entry.age.start for entry in given), default=0)
    # Some publishers give "85 and over" as well as the single ages that it covers.
    singles = {entry.age.start for entry in given if not entry.age.open}
    entries = [
        entry
        for entry in entries
        if not (entry.age.open and entry.age.start in singles and entry.age.start < oldest)
    ]
    figures = Figures(series, {}, {}, {})
    for age, text, row in entries:
        if age.start in figures.values and not is_missing(text):
            first = figures.rows[age.start]
            raise Impossible(f"Age {age.start} appears again, after row {first}.", row)
        if age.start in figures.values:
            continue
        figures.ages[age.start], figures.rows[age.start] = age, row
        if not is_missing(text):
            try:
                figures.values[age.start] = read_number(text, mark)
            except TableFileError as error:
                raise Impossible(f"At age {age.start}, {error}", row) from None
            if abs(figures.values[age.start]) > _LARGEST:
                raise Impossible(f"At age {age.start}, {quoted(text)} is too large.", row)
    if not figures.values:
        raise Impossible(f"There are no figures in {figures.name}.", series.entries[0].row)
    return figures


def check_probabilities(figures: Figures, symbol: str = "q") -> None:
    for age, value in figures.values.items():
        if not 0 <= value <= 1:
            raise Impossible(
                f"{symbol} is {value:.10g} at age {age}, but a probability lies between 0 and 1.",
                figures.rows[age],
            )


def check_counts(figures: Figures, symbol: str) -> None:
    for age, value in figures.values.items():
        if value < 0:
            raise Impossible(f"{symbol} is negative at age {age}.", figures.rows[age])


def check_lives(lives: Figures) -> None:
    check_counts(lives, "l")
    for (before, earlier), (age, later) in pairwise(lives.values.items()):
        if later > earlier:
            raise Impossible(
                f"l rises from {earlier:.12g} at age {before} to {later:.12g} at age {age}.",
                lives.rows[age],
            )
    first = min(lives.values)
    if lives.values[first] == 0:
        raise Impossible(f"l is 0 at the first age, {first}.", lives.rows[first])


def check_no_gaps(figures: Figures, symbol: str) -> None:
    first, last = min(figures.values), max(figures.values)
    for age, row in figures.rows.items():
        if first < age < last and age not in figures.values:
            raise Impossible(f"{symbol} is missing at age {age}.", row)


def check_consecutive(figures: Figures) -> None:
    for before, age in pairwise(figures.values):
        if age != before + 1:
            row = figures.rows.get(before + 1, figures.rows[age])
            raise missing_ages(before + 1, age, row)


def missing_ages(first: int, resumes: int, row: int) -> Impossible:
    if resumes == first + 1:
        return Impossible(f"Age {first} is missing.", row)
    return Impossible(f"Ages {first} to {resumes - 1} are missing.", row)


def group_ends(figures: Figures, ages: list[int]) -> tuple[bool, int | None]:
    """Check that the ages leave no gap. Gives whether they are grouped, and where the last ends."""
    labels = [figures.ages[age] for age in ages]
    for label, following in pairwise(labels):
        if label.below:
            raise Impossible(
                f"The group up to {label.start} has no first age.", figures.rows[label.start]
            )
        if label.open:
            raise Impossible(
                f"Age {following.start} follows the open group that starts at {label.start}.",
                figures.rows[following.start],
            )
    ranges = [(a, b) for a, b in pairwise(labels) if a.end is not None and not a.under]
    # "5-9" is followed by 10 and "5-10" also by 10; a table keeps to one custom.
    included = int(sum(b.start != a.end for a, b in ranges) * 2 > len(ranges))
    steps = [b - a for a, b in pairwise(ages)]
    wide = _regular_step(ages) if all(label.end is None for label in labels[1:]) else 0

    def end_of(label: Age) -> int:
        if label.end is not None:
            return max(label.end + (0 if label.under else included), label.start + 1)
        if not wide or (label.start < 5 and label.start + 1 in ages):
            return label.start + 1
        return (
            5
            if label.start < 5 and 5 in ages
            else (wide if label.start < wide and ages[0] == 0 else label.start + wide)
        )

    for label, following in pairwise(labels):
        end, row = end_of(label), figures.rows[following.start]
        if following.start > end:
            raise missing_ages(end, following.start, row)
        if following.start < end:
            raise Impossible(f"Age {following.start} overlaps the group before it.", row)
    last = None if labels[-1].open else end_of(labels[-1])
    return any(step > 1 for step in steps) or (last or 0) > ages[-1] + 1, last


def _regular_step(ages: list[int]) -> int:
    """5 or 10 where bare ages go up by that much, after any shorter steps in infancy."""
    steps = [b - a for a, b in pairwise(ages) if a >= 5 or b - a >= 5]
    for step in (5, 10):
        if steps.count(step) * 2 > len(steps) and (len(steps) > 1 or ages[:3] == [0, 1, 5]):
            return step
    return 5 if ages[:3] == [0, 1, 5] else 0
