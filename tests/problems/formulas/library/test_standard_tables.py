import csv
import math
from pathlib import Path

import pytest

from problems.formulas import FormulaError
from problems.formulas.library.standard_tables import printed

REFERENCE = Path(__file__).parents[3] / "reference" / "sult.csv"


@pytest.mark.parametrize("row", list(csv.DictReader(REFERENCE.read_text().splitlines())))
def test_the_sult_is_printed_as_it_is_published(row):
    figures = {head.replace("_x", "").replace("_", ""): float(text) for head, text in row.items()}
    age = figures.pop("age")
    assert {column: printed(column, age) for column in figures} == figures


def test_the_interest_functions_are_printed_as_they_are_published():
    columns = ["i(m)", "d(m)", "i/i(m)", "d/d(m)", "alpha", "beta"]
    assert [printed(c, 1) for c in columns] == [0.05, 0.04762, 1, 1, 1, 0]
    assert [printed(c, 12) for c in columns] == [
        0.04889,
        0.04869,
        1.02271,
        0.97798,
        1.0002,
        0.46651,
    ]
    assert [printed(c, math.inf) for c in columns[2:]] == [1.0248, 0.976, 1.0002, 0.50823]


def test_a_select_row_runs_into_the_ultimate_table():
    assert printed("l[x]", 40) == 99327.82
    assert printed("A[x]+2", 48) == 0.18931
    assert printed("a[x]", 40) == pytest.approx(21 * (1 - printed("A[x]", 40)), abs=2e-4)
    assert printed("q[x]", 50) < printed("q[x]+1", 49) < printed("q[x]+2", 48) == 0.001209


@pytest.mark.parametrize(
    ("column", "row", "cause"),
    [
        ("A", 101, "20 to 100"),
        ("A", 50.5, "20 to 100"),
        ("beta", 3, "12 and inf"),
        ("B", 5, "no col"),
    ],
)
def test_a_figure_that_is_not_printed_is_refused(column, row, cause):
    with pytest.raises(FormulaError, match=cause):
        printed(column, row)
