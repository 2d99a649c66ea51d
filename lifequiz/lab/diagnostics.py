"""The tests of a fitted curve, put into words."""

import numpy as np

from lifequiz.lab.report import Column, Table, p_value, shown
from problems.engine import goodness
from problems.engine.errors import EngineError
from problems.engine.experience import Deaths, Experience, Vector
from problems.engine.fitting import held_out

LEVEL = 0.05

Row = tuple[str, str, str]


def tests_of_fit(data: Experience, hazards: Vector, parameters: float) -> Table:
    rows: list[Row] = []
    note = "Each verdict is at the 5% level."
    if isinstance(data, Deaths):
        rows += [_totals(data, hazards), _chi_square(data, hazards, parameters)]
    else:
        note += " Chi-square and actual over expected need deaths and exposures, not just rates."
    # Where the curve passes through a point, the residual's sign is only rounding error.
    exact = np.isclose(data.rates, data.rates_from(hazards), rtol=1e-8, atol=0)
    if exact.all():
        rows.append(("Signs and runs", "Every residual is 0", "The curve meets every point."))
    else:
        rows += _signs_and_runs(data.residuals(hazards)[~exact])
    names = ("Test", "Result", "Verdict")
    columns = [Column(name, [row[i] for row in rows]) for i, name in enumerate(names)]
    return Table("tests", "Tests of fit", columns, note)


def held_out_note(law: str, data: Experience, count: int) -> str:
    ages = data.ages[-count:]
    span = f"age {ages[0]:g}" if count == 1 else f"ages {ages[0]:g} to {ages[-1]:g}"
    try:
        crude, predicted = held_out(law, data, ages)
        error = goodness.prediction_error(crude, predicted, "rmse")
    except EngineError as refusal:
        return f"The law could not be fitted again without {span}. {refusal}"
    return (
        f"Fitted again without {span}, the law predicts the crude rates there with a root mean "
        f"square error of {shown(error, figures=3)}. "
        f"Those rates average {shown(crude.mean(), figures=3)}."
    )


def _verdict(p: float, fault: str) -> str:
    return f"Fails: {fault}." if p < LEVEL else "Passes."


def _totals(data: Deaths, hazards: Vector) -> Row:
    actual, expected = data.deaths.sum(), data.expected(hazards).sum()
    result = f"{shown(actual)} / {shown(expected, 1)} = {shown(actual / expected, 3)}"
    return "Actual over expected", result, "Fitting itself draws this towards 1."


def _chi_square(data: Deaths, hazards: Vector, parameters: float) -> Row:
    test = goodness.pooled_chi_square(data, hazards, parameters)
    if test is None:
        return "Chi-square", "No degree of freedom is left", "It needs more ages or more deaths."
    result = f"{shown(test.statistic, 2)} on {round(test.degrees, 1):g} degrees of freedom"
    if test.cells < len(data.ages):
        result += f", with ages pooled into {test.cells} cells of 5 or more expected deaths"
    verdict = _verdict(test.p_value, "the deviations are too large for chance")
    return "Chi-square", f"{result}; {p_value(test.p_value)}", verdict


def _signs_and_runs(residuals: Vector) -> list[Row]:
    signs, runs = goodness.signs_test(residuals), goodness.runs_test(residuals)
    side = "below" if signs.positive > signs.negative else "above"
    return [
        (
            "Signs",
            f"{signs.positive} positive, {signs.negative} negative; {p_value(signs.p_value)}",
            _verdict(signs.p_value, f"the curve lies {side} the data too often"),
        ),
        (
            "Runs",
            f"{runs.runs}, against {runs.mean:.1f} expected; {p_value(runs.p_value)}",
            _verdict(runs.p_value, "the signs cluster, so the curve has the wrong shape"),
        ),
    ]
