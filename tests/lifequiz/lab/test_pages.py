from html import escape

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from lifequiz.lab.laws import LAWS
from lifequiz.lab.stored import stored_tables
from lifequiz.lab.tool import use
from lifequiz.lab.tools import TOOLS

pytestmark = pytest.mark.django_db

PASTED = {"model__source": "pasted"}
Q = PASTED | {"model__column": "q"}


@pytest.mark.parametrize("tool", TOOLS, ids=lambda tool: tool.slug)
def test_each_tool_opens_on_a_worked_example_and_every_table_downloads(client, tool):
    page = client.get(tool.url)
    assert page.status_code == 200
    assert ("Simulated data" in page.text) == (tool.slug in {"fit", "forecast"})
    assert set(page.cookies) == {"lifequiz_csrf"}
    for table in page.context["report"].tables:
        file = client.post(tool.url, {"download": table.key})
        assert file.text.count("\r\n") == len(table.columns[0].values) + 1


@pytest.mark.parametrize("source", [*LAWS, "select:SSSM", "pasted"])
def test_every_model_works_in_every_tool(source):
    given = {"model-source": source, "age": "", "formulas": "p(M, 70)"}
    assert all(use(tool, given, stored_tables()).report for tool in TOOLS if tool.slots)


def test_every_other_choice_works_on_its_example(post):
    assert "Simulated data" in post("improvement", kind="by-age").text
    for method in ("gompertz", "weibull", "logistic", "whittaker"):
        assert post("fit", kind="initial", method=method).status_code == 200
    assert post("forecast", kind="q", method="cbd").status_code == 200


def test_a_forecast_prints_its_years_without_commas(post):
    page = post(
        "forecast", rates="x 2000 2001 2002\n60 .04 .02 .01\n61 .08 .04 .02", ahead="1"
    ).text
    assert ">2003<" in page
    assert "2,003" not in page


def test_data_of_ones_own_is_not_labelled_as_simulated(post):
    assert "Simulated data" in post("table", **PASTED).text
    assert "Simulated data" not in post("table", **PASTED, model__pasted="1 9\n2 0").text


def test_a_fault_in_a_hidden_field_is_ignored_and_kept(post):
    page = post("table", model__gompertz_B="oops")
    assert page.status_code == 200
    assert 'value="oops"' in page.text


@pytest.mark.parametrize(
    ("tool", "fields", "field", "message"),
    [
        ("table", {"age": "5"}, "age", "Ages run from 20 to 130"),
        ("table", {"model__source": "table:nope"}, "source", "valid choice"),
        ("table", {"model__source": "select:SSSM", "model__selected_at": "3"}, "selected_at", "20"),
        (
            "table",
            {"model__source": "gompertz", "model__gompertz_c": "0.9"},
            "gompertz_c",
            "c must",
        ),
        (
            "table",
            {"model__source": "gompertz", "model__gompertz_c": "1,124"},
            "gompertz_c",
            "1.124",
        ),
        ("table", {"model__source": "weibull", "model__weibull_lam": "0"}, "weibull_lam", "λ must"),
        ("table", PASTED | {"model__pasted": "60 90\n61 95"}, "pasted", "95 at age 61"),
        ("table", PASTED | {"model__pasted": "90\n80"}, "pasted", "give the first age"),
        ("table", PASTED | {"model__pasted": "1 1\n" * 20_000}, "pasted", "limit is 50,000"),
        ("table", Q | {"model__pasted": "60 0.1\n61 <b>"}, "pasted", "Line 2"),
        ("table", Q | {"model__pasted": "60 0.1\n61 1.5"}, "pasted", "age 61"),
        ("table", Q, "pasted", "headed l, but you chose q"),
        ("compare", Q | {"model__pasted": "140 0.5"}, "source", "no age in common"),
        ("within-year", {"age": "130"}, "age", "Nobody survives"),
        ("improvement", {"factor": "1.5"}, "factor", "write 2% as 0.02"),
        ("improvement", {"year": "1999"}, "year", "from 2020"),
        ("improvement", {"kind": "by-age", "scale": "70 0.01"}, "age", "starts at age 70"),
        ("improvement", {"kind": "by-year", "scale": "x,2030\n0,0.01"}, "scale", "for 2021"),
        ("formula", {"formulas": "1\n\np(M, 55.5)"}, "formulas", "Line 3"),
        ("formula", {"formulas": "abc = 1 + $"}, "formulas", "character 11"),
        ("formula", {"formulas": "1\n" * 20 + "1"}, "formulas", "limit is 20"),
        ("fit", {"method": "heligman_pollard"}, "method", "whole of life"),
        ("fit", {"observed": "60 1 10\n61 2 0"}, "observed", "At age 61"),
        ("fit", {"youngest": "120"}, "youngest", "No age is left"),
        ("fit", {"held_out": "60"}, "held_out", "only 60 ages"),
        ("fit", {"method": "whittaker", "smoothing": "-1"}, "smoothing", "above 0"),
        ("forecast", {"ahead": "51"}, "ahead", "from 1 to 50"),
        (
            "forecast",
            {"rates": "x 2000 2001 2002\n1 .1 0 .1\n2 .1 .1 .1"},
            "rates",
            "Age 1 in 2001",
        ),
    ],
)
def test_bad_input_is_marked_at_its_field_and_stays_in_the_form(post, tool, fields, field, message):
    page = post(tool, **fields)
    outcome = page.context["outcome"]
    errors = {n: e for form in [outcome.form, *outcome.pickers] for n, e in form.errors.items()}
    assert (page.status_code, list(errors)) == (422, [field])
    assert message in errors[field][0]
    typed = [value for name, value in fields.items() if name != "model__source"]
    assert all(escape(value) in page.text for value in typed)
    assert "<b>" not in page.text


def test_a_link_can_fill_in_the_form(client):
    page = client.get("/lab/?model-source=de_moivre&model-de_moivre_omega=80")
    assert page.context["report"].title == "De Moivre (ω = 80, α = 1)"


def test_an_unknown_table_cannot_be_downloaded(post):
    assert post("table", download="nope").status_code == 404


@pytest.mark.parametrize("signed_in", [False, True])
def test_using_the_lab_writes_nothing(client, student, signed_in):
    if signed_in:
        client.force_login(student)
    with CaptureQueriesContext(connection) as queries:
        assert client.get("/lab/").status_code == 200
        assert all(client.post(tool.url).status_code == 200 for tool in TOOLS)
    assert all(query["sql"].startswith("SELECT") for query in queries)
