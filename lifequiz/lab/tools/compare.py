"""Two models, overlaid."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from lifequiz.charts import Axis, Chart, Reference, Series
from lifequiz.lab.columns import Columns, age_within, life_columns, table_ages
from lifequiz.lab.fields import LabForm, age_field
from lifequiz.lab.picker import Picked
from lifequiz.lab.report import Column, InputError, Report, Table, points, shown
from lifequiz.lab.tool import Slot, Tool
from lifequiz.lab.tools.table import life_charts
from problems.engine.experience import Vector
from problems.engine.model import RADIX


class CompareForm(LabForm):
    age = age_field("From age")


def run(values: Mapping[str, Any], one: Picked, other: Picked) -> Report:
    spans = table_ages(one), table_ages(other)
    shared = np.intersect1d(*spans)
    if not shared.size:
        covered = " and ".join(f"{ages[0]:g} to {ages[-1]:g}" for ages in spans)
        raise InputError(other.field, f"The models have no age in common: they cover {covered}.")
    first = age_within(shared, values["age"], 0)
    a, b = (
        _rescaled(life_columns(picked, ages[ages >= first]))
        for picked, ages in zip((one, other), spans, strict=True)
    )
    models = {"A": a, "B": b}
    ages = np.union1d(a.ages, b.ages)

    def padded(column: Vector) -> Vector:
        return np.pad(column, (0, len(ages) - len(column)), constant_values=np.nan)

    def pair(name: str, field: str, places: int, symbol: str) -> list[Column]:
        return [
            Column(f"{name}, {key}", padded(getattr(c, field)), places, f"{symbol}^{key}")
            for key, c in models.items()
        ]

    ratio = padded(b.q) / padded(a.q)
    columns = [
        Column("Age", ages, 0, "x"),
        *pair("l", "l", 2, r"\ell_x"),
        *pair("d", "d", 2, "d_x"),
        *pair("q", "q", 6, "q_x"),
        Column("Ratio of q, B to A", ratio, 3, "q_x^B / q_x^A"),
        *pair("Complete expectation", "complete", 4, r"\mathring{e}_x"),
    ]
    ratio_chart = Chart(
        "B’s rate as a multiple of A’s",
        [Series("Ratio", points(ages, ratio))],
        Axis("Age"),
        Axis("Ratio of q", low=0),
        Reference(1, "Equal"),
        table=False,
    )
    note = f"Both start with 100,000 lives at age {first}. Tables assume UDD between whole ages."
    return Report(
        "Two models compared",
        [Table("comparison", "Side by side", columns, note)],
        [*life_charts(models), ratio_chart],
        figures=[
            (f"Complete expectation at {first}, {key}", shown(c.complete[0], 2))
            for key, c in models.items()
        ],
        notes=[f"Model A: {one.title}.", f"Model B: {other.title}."],
        warnings=[
            f"{key} stops at age {c.stops_at} with lives remaining, so it has no whole-life "
            "expectation."
            for key, c in models.items()
            if c.stops_at
        ],
    )


def _rescaled(c: Columns) -> Columns:
    factor = RADIX / c.l[0]
    complete = np.full_like(c.complete, np.nan) if c.stops_at else c.complete
    return replace(c, l=c.l * factor, d=c.d * factor, complete=complete)


TOOL = Tool(
    "compare",
    "Compare",
    "Lay one model over another.",
    "Compare",
    CompareForm,
    run,
    slots=(Slot(label="Model A"), Slot("other", "Model B", "table:US2004")),
)
