import re
from decimal import Decimal

import pytest

from problems.spec.bank import BANK
from problems.spec.choices import five_choices
from problems.spec.errors import ProblemError
from problems.spec.keys import NumberKey, Slip
from problems.spec.plain import variant_text
from problems.spec.problem import load_problem
from problems.spec.variants import draw_textbook

SOURCE = (BANK / "insurance" / "sult-term-and-endowment.yaml").read_text("utf-8")


@pytest.fixture(scope="module")
def five_years_at_20():
    return draw_textbook(load_problem(SOURCE))


def test_five_year_term_at_20_is_right_by_the_exact_route_and_the_printed_one(five_years_at_20):
    key = five_years_at_20.parts[0].key
    by_table = 500_000 * (0.04922 - 0.78252 * 0.06147)
    assert abs(by_table / key.answer - 1) == pytest.approx(0.0036, abs=5e-5)
    assert key.accepts(Decimal(round(by_table)))
    assert key.accepts(Decimal(round(key.answer)))
    assert not key.accepts(Decimal(round(key.answer * 1.05)))


def test_the_solution_marks_the_printed_cells_that_its_steps_have_read(five_years_at_20):
    def marked(steps):
        return re.findall("<mark>(.*?)</mark>", "".join(part.marked_tables(steps)))

    part = five_years_at_20.parts[0]
    assert marked(0) == []
    assert marked(1) == ["0.78252", "0.06147"]
    assert marked(2) == ["0.04922", "0.78252", "0.06147"]


def test_a_question_in_plain_text_names_the_tables_at_hand(five_years_at_20):
    text = variant_text(five_years_at_20, solutions=False)
    assert "Tables at hand: Standard Ultimate Life Table" in text


@pytest.mark.parametrize("tables", ["[US2004]", "sult", "[[SULT]]", "{SULT: 1}"])
def test_an_unknown_table_is_refused_at_its_line(tables):
    with pytest.raises(ProblemError, match="SULT, SSSM or both") as caught:
        load_problem(SOURCE.replace("tables: [SULT]", f"tables: {tables}"))
    assert caught.value.line == 5


@pytest.mark.parametrize("also", [(561.7,), (559.2, 563.9), (520.0,)])
def test_whatever_is_accepted_lies_nearest_the_key_among_five_choices(also):
    slips = (Slip("a", 567.0), Slip("b", 558.0), Slip("c", 480.0))
    key = NumberKey(561.0, 0, also=also, mistakes=slips)
    for seed in range(40):
        choices = five_choices(key, str(seed))
        values = [float(value.replace(",", "")) for value in choices.values]
        for reached in (route + off for route in key.routes for off in (-0.99, 0.99)):
            assert min(values, key=lambda v: abs(v - reached)) == values[choices.right]
