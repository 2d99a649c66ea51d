"""What every built-in problem must be, beyond passing the checker."""

import json
from functools import cache
from pathlib import Path

import pytest

from problems.grading.verdicts import judge
from problems.spec.bank import bank_files, find_problem
from problems.spec.keys import NumberKey
from problems.spec.kinds.number import NumberSpec
from problems.spec.printing import print_number
from problems.spec.variants import draw, draw_textbook

EXAMPLES = json.loads((Path(__file__).parents[1] / "reference/examples.json").read_text("utf-8"))
problem_named = cache(find_problem)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["slug"])
def test_the_textbook_variant_has_the_published_answers_and_refuses_the_misprints(example):
    parts = draw_textbook(problem_named(example["slug"])).parts
    assert len(parts) >= len(example["parts"])
    for part, expected in zip(parts, example["parts"], strict=False):
        assert part.key.answer == pytest.approx(expected["value"], rel=1e-10)
        # One misprint is only in the seventh place, beyond what is asked.
        if abs(float(expected.get("misprinted_as", part.key.answer)) - expected["value"]) > 1e-6:
            assert judge(part.key, expected["misprinted_as"]).verdict != "right"


@pytest.mark.parametrize("slug", bank_files())
def test_a_problem_is_filed_by_its_slug_and_topic_and_teaches(slug):
    problem = problem_named(slug)
    assert (problem.slug, problem.topic) == (slug, bank_files()[slug].parent.name)
    assert not problem.own_mistakes
    for part in problem.parts:
        if isinstance(part, NumberSpec):
            assert len(part.mistakes) >= 2
            assert any(step.value for step in part.steps)
        assert all(step.hint and (step.work or not step.value) for step in part.steps)
    if "printed(" in bank_files()[slug].read_text("utf-8"):
        assert problem.tables


@pytest.mark.parametrize("slug", bank_files())
def test_the_printed_key_is_right_and_every_named_mistake_is_not(slug):
    for seed in range(3):
        for part in draw(problem_named(slug), seed).parts:
            assert judge(part.key, part.key.printed).verdict == "right"
            for slip in part.key.mistakes if isinstance(part.key, NumberKey) else ():
                judgement = judge(part.key, print_number(slip.value, part.key.decimals + 2))
                assert (judgement.verdict, bool(judgement.mistake)) == ("wrong", True)
