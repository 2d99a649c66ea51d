"""UDD against a constant force, inside one year of age."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from lifequiz.charts import Axis, Chart, Series
from lifequiz.lab.columns import age_within, table_ages
from lifequiz.lab.fields import LabForm, age_field
from lifequiz.lab.picker import Picked
from lifequiz.lab.report import Column, InputError, Report, Table, blaming, points, shown
from lifequiz.lab.tool import Tool
from problems.engine import quantities
from problems.engine.assumptions import ASSUMPTIONS
from problems.engine.tables import LifeTable

USUAL_AGE = 100  # old enough for the two curves to part visibly
UDD, CONSTANT, LAW = "UDD", "Constant force", "The law"
STEPS, ROW_EVERY = 40, 4


class WithinYearForm(LabForm):
    age = age_field("The year from age")


def run(values: Mapping[str, Any], picked: Picked) -> Report:
    model, s = picked.model, np.linspace(0, 1, STEPS + 1)
    ages = table_ages(picked)
    x = age_within(ages, values["age"], min(USUAL_AGE, ages[-1] - 1))
    with blaming(picked.field):
        q, p = quantities.q(model, x), quantities.p(model, x)
    if p == 0:
        raise InputError("age", f"Nobody survives the year from {x}, which no constant force fits.")
    assumed = {UDD: ASSUMPTIONS["udd"], CONSTANT: ASSUMPTIONS["cf"]}
    survival = {name: np.exp(-a.hazard(q, p, 0 * s, s)) for name, a in assumed.items()}
    force = {name: a.force(q, p, s) + 0 * s for name, a in assumed.items()}
    if not isinstance(model, LifeTable):
        survival[LAW], force[LAW] = model.survival(x + 0 * s, s), model.force(x + s)
    gap = survival[UDD] - survival[CONSTANT]

    def chart(title: str, label: str, curves: Mapping[str, Any]) -> Chart:
        series = [Series(name, points(s, curve)) for name, curve in curves.items()]
        return Chart(title, series, Axis(f"Years after age {x}"), Axis(label), table=False)

    def columns(title: str, symbol: str, curves: Mapping[str, Any]) -> list[Column]:
        return [Column(f"{title}, {n}", c[::ROW_EVERY], 6, symbol, n) for n, c in curves.items()]

    table = [
        Column("s", s[::ROW_EVERY], 1, "s"),
        *columns("Survival", "{}_sp_x", survival),
        *columns("Force", r"\mu_{x+s}", force),
    ]
    return Report(
        f"{picked.title}, from age {x} to {x + 1}",
        [
            Table(
                "within-year",
                "By tenths of the year",
                table,
                "At s = 1, μ is its limit from below.",
            )
        ],
        [
            chart("Chance of surviving", "Probability", survival),
            chart("Force of mortality", "μ", force),
            chart("Survival under UDD, less that under a constant force", "Gap", {"Gap": gap}),
        ],
        figures=[
            (f"q at {x}", shown(float(q), 6)),
            ("Half a year’s survival, UDD", shown(survival[UDD][STEPS // 2], 6)),
            ("The same, constant force", shown(survival[CONSTANT][STEPS // 2], 6)),
        ],
        notes=[
            "Both assumptions agree at whole ages. UDD spreads the deaths evenly, so its force "
            "rises as the lives dwindle. A constant force takes more of the deaths early."
        ],
    )


TOOL = Tool(
    "within-year",
    "Within a year",
    "See how uniform deaths and a constant force differ between two birthdays.",
    "Show the year",
    WithinYearForm,
    run,
    lambda: {"age": str(USUAL_AGE)},
)
