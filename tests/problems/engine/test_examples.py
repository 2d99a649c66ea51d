"""Published figures, reached through the formula language."""

import csv
import json
from pathlib import Path

import pytest

from problems.formulas import evaluate

REFERENCE = Path(__file__).parents[2] / "reference"
EXAMPLES = json.loads((REFERENCE / "examples.json").read_text(encoding="utf-8"))
SULT_ROWS = list(csv.DictReader((REFERENCE / "sult.csv").read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["slug"])
def test_every_textbook_example_is_reproduced(example):
    for part in example["parts"]:
        assert evaluate(part["formula"]) == pytest.approx(part["value"], rel=1e-12, abs=0)


@pytest.mark.parametrize("row", SULT_ROWS, ids=lambda row: row["age"])
def test_the_sult_agrees_with_its_printed_rows(row):
    assert round(evaluate(f"l(SULT, {row['age']})"), 1) == float(row["l_x"])
    assert round(evaluate(f"q(SULT, {row['age']})"), 6) == float(row["q_x"])


def test_the_standard_select_model_agrees_with_its_printed_figure():
    assert round(evaluate("l(SSSM[40], 40)"), 2) == 99327.82
