from pathlib import Path

import pytest

from problems.engine import quantities
from problems.tablefiles import TableFileError, to_model

from .samples import ABRIDGED, ONE_TABLE, SELECT, only_table, xtbml


def test_a_table_of_lives_keeps_its_lives_exactly():
    assert to_model(only_table(ONE_TABLE["bare lives"])).l.tolist() == [100000, 99000, 97020, 92169]


def test_where_both_are_given_the_model_has_the_printed_q_and_radix():
    model = to_model(only_table("age,qx,lx\n60,0.0104,1000\n61,0.0196,990"))
    assert (model.q.tolist(), model.radix) == ([0.0104, 0.0196], 1000)


def test_a_selected_life_goes_across_then_down():
    model = to_model(only_table(SELECT["textbook"]))
    assert quantities.p(model[50], 50, 4) == pytest.approx(0.99 * 0.98 * 0.97 * 0.96)


def test_select_rows_may_end_early_with_a_closed_table():
    select = {50: {1: 0.1, 2: 0.2}, 51: {1: 0.3, 2: 0.4}, 52: {1: 1, 2: ""}}
    model = to_model(only_table(xtbml("CSO", select, {52: 1})))
    assert quantities.e(model[50], 50) == pytest.approx(0.9 + 0.9 * 0.8)
    assert quantities.q(model[52], 52) == 1


@pytest.mark.parametrize(("assumption", "half"), [("udd", 0.995), ("cf", 0.99**0.5)])
def test_an_abridged_table_is_spread_under_the_chosen_assumption(assumption, half):
    model = to_model(only_table(ABRIDGED["shared ends"]), assumption)
    assert quantities.p(model, 1, 2) == pytest.approx(half, rel=1e-12)
    assert quantities.p(model, 0, 10) == pytest.approx(0.98 * 0.99 * 0.995, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [(ABRIDGED["shared ends"], "udd"), (xtbml("Projection Scale", {60: 0.01}), "not a survival")],
)
def test_no_model_is_guessed(text, cause):
    with pytest.raises(TableFileError, match=cause):
        to_model(only_table(text))


def test_the_example_in_the_manual_runs():
    page = (Path(__file__).parents[3] / "docs" / "table-files.md").read_text(encoding="utf-8")
    names = {}
    exec(page.split("```python")[1].split("```")[0], names)
    assert names["found"].q == {60: 0.01, 61: 0.02, 62: 0.05}
