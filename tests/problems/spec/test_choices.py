from collections import Counter
from decimal import Decimal
from itertools import pairwise

import pytest

from lifequiz.benchmark.choices import posed, win_rates
from problems.spec.choices import five_choices
from problems.spec.keys import ChoiceKey, NumberKey, Slip

KEYS = [
    NumberKey(0.9807952, 6, mistakes=(Slip("a", 0.9807686), Slip("b", 0.0192), Slip("c", 0.97785))),
    NumberKey(124, 0, count=True, mistakes=(Slip("a", 116), Slip("b", 133))),
    NumberKey(113.9, 2, also=(114.31,), mistakes=(Slip("a", 114.6),)),
    NumberKey(-12345.678, 2),
    NumberKey(0.66, 4),
]


def numbers(choices):
    return [Decimal(value.replace(",", "")) for value in choices.values]


@pytest.mark.parametrize("key", KEYS)
def test_choices_are_sorted_and_every_fair_route_is_nearest_the_key(key):
    for seed in range(100):
        choices = five_choices(key, str(seed))
        values = numbers(choices)
        assert len(values) == 5
        assert all(a < b for a, b in pairwise(values))
        assert [key.accepts(value) for value in values] == [k == choices.right for k in range(5)]
        for route in key.routes:
            assert min(values, key=lambda v: abs(float(v) - route)) == values[choices.right]


@pytest.mark.parametrize("key", KEYS)
def test_the_key_is_on_each_letter_about_equally_often(key):
    letters = Counter(five_choices(key, str(seed)).right for seed in range(400))
    assert all(55 <= letters[letter] <= 105 for letter in range(5))


def test_mistakes_are_the_first_distractors_and_keep_their_names():
    posed = [five_choices(KEYS[1], str(seed)) for seed in range(50)]
    for choices in posed:
        named = {id: v for id, v in zip(choices.mistakes, choices.values, strict=True) if id}
        assert named
        assert named.items() <= {"a": "116", "b": "133"}.items()


def test_choices_for_a_probability_are_probabilities_and_as_round_as_the_key():
    for seed in range(100):
        for value in numbers(five_choices(KEYS[4], str(seed))):
            assert 0 < value < 1
            assert value == round(value, 2)


def test_two_choices_that_add_up_to_one_do_not_mark_the_key():
    key = NumberKey(0.9731, 4, mistakes=(Slip("a", 0.0269), Slip("b", 0.9655), Slip("c", 0.9802)))
    rates = win_rates([five_choices(key, str(seed)) for seed in range(400)])
    assert rates["The higher of two that add up to 1"] < 0.3


def test_the_tricks_win_where_choices_do_give_the_key_away():
    rates = win_rates([ChoiceKey(3, (None,) * 5, ("0.100", "0.451", "0.733", "0.900", "0.902"))])
    assert rates["Always D"] == rates["The higher of two that add up to 1"] == 1
    assert rates["Either of the two closest values"] == rates["The roundest"] == 0.5
    assert rates["Always C, the middle value"] == 0


def test_over_the_bank_no_cheap_trick_wins_more_than_30_per_cent():
    rates = win_rates([key for _, key in posed(variants=1, posings=4)])
    assert {trick: rate for trick, rate in rates.items() if rate > 0.3} == {}
