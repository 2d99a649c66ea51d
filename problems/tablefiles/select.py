"""Build a select table from a column for each duration and an ultimate column."""

import re
from dataclasses import replace
from itertools import pairwise

from problems.tablefiles.figures import (
    Figures,
    check_consecutive,
    check_counts,
    check_lives,
    check_probabilities,
    missing_ages,
)
from problems.tablefiles.headings import plain
from problems.tablefiles.life import complement
from problems.tablefiles.options import Options
from problems.tablefiles.quantities import implied_rates, unit_of_rates
from problems.tablefiles.results import FoundTable
from problems.tablefiles.series import Draft, Impossible, Unclear


def build_select(
    columns: list[Figures], draft: Draft, options: Options, notes: list[str]
) -> FoundTable:
    kinds = {c.series.meaning.quantity for c in columns if c.series.meaning.duration is not None}
    quantity = next((name for name in ("q", "l", "p") if name in kinds), "")
    if not quantity:
        raise Impossible("A select table must give q, p or l.", min(columns[0].rows.values()))
    columns = [column for column in columns if column.series.meaning.quantity == quantity]
    source = draft.source([column.series for column in columns])
    if quantity == "q":
        _check_one_unit(columns)
        per = unit_of_rates(columns, None, draft, options, notes)
        columns = [column.divided(per) for column in columns]
    elif quantity == "p":
        columns = [complement(column.divided(column.series.meaning.per or 1)) for column in columns]
    select, ultimate = _by_selection_age(columns, draft, options)
    for column in [*select, ultimate]:
        if quantity == "l":
            check_counts(column, "l")
        else:
            check_probabilities(column)
    check_consecutive(ultimate)
    rows = _rows(select, ultimate, notes)
    if quantity != "l":
        end = max(ultimate.values) + 1
        return FoundTable("", "select", ultimate.values, select_q=rows, end_age=end, source=source)
    check_lives(ultimate)
    q = implied_rates(ultimate)
    if not q:
        raise Impossible("l is needed at two ultimate ages or more.", source.first_row)
    notes.append("q was worked out from l.")
    rates = {age: _rates(age, row, select, ultimate) for age, row in rows.items()}
    return FoundTable(
        "", "select", q, ultimate.values, rates, rows, end_age=max(q) + 1, source=source
    )


def _check_one_unit(columns: list[Figures]) -> None:
    """Beside 1000q, a plain q shares that unit only if it is too large to be a probability."""
    stated = max(column.series.meaning.per for column in columns)
    for column in columns:
        per = column.series.meaning.per
        if stated and per != stated and (per or max(column.values.values()) <= 1):
            raise Impossible(
                f"Some rates are headed as per {stated:,}, but those in {column.name} are not. "
                "Give every column in the same unit, and say so in each heading.",
                min(column.rows.values()),
            )


def _by_selection_age(
    columns: list[Figures], draft: Draft, options: Options
) -> tuple[list[Figures], Figures]:
    """The select columns keyed by age at selection, and the ultimate one by attained age."""
    last = [c for c in columns if c.series.meaning.ultimate or c.series.meaning.duration is None]
    select = [column for column in columns if all(column is not other for other in last)]
    select.sort(key=lambda column: column.series.meaning.duration or 0)
    durations = [column.series.meaning.duration or 0 for column in select]
    row = min(columns[0].rows.values())
    if len(last) > 1 or not select:
        raise Impossible("A select table needs select columns and one ultimate column.", row)
    for before, after in pairwise([min(durations[0], 1) - 1, *durations]):
        if after != before + 1:
            raise Impossible(f"Duration {before + 1} is missing.", row)
    if not last:
        if len(select) < 2:
            raise Impossible("The select table has no ultimate column.", row)
        if not options.ultimate:
            raise Unclear("ultimate", "No column of the select table is marked as ultimate.")
        last = [select.pop()]
    ultimate, period = last[0], len(select)
    offset = ultimate.series.meaning.offset
    if _rows_are(columns, ultimate, draft, options) == "attained":
        return [_moved(column, -years) for years, column in enumerate(select)], ultimate
    if offset not in (None, 0, period):
        raise Impossible(
            f"The ultimate column is at x+{offset}, but there are {period} select columns.", row
        )
    return select, _moved(ultimate, period if offset is None else offset)


def _rows_are(columns: list[Figures], ultimate: Figures, draft: Draft, options: Options) -> str:
    heading = plain(draft.age_heading)
    shown = {column.series.meaning.rows for column in columns} - {""}
    if len(shown) == 1:
        return shown.pop()
    if ultimate.series.meaning.offset or re.search(r"issue|select|entry|\[x\]", heading):
        return "selection"
    if "attained" in heading or (len(columns) == 2 and ultimate.series.meaning.offset == 0):
        return "attained"
    if options.select_rows:
        return options.select_rows
    raise Unclear("select_rows", "What is the age at the start of each row of the select table?")


def _moved(column: Figures, years: int) -> Figures:
    return replace(
        column,
        values={age + years: value for age, value in column.values.items()},
        ages={age + years: label for age, label in column.ages.items()},
        rows={age + years: row for age, row in column.rows.items()},
    )


def _rows(
    select: list[Figures], ultimate: Figures, notes: list[str]
) -> dict[int, tuple[float, ...]]:
    """A row for each age at selection. It may stop early only where the table does."""
    first, period = select[0], len(select)
    check_consecutive(first)
    rows = {}
    for age, line in ((age, first.rows[age]) for age in first.values):
        given = [column.values[age] for column in select if age in column.values]
        gap = next((k for k, column in enumerate(select) if age not in column.values), period)
        if gap < period and (gap < len(given) or age + gap <= max(ultimate.values)):
            where = select[gap].rows.get(age, line)
            raise Impossible(f"The figure for [{age}]+{gap} is missing.", where)
        if gap == period and age + period < min(ultimate.values):
            raise missing_ages(age + period, min(ultimate.values), min(ultimate.rows.values()))
        rows[age] = tuple(given)
    if any(0 <= age < min(rows) for column in select for age in column.values):
        notes.append(f"Ages at selection below {min(rows)} lack early years, and were left out.")
    return rows


def _rates(
    age: int, row: tuple[float, ...], select: list[Figures], ultimate: Figures
) -> tuple[float, ...]:
    following = ultimate.values.get(age + len(select))
    lives = row if following is None or len(row) < len(select) else (*row, following)
    for years, (before, after) in enumerate(pairwise(lives)):
        if after > before:
            raise Impossible(
                f"l rises from {before:.12g} to {after:.12g} after [{age}]+{years}.",
                select[years].rows[age],
            )
    return tuple((before - after) / before for before, after in pairwise(lives) if before > 0)
