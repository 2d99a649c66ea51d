"""Pricing, through the formula language, against published figures, identities and mpmath."""

import math

import mpmath as mp
import pytest

from problems.formulas import FormulaError, evaluate

LAW = "makeham(0.00022, 2.7e-6, 1.124)"
SHORT = "table(0, l=[100, 80, 40, 0])"
MODELS = [
    "udd(SULT)",
    "cf(SSSM[50])",
    "balducci(US2004)",
    LAW,
    "constant_force(0.02)",
    "de_moivre(100, 0.5)",
    "added_force(udd(SULT), 0.01)",
    "cf(table(50, q=[0.1, 0.2, 1]))",
]
COVER = (
    "policy(on_death(1000, 20) + on_survival(1000, 20), commission=[0.4, 0.05], "
    "expenses=while_alive([30, 4], 20) + on_death(10, 20))"
)
DELTA, D = math.log(1.05), 0.05 / 1.05


def calc(text, **names):
    scope = {k: calc(v) if isinstance(v, str) else float(v) for k, v in names.items()}
    return evaluate(text, {"i": 0.05, **scope})


def close(value):
    return pytest.approx(float(value), rel=1e-10, abs=1e-11)


def alive(t, x=50):
    c = mp.mpf("1.124")
    return mp.exp(-0.00022 * t - 2.7e-6 * c**x * (c**t - 1) / mp.log(c))


def mean(g, *cuts):
    return mp.quad(lambda t: g(t) * alive(t) * (0.00022 + 2.7e-6 * 1.124 ** (50 + t)), cuts)


@pytest.mark.parametrize(
    ("formula", "figure"),
    [
        ("pv_variance(SULT, 50, i, on_death())", "0.015238"),
        (f"annuity_due(udd({SHORT}), 0, i, defer=0, m=12)", "1.658627"),
        (f"woolhouse({SHORT}, 0, i, defer=0, m=12)", "1.6664"),
        (f"annuity_due({SHORT}, 0, i)", "2.1247"),
    ],
)
def test_known_figures_are_reproduced(formula, figure):
    assert f"{calc(formula):.{len(figure) - 2}f}" == figure


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("m", [1, 12, math.inf])
def test_insurance_and_annuity_identities_hold_on_any_model(model, m):
    def value(text):
        return calc(text, M=model, m=m)

    d, cover = value("nominal_discount(i, m)"), value("insurance(M, 50, i, m=m)")
    assert cover == close(1 - d * value("annuity_due(M, 50, i, m=m)"))
    assert value("insurance(M, 50, 0, m=m)") == close(1)
    assert value("endowment(M, 50, i, 2, m=m)") == close(
        1 - d * value("annuity_due(M, 50, i, 2, m=m)")
    )
    assert value("insurance(M, 50, i, 2, m=m) + insurance(M, 50, i, defer=2, m=m)") == close(cover)
    spread = value("insurance(M, 50, i, m=m, moment=2)") - cover**2
    assert value("pv_variance(M, 50, i, on_death(m=m))") == close(spread)
    assert value("pv_variance(M, 50, i, while_alive(m=m))") == close(spread / d**2)
    assert value("pv_covariance(M, 50, i, on_death(m=m), while_alive(m=m))") == close(-spread / d)


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("endowment(SULT, 40, i, 9)", "insurance(SULT, 40, i, 9) + p(SULT, 40, 9) / 1.05^9"),
        ("annuity_immediate(SULT, 60, i)", "annuity_due(SULT, 60, i) - 1"),
        ("annuity_due(table(60, q=[0.1]), 60, i, 2)", "1 + 0.9 / 1.05"),
        ("insurance(SULT, 60, i, 0) + insurance(SULT, 60, i, defer=90)", "0"),
        ("insurance(udd(SULT), 60, i, m=inf)", "i / ln(1.05) * insurance(SULT, 60, i)"),
        ("claims_acceleration(SULT, 60, i, m=4)", "1.05^(3 / 8) * insurance(SULT, 60, i)"),
        (
            "annuity_due(udd(SULT), 60, i, m=4)",
            "udd_alpha(i, 4) * annuity_due(SULT, 60, i) - udd_beta(i, 4)",
        ),
        # Two payments are certain, and the third needs the life to reach age 2.
        (f"epv({SHORT}, 0, i, while_alive(certain=2))", "1 + 1 / 1.05 + 0.4 / 1.05^2"),
        (
            f"net_premium(SULT, 50, i, {COVER})",
            "1000 * endowment(SULT, 50, i, 20) / annuity_due(SULT, 50, i, 20)",
        ),
        ("udd_beta(0, 12) + udd_alpha(0, 12)", "11 / 24 + 1"),
        (
            "annuity_immediate(udd(SULT), 55, i, defer=10, m=12, certain=5)",
            "pure_endowment(SULT, 55, i, 10) * annuity_certain(i, 5, 12, due=false)"
            " + annuity_immediate(udd(SULT), 55, i, defer=15, m=12)",
        ),
        (
            "annuity_due(constant_force(0.02), 0, i, m=inf, certain=10)",
            "(1 - 1.05^-10) / ln(1.05) + exp(-0.2) / 1.05^10 / (0.02 + ln(1.05))",
        ),
        (
            "increasing_insurance(SULT, 60, i)",
            "annuity_due(SULT, 60, i) - i / 1.05 * increasing_annuity_due(SULT, 60, i)",
        ),
        (
            "increasing_insurance(udd(SULT), 60, i, 10, m=inf)",
            "i / ln(1.05) * epv(SULT, 60, i, on_death(t -> t, 10))",
        ),
        ("epv(SULT, 60, i, while_alive(growth=0.02))", "annuity_due(SULT, 60, 1.05 / 1.02 - 1)"),
        (
            f"epv({SHORT}, 0, [0.1, 0.05], on_death([5, 7]))",
            "(5 * 0.2 + 7 * 0.4 / 1.05 + 7 * 0.4 / 1.05^2) / 1.1",
        ),
        (
            "epv(constant_force(0.02), 0, i, on_death(t -> exp(0.03 * t), m=inf))",
            "0.02 / (ln(1.05) - 0.01)",
        ),
        (
            "pv_covariance(SULT, 50, i, on_death(1, 20), on_survival(1, 20))",
            "-insurance(SULT, 50, i, 20) * pure_endowment(SULT, 50, i, 20)",
        ),
        (f"pv_percentile({SHORT}, 0, i, on_death(), 0.8)", "1.05^-2"),
        (f"pv_percentile({SHORT}, 0, i, on_death(), 0.81)", "1.05^-1"),
        (f"pv_exceeds({SHORT}, 0, i, while_alive(), 1 + 1 / 1.05)", "0.4"),
        (f"pv_exceeds({SHORT}, 0, i, on_death(1, 1, defer=1))", "0.4"),
        ("pv_exceeds(constant_force(0.005), 0, i, on_death(defer=5, m=inf))", "exp(-0.025)"),
        ("pv_percentile(SULT, 50, i, on_death(1, 10), 0.5)", "0"),
        ("pv_percentile(udd(SULT), 50, i, on_death(1, 10, m=inf), 0.5)", "0"),
        (
            "pv_percentile(de_moivre(100), 50, i, on_death(1, defer=10, m=inf), 0.5)",
            "1.05^-35",
        ),
        ("pv_on_death(i, on_death(100) + while_alive(-3), 1.5)", "100 / 1.05^2 - 3 - 3 / 1.05"),
        (
            "portfolio_fund(SULT, 50, i, on_survival(1, 1), 100, 2)",
            "(100 * p(SULT, 50) + 20 * sqrt(p(SULT, 50) * q(SULT, 50))) / 1.05",
        ),
        (
            "net_premium(SULT, 50, i, policy(while_alive(100, defer=10), while_alive(1, 10), "
            "refund=on_death(1, 10, increase=1)))",
            "100 * annuity_due(SULT, 50, i, defer=10)"
            " / (annuity_due(SULT, 50, i, 10) - increasing_insurance(SULT, 50, i, 10))",
        ),
        (
            f"gross_premium(SULT, 50, i, {COVER}, profit=7, margin=0.1)",
            "(1000 * endowment(SULT, 50, i, 20) + 10 * insurance(SULT, 50, i, 20) + 33"
            " + 4 * annuity_due(SULT, 50, i, 20)) / (0.85 * annuity_due(SULT, 50, i, 20) - 0.35)",
        ),
        (
            "fpt_policy_value(SULT, 50, i, policy(on_death()), 10)",
            "1 - annuity_due(SULT, 60, i) / annuity_due(SULT, 51, i)",
        ),
        ("fpt_premium(SULT, 50, i, policy(on_death()), first=true)", "q(SULT, 50) / 1.05"),
        (
            "expense_policy_value(SULT, 50, i, policy(on_death(), expenses=on_survival(9, 0)), 5)",
            "-9 * annuity_due(SULT, 55, i) / annuity_due(SULT, 50, i)",
        ),
        (
            "gross_policy_value(SULT, 50, 0.03, policy(on_death(100)), 10, premium=2)",
            "100 * insurance(SULT, 60, 0.03) - 2 * annuity_due(SULT, 60, 0.03)",
        ),
        (f"net_policy_value(SULT, 50, i, {COVER}, 20)", "1000"),
        (f"epv(SULT, 50, i, loss({COVER}, net_premium(SULT, 50, i, {COVER}), net=true))", "0"),
    ],
)
def test_a_product_equals_its_hand_formula(left, right):
    assert calc(left) == close(calc(right))


def test_continuous_values_agree_with_mpmath():
    def loss(t):
        return 1.05**-t - 0.02 * (1 - 1.05**-t) / DELTA

    flows = "on_death(m=inf) + while_alive(-0.02, m=inf)"
    life = (0, 20, 40, 60, 90)
    expected = mean(loss, *life)
    assert calc(f"epv({LAW}, 50, i, {flows})") == close(expected)
    spread = mean(lambda t: (loss(t) - expected) ** 2, *life)
    assert calc(f"pv_variance({LAW}, 50, i, {flows})") == close(spread)
    rising = mean(lambda t: t * 1.05**-t, 5, 25)
    assert calc(f"epv({LAW}, 50, i, on_death(t -> t, 20, 5, inf))") == close(rising)
    assert calc(f"pv_exceeds({LAW}, 50, i, {flows})") == close(1 - alive(mp.findroot(loss, 20)))


@pytest.mark.parametrize("level", [0.05, 0.5, 0.95])
def test_continuous_percentiles_agree_with_mpmath(level):
    def time_with(survival):
        return mp.findroot(lambda t: alive(t) - survival, (0, 70), solver="bisect")

    found = calc(f"pv_percentile({LAW}, 50, i, on_death(m=inf), {level})")
    assert found == close(1.05 ** -time_with(level))
    found = calc(f"pv_percentile({LAW}, 50, i, while_alive(m=inf), {level})")
    assert found == close((1 - 1.05 ** -time_with(1 - level)) / DELTA)


@pytest.mark.parametrize(("model", "option"), [(LAW, "false"), ("SULT", "true")])
def test_three_terms_of_woolhouse_come_near_the_exact_value(model, option):
    estimate = calc(f"woolhouse({model}, 50, i, 20, 5, terms=3, estimate_force={option})")
    exact = sum(1.05 ** (-k / 12) * alive(k / 12) for k in range(60, 300)) / 12
    assert estimate == pytest.approx(float(exact), abs=3e-6)


def test_the_recursion_reaches_the_prospective_value_at_and_between_anniversaries():
    names = {"C": COVER, "M": "udd(SSSM[50])"}
    premium, value = calc("gross_premium(M, 50, i, C)", **names), 0.0
    for t in range(20):
        fund = value + (0.95 * premium - 4 if t else 0.6 * premium - 30)
        part = calc(f"roll_forward(M, {50 + t}, i, f, 1010, 0.3, wait=0.7)", f=fund, **names)
        assert part == close(calc(f"gross_policy_value(M, 50, i, C, {t + 0.3})", **names))
        value = calc(f"roll_forward(M, {50 + t}, i, f, 1010)", f=fund, **names)
        assert value == close(calc(f"gross_policy_value(M, 50, i, C, {t + 1})", **names))


def test_the_portfolio_premium_puts_the_mean_loss_z_deviations_below_zero():
    premium = calc("portfolio_premium(SULT, 50, i, policy(on_death(1000)), 400, 1.645)")
    first, second = calc("[insurance(SULT, 50, i, moment=k) for k in 1..2]")
    scale = 1000 + premium / D
    expected, deviation = scale * first - premium / D, scale * math.sqrt(second - first**2)
    assert 20 * expected / deviation == close(-1.645)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("insurance(table(50, q=[0.1]), 50, i)", "needs a table that closes"),
        ("insurance(table(50, q=[0.1]), 50, i, 2)", "past the end of the table"),
        ("annuity_due(SULT, 50, i, m=12)", "needs an assumption"),
        ("insurance(SULT, 50, i, m=inf)", "needs an assumption"),
        ("insurance(SULT, 50, i, 2.5)", "whole number of periods"),
        ("insurance(SULT, 50, i, m=0)", "m must be"),
        ("insurance(SULT, 50, -1)", "above -1"),
        ("insurance(SULT, 140, i)", "Nobody reaches"),
        ("annuity_due(constant_force(0.01), 0, -0.02)", "infinite"),
        ("pv_percentile(SULT, 50, i, on_death(), 1)", "between 0 and 1"),
        ("policy(while_alive(1, defer=10))", "when the premiums"),
        ("gross_premium(SULT, 50, i, policy(on_death(), commission=1))", "bring in nothing"),
        ("net_policy_value(SULT, 50, i, policy(on_death(1, 5)), 6)", "has ended"),
    ],
)
def test_what_cannot_be_valued_is_refused_with_its_cause(formula, cause):
    with pytest.raises(FormulaError, match=cause):
        calc(formula)
