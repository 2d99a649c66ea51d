import io
import json

import pytest
from django.core.management import CommandError, call_command, load_command_class

from problems.loading import load_bank
from problems.models import Problem, Revision
from tests.samples import EVERY_KIND, number_problem


def run(*words):
    out = io.StringIO()
    try:
        call_command(*map(str, words), stdout=out)
    except SystemExit as stop:
        return stop.code, out.getvalue().splitlines()
    return 0, out.getvalue().splitlines()


def json_lines(*words):
    return [json.loads(line) for line in run(*words)[1]]


@pytest.fixture
def sample(tmp_path):
    path = tmp_path / "sample.yaml"
    path.write_text(EVERY_KIND, encoding="utf-8")
    return path


def test_calc_prints_a_line_for_each_formula_and_fails_if_any_did():
    assert run("calc", "1 / 3", "1 / 0", "l(US2004, 10)") == (
        1,
        ["0.333333333333333", "error: Division by zero.", "99129"],
    )


def test_calc_reads_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("1 + 1\r\n\n2^3\n"))
    assert run("calc") == (0, ["2", "8"])


def test_calc_takes_a_formula_that_starts_with_a_minus_sign(capsys):
    load_command_class("problems", "calc").run_from_argv(["lifequiz", "calc", "-2^2", "-ln(1)"])
    assert capsys.readouterr().out == "-4\n0\n"


def test_draw_gives_successive_seeds_and_the_same_variant_for_a_seed():
    three = json_lines("draw", "fractional-udd", "--seed", 5, "--count", 3, "--json")
    assert [variant["seed"] for variant in three] == [5, 6, 7]
    assert json_lines("draw", "fractional-udd", "--seed", 6, "--json") == [three[1]]
    assert three[0]["text"] != three[1]["text"]


def test_draw_gives_each_kind_of_part_its_shape(sample):
    (variant,) = json_lines("draw", sample, "--textbook", "--choices", "--json")
    number, _, cells, *_ = variant["parts"]
    assert [p["kind"] for p in variant["parts"]] == ["number", "number", "cells", "choice", "order"]
    assert (number["answer"], number["decimals"]) == (0.8, 6)
    assert number["mistakes"][0] == {"id": "death-for-survival", "value": 0.2}
    assert number["steps"][0]["work"] == "There are 200 deaths."
    assert number["choices"]["ABCDE".index(number["key"])] == "0.800000"
    assert cells["answer"] == [200, 400]


def test_questions_alone_give_nothing_away(sample):
    text = "\n".join(run("draw", sample, "--textbook", "--questions")[1])
    assert "Calculate $p_{70}$." in text
    assert "0.8" not in text


def test_grade_judges_each_answer():
    answers = ["0.980795", "0.980769", "-1", "abc"]
    lines = json_lines(
        "grade", "fractional-udd", "--textbook", "--part", 1, "--json", "--", *answers
    )
    assert [(line["verdict"], line["read_as"], line["mistake"]) for line in lines] == [
        ("right", 0.980795, None),
        ("wrong", 0.980769, "wrong-assumption"),
        ("wrong", -1, None),
        ("unreadable", None, None),
    ]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["draw", "fractional-ud"], "Did you mean fractional-udd"),
        (["draw", "fractional-udd", "--count", "0"], "whole number from 1"),
        (["grade", "fractional-udd", "--seed", "1", "--part", "9", "1"], "no part 9"),
    ],
)
def test_a_bad_command_says_why(words, cause):
    with pytest.raises(CommandError, match=cause):
        run(*words)


def test_check_problems_fails_on_a_fault_and_names_the_file_line_and_seed(sample):
    assert run("check_problems", sample, "--variants", 30)[0] == 0
    sample.write_text(number_problem().replace("x / 7", "ln(250 - x)"))
    code, lines = run("check_problems", sample, "--variants", 30)
    assert code == 1
    assert lines[0].startswith(f"{sample}, line 9 (seed ")


def test_loading_again_adds_a_revision_only_for_a_changed_file(db, sample, tmp_path):
    other = tmp_path / "other.yaml"
    other.write_text(number_problem())
    files = {"sample": sample, "other": other}
    assert (load_bank(files), load_bank(files)) == (2, 0)
    sample.write_bytes(EVERY_KIND.replace("\n", "\r\n").encode())
    assert load_bank(files) == 0
    sample.write_text(EVERY_KIND.replace("A sample", "Better"))
    assert load_bank(files) == 1
    problem = Problem.objects.get(slug="sample")
    assert (problem.title, problem.current.number) == ("Better", 2)
    assert problem.revisions.get(number=1).source == EVERY_KIND


def test_a_problem_whose_file_has_gone_is_retired_and_no_longer_listed(db, sample):
    load_bank({"sample": sample})
    listed = {"slug": "sample", "title": "A sample", "topic": "reading-tables", "level": 1}
    assert json_lines("list_problems", "--json") == [[listed]]
    load_bank({})
    assert json_lines("list_problems", "--json") == [[]]
    assert Revision.objects.count() == 1


def test_a_revision_cannot_be_changed(db, sample):
    load_bank({"sample": sample})
    with pytest.raises(ValueError, match="never changes"):
        Revision.objects.get().save()
