"""Survivor counts, fitting, tests of fit, causes of death and improvement, as formulas."""

from math import exp, log

import pytest
from scipy import stats

from problems.formulas import FormulaError, evaluate

BASE = "table(60, q=[0.1, 0.2, 0.3])"
SCALE = "[[0.05, 0.04], [0.02, 0.01], [0.03, 0.02]]"
HALVING = "[[0.04, 0.02, 0.01], [0.08, 0.04, 0.02]]"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("survivors_mean([100, 50], [0.9, 0.8])", 130),
        ("survivors_variance(100, [0.9, 0.8])", 25),
        ("survivors_exactly(10, 0.9, 8)", 45 * 0.9**8 * 0.01),
        ("survivors_between(10, 0.9, at_most=8)", stats.binom.cdf(8, 10, 0.9)),
        ("survivors_normal(100, 0.9, at_least=93)", stats.norm.sf(1)),
        ("survivors_normal(100, 0.9, at_least=93, correction=true)", stats.norm.sf(2.5 / 3)),
        ("survivors_percentile(100, 0.9, 0.05)", stats.binom.ppf(0.05, 100, 0.9)),
        ("survivors_normal_percentile(100, 0.9, 0.05)", stats.norm.ppf(0.05, 90, 3)),
        ('survivors_shock(10, [1, 0], [0.5, 0.5])["variance"]', 25),
        ("combinations(10, 8)", 45),
        ('crude_q(20, 990, "central", "udd")', 0.02),
        ("crude_m(20, 1000)", 0.02),
        ('fit_line([1, 2, 3], [5, 7, 9])["intercept"]', 3),
        ('fit_deaths("gompertz", [60, 70], [10, 20], [1000, 1000])["c"]', 2**0.1),
        ('q(fit_rates("gompertz", [60, 70], [0.01, 0.03])["model"], 70)', 0.03),
        ('held_out_error("gompertz", [60, 70, 80], [1, 2, 5], [100, 100, 100], [80])', 0.01),
        ('sensitivity("weibull", [1, 0.05], "lam", 0)', -400),
        ("whittaker([0, 3], [1, 1], 1, order=1)[0]", 1),
        ('whittaker_criterion([3, 2, 6], [2.5, 3, 5], [1, 2, 1], 10)["total"]', 25.75),
        ("actual_over_expected([3, 9], [100, 200], [0.02, 0.04])", 1.2),
        ('log_likelihood([1], [3], [0.1], "initial")', log(0.081)),
        ("chi_square([3, 12], [100, 200], [0.02, 0.04])", 2.5),
        ("chi_square_quantile(0.95, 2)", -2 * log(0.05)),
        ('signs_test([1, 1, 1, 1])["p_value"]', 0.125),
        ('runs_test([1, 1, -1, -1, 1])["runs"]', 3),
        ("without_cause(0.19, 0.5)", 0.1),
        ("without_cause([0.19, 0.36], 0.5)[1]", 0.2),
        ("competing_causes([0.01, 0.03], 10)[0]", (1 - exp(-0.4)) / 4),
        ("improved(0.02, 0.1, 2)", 0.0162),
        ("improved(0.02, [0.1, 0.5, 0.3], 2)", 0.009),
        (f"p(period({BASE}, 0.5, 1), 60, 3)", 0.95 * 0.9 * 0.85),
        (f"q(period({BASE}, [0.5, 0.1], 2, x0=61), 62)", 0.243),
        (f"q(period({BASE}, {SCALE}, 2), 61)", 0.2 * 0.98 * 0.99),
        (f"q(period({BASE}, x -> (70 - x) / 100, 1), 62)", 0.3 * 0.92),
        (f"p(cohort({BASE}, 0.5, 60), 60, 3)", 0.9 * 0.9 * 0.925),
        (f"p(cohort({BASE}, {SCALE}, 61, 1), 61, 2)", (1 - 0.196) * (1 - 0.3 * 0.97 * 0.98)),
        (f"p(cohort({BASE}, {SCALE}, 60, 1), 60, 2)", (1 - 0.095) * (1 - 0.2 * 0.98 * 0.99)),
        (f"q(cohort({BASE}, x -> (70 - x) / 100, 61), 62)", 0.3 * 0.92),
        ("e(cohort(de_moivre(100), 0, 60), 60)", 19.5),
        ("q(period(constant_force(0.1), 0.5, 1), 40)", (1 - exp(-0.1)) / 2),
        ("lee_carter_m(-4, 0.02, -10)", exp(-4.2)),
        ("cbd_q(-3.2, 0.1, 80, 70)", 1 / (1 + exp(2.2))),
        ("logit(0.2)", log(0.25)),
        (f'fit_lee_carter({HALVING}, 2)["forecast"][1]', 0.005),
        (f'fit_lee_carter({HALVING})["drift"]', -2 * log(2)),
        (f'fit_cbd([60, 70], {HALVING})["k2"][0]', log(0.08 / 0.92 * 0.96 / 0.04) / 10),
    ],
)
def test_a_formula_has_the_value_worked_by_hand(formula, value):
    assert evaluate(formula) == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("cohort(SULT, [0.01, 0.01], 65)", "covers ages 20 to 21, and not age 65"),
        (f"period({BASE}, {SCALE}, 3)", "year 3 is needed"),
        (f"p(cohort({BASE}, {SCALE}, 60, 1), 60, 3)", "past the end"),
        ("survivors_mean([10, 20], 0.5)", "2 group sizes but 1"),
        ("combinations(10^9, 10^8)", "1,000"),
    ],
)
def test_a_formula_with_no_answer_names_the_cause(formula, cause):
    with pytest.raises(FormulaError, match=cause):
        evaluate(formula)
