import math

import numpy as np
import pytest
from pytest import approx

SMALL = {"model__source": "pasted", "model__pasted": "60 1000\n61 800\n62 400\n63 0"}


def test_every_column_matches_a_table_worked_by_hand(download):
    assert download("table", "table", **SMALL) == {
        "Age": [60, 61, 62],
        "l": [1000, 800, 400],
        "d": [200, 400, 400],
        "q": [0.2, 0.5, 1],
        "p": [0.8, 0.5, 0],
        "L": approx([900, 600, 200]),
        "T": approx([1700, 800, 200]),
        "Curtate expectation": approx([1.2, 0.5, 0]),
        "Complete expectation": approx([1.7, 1, 0.5]),
    }


def test_a_constant_force_changes_the_years_lived(download):
    table = download("table", "table", assumption="cf", **SMALL)
    assert table["L"][0] == approx(200 / -math.log(0.8))


def test_a_laws_expectations_include_the_years_after_the_last_row(download):
    table = download("table", "table", model__source="constant_force")
    assert table["Complete expectation"] == approx([50] * 151)
    assert table["Curtate expectation"] == approx([1 / math.expm1(0.02)] * 151)


def test_an_open_table_labels_its_expectations_as_temporary(download):
    lone = {"model__pasted": "0,2\n0,5", "model__column": "q", "model__first_age": "60"}
    table = download("table", "table", **SMALL | lone)
    assert table["Curtate expectation to age 62"] == approx([1.2, 0.5])


@pytest.mark.parametrize("column", ["l", "q"])
def test_a_downloaded_table_can_be_pasted_back(post, download, column):
    text = post("table", download="table", model__source="table:US2004").text
    table = download("table", "table", **SMALL | {"model__pasted": text, "model__column": column})
    assert table["l"][:3] == approx([100_000, 99_320, 99_272])


def test_a_select_life_starts_from_the_published_figure(download):
    table = download("table", "table", model__source="select:SSSM", model__selected_at="40")
    assert table["l"][0] == approx(99_327.82, abs=0.005)


def test_two_models_share_a_radix_at_their_first_common_age(download):
    table = download("compare", "comparison", other__source="de_moivre", **SMALL)
    assert table["l, A"][:4] == [100_000, 80_000, 40_000, ""]
    assert table["l, B"][:2] == approx([100_000, 97_500])
    assert table["Ratio of q, B to A"][0] == approx(0.025 / 0.2)
    assert table["Complete expectation, B"][0] == approx(20)


def test_the_two_assumptions_match_their_formulas(download):
    table, s = download("within-year", "within-year", age="60", **SMALL), np.arange(11) / 10
    assert table["Survival, UDD"] == approx(1 - 0.2 * s)
    assert table["Survival, Constant force"] == approx(0.8**s)
    assert table["Force, UDD"] == approx(0.2 / (1 - 0.2 * s))
    assert table["Force, Constant force"] == approx([-math.log(0.8)] * 11)


@pytest.mark.parametrize(
    ("scale", "period", "cohort"),
    [
        ({"factor": "10%"}, [0.18, 0.45, 1], [0.18, 0.405, 1]),
        (
            {"kind": "by-age", "scale": "Age Factor\n59 0.9\n60 0.1\n61 0.2"},
            [0.18, 0.4, 1],
            [0.18, 0.32, 1],
        ),
        (
            {"kind": "by-year", "scale": "Age,2020,2021,2022\n60,0.9,0.1,0.3\n61,0.9,0.2,0.5"},
            [0.18, 0.4, 1],
            [0.18, 0.2, 1],
        ),
    ],
)
def test_each_kind_of_scale_gives_period_and_cohort_rates(download, scale, period, cohort):
    table = download("improvement", "improvement", year="2021", age="60", **SMALL | scale)
    assert table["q, Period, 2021"] == approx(period)
    assert table["q, Cohort, 60 in 2021"] == approx(cohort)


def test_a_scale_that_is_carried_on_says_so(post):
    page = post("improvement", kind="by-year", scale="Age,2021\n65,0.01")
    assert "The scale ends in 2021" in page.text
    assert "The scale ends at age 65" in page.text


def test_formulas_use_the_model_and_earlier_lines_and_never_run_in_a_spreadsheet(download):
    table = download("formula", "formulas", formulas="a = p(M, 60, 2)\n-a\n[a, 1 < 2]", **SMALL)
    assert table["Value"] == [0.4, -0.4, "[0.4, true]"]
    assert table["Formula"][1] == "'-a"


def test_the_example_fit_recovers_the_parameters_that_it_was_simulated_from(download):
    table = download("fit", "parameters")
    gaps = np.abs(np.array(table["Estimate"]) - [0.001, 0.00002, 1.105])
    assert (gaps < 3 * np.array(table["Standard error"])).all()


def test_the_right_law_passes_its_tests_and_a_wrong_one_fails(download):
    assert download("fit", "tests")["Verdict"][1:] == ["Passes."] * 3
    _, chi_square, _, runs = download("fit", "tests", method="weibull")["Verdict"]
    assert chi_square.startswith("Fails")
    assert runs.startswith("Fails")


def test_rates_on_the_curve_are_not_tested_for_signs(download):
    fields = {"kind": "m", "observed": "60 .01\n70 .02\n80 .04", "held_out": "1"}
    assert download("fit", "parameters", method="gompertz", **fields)["Estimate"][1] == approx(
        2**0.1
    )
    assert download("fit", "tests", method="gompertz", **fields)["Result"] == [
        "Every residual is 0"
    ]


def test_a_graduation_keeps_the_total_of_deaths(download):
    table = download("fit", "fitted", method="whittaker", youngest="50", oldest="80")
    assert table["Age"] == list(range(50, 81))
    assert sum(table["Expected"]) == approx(sum(table["Deaths"]))


def test_lee_carter_carries_on_a_steady_fall(download):
    rates = "Age,2000,2001,2002\n60,0.04,0.02,0.01\n61,0.09,0.03,0.01"
    table = download("forecast", "forecast", rates=rates, ahead="2")
    assert table["2004"] == approx([0.0025, 0.01 / 9])


def test_cairns_blake_dowd_converts_central_rates_and_back(download):
    m = np.log1p(np.outer([1, 2], [0.04, 0.02, 0.01]))  # the odds of dying halve each year
    rates = "x 2000 2001 2002\n60 {} {} {}\n61 {} {} {}".format(*m.flat)
    table = download("forecast", "forecast", rates=rates, method="cbd", ahead="1")
    assert table["2003"] == approx(np.log1p([0.005, 0.01]))
