"""Laws, authors' formulas and rated lives, against mpmath and closed forms."""

import math

import mpmath as mp
import pytest

from problems.formulas import FormulaError, evaluate


def close(expected):
    return pytest.approx(float(expected), rel=1e-10, abs=0)


def gompertz_survival(x):
    return mp.exp(-0.0001 * (mp.mpf(1.1) ** x - 1) / mp.log(1.1))


def two_forces(x):
    return mp.exp(-0.01 * x - 0.04 * max(0, x - 50))


# A survival function, an age by which it is negligible, and every way of stating that model.
LAWS = [
    (
        gompertz_survival,
        150,
        [
            "gompertz(0.0001, 1.1)",
            "logistic(0.0001, ln(1.1), 0)",
            "from_force(x -> 0.0001 * 1.1^x)",
            "from_survival(x -> exp(-0.0001 * (1.1^x - 1) / ln(1.1)))",
            "multiplied_force(gompertz(0.00005, 1.1), 2)",
            "age_rated(gompertz(0.0001 / 1.1^2.5, 1.1), 2.5)",
        ],
    ),
    (
        lambda x: mp.exp(-0.005 * x) * gompertz_survival(x),
        150,
        ["makeham(0.005, 0.0001, 1.1)", "added_force(gompertz(0.0001, 1.1), 0.005)"],
    ),
    (lambda x: mp.exp(-1e-6 * x**3.5), 250, ["weibull(3.5, 1e-6)"]),
    (
        lambda x: (1 + 1e-4 * mp.exp(0.1 * x)) ** (-mp.mpf(5e-5) / 1e-4 / 0.1),
        250,
        ["logistic(5e-5, 0.1, 1e-4)"],
    ),
    (
        lambda x: max(0, 1 - x / 100) ** 0.3,
        100,
        [
            "de_moivre(100, 0.3)",
            "from_force(x -> 0.3 / (100 - x), end=100)",
            "from_lives(x -> 7 * (100 - x)^0.3, end=100)",
        ],
    ),
    (
        lambda x: max(0, 1 - x / 100) ** 2,
        100,
        ["de_moivre(100, 2)", "from_survival(x -> 1 - x / 50 + x^2 / 10000)"],
    ),
    (
        two_forces,
        800,
        [
            "from_force(x -> 0.01 if x < 50 else 0.05)",
            "from_survival(x -> exp(-0.01 * x) if x < 50 else exp(2 - 0.05 * x))",
            "added_force(constant_force(0.01), 0.04, start=50)",
            "multiplied_force(constant_force(0.05), 0.2, end=50)",
        ],
    ),
]


@pytest.mark.parametrize(("S", "end", "models"), LAWS, ids=[law[2][0] for law in LAWS])
def test_every_quantity_agrees_with_mpmath(S, end, models):
    with mp.workdps(25):
        x = mp.mpf(33.9)
        cuts = sorted({0, 50 - x, 100 - x, end - x})

        def p(t):
            return S(x + t) / S(x)

        mean = mp.quad(p, cuts)
        yearly = [p(k) for k in range(1, end)]
        second_moment = sum((2 * k + 1) * value for k, value in enumerate(yearly))
        expected = {
            "p(M, 33.9, 25.3)": p(25.3),
            "q(M, 33.9, 2.5, defer=15)": p(15) - p(17.5),
            "d(M, 33.9, 20) / l(M, 0)": (S(x) - S(x + 20)) / S(mp.mpf(0)),
            "mu(M, 33.9)": -mp.diff(p, 0),
            "density(M, 33.9, 60)": -mp.diff(p, 60),
            "e(M, 33.9)": sum(yearly),
            "e(M, 33.9, 10)": sum(yearly[:10]),
            "var_curtate(M, 33.9)": second_moment - sum(yearly) ** 2,
            "e_complete(M, 33.9)": mean,
            "e_complete(M, 33.9, 16.2)": mp.quad(p, [0, 50 - x, 16.2]),
            "var_complete(M, 33.9)": mp.quad(lambda t: 2 * t * p(t), cuts) - mean**2,
            f"percentile(M, 33.9, {float(1 - p(30))!r})": 30,
        }
    for model in models:
        scope = {"M": evaluate(model)}
        for formula, value in expected.items():
            assert evaluate(formula, scope) == close(value), (model, formula)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        # Heavy tails and very short lives.
        ("e_complete(constant_force(1e-9), 40)", 1e9),
        ("e_complete(constant_force(1e9), 40)", 1e-9),
        ("e(constant_force(1e-6), 40)", 1 / math.expm1(1e-6)),
        ("e(constant_force(0.01), 40)", 1 / math.expm1(0.01)),
        ("e(constant_force(1e-4), 0, 20000)", -math.expm1(-2) / math.expm1(1e-4)),
        ("e(constant_force(100), 0)", math.exp(-100)),
        ("var_curtate(constant_force(1e-4), 0)", math.exp(1e-4) / math.expm1(1e-4) ** 2),
        ("var_curtate(de_moivre(1e6), 0)", (1e12 - 1) / 12),
        ("e_complete(weibull(0.1, 1), 0)", math.factorial(10)),
        ("var_complete(weibull(0.5, 0.1), 0)", 200_000),
        ("e_complete(from_force(x -> 0.05 / sqrt(x)), 0)", 200),
        ("e_complete(from_survival(x -> (1 + x)^-1.5), 0)", 2),
        ("e(from_survival(x -> (1 + x)^-2), 0)", math.pi**2 / 6 - 1),
        ("var_complete(from_force(x -> 3 / (1 + x)), 0)", 0.75),
        ("percentile(constant_force(1e-9), 0, 0.5)", 1e9 * math.log(2)),
        # Tiny probabilities, and ages at which l has underflowed.
        ("q(constant_force(1e-20), 40)", 1e-20),
        ("q(weibull(2, 1e-4), 50, 1e-13)", 1e-15),
        ("q(gompertz(1e-4, 1.1), 0, 1e-12)", 1e-16),
        ("q(de_moivre(100), 60, 1e-12)", 2.5e-14),
        ("q(from_force(x -> 0.02), 60, 1e-12)", 2e-14),
        ("p(constant_force(0.5), 5000, 2)", math.exp(-1)),
        ("e_complete(logistic(5e-5, 0.1, 1e-4), 9000)", 2),
        ("p(gompertz(1e-4, 1.1), 40, 1e6) + p(makeham(-1e-4, 1e-4, 1.1), 40, inf)", 0),
        ("p(from_force(x -> 1e-4 * 1.1^x), 40, 1e6)", 0),
        ("e_complete(de_moivre(100, 0.01), 99.5)", 0.5 / 1.01),
        ("p(de_moivre(61, 0.1), 60.8, 0.2)", 0),
        # Authors' formulas.
        ("p(from_force(x -> 41 * x^40), 0, 1)", math.exp(-1)),
        (
            "var_curtate(from_survival(x -> (1 + x)^-4), 0)",
            2 * mp.zeta(3) - mp.zeta(4) ** 2 - mp.zeta(4),
        ),
        ("mu(from_lives(x -> 1000 * sqrt(100 - x), end=100), 36)", 1 / 128),
        ("mu(from_survival(x -> 1 - x / 50 + x^2 / 10000), 99)", 2),
        ("mu(from_survival(x -> 1 - x / 200 if x < 40 else 1.2 - x / 100), 40)", 1 / 80),
        ("mu(from_survival(x -> 1 - x / 200 if x < 40 else 1.2 - x / 100), 39.99)", 1 / 160.01),
        ("mu(from_survival(x -> exp(-0.01 * x - 0.01 * max(0, x - 50))), 50)", 0.02),
        ("mu(from_lives(x -> 5 * exp(-x / 50), start=40, end=60), 60)", 0.02),
        ("e_complete(from_survival(x -> max(0, 1 - x / 90.5)), 0)", 45.25),
        ("l(from_survival(x -> 1 - x / 100, start=20), 30)", 70_000),
        ("p(from_force(x -> 1 if 50 < x < 51 else 0.01), 0, 100)", math.exp(-1.99)),
        ("p(from_force(x -> 0.01 if x < 100 / 3 else 0.04), 0, 50)", math.exp(-1)),
        ("p(from_force(x -> 9.1 if 5 < x < 5.01 else 0.1, breaks=[5, 5.01]), 0, 9.1)", 1 / math.e),
        ("p(from_force(x -> x / 1000, start=40, end=60), 40, 20)", math.exp(-1)),
        ("p(linear_force(80, [0.05, 0.06, 0.08]), 80.5, 1)", math.exp(-0.02875 - 0.0325)),
        ("mu(linear_force(80, [0.05, 0.06, 0.08]), 81.25)", 0.065),
        # Rated tables.
        ("l(age_rated(US2004, 5), 5)", 99129),
        ("q(udd(age_rated(table(60, q=[0.1, 0.2]), -3)), 64, 0.5)", 0.1),
        ("p(added_force(table(60, q=[0.1, 0.2]), 0.05, end=61), 60, 2)", 0.72 * math.exp(-0.05)),
        ("e(multiplied_force(table(0, l=[4, 2, 1, 0]), 2, start=1, end=9), 0)", 0.625),
        ("e(multiplied_q(table(0, q=[0.1, 0.6, 0.7]), 2), 0)", 0.8),
        ("e(multiplied_q(table(0, q=[0.2, 1]), 0.5), 0)", 0.9),
        ("p(multiplied_q(udd(table(0, q=[0.1, 0.1])), 2, start=1), 0, 1.5)", 0.81),
        ("q(multiplied_q(de_moivre(100), 3), 50)", 0.06),
    ],
)
def test_a_hard_case_agrees_with_its_closed_form(formula, expected):
    assert evaluate(formula) == close(expected)


@pytest.mark.parametrize("age", [0, 1, 20, 90])
def test_heligman_pollard_has_the_stated_odds(age):
    hump = 0.001 * math.exp(-10 * math.log(age / 20) ** 2) if age else 0
    odds = 0.0005 ** ((age + 0.01) ** 0.1) + hump + 0.00005 * 1.1**age
    scope = {"M": evaluate("heligman_pollard(0.0005, 0.01, 0.1, 0.001, 10, 20, 0.00005, 1.1)")}
    assert evaluate(f"q(M, {age}) / p(M, {age})", scope) == close(odds)
    assert scope["M"].closed


@pytest.mark.parametrize("age", [20, 65, 110])
def test_the_standard_select_model_integrates_its_force(age):
    def force(s):
        return 0.9 ** max(0, 2 - s) * (0.00022 + 2.7e-6 * 1.124 ** (age + s))

    for start, end in [(0, 1), (1, 2), (2, 5)]:
        expected = -mp.expm1(-mp.quad(force, [start, end]))
        assert evaluate(f"q(SSSM[{age}], {age + start}, {end - start})") == close(expected)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("gompertz(0.0001, 0.9)", "c must be a finite number above 1"),
        ("makeham(-0.1, 0.0001, 1.1)", "A must be"),
        ("constant_force(0)", "mu must be"),
        ("de_moivre(inf)", "omega must be"),
        ("p(de_moivre(100), 100)", "Nobody reaches age 100"),
        ("mu(weibull(0.5, 0.1), 0)", "infinite at age 0"),
        ("from_survival(x -> 0.9 - x / 100, end=90)", r"S\(0\) is 0.9"),
        ("from_survival(x -> 1 + x)", "S rises between ages 0 and 1"),
        ("from_survival(x -> 1 - x / 90.5)", "give its last age as end"),
        ("from_survival(x -> 0.5 + 0.5 * exp(-x))", "must fall to 0"),
        ("from_lives(x -> 100 - x if x < 50 else 80 - x)", "jumps from 50 to 30 at age 50"),
        ("from_lives(x -> 100 - x + 3 * max(0, 0.25 - abs(x - 9.25)))", "l rises"),
        ("from_survival(x -> exp(-1e300 * x))", "falls to 0 at once"),
        ("p(constant_force(1), 1e300)", "at most 1,000,000"),
        ("from_force(x -> 0.05 - x / 1000)", "not negative"),
        ("from_force(x -> exp(-x))", "some lives never die"),
        ("from_force(x -> 1 / (100 - x))", "as end"),
        ("from_force(x -> 1 / x)", "too steep to integrate near age 0"),
        ("from_force(x -> 1, start=5, end=5)", "end must be after"),
        ("e(from_force(x -> 0.01, end=60), 0)", "that closes"),
        ("e_complete(from_survival(x -> 1 / (1 + x)), 0)", "falls too slowly"),
        ("e(udd(constant_force(1e-6)), 0)", "10,000 years at most"),
        ("linear_force(80, [0.1])", "two or more ages"),
        ("added_force(SULT, -0.01)", "extra must be"),
        ("multiplied_force(SULT, 2, start=50, end=40)", "must end after"),
        ("age_rated(SULT, 200)", "Nobody reaches"),
        ("e_complete(added_force(SULT, 0.01), 40)", "needs an assumption"),
        ("age_rated(" * 5 + "SULT" + ", 1)" * 5, "4 deep at most"),
    ],
)
def test_what_is_not_a_survival_model_is_refused(formula, cause):
    with pytest.raises(FormulaError, match=cause):
        evaluate(formula)
