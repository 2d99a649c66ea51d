from decimal import Decimal

import pytest

from problems.grading.carrying import judge_part
from problems.grading.verdicts import judge
from problems.spec.keys import CellsKey, ChoiceKey, NumberKey, OrderKey, Slip
from problems.spec.problem import load_problem
from problems.spec.variants import draw_textbook
from tests.samples import EVERY_KIND, HEAD

UDD = NumberKey(0.98079519530704, 6, mistakes=(Slip("wrong-assumption", 0.98076861792895),))
COUNT = NumberKey(124.00000000001, 0, count=True)
CELLS = CellsKey((COUNT, UDD))


@pytest.mark.parametrize(
    ("key", "text", "verdict", "mistake"),
    [
        (UDD, "0.980795", "right", None),
        (UDD, "0.980796", "right", None),
        (UDD, "0.98079519530704", "right", None),
        (UDD, "84266/85916", "right", None),
        (UDD, "0.980794", "wrong", None),
        (UDD, "0.980797", "wrong", None),
        (UDD, "0.9808", "imprecise", None),
        (UDD, "0.98", "imprecise", None),
        (UDD, "98%", "imprecise", None),
        (UDD, "0.9807", "wrong", None),
        (UDD, "0.980000", "wrong", None),
        (UDD, "0.980769", "wrong", "wrong-assumption"),
        (UDD, "0.98077", "wrong", "wrong-assumption"),
        (UDD, "98.0795", "wrong", "factor-of-100"),
        (UDD, "0.980795%", "wrong", "factor-of-100"),
        (UDD, "980.8", "wrong", "factor-of-1000"),
        (UDD, "-0.980795", "wrong", "flipped-sign"),
        (UDD, "abc", "unreadable", None),
        (COUNT, "124", "right", None),
        (COUNT, "124.0", "right", None),
        (COUNT, "125", "wrong", None),
        (COUNT, "124.4", "wrong", None),
        (NumberKey(124.00000000001, 0), "125", "wrong", None),
        (NumberKey(82314.495, 0), "82,315", "right", None),
        (NumberKey(-12.5, 2), "−12.5", "right", None),
        (NumberKey(0.66, 4), ".66", "right", None),
        (NumberKey(1e-9, 12), "1e-9", "right", None),
        (NumberKey(1e-9, 12), "0", "wrong", None),
        (NumberKey(1e-9, 6), "0", "wrong", None),
        (NumberKey(1e-9, 6), "2e-9", "wrong", None),
        (NumberKey(0, 4), "0", "right", None),
        (NumberKey(0, 4), "0.00001", "wrong", None),
        (NumberKey(113.9, 2, also=(114.31,)), "114.31", "right", None),
        (NumberKey(113.9, 2, also=(114.31,)), "114.10", "wrong", None),
        (NumberKey(4.5, 2, percent=True), "4.5%", "right", None),
        (NumberKey(4.5, 2, percent=True), "4.5", "right", None),
        (CELLS, "124; 0.980795", "right", None),
        (CELLS, "124\n0.9808", "imprecise", None),
        (CELLS, "124\n0.980769", "wrong", "wrong-assumption"),
        (CELLS, "125\n0.9808", "wrong", None),
        (CELLS, "124", "unreadable", None),
        (NumberKey(0.125, 4), "0.13", "imprecise", None),
        (OrderKey((1, 0, 2)), "BACC", "unreadable", None),
        (ChoiceKey(1, ("a", None)), "b", "right", None),
        (ChoiceKey(1, ("a", None)), "A", "wrong", "a"),
        (ChoiceKey(1, ("a", None)), "C", "unreadable", None),
        (ChoiceKey(1, ("a", None)), "AB", "unreadable", None),
        (OrderKey((2, 0, 1)), "C, A, B", "right", None),
        (OrderKey((2, 0, 1)), "BAC", "wrong", "reversed-order"),
        (OrderKey((2, 0, 1)), "ABC", "wrong", None),
        (OrderKey((2, 0, 1)), "AAB", "unreadable", None),
    ],
)
def test_the_verdict_on_an_answer(key, text, verdict, mistake):
    judgement = judge(key, text)
    assert (judgement.verdict, judgement.mistake) == (verdict, mistake)


def test_the_edge_of_the_range_is_the_same_for_every_key():
    unit, hair = Decimal("0.001"), Decimal("1e-15")
    for thousandths in range(101, 1000):
        exact = thousandths * unit
        # As a sum, the key has the binary noise that a computed one would.
        key = NumberKey(0.1 + (thousandths - 100) * 0.001, 3)
        for side in (-1, 1):
            assert judge(key, str(exact + side * unit)).verdict != "right"
            assert judge(key, str(exact + side * (unit - hair))).verdict == "right"


def test_a_blank_cell_buys_no_look_at_the_others():
    judgement = judge(CELLS, "124\n")
    assert [cell.verdict for cell in judgement.cells] == ["unreadable", "unreadable"]


@pytest.mark.parametrize(
    ("first", "second", "verdict", "carried"),
    [
        ("0.2", "200", "right", True),
        ("0.2", "800", "right", False),
        ("0.2", "201", "wrong", False),
        ("0.8", "200", "wrong", False),
        ("0", "0", "wrong", False),
        (None, "200", "wrong", False),
    ],
)
def test_a_wrong_result_carried_forward_earns_the_next_part(first, second, verdict, carried):
    variant = draw_textbook(load_problem(EVERY_KIND))
    earlier = {1: judge(variant.parts[0].key, first)} if first else {}
    judgement = judge_part(
        variant.problem, variant.figures, 2, variant.parts[1].key, second, earlier
    )
    assert (judgement.verdict, judgement.carried) == (verdict, carried)


CHAIN = (
    HEAD
    + """given: {x: "integer(1, 50)"}
textbook: {given: {x: 7}, answers: [14, 42, 210]}
parts:
  - {ask: Double x., name: two, answer: 2 * x, count: true}
  - ask: Treble that.
    name: six
    answer: 6 * x
    count: true
    steps: [{hint: Multiply., value: 3 * two, work: It is << value >>.}]
  - ask: Take five times that.
    answer: 30 * x
    count: true
    steps: [{hint: Multiply., value: 5 * six, work: It is << value >>.}]
"""
)


def test_a_wrong_result_carries_through_a_part_that_was_left_out():
    variant = draw_textbook(load_problem(CHAIN))
    earlier, key = {1: judge(variant.parts[0].key, "10")}, variant.parts[2].key
    assert judge_part(variant.problem, variant.figures, 3, key, "150", earlier).carried
