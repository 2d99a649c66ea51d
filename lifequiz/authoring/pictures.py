"""Stored tables and the checker's answers, as charts and rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from lifequiz.charts import Axis, Chart, Series
from lifequiz.practice.feedback import part_letter
from problems.spec.checker import Report
from problems.spec.printing import print_number
from problems.tablefiles import FoundTable
from problems.tablefiles.results import RowsByAge

BINS = 12


@dataclass(frozen=True)
class TablePicture:
    chart: Chart
    heads: list[str]
    rows: list[list[str]]
    first_age: int
    last_age: int


def _column(values: Sequence[float | None]) -> list[str]:
    """All to the same places: as many as any figure has, up to eight."""
    digits = (f"{value:.8f}".rstrip("0").partition(".")[2] for value in values if value is not None)
    places = min(
        max(map(len, digits), default=0), 8 if max(filter(None, values), default=0) < 2 else 3
    )
    return ["" if value is None else print_number(value, places) for value in values]


def table_picture(found: FoundTable) -> TablePicture:
    select, letter = (found.select_l, "l") if found.select_l else (found.select_q, "q")
    ages = sorted({*found.q, *found.l, *select})
    columns: dict[str, list[float | None]] = {}

    def across(rows: RowsByAge, n: int) -> list[float | None]:
        return [rows[age][n] if n < len(rows.get(age, ())) else None for age in ages]

    for n in range(max(map(len, select.values()), default=0)):
        columns[f"{letter}[x]+{n}".removesuffix("+0")] = across(select, n)
    for n, year in enumerate(found.years):
        columns[str(year)] = across(found.by_year, n)
    name = {"scale": "Improvement", "select": "Ultimate q", "abridged": "q for the group"}
    rate = name.get(found.kind, "q")
    if not found.years:
        columns[rate] = [found.q.get(age) for age in ages]
    if found.l:
        columns["Ultimate l" if select else "l"] = [found.l.get(age) for age in ages]
    rate = f"{rate} in {found.years[-1]}" if found.years else rate
    series = [Series(rate, list(found.q.items()), "line" if len(ages) > 30 else "line+points")]
    if found.select_q:
        series.append(Series("First year", [(x, row[0]) for x, row in found.select_q.items()]))
    is_scale = found.kind == "scale"
    y = Axis("Yearly fall in q") if is_scale else Axis("q, on a log scale", scale="log")
    title = "Rate of improvement" if is_scale else "Rate of mortality"
    cells = zip(map(str, ages), *map(_column, columns.values()), strict=True)
    chart = Chart(title, series, Axis("Age"), y, table=False)
    return TablePicture(chart, ["Age", *columns], list(map(list, cells)), ages[0], ages[-1])


@dataclass(frozen=True)
class Spread:
    chart: Chart
    summary: str


def spreads(report: Report) -> list[Spread]:
    """A histogram of the keys of each number part."""
    found = []
    for number, answers in sorted(report.answers.items()):
        low, high = min(answers), max(answers)
        width = (high - low) / BINS or 1
        counts = Counter(min(int((answer - low) / width), BINS - 1) for answer in answers)
        bars = [(low + (n + 0.5) * width, counts[n]) for n in range(BINS)]
        ends = [print_number(float(f"{value:.5g}")) for value in (low, high, median(answers))]
        summary = f"{len(set(answers))} different, from {ends[0]} to {ends[1]}; median {ends[2]}."
        chart = Chart(
            f"Answers to part ({part_letter(number)})",
            [Series("Variants", bars if high > low else [(low, len(answers))], "bars")],
            Axis("Answer"),
            Axis("Variants"),
            description=summary,
            table=False,
        )
        found.append(Spread(chart, summary))
    return found
