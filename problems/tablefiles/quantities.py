"""Settle what a column holds, and in what unit, where its heading leaves doubt."""

import math
from itertools import pairwise
from statistics import median

from problems.tablefiles.figures import Figures
from problems.tablefiles.grouping import stated_meaning
from problems.tablefiles.headings import is_neutral, unit_of
from problems.tablefiles.options import Options
from problems.tablefiles.series import Draft, Unclear

_UNITS = (1, 100, 1000, 10_000, 100_000)


def settle(columns: list[Figures], options: Options, notes: list[str]) -> list[Figures]:
    """Give every column a usable quantity, or ask."""
    meanings = [column.series.meaning for column in columns]
    sure = [
        column
        for column, meaning in zip(columns, meanings, strict=True)
        if meaning.quantity in ("q", "l", "p", "scale")
        or (meaning.quantity == "d" and not meaning.weak)
    ]
    if sure:
        return columns if len(sure) == len(columns) else [*sure, *_deaths(columns, sure)]
    is_select = sum(m.duration is not None or m.ultimate for m in meanings) > 1
    first = columns[0]
    if len(columns) > 1 and not is_select and not meanings[0].quantity:
        return _matching_pair(columns, notes)
    chosen = columns if is_select else [first]
    if options.values:
        stated = stated_meaning(options.values, meanings[0])
        return [column.holding(stated.quantity, stated.per) for column in chosen]
    quantity = "" if meanings[0].quantity else _by_shape(first)
    if quantity and (is_select or is_neutral(first.series.heading)):
        what = "rise with age, so they were taken to be q"
        if quantity == "l":
            what = "fall with age, so they were taken to be l"
        notes.append(f"No heading says what the figures are. They {what}.")
        return [c.holding(quantity, c.series.meaning.per) for c in chosen]
    doubts = {
        "L": "A capital L is usually years lived, not lives. ",
        "S": "S may be a survival function, which is l with a radix of 1. ",
        "m": "A central death rate or a force of mortality is not a probability of death. ",
        "d": "Observed deaths are not the d of a life table. ",
    }
    raise Unclear("values", f"{doubts.get(meanings[0].quantity, '')}What is in {first.name}?")


def _deaths(columns: list[Figures], sure: list[Figures]) -> list[Figures]:
    has_lives = any(column.series.meaning.quantity == "l" for column in sure)
    return [c for c in columns if has_lives and c.series.meaning.quantity == "d" and c not in sure]


def _by_shape(column: Figures) -> str:
    values = list(column.values.values())
    if column.series.meaning.per:
        values = list(column.divided(column.series.meaning.per).values.values())
    if len(values) < 2 or min(values) < 0:
        return ""
    falls = sum(b < a for a, b in pairwise(values))
    rises = sum(b > a for a, b in pairwise(values))
    if max(values) <= 1 and values[-1] > values[0] and rises > falls:
        return "q"
    # An expectation of life falls too, but never from above 120. A few rises are left to be
    # refused with their row.
    if (values[0] > 120 or values[0] in (1, 100)) and falls > rises and values[0] > values[-1]:
        return "l" if rises * 10 <= max(len(values), 10) else ""
    return ""


def _matching_pair(columns: list[Figures], notes: list[str]) -> list[Figures]:
    """Among bare columns, l and the q that follows from it."""
    shaped = [(column, _by_shape(column)) for column in columns[:20]]
    pairs = [
        (_misfit(rates, lives), rates, lives)
        for lives, shape in shaped
        if shape == "l"
        for rates, other in shaped
        if other == "q"
    ]
    if pairs and min(misfit for misfit, _, _ in pairs) < 0.002:
        _, rates, lives = min(pairs, key=lambda pair: pair[0])
        notes.append(f"With no headings, {lives.name} was taken to be l and {rates.name} to be q.")
        return [rates.holding("q"), lives.holding("l")]
    raise Unclear(
        "columns", "The columns have no headings. Which is which? Answer as in A=age,B=q."
    )


def implied_rates(lives: Figures) -> dict[int, float]:
    """q over each row's span, wherever l is given at both of its ends."""
    l = lives.values
    return {a: (l[a] - l[b]) / l[a] for a, b in pairwise(lives.ages) if l.get(a, 0) > 0 and b in l}


def _misfit(rates: Figures, lives: Figures, per: int = 1) -> float:
    implied = implied_rates(lives)
    gaps = [
        abs(math.log(value) - math.log(per * implied[age]))
        for age, value in rates.values.items()
        if value > 0 and implied.get(age, 0) > 0
    ]
    return median(gaps) if gaps else math.inf


def unit_of_rates(
    columns: list[Figures], lives: Figures | None, draft: Draft, options: Options, notes: list[str]
) -> int:
    """What the printed q must be divided by."""
    first = columns[0]
    per = max(column.series.meaning.per for column in columns)
    if per:
        return per
    if options.values.endswith("q"):
        return stated_meaning(options.values, first.series.meaning).per
    if lives is not None:
        per = min(_UNITS, key=lambda unit: _misfit(first, lives, unit))
        if _misfit(first, lives, per) < 0.5:
            if per > 1:
                notes.append(f"q was taken to be per {per:,}, which agrees with l.")
            return per
    values = [value for column in columns for value in column.values.values()]
    large = sum(value > 1 for value in values)
    titled = next(filter(None, map(unit_of, draft.titles)), 0)
    if titled and large:
        notes.append(f"q was taken to be per {titled:,}, as the title says.")
        return titled
    if any(entry.text.endswith(("%", "‰")) for entry in first.series.entries):
        return 1
    # One large figure is a slip, to be refused with its row; many are another unit.
    if titled or (large > 1 and large * 5 > len(values)):
        fitting = [f"{unit}q" if unit > 1 else "q" for unit in _UNITS if max(values) <= unit]
        if fitting:
            raise Unclear("values", f"In what unit are the rates in {first.name}?", *fitting)
    return 1
