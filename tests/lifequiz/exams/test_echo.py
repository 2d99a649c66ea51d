import pytest

from lifequiz.exams.echo import echo
from problems.spec.keys import CellsKey, ChoiceKey, NumberKey, OrderKey


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3/4", "Read as 0.75."),
        ("0,75", "Read as 0.75."),
        ("-2", "Read as −2."),
        ("82,315", "Read as 82.315 or 82315, whichever is nearer the answer in size."),
        ("0,000", "Read as 0"),
        (" ", ""),
    ],
)
def test_the_echo_of_a_number_is_the_same_whatever_the_key(text, words):
    [said] = {echo(NumberKey(answer, 2), text) for answer in (0, 0.75, 82.315, 82315, -2)}
    assert said.words.startswith(words)
    assert not said.is_unreadable


@pytest.mark.parametrize(
    ("key", "text", "is_unreadable"),
    [
        (NumberKey(1, 2), "abc", True),
        (ChoiceKey(0, (None, None)), "A", False),
        (ChoiceKey(0, (None, None)), "B", False),
        (OrderKey((0, 1)), "A\nA", True),
        (OrderKey((0, 1)), "B\nA", False),
        (CellsKey((NumberKey(1, 0), NumberKey(2, 0))), "1\n", True),
        (CellsKey((NumberKey(1, 0), NumberKey(2, 0))), "1\n7", False),
    ],
)
def test_an_answer_that_could_not_be_marked_is_pointed_out(key, text, is_unreadable):
    assert echo(key, text).is_unreadable == is_unreadable
