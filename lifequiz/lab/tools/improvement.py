"""A base table under an improvement scale: period against cohort."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from django import forms

from lifequiz.charts import Axis, Chart, Series
from lifequiz.lab import examples
from lifequiz.lab.columns import LEAST_SURVIVAL, age_within, table_ages
from lifequiz.lab.fields import (
    MAX_CHARACTERS,
    LabForm,
    NumberField,
    PasteField,
    age_field,
    whole_field,
)
from lifequiz.lab.pasted import MAX_YEARS, YEARS, Paste
from lifequiz.lab.picker import Picked
from lifequiz.lab.report import Column, InputError, Report, Table, blaming, points, shown
from lifequiz.lab.stored import Offered
from lifequiz.lab.tool import Tool
from problems.engine import improvement, quantities
from problems.engine.experience import Vector
from problems.formulas.library.improvement import ImprovementScale
from problems.tablefiles.limits import MAX_AGE

MAX_AHEAD = 150


class ImprovementForm(LabForm):
    kind = forms.ChoiceField(
        label="Improvement scale",
        choices=[
            ("flat", "The same at every age"),
            ("by-age", "Pasted, by age"),
            ("by-year", "Pasted, by age and year"),
        ],
    )
    factor = NumberField("Yearly fall in q")
    scale = PasteField(
        "Improvement factors",
        "A line for each age, with the age first. For a scale by year, put the years on a line "
        f"above. The example is made up. Up to {MAX_YEARS} years, ages to {MAX_AGE} and "
        f"{MAX_CHARACTERS:,} characters.",
    )
    base_year = whole_field("The model’s year", YEARS[0], YEARS[-1])
    year = whole_field("Project to", YEARS[0], YEARS[-1])
    age = age_field("Age in that year")

    def offer(self, stored: list[Offered]) -> None:
        scales = {f"stored:{s.key}": s for s in stored if isinstance(s.table, ImprovementScale)}
        self.scales = {key: s.table for key, s in scales.items()}
        kind: Any = self.fields["kind"]
        kind.choices = [*kind.choices, *((key, s.title) for key, s in scales.items())]

    def clean_kind(self) -> object:
        kind = self.cleaned_data["kind"]
        return self.scales.get(kind, kind)

    def unused(self) -> set[str]:
        kind = self.cleaned_data.get("kind")
        if isinstance(kind, ImprovementScale):
            return {"scale", "factor"}
        return {"scale"} if kind == "flat" else {"factor"}


def run(values: Mapping[str, Any], picked: Picked) -> Report:
    base_year, year = values["base_year"], values["year"]
    if not base_year <= year <= base_year + MAX_AHEAD:
        raise InputError("year", f"Give a year from {base_year} to {base_year + MAX_AHEAD}.")
    x = age_within(table_ages(picked), values["age"], 65)
    with blaming(picked.field):
        ages = improvement.whole_ages(picked.model, x)
        ages = ages[np.asarray(picked.model.reaches(ages))]
        base = np.asarray(quantities.q(picked.model, ages))
    flat = values["kind"] == "flat"
    field = "factor" if flat else "scale" if isinstance(values["kind"], str) else "kind"
    scale, notes = (values["factor"], []) if flat else _scale_for(values, ages, field)
    with blaming(field):
        rates = {
            f"Base, {base_year}": base,
            f"Period, {year}": improvement.period_rates(base, scale, year - base_year),
            f"Cohort, {x} in {year}": improvement.cohort_rates(base, scale, year - base_year),
        }
    survival = {name: np.cumprod(np.append(1, 1 - q)) for name, q in rates.items()}
    most = np.max(list(survival.values()), axis=0)
    until = f" to age {ages[-1] + 1:g}" if most[-1] > LEAST_SURVIVAL else ""
    rows = np.flatnonzero((most[:-1] >= LEAST_SURVIVAL) & (ages <= MAX_AGE))

    def chart(title: str, y: Axis, curves: Mapping[str, Vector]) -> Chart:
        series = [Series(name, points(ages[rows], curve[rows])) for name, curve in curves.items()]
        return Chart(title, series, Axis("Age"), y, table=False)

    columns = [
        Column("Age", ages[rows], 0, "x"),
        *(Column(f"q, {name}", q[rows], 6, "q_x", name) for name, q in rates.items()),
        *(
            Column(f"Survival from {x}, {name}", p[rows], 6, rf"\ell_x / \ell_{{{x}}}", name)
            for name, p in survival.items()
        ),
    ]
    return Report(
        f"{picked.title}, with improvement",
        [Table("improvement", "Base, period and cohort", columns, "A rate of 1 is not improved.")],
        [
            chart(f"Chance of surviving from {x}", Axis("Probability", low=0, high=1), survival),
            chart("Rate of mortality", Axis("q, on a log scale", scale="log"), rates),
        ],
        figures=[(name, shown(p[1:].sum(), 2)) for name, p in survival.items()],
        notes=[
            f"The period table takes every rate from {year}. The cohort reaches each age a year "
            "later than the last, and meets that year’s rate.",
            f"The curtate expectation at {x}{until} on each basis:",
        ],
        warnings=notes,
        simulated=field == "scale" and values["scale"] == examples.scale(),
    )


def _given_scale(values: Mapping[str, Any]) -> tuple[Vector, Vector, float | None]:
    """The ages, their factors, and the first year if the scale has a column for each."""
    if isinstance(stored := values["kind"], ImprovementScale):
        rows = np.array(stored.rows)
        ages = stored.first_age + np.arange(float(len(rows)))
        return ages, rows[:, 0] if stored.first_year is None else rows, stored.first_year
    paste = Paste("scale", values["scale"])
    if values["kind"] == "by-age":
        ages, factors = paste.by_age("factor", consecutive=True)
        return ages, factors, None
    surface = paste.surface(consecutive=True)
    return surface.ages, surface.values, surface.years[0]


def _scale_for(values: Mapping[str, Any], ages: Vector, field: str) -> tuple[Vector, list[str]]:
    """Factors for these ages, with a note of each way in which the scale had to be carried on."""
    given, factors, first = _given_scale(values)
    notes = []
    if first is not None:
        last = first + factors.shape[1] - 1
        years = np.arange(values["base_year"] + 1, values["year"] + len(ages) + 1)
        if years[0] < first:
            raise InputError(
                field, f"The scale starts in {first:g}, but a factor for {years[0]} is needed."
            )
        factors = factors[:, (np.minimum(years, last) - first).astype(int)]
        if years[-1] - 1 > last:
            notes.append(f"The scale ends in {last:g}. Later years use that year’s factors.")
    if ages[0] < given[0]:
        raise InputError("age", f"The scale starts at age {given[0]:g}. Give that age or more.")
    if ages[-1] > given[-1]:
        notes.append(f"The scale ends at age {given[-1]:g}. Older ages use that age’s factor.")
    return factors[(np.minimum(ages, given[-1]) - given[0]).astype(int)], notes


TOOL = Tool(
    "improvement",
    "Improvement",
    "Let mortality fall year by year, and compare the period table with a cohort’s.",
    "Project",
    ImprovementForm,
    run,
    lambda: {
        "kind": "flat",
        "factor": "1.5%",
        "scale": examples.scale(),
        "base_year": "2020",
        "year": "2035",
        "age": "65",
    },
)
