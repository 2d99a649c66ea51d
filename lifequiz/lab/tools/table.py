"""Every column of one life table."""

from collections.abc import Mapping
from typing import Any

from django import forms

from lifequiz.charts import Axis, Chart, Series
from lifequiz.lab.columns import Columns, age_within, life_columns, table_ages
from lifequiz.lab.fields import LabForm, age_field
from lifequiz.lab.picker import Picked
from lifequiz.lab.report import Column, Report, Table, points, shown
from lifequiz.lab.tool import Tool
from problems.engine.tables import LifeTable

ASSUMPTIONS = {"udd": "Uniform deaths (UDD)", "cf": "Constant force"}


class TableForm(LabForm):
    age = age_field("From age")
    assumption = forms.ChoiceField(
        label="Between a table’s whole ages", choices=list(ASSUMPTIONS.items())
    )


def life_charts(models: Mapping[str, Columns]) -> list[Chart]:
    def chart(title: str, column: str, y: Axis) -> Chart:
        series = [Series(name, points(c.ages, getattr(c, column))) for name, c in models.items()]
        return Chart(title, series, Axis("Age"), y, table=False)

    return [
        chart("Lives", "l", Axis("ℓ", low=0)),
        chart("Deaths in each year of age", "d", Axis("d", low=0)),
        chart("Rate of mortality", "q", Axis("q, on a log scale", scale="log")),
    ]


def run(values: Mapping[str, Any], picked: Picked) -> Report:
    ages = table_ages(picked)
    first = age_within(ages, values["age"], 0)
    c = life_columns(picked, ages[ages >= first], values["assumption"])
    if not isinstance(picked.model, LifeTable):
        within = "follow the law’s own force within each year"
    elif values["assumption"] == "udd":
        within = "assume that deaths are uniform over each year of age"
    else:
        within = "assume a constant force within each year of age"
    until = f" to age {c.stops_at}" if c.stops_at else ""
    warnings = [
        f"This table stops at age {c.stops_at} with lives remaining, so T and the expectations "
        "count only the years up to that age. To close it, end with l = 0 or q = 1."
    ]
    note = f"L, T and the complete expectation {within}."
    if not c.stops_at and c.p[-1] > 0:
        note += " T and both expectations include the years after the last row."
    return Report(
        picked.title,
        [Table("table", "The life table", _columns(c, until), note)],
        life_charts({picked.title: c}),
        figures=[
            (f"Curtate expectation at {first}{until}", shown(c.curtate[0], 2)),
            (f"Complete expectation at {first}{until}", shown(c.complete[0], 2)),
        ],
        formula=picked.formula,
        warnings=warnings if c.stops_at else [],
    )


def _columns(c: Columns, until: str) -> list[Column]:
    places = 2 if c.l[0] >= 1000 else 6
    return [
        Column("Age", c.ages, 0, "x"),
        Column("l", c.l, places, r"\ell_x"),
        Column("d", c.d, places, "d_x"),
        Column("q", c.q, 6, "q_x"),
        Column("p", c.p, 6, "p_x"),
        Column("L", c.L, places, "L_x"),
        Column(f"T{until}", c.T, places, "T_x", until),
        Column(f"Curtate expectation{until}", c.curtate, 4, "e_x", until),
        Column(f"Complete expectation{until}", c.complete, 4, r"\mathring{e}_x", until),
    ]


TOOL = Tool(
    "table",
    "Life table",
    "Pick a table or a law, or paste your own, and see every column.",
    "Show the table",
    TableForm,
    run,
    lambda: {"assumption": "udd"},
)
