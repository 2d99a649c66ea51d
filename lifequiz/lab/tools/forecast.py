"""A Lee-Carter or Cairns-Blake-Dowd forecast from rates by age and year."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from django import forms

from lifequiz.charts import Axis, Chart, Series
from lifequiz.lab import examples
from lifequiz.lab.columns import age_within
from lifequiz.lab.fields import MAX_CHARACTERS, AgeRangeForm, PasteField, age_field, whole_field
from lifequiz.lab.pasted import MAX_LINES, MAX_YEARS, Paste, Surface
from lifequiz.lab.report import Column, InputError, Report, Table, blaming, points, shown
from lifequiz.lab.tool import Tool
from problems.engine import forecasting
from problems.engine.experience import Vector
from problems.tablefiles.limits import MAX_AGE

MAX_AHEAD = 50
LEVELS = (0.05, 0.5, 0.95)
YEAR_AXIS = Axis("Year", format="{:.0f}".format)


@dataclass(frozen=True)
class Method:
    title: str
    rate: str  # the one that it models
    formula: str
    indices: tuple[str, ...]
    note: str


METHODS = {
    "lee-carter": Method(
        "Lee-Carter",
        "m",
        r"\ln m(x, t) = \alpha_x + \beta_x K_t",
        ("K",),
        "Fitted by least squares on ln m, with the βs adding up to 1 and the Ks to 0.",
    ),
    "cbd": Method(
        "Cairns-Blake-Dowd",
        "q",
        r"\operatorname{logit} q(x, t) = K^{(1)}_t + K^{(2)}_t (x - \bar{x})",
        ("K1", "K2"),
        "Fitted by a least-squares line through logit q in each year. It suits ages over 50.",
    ),
}


class ForecastForm(AgeRangeForm):
    kind = forms.ChoiceField(
        label="The figures are",
        choices=[("m", "Central rates, m"), ("q", "Rates of mortality, q")],
    )
    rates = PasteField(
        "Rates by age and year",
        "Years across and ages down, or three columns headed year, age and rate. The example is "
        f"simulated from a Lee-Carter model. Up to {MAX_YEARS} years, ages to {MAX_AGE}, "
        f"{MAX_LINES:,} lines and {MAX_CHARACTERS:,} characters.",
    )
    method = forms.ChoiceField(label="Model", choices=[(k, m.title) for k, m in METHODS.items()])
    ahead = whole_field("Years ahead", 1, MAX_AHEAD)
    age = age_field("Age to follow")


def run(values: Mapping[str, Any]) -> Report:
    kind, method, data = values["kind"], METHODS[values["method"]], _surface(values)
    x = age_within(data.ages, values["age"], float(np.median(data.ages)))
    fit: forecasting.LeeCarter | forecasting.CairnsBlakeDowd
    modelled = _converted(data.values, kind, method.rate)
    with blaming("rates"):
        if method.rate == "m":
            fit = forecasting.fit_lee_carter(modelled)
        else:
            fit = forecasting.fit_cairns_blake_dowd(data.ages, modelled)
    steps = np.arange(values["ahead"] + 1)
    years, row = data.years[-1] + steps, int(np.flatnonzero(data.ages == x)[0])
    # Each is indexed by level, then by age or index, then by years ahead.
    rates = np.array([[fit.forecast(t, level) for t in steps] for level in LEVELS]).swapaxes(1, 2)
    rates = _converted(rates, method.rate, kind)
    unit = np.eye(len(method.indices))
    indices = np.array([[fit.walk.ahead(unit, t, v) for t in steps] for v in LEVELS]).swapaxes(1, 2)
    fans = [(f"{kind} at age {x}", data.values[row], rates[:, row])]
    fans += [(name, fit.walk.path[i], indices[:, i]) for i, name in enumerate(method.indices)]

    by_age = [Column(f"{t:g}", rates[1, :, i], 6) for i, t in enumerate(years) if i]
    tables = [
        _by_year(data.years, years, fans),
        Table("forecast", f"Median forecast of {kind}", [Column("Age", data.ages, 0), *by_age]),
    ]
    figures = [
        (f"Drift of {name}", shown(drift, figures=4))
        for name, drift in zip(method.indices, fit.walk.drift, strict=True)
    ]
    if isinstance(fit, forecasting.LeeCarter):
        columns = [
            Column("Age", data.ages, 0, "x"),
            Column("alpha", fit.alpha, 5, r"\alpha_x"),
            Column("beta", fit.beta, 5, r"\beta_x"),
        ]
        tables.append(Table("parameters", "Parameters by age", columns))
    else:
        figures.append(("Mean age", f"{fit.mean_age:.4g}"))
    notes = [
        method.note,
        "The forecast is a random walk with drift from the last fitted year. Its 90% interval "
        "allows for the walk’s noise and for error in the drift, but not for a wrong model.",
    ]
    if kind != method.rate:
        notes.append("Rates are converted by q = 1 − exp(−m): a constant force within each year.")
    charts = [_fan(name, data.years, past, years, future) for name, past, future in fans]
    return Report(
        f"{method.title} forecast to {years[-1]:g}",
        tables,
        [charts[0], _ages_chart(data, kind, years[-1], rates[1, :, -1]), *charts[1:]],
        figures=[*figures, ("Change over time explained, %", shown(100 * fit.explained, 1))],
        formula=method.formula,
        notes=notes,
        simulated=values["rates"] == examples.rates(),
    )


def _surface(values: Mapping[str, Any]) -> Surface:
    whole = Paste("rates", values["rates"]).surface()
    keep = ForecastForm.chosen(values, whole.ages)
    data = Surface(whole.ages[keep], whole.years, whole.values[keep])
    if len(data.ages) < 2 or len(data.years) < forecasting.MIN_YEARS:
        raise InputError("rates", f"Give at least 2 ages and {forecasting.MIN_YEARS} years.")
    top = 1 if values["kind"] == "q" else 10
    faults = [
        f"Age {data.ages[i]:g} in {data.years[j]:g}: the rate is {data.values[i, j]:g}, "
        f"but must be above 0 and below {top}."
        for i, j in np.argwhere((data.values <= 0) | (data.values >= top))
    ]
    if faults:
        raise InputError("rates", *faults)
    return data


def _converted(rates: Vector, given: str, wanted: str) -> Vector:
    if given == wanted:
        return rates
    return np.asarray(-np.expm1(-rates) if wanted == "q" else -np.log1p(-rates))


def _fan(name: str, years: Vector, past: Vector, ahead: Vector, future: Vector) -> Chart:
    low, median, high = (points(ahead, path) for path in future)
    series = [
        Series("Past", points(years, past), "line+points"),
        Series("Median forecast", median),
        Series("90% interval", [*low, (ahead[-1], None), *high]),
    ]
    return Chart(f"The path of {name}", series, YEAR_AXIS, Axis(name), table=False)


def _ages_chart(data: Surface, kind: str, year: float, forecast: Vector) -> Chart:
    series = [
        Series(f"{data.years[-1]:g}", points(data.ages, data.values[:, -1])),
        Series(f"{year:g}, forecast", points(data.ages, forecast)),
        Series(f"{data.years[0]:g}", points(data.ages, data.values[:, 0])),
    ]
    y = Axis(f"{kind}, on a log scale", scale="log")
    return Chart("Rates by age", series, Axis("Age"), y, table=False)


def _by_year(years: Vector, ahead: Vector, fans: list[tuple[str, Vector, Vector]]) -> Table:
    columns = [Column("Year", [f"{year:g}" for year in (*years, *ahead[1:])])]
    blank = np.full(len(years), np.nan)
    for name, past, (low, median, high) in fans:
        columns += [
            Column(name, np.append(past, median[1:]), 6),
            Column(f"{name}, 5%", np.append(blank, low[1:]), 6),
            Column(f"{name}, 95%", np.append(blank, high[1:]), 6),
        ]
    note = f"After {years[-1]:g}: the median forecast, with the ends of its 90% interval."
    return Table("paths", "Year by year", columns, note)


TOOL = Tool(
    "forecast",
    "Forecast",
    "Find the trend in past rates, and carry it forward.",
    "Forecast",
    ForecastForm,
    run,
    lambda: {"kind": "m", "rates": examples.rates(), "method": "lee-carter", "ahead": "20"},
    slots=(),
)
