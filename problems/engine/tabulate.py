"""Tables made from other models, and from ages several years apart."""

import math
from typing import Literal

import numpy as np

from problems.engine import quantities
from problems.engine.assumptions import named
from problems.engine.errors import EngineError
from problems.engine.model import RADIX, SurvivalModel
from problems.engine.numbers import Array, Column, above, as_column, whole
from problems.engine.tables import MAX_ROWS, Given, LifeTable, first_age, from_rates, table
from problems.engine.yearly import Interpolated, YearlyModel

MAX_DECIMALS = 12


def tabulate(
    model: SurvivalModel,
    first: float,
    last: float,
    column: Given = "l",
    decimals: int | None = None,
    radix: float | None = None,
) -> LifeTable:
    """The table that a book would print: one column, at ages first to last, rounded.

    The rounded figures are the table. `radix` is l at the first age, by default the model's own.
    """
    start = first_age(first)
    rows = whole(last, "The last age of a table") - start + 1
    if not 1 <= rows < MAX_ROWS:
        raise EngineError(f"A table has from 1 to {MAX_ROWS - 1} rows, not {rows}.")
    if decimals is not None and not 0 <= decimals <= MAX_DECIMALS:
        raise EngineError(f"decimals must be from 0 to {MAX_DECIMALS}, not {decimals}.")
    ages = start + np.arange(float(rows))
    if radix is None:
        radix = quantities.l(model, start)
        model.check_life(np.float64(start))
    above(0, radix=radix)
    if column == "q":
        return table(start, q=_rounded(quantities.q(model, ages), decimals), radix=radix)
    if column == "p":
        return table(start, p=_rounded(quantities.p(model, ages), decimals), radix=radix)
    years = np.arange(rows + (column == "d"))
    l = _rounded(radix * quantities.p(model, start, years), decimals)
    if column == "d":
        # Differences of the rounded l, so that the deaths add up.
        return table(start, d=_rounded(l[:-1] - l[1:], decimals), radix=l[0])
    return table(start, l=l)


def as_table(model: SurvivalModel) -> LifeTable:
    """The model at whole ages, unrounded. A law's table closes if next to nobody outlives it."""
    if isinstance(model, LifeTable):
        return model
    yearly = model if isinstance(model, YearlyModel) else Interpolated(model)
    rows = int(min(yearly.last_age - yearly.first_age, MAX_ROWS - 1))
    if rows < 1:
        raise EngineError("The model does not cover a whole year of age.")
    with np.errstate(all="ignore"):
        q, p = yearly.year_rates(np.arange(float(rows)))
        if model.closed and p.prod() < 1e-20:
            q[-1], p[-1] = 1, 0
    return from_rates(int(yearly.first_age), q, p, yearly.radix).assuming(yearly.assumptions)


def abridged(
    ages: Column,
    l: Column | None = None,
    q: Column | None = None,
    radix: float = RADIX,
    assumption: Literal["udd", "cf"] = "udd",
) -> LifeTable:
    """A table known at ages some years apart, with one assumption over each whole band.

    Give l at every age, or q for every band (so one fewer).
    """
    edges = np.array([first_age(age) for age in as_column(ages, "ages", MAX_ROWS)])
    if len(edges) < 2 or np.diff(edges).min() < 1 or edges[-1] - edges[0] >= MAX_ROWS:
        raise EngineError(f"Give two or more rising ages that span under {MAX_ROWS} years.")
    lives = _band_lives(edges, l, q, radix)
    every_age = np.arange(edges[0], edges[-1])
    band = np.searchsorted(edges, every_age, side="right") - 1
    part = (every_age - edges[band]) / np.diff(edges)[band]
    before, after = lives[band], lives[band + 1]
    if assumption == "udd":
        filled = before - part * (before - after)
    else:
        filled = before * (after / np.where(before > 0, before, 1)) ** part
    return table(edges[0], l=np.append(filled, lives[-1])).assuming((named(assumption),))


def _band_lives(edges: Array, l: Column | None, q: Column | None, radix: float) -> Array:
    if q is not None and l is None:
        above(0, radix=radix)
        rates = as_column(q, "q", MAX_ROWS)
        if len(rates) != len(edges) - 1 or rates.min() < 0 or rates.max() > 1:
            raise EngineError(f"q must hold a rate from 0 to 1 for each of {len(edges) - 1} bands.")
        return np.append(radix, 1 - rates).cumprod()
    if l is None or q is not None:
        raise EngineError("An abridged table needs exactly one of l and q.")
    lives = as_column(l, "l", MAX_ROWS)
    if len(lives) != len(edges) or lives.min() < 0:
        raise EngineError(f"l must hold a number, 0 or more, for each of the {len(edges)} ages.")
    if (rises := np.diff(lives) > 0).any():
        band = rises.argmax()
        raise EngineError(f"l rises between ages {edges[band]} and {edges[band + 1]}.")
    return lives


def _rounded(values: Array, decimals: int | None) -> Array:
    """Halves go up, even when binary arithmetic has left one a shade short."""
    if decimals is None:
        return values
    scale = math.pow(10, decimals)
    return np.floor(values * scale * (1 + 1e-15) + 0.5 + 1e-9) / scale
