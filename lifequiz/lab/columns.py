"""Every column of a model's life table."""

import math
from dataclasses import dataclass

import numpy as np

from lifequiz.lab.picker import Picked
from lifequiz.lab.report import InputError, blaming
from problems.engine import fractional, improvement, quantities
from problems.engine.experience import Vector
from problems.engine.model import SurvivalModel
from problems.engine.tables import LifeTable
from problems.tablefiles.limits import MAX_AGE

# A law's table stops where 100,000 lives would print as 0.00.
LEAST_SURVIVAL = 5e-8


@dataclass(frozen=True)
class Columns:
    """If the table never closes, T and both expectations count the years up to age `stops_at`."""

    ages: Vector
    l: Vector
    d: Vector
    q: Vector
    p: Vector
    L: Vector
    T: Vector
    curtate: Vector
    complete: Vector
    stops_at: int | None


def table_ages(picked: Picked) -> Vector:
    """The whole ages that somebody reaches and that have a q."""
    model = picked.model
    with blaming(picked.field):
        ages = improvement.whole_ages(model, math.ceil(model.first_age))
        ages = ages[(ages <= MAX_AGE) & model.reaches(ages)]
        if picked.formula:
            ages = ages[np.asarray(quantities.l(model, ages)) >= LEAST_SURVIVAL * model.radix]
    return np.asarray(ages)


def age_within(ages: Vector, chosen: int | None, usual: float) -> int:
    """The value of the `age` field. Left empty, it is the nearest age to the usual one."""
    if chosen is None:
        return int(ages[np.abs(ages - usual).argmin()])
    if chosen not in ages:
        raise InputError(
            "age", f"There is no rate for age {chosen}. Ages run from {ages[0]:g} to {ages[-1]:g}."
        )
    return chosen


def life_columns(picked: Picked, ages: Vector, assumption: str = "udd") -> Columns:
    """A table takes the assumption between whole ages, and a law follows its own force."""
    model = picked.model
    if isinstance(model, LifeTable):
        model = fractional.between(model, assumption)
    with blaming(picked.field):
        l, d, q, p = (
            np.asarray(column(model, ages))
            for column in (quantities.l, quantities.d, quantities.q, quantities.p)
        )
        within = np.asarray(quantities.e_complete(model, ages, 1))
        curtate, complete = _expectations(model, ages, p, within)
    stops_at = None if model.closed else int(ages[-1]) + 1
    return Columns(ages, l, d, q, p, l * within, l * complete, curtate, complete, stops_at)


def _expectations(model: SurvivalModel, ages: Vector, p: Vector, within: Vector) -> list[Vector]:
    """By backward recursion, so that only one whole-life sum and one integral are needed."""
    curtate, complete = np.zeros((2, len(ages) + 1))
    if model.closed and p[-1] > 0:
        curtate[-1] = quantities.e(model, ages[-1] + 1)
        complete[-1] = quantities.e_complete(model, ages[-1] + 1)
    for row in reversed(range(len(ages))):
        curtate[row] = p[row] * (1 + curtate[row + 1])
        complete[row] = within[row] + p[row] * complete[row + 1]
    return [curtate[:-1], complete[:-1]]
