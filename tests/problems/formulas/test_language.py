import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import norm

from problems.formulas import Context, FormulaError, evaluate, parse, registry
from problems.formulas.chance import Chance


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2 ** -1", 0.5),
        ("10 - 3 - 2", 5),
        ("007 + .5 + 1. + 2e-1", 8.7),
        ("3 × 4 ÷ 2 − 1", 5),
        ("1 if 0.1 + 0.2 == 0.3 else 2", 1),
        ("1 if 0.1 + 0.2 > 0.3 else 2", 2),
        ("1 if 1 < 2 <= 2 and not 3 < 2 or 1 / 0 > 1 else 0", 1),
        ("1 if 2 in [1, 2] else 0", 1),
        ("sum(k^2 for k in 1..10)", 385),
        ("sum(k for k in 1..10 if mod(k, 2) == 0)", 30),
        ("sum(k for k in 1..0)", 0),
        ("[10 * a + b for a in 1..3 if a != 2 for b in 1..a][2]", 32),
        ("([1, 2] + [3])[2]", 3),
        ("round(2.675, 2)", 2.68),
        ("round(-2.5)", -3),
        ("floor(0.29 * 100)", 29),
        ("ceil(60.8 + 0.2)", 61),
        ("significant(0.0123456, 3)", 0.0123),
        ("min(3, [1, 2]) + max(3, 4)", 5),
        ("exp(ln(2)) + sqrt(9)", 5),
        ("normal_cdf(-7)", norm.cdf(-7)),
        ("normal_quantile(0.95)", norm.ppf(0.95)),
        ("+".join(["1"] * 5000), 5000),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_formula_has_its_usual_value(source, expected):
    assert evaluate(source) == pytest.approx(expected, rel=1e-12, abs=0)


def test_a_variable_may_share_its_name_with_a_function():
    assert evaluate("q + q(table(0, l=[10, 8]), 0)", {"q": 1.0}) == pytest.approx(1.2)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "empty"),
        ("1 +", "ends where"),
        ("2x", r"To multiply, write \*"),
        ("1 = 1", "write =="),
        ("sqr(2)", "Did you mean sqrt"),
        ("sult", "Did you mean SULT"),
        ("round(1, decimal=2)", "Did you mean decimals"),
        ("p(SULT)", "needs x"),
        ("ln(1, 2)", "too many"),
        ("p(40, SULT)", "Expected a survival model"),
        ("1 / 0", "zero"),
        ("(-8)^0.5", "not a real number"),
        ("99**3999999", "too large"),
        ("exp(1000)", "too large"),
        ("1e999", "too large"),
        ("[1][1]", "no item 1"),
        ("SULT.l", "no meaning"),
        ("__import__('os')", "no meaning"),
        ("1 if 1 else 2", "condition"),
        ("integer(1, 2)", "under given"),
        ("(" * 400 + "1" + ")" * 400, "nested"),
        ("-" * 400 + "1", "nested"),
        ("1" * 30_000, "at most 20,000"),
        ("sum(k for k in 1..1e9)", "at most 2,000"),
        ("[a for a in 1..50 for b in 1..50]", "at most 2,000"),
        ("[1 for a in 1..2 for b in 1..2 for c in 1..2 for d in 1..2]", "at most 3 times"),
        ("sum(sum(sum(1 for a in 1..999) for b in 1..999) for c in 1..999)", "too many steps"),
    ],
    ids=lambda value: value[:30],
)
def test_an_error_names_its_cause(source, cause):
    with pytest.raises(FormulaError, match=cause):
        evaluate(source)


def test_names_bound_inside_a_formula_are_not_free():
    assert parse("sum(k * a for k in 1..n) + l(from_force(x -> b * x), 3)").names == {"a", "b", "n"}


@pytest.mark.parametrize("name", sorted(registry.functions()))
def test_every_function_has_an_example_that_calls_it_and_works(name):
    context = Context(Chance("example"), trace=[])
    evaluate(registry.functions()[name].example, context=context)
    assert name in [call.function for call in context.trace]


NUMBERS = st.sampled_from(
    ["0", "1", "-1", "0.5", "2", "40", "60.5", "130", "1e-300", "1e300", "inf"]
)
ATOMS = NUMBERS | st.sampled_from(
    ["SULT", "SSSM", "udd(SULT)", '"l"', "none", "true", "[]", "x -> x"]
)
FORMULAS = st.recursive(
    ATOMS,
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from([*"+-*/^<", "..", " in ", " and "]), inner).map("".join),
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]"),
        st.builds("{}[{}]".format, inner, inner),
        st.builds(
            lambda name, items: f"{name}({', '.join(items)})",
            st.sampled_from(sorted(registry.functions())),
            st.lists(inner, max_size=4),
        ),
    ),
    max_leaves=6,
)


@settings(derandomize=True, max_examples=600, deadline=None, database=None)
@given(FORMULAS | st.text(max_size=30))
def test_garbage_gives_a_value_or_our_own_error(source):
    with contextlib.suppress(FormulaError):
        value = evaluate(source, context=Context(Chance("garbage")))
        assert not (isinstance(value, float) and math.isnan(value))


def test_a_pure_endowment_takes_the_keywords_of_the_other_products():
    formula = "pure_endowment(table(50, p=[0.9, 0.8]), 50, 0.25, 1, defer=1, m=12)"
    assert evaluate(formula) == pytest.approx(0.72 * 0.64)


@pytest.mark.parametrize(
    "formula", ["70.1 - 70 == 0.1", "110.05 - 110 >= 0.05", "70.1 - 70 in [0.1]", "1 - 1e-11 < 1"]
)
def test_a_comparison_forgives_the_noise_in_a_difference_of_ages(formula):
    assert evaluate(formula) is True
