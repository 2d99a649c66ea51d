"""A student who builds on their own rounded answers to earlier parts is marked right."""

import pytest

from problems.grading.verdicts import judge
from problems.spec.bank import find_problem
from problems.spec.variants import draw


def by_the_recursion(q, _lived, expectation):
    return (expectation - 1 + q / 2) / (1 - q)


@pytest.mark.parametrize("seed", [7002, *range(20)])
def test_next_years_expectation_follows_from_the_rounded_answers(seed):
    *earlier, last = (part.key for part in draw(find_problem("person-years"), seed).parts)
    reached = by_the_recursion(*(round(key.answer, key.decimals) for key in earlier))
    assert judge(last, f"{reached:.{last.decimals}f}").verdict == "right"


@pytest.mark.parametrize("seed", range(20))
def test_the_variance_of_a_count_follows_from_its_rounded_mean(seed):
    variant = draw(find_problem("survivor-mean-and-variance"), seed)
    mean, variance, _ = (part.key for part in variant.parts)
    rounded = round(mean.answer, mean.decimals)
    reached = rounded * (1 - rounded / float(variant.figures["n"]))
    assert judge(variance, f"{reached:.{variance.decimals}f}").verdict == "right"
