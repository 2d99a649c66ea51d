"""Build an improvement scale, by age or by age and year."""

from dataclasses import replace
from itertools import pairwise

from problems.tablefiles.figures import Figures, check_consecutive
from problems.tablefiles.headings import unit_of
from problems.tablefiles.options import Options
from problems.tablefiles.results import FoundTable
from problems.tablefiles.series import Draft, Impossible, Unclear

# No published scale improves mortality by this much in a year.
_PLAUSIBLE = 0.2


def build_scale(
    columns: list[Figures], draft: Draft, options: Options, notes: list[str]
) -> FoundTable:
    columns = sorted(columns, key=lambda column: column.series.year or 0)
    source = draft.source([column.series for column in columns])
    per = _unit(columns, draft, options)
    columns = [_by_single_age(column.divided(per)) for column in columns]
    last = columns[-1]
    for column in columns:
        check_consecutive(column)
        for age in sorted(column.values.keys() ^ last.values.keys()):
            row = column.rows.get(age) or last.rows[age]
            raise Impossible(f"The rate at age {age} is missing for some years.", row)
        for age, rate in column.values.items():
            if not -1 < rate < 1:
                raise Impossible(
                    f"The improvement at age {age} is {rate:.10g}; it must lie between −1 and 1.",
                    column.rows[age],
                )
    table = FoundTable("", "scale", last.values, end_age=max(last.values) + 1, source=source)
    if len(columns) == 1:
        return table
    years = tuple(column.series.year or 0 for column in columns)
    for before, year in pairwise(years):
        if year != before + 1:
            raise Impossible(f"The year {before + 1} is missing.", source.first_row)
    notes.append(f"The scale covers the years {years[0]} to {years[-1]}.")
    by_year = {age: tuple(column.values[age] for column in columns) for age in last.values}
    return replace(table, years=years, by_year=by_year)


def _unit(columns: list[Figures], draft: Draft, options: Options) -> int:
    stated = max(column.series.meaning.per for column in columns)
    stated = stated or {"scale": 1, "100scale": 100}.get(options.values, 0)
    stated = stated or next(filter(None, map(unit_of, draft.titles)), 0)
    values = [abs(value) for column in columns for value in column.values.values()]
    if not stated and sum(value > _PLAUSIBLE for value in values) * 5 > len(values):
        raise Unclear("values", "Are the improvement rates percentages?", "100scale", "scale")
    return stated or 1


def _by_single_age(column: Figures) -> Figures:
    """A rate printed for "50-54" applies at each of those ages."""
    values, rows = {}, dict(column.rows)
    ages = list(column.values)
    includes_ends = any(a < b - 1 == column.ages[a].end for a, b in pairwise(ages))
    for age, following in zip(ages, [*ages[1:], None], strict=True):
        label = column.ages[age]
        end = age if label.end is None else label.end - (label.under or label.end == following)
        # "64-65" at the end is one age or two, as the rows before it are.
        if following is None and end == age + 1 and not includes_ends:
            end = age
        for each in range(age, max(end, age) + 1):
            values[each], rows[each] = column.values[age], column.rows[age]
    return replace(column, values=values, rows=rows)
