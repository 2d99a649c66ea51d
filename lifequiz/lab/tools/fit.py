"""A law fitted to deaths or rates, or a graduation of them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from django import forms

from lifequiz.charts import Axis, Chart, Reference, Series
from lifequiz.lab import examples
from lifequiz.lab.diagnostics import held_out_note, tests_of_fit
from lifequiz.lab.fields import AgeRangeForm, NumberField, PasteField, whole_field
from lifequiz.lab.laws import LAWS, SYMBOLS
from lifequiz.lab.pasted import Paste
from lifequiz.lab.report import Column, InputError, Report, Table, blaming, points, shown
from lifequiz.lab.tool import Tool
from problems.engine import fittable, graduation
from problems.engine.experience import Deaths, Experience, Rates, Vector
from problems.engine.fitting import Fit, fit_law
from problems.tablefiles.limits import MAX_AGE

MAX_CHARACTERS = 50_000
WHITTAKER = "whittaker"


class FitForm(AgeRangeForm):
    kind = forms.ChoiceField(
        label="After the age, each line has",
        choices=[
            ("central", "Deaths, central exposure"),
            ("initial", "Deaths, initial exposure"),
            ("q", "A rate of mortality, q"),
            ("m", "A central rate, m"),
        ],
    )
    observed = PasteField(
        "Data",
        "The example is simulated from Makeham’s law, with A = 0.001, B = 0.00002 and c = 1.105. "
        f"Ages up to {MAX_AGE}, and {MAX_CHARACTERS:,} characters.",
        MAX_CHARACTERS,
    )
    method = forms.ChoiceField(
        label="Curve",
        choices=[
            ("Fit a law", [(key, LAWS[key].title) for key in fittable.LAWS]),
            ("Graduate", [(WHITTAKER, "Whittaker-Henderson")]),
        ],
    )
    held_out = whole_field("Oldest ages to predict from the rest", 0, MAX_AGE, required=False)
    smoothing = NumberField("Smoothing, h")
    order = whole_field("Order of differences, z", 1, graduation.MAX_ORDER)

    def unused(self) -> set[str]:
        graduating = self.cleaned_data.get("method") == WHITTAKER
        return {"held_out"} if graduating else {"smoothing", "order"}


def run(values: Mapping[str, Any]) -> Report:
    data = _experience(values)
    make = _graduated if values["method"] == WHITTAKER else _fitted
    return replace(make(values, data), simulated=values["observed"] == examples.deaths())


def _experience(values: Mapping[str, Any]) -> Experience:
    kind, paste = values["kind"], Paste("observed", values["observed"])
    counted = kind in ("central", "initial")
    columns = paste.by_age("deaths", "exposure") if counted else paste.by_age(kind)
    keep = FitForm.chosen(values, columns[0])
    ages, first, *rest = (column[keep] for column in columns)
    with blaming("observed"):
        if counted:
            return Deaths(ages, first, rest[0], kind)
        return Rates(ages, first, "initial" if kind == "q" else "central")


def _fitted(values: Mapping[str, Any], data: Experience) -> Report:
    key, held = values["method"], values["held_out"]
    with blaming("method"):
        fit = fit_law(key, data)
    if held and held >= len(data.ages):
        raise InputError("held_out", f"The data have only {len(data.ages)} ages.")
    report = _report(data, fit.hazards(data.ages), len(fit.parameters))
    how = "least squares on the logarithms of the rates"
    if isinstance(data, Deaths):
        law = "Poisson" if data.basis == "central" else "binomial"
        how = f"maximum likelihood, with {law} deaths"
    return replace(
        report,
        title=f"{LAWS[key].title} fit, {report.title}",
        formula=LAWS[key].formula,
        tables=[_parameters(fit), *report.tables],
        notes=[f"Fitted by {how}.", *([held_out_note(key, data, held)] if held else [])],
        warnings=[
            f"{SYMBOLS.get(name, name)} ended at the edge of its range: these data do not settle "
            "it, or do not suit this law."
            for name in fit.at_limit
        ],
    )


def _graduated(values: Mapping[str, Any], data: Experience) -> Report:
    h, order = values["smoothing"], values["order"]
    if not 0 < h <= graduation.MAX_SMOOTHING:
        raise InputError("smoothing", "Give a number above 0 and at most 1e12.")
    with blaming("method"):
        result = graduation.graduate(data, h, order)
    report = _report(data, result.hazards, result.effective_parameters)
    misfit = "deviance" if isinstance(data, Deaths) else "sum of squared errors in the log rates"
    return replace(
        report,
        title=f"Whittaker-Henderson graduation, {report.title}",
        formula=r"\text{minimise } F + h \sum (\Delta^z \ln m_x)^2",
        figures=[("Effective parameters", shown(result.effective_parameters, 1)), *report.figures],
        notes=[
            f"F is the {misfit}, and m is the graduated force over each year of age. "
            "A larger h gives a smoother curve that fits less closely."
        ],
    )


def _parameters(fit: Fit) -> Table:
    columns = [
        Column("Parameter", [SYMBOLS.get(name, name) for name in fit.parameters]),
        Column("Estimate", list(fit.parameters.values())),
        Column("Standard error", [fit.standard_errors.get(name) for name in fit.parameters]),
    ]
    return Table("parameters", "Parameters", columns)


def _report(data: Experience, hazards: Vector, parameters: float) -> Report:
    """What a fitted law and a graduation have in common."""
    rate = "m" if data.basis == "central" else "q"
    fitted, residuals = data.rates_from(hazards), data.residuals(hazards)
    columns = [
        Column("Age", data.ages, 0),
        Column(f"Crude {rate}", data.rates, 6),
        Column(f"Fitted {rate}", fitted, 6),
    ]
    if isinstance(data, Deaths):
        residual, loss = "Standardised deviation", "Deviance"
        note = "A deviation is actual less expected deaths, over their standard deviation."
        if not data.deaths.all():
            note += " Ages with no deaths are fitted, but cannot be drawn on a log scale."
        columns += [
            Column("Exposure", data.exposures, _places(data.exposures)),
            Column("Deaths", data.deaths, _places(data.deaths)),
            Column("Expected", data.expected(hazards), 2),
        ]
    else:
        residual, loss, note = "ln(crude / fitted)", "Sum of squares", ""
    charts = [
        Chart(
            "The curve over the data",
            [
                Series("Crude", points(data.ages, data.rates), "points"),
                Series("Fitted", points(data.ages, fitted)),
            ],
            Axis("Age"),
            Axis(f"{rate}, on a log scale", scale="log"),
            table=False,
        ),
        Chart(
            "Residuals",
            [Series(residual, points(data.ages, residuals.round(9)), "points")],
            Axis("Age"),
            Axis(residual),
            Reference(0, ""),
            table=False,
        ),
    ]
    return Report(
        f"ages {data.ages[0]:g} to {data.ages[-1]:g}",
        [
            tests_of_fit(data, hazards, parameters),
            Table("fitted", "Age by age", [*columns, Column(residual, residuals, 3)], note),
        ],
        charts,
        figures=[("Ages", str(len(data.ages))), (loss, shown(data.loss(hazards), figures=4))],
    )


def _places(values: Vector) -> int:
    return 0 if (values == np.round(values)).all() else 2


TOOL = Tool(
    "fit",
    "Fit",
    "Fit a law to deaths or rates, or graduate them, and test the result.",
    "Fit",
    FitForm,
    run,
    lambda: {
        "kind": "central",
        "observed": examples.deaths(),
        "method": "makeham",
        "held_out": "10",
        "smoothing": "10000",
        "order": "2",
    },
    slots=(),
)
