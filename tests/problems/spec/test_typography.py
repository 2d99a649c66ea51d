import pytest

from problems.spec.markup import render_markup
from problems.spec.problem import load_problem
from tests.samples import EVERY_KIND


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("Makeham's law", "Makeham’s law"),
        ("$(x)$'s age", "’s age"),
        ("f'(x) and 'so'", "f'(x) and 'so'"),
        ("`it's`", "<code>it's</code>"),
    ],
)
def test_an_apostrophe_in_prose_is_curled_and_nothing_else_is(source, shown):
    assert render_markup(source, inline=True).endswith(shown)


def test_a_title_s_apostrophe_is_curled():
    assert load_problem(EVERY_KIND.replace("A sample", "Makeham's law")).title == "Makeham’s law"
