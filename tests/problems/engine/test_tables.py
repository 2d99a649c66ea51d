import math
from fractions import Fraction

import numpy as np
import pytest

from problems.engine import quantities
from problems.engine.errors import EngineError
from problems.engine.standard import SSSM, SULT, US2004
from problems.engine.tables import table
from problems.formulas import FormulaError, evaluate

SCOPE = {
    "CLOSED": evaluate("table(0, l=[100, 80, 40, 0])"),
    "OPEN": evaluate("table(60, l=[1000, 900, 700])"),
    "S": evaluate("select(50, q=[[0.1, 0.2, 0.3], [0.15, 0.25, 0.4], [0.2, 0.3, 0.5]])"),
    "BY_AGE": evaluate(
        "select_by_attained_age(60, q=[[0.1, 0.15, 0.2], [0.11, 0.16, 0.21], [0.12, 0.17, 0.22],"
        " [0.13, 0.18, 0.23]])"
    ),
}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("q(CLOSED, 0, 2, defer=1)", 0.8),
        ("e(CLOSED, 1)", 0.5),
        ("e(CLOSED, 0, 0)", 0),
        ("e(OPEN, 60, 2)", 1.6),
        ("var_curtate(CLOSED, 0)", 2 - 1.2**2),
        ("var_complete(udd(CLOSED), 0)", 2 - 1.2**2 + 1 / 12),
        ("years_lived(udd(CLOSED), 1)", 80),
        ("density(udd(table(0, q=[0.5])), 0.5, 0.25)", 2 / 3),
        ("p(OPEN, 62, 0)", 1),
        # Select l is worked back from the radix, at the first ultimate age.
        ("l(S[50], 51)", 100000 / 0.8),
        # Past the end of a closed table nobody is alive, with or without an assumption.
        ("p(CLOSED, 1, 50.5)", 0),
        ("p(CLOSED, 1, inf)", 0),
        ("q(CLOSED, 1, inf, defer=1)", 0.5),
        ("q(CLOSED, 0, 1, defer=7)", 0),
        ("l(CLOSED, 9.5) + d(CLOSED, 3) + years_lived(udd(CLOSED), 3)", 0),
        ("density(udd(CLOSED), 0, 3.5)", 0),
        ("e(table(0, l=[10, 5, 0, 0, 0]), 0)", 0.5),
        ("e(table(0, q=[0.5, 1, 1]), 0)", 0.5),
        ("e(table(0, d=[0.1, 0.2, 0.7], radix=1), 0)", 1.6),
        ("e(table(0, d=[0.1, 0.2], radix=0.3), 0)", 2 / 3),
        # Within the year.
        ("mu(udd(OPEN), 60.5)", 0.1 / 0.95),
        ("mu(udd(OPEN), 61)", 2 / 9),
        ("mu(cf(OPEN), 60.5)", -math.log(0.9)),
        ("mu(balducci(OPEN), 60.25)", 0.1 / 0.925),
        ("q(balducci(OPEN), 60.25, 0.75)", 0.075),
        ("l(cf(OPEN), 60.5)", math.sqrt(900_000)),
        ("e_complete(cf(OPEN), 60, 1)", -0.1 / math.log(0.9)),
        ("e_complete(balducci(OPEN), 60, 1)", -9 * math.log(0.9)),
        ("e_complete(balducci(table(0, p=[1e-9])), 0, 1)", 1e-9 * math.log(1e9) / (1 - 1e-9)),
        ("e_complete(cf(table(0, p=[1e-200])), 0, 1)", 1 / math.log(1e200)),
        ('l(between(CLOSED, "udd", "cf", "udd"), 1.5)', math.sqrt(3200)),
        ('l(between(CLOSED, "cf", "udd"), 2.5)', 20),
        ("p(udd(constant_force(1)), 3, 0.5)", (1 + math.exp(-1)) / 2),
        ("l(udd(de_moivre(10.5)), 10.5)", 100_000 / 42),
        ("e(udd(constant_force(0.01)), 0.5)", 1 / math.expm1(0.01)),
        # With q = 1, a constant force or Balducci's kills everybody as the year begins.
        ("p(cf(CLOSED), 2, 0.001) + l(balducci(CLOSED), 2.5)", 0),
        ("p(cf(CLOSED), 2, 0)", 1),
        ("e_complete(cf(CLOSED), 2) + var_complete(balducci(CLOSED), 2)", 0),
        ("e_complete(cf(CLOSED), 1)", 0.5 / math.log(2)),
        ("e(cf(CLOSED), 0.5)", math.sqrt(0.4)),
        # An age a rounding error away from a birthday is that birthday.
        ("l(OPEN, 60 + 0.1 + 0.2 + 0.7)", 900),
        ("mu(udd(OPEN), 61 - 1e-14)", 2 / 9),
        ("p(udd(OPEN), 60.8, 0.2)", 900 / 920),
        ("p(udd(OPEN), 60.7, 1.3 + 1e-14)", 700 / 930),
        ("p(cf(CLOSED), 1.1, 0.9 + 1e-15)", 0.5**0.9),
        # Tiny rates, tiny spans and a column of l that underflows.
        ("q(table(0, q=[0.5, 1e-30, 2e-30]), 1, 2)", 3e-30),
        ("d(table(0, q=[0.5, 1e-30]), 1)", 5e-26),
        ("q(table(0, d=[1e-15, 1e-15], radix=1), 0, 2)", 2e-15),
        ("q(cf(table(0, q=[1e-18])), 0.25, 0.5)", 5e-19),
        ("q(udd(OPEN), 60.5, 1e-14)", 1e-14 * 100 / 950),
        ("p(udd(table(0, p=[1e-20])), 0.5, 0.5)", 2e-20),
        ("var_curtate(table(0, q=[1e-14, 1]), 0)", 1e-14),
        ("e(table(0, p=[1e-200, 1e-200, 0.5, 0.5, 0]), 2)", 0.75),
        # Select tables: across, then down.
        ("p(S[50], 50, 4)", 0.9 * 0.8 * 0.7 * 0.6),
        ("q(S[51], 52)", 0.25),
        ("q(S, 52)", 0.3),
        ("l(S[50], 50)", 100_000 / 0.72),
        ("q(udd(S)[51], 51, 0.5) + q(udd(S[51]), 51, 0.5)", 0.15),
        ('q(between(S, "cf", "udd")[51], 52, 0.5)', 0.125),
        ("e(select(0, q=[[0.5, 1, 1]])[0], 0)", 0.5),
        ("p(BY_AGE[60], 60, 4)", 0.9 * 0.84 * 0.78 * 0.77),
        ("p(BY_AGE[59], 60, 2)", 0.85 * 0.79),
        ("p(BY_AGE[62], 62, 2)", 0.88 * 0.82),
        ("q(BY_AGE[63], 63)", 0.13),
        ("p(select_by_attained_age(60, l=[[95, 100], [85, 90], [70, 80]])[61], 61)", 80 / 85),
        ("l(select_from_ultimate(60, [[0.04], [0.125]], OPEN)[61], 61)", 800),
        ("p(select_from_ultimate(60, [[0.04]], OPEN)[60], 60, 2)", 0.96 * 7 / 9),
        # A stated share of deaths, and bands of years.
        ("q(death_share(OPEN, 1 / 3), 60, 0.5, defer=0.5)", 0.2 / 3),
        ("q(death_share(OPEN, 1 / 3), 60.5, 0.5)", (0.2 / 3) / (1 - 0.1 / 3)),
        ("l(death_share(OPEN, 0.4, first=0.25), 60.625)", 930),
        ("mu(death_share(OPEN, 0.4, first=0.25), 60.25)", 80 / 960),
        ("years_lived(death_share(OPEN, 0.4, first=0.25), 60, 1)", 980 / 4 + 930 * 0.75),
        ("p(abridged([60, 65, 75], l=[100, 90, 50]), 62.5, 5)", 80 / 95),
        ("e_complete(abridged([0, 10, 30], q=[0.5, 1]), 0)", 12.5),
        ('p(abridged([0, 10, 20], l=[100, 25, 0], assumption="cf"), 1.5, 5)', 0.5),
        # Rounded tables.
        ("l(tabulate(SULT, 40, 45, decimals=1), 40)", 99338.3),
        ('q(tabulate(SULT, 38, 40, "q", 6), 40)', 0.000527),
        ('p(tabulate(OPEN, 61, 61, "p", 3), 61)', 0.778),
        ('q(tabulate(table(0, q=[0.01005]), 0, 0, "q", 4), 0)', 0.0101),
        ("l(tabulate(de_moivre(100), 70, 100, decimals=0, radix=1000), 71)", 967),
        ('e(tabulate(de_moivre(3), 0, 2, "d", 0, radix=100), 0)', 1),
        # Percentiles, the central rate and the trapezium rule.
        ("percentile(udd(CLOSED), 0, 0.5)", 1.75),
        ("percentile(udd(table(0, l=[100, 50, 50, 0])), 0, 0.5)", 1),
        ("percentile(cf(CLOSED), 0, 0.9)", 2),
        ("percentile(cf(CLOSED), 2, 0.9)", 0),
        ("percentile(udd(OPEN), 60, 0.3)", 2),
        ("central_rate(udd(OPEN), 60)", 100 / 950),
        ("central_rate(cf(OPEN), 60)", -math.log(0.9)),
        ("trapezium(OPEN, 60, 2)", 1.75),
        ("trapezium(cf(OPEN), 60, 1, step=0.5)", (1.9 + 2 * math.sqrt(0.9)) / 4),
    ],
)
def test_a_table_gives_the_value_worked_by_hand(formula, expected):
    assert evaluate(formula, SCOPE) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("p(OPEN, 60, 5)", "Age 65 is past the end of the table, which stops at age 62"),
        ("q(OPEN, 60, 1, defer=2)", "Age 63 is past the end"),
        ("d(OPEN, 62)", "Age 63 is past the end"),
        ("l(OPEN, 59)", "Age 59 is before the first age"),
        ("p(S[51], 50)", "Age 50 is before the first age"),
        ("l(OPEN, inf)", "finite"),
        ("p(OPEN, 61, -1)", "duration must be 0 or more"),
        ("q(OPEN, 61, 1, defer=-1)", "duration must be 0 or more"),
        ("p(OPEN, 60, 1.5)", "Age 61.5 is fractional"),
        ("p(OPEN, 60.5, 0.5)", "Age 60.5 is fractional"),
        ("l(SULT, 60.5)", "fractional"),
        ("mu(OPEN, 60)", "needs an assumption"),
        ("e_complete(CLOSED, 0)", "needs an assumption"),
        ("percentile(CLOSED, 0, 0.5)", "needs an assumption"),
        ("mu(udd(OPEN), 62)", "needs the year that follows"),
        ("e(OPEN, 60)", "needs a table that closes"),
        ("var_complete(udd(OPEN), 60)", "needs a table that closes"),
        ("years_lived(udd(OPEN), 60)", "needs a table that closes"),
        ("e(CLOSED, 0, 1.5)", "whole years"),
        ("p(CLOSED, 3)", "Nobody reaches age 3"),
        ("p(cf(CLOSED), 2.5, 0.1)", "Nobody reaches age 2.5"),
        ("mu(cf(CLOSED), 2)", "infinite at age 2"),
        ("central_rate(cf(CLOSED), 2)", "no time is lived"),
        ("percentile(udd(OPEN), 60, 0.5)", "past age 62"),
        ("percentile(udd(CLOSED), 0, 50)", "between 0 and 1"),
        ("trapezium(udd(OPEN), 60, 2, step=0.3)", "whole number"),
        ("trapezium(udd(OPEN), 60, 2, step=1e-9)", "at most 10,000 strips"),
        ("table(0, l=[10, 11])", "l rises from 10 at age 0 to 11 at age 1"),
        ("table(0, l=[10, -1])", "l is negative at age 1"),
        ("table(0, l=[0])", "above 0"),
        ("table(5, q=[0.1, 1.2])", "q at age 6 is 1.2"),
        ("table(5, p=[-0.1])", "p at age 5 is -0.1"),
        ("table(0, d=[60, 50], radix=100)", "By age 2 the deaths exceed"),
        ("table(0, d=[-1])", "d is negative"),
        ("table(0, l=[])", "at least one number"),
        ("table(0, l=[inf])", "not a finite number"),
        ("table(0, l=[1], q=[0.1])", "exactly one"),
        ("table(-1, l=[1])", "from 0 to 1000"),
        ("table(0, q=[0.1 for k in 1..301])", "limit is 300"),
        ("between(OPEN)", "Name from 1"),
        ("death_share(OPEN, 1.5)", "between 0 and 1"),
        ("S[49]", "no life selected at age 49"),
        ("select(0, l=[[10, 11]])", r"l rises from 10 at \[0\]"),
        ("select(0, q=[[0.1, 2, 0.1]])", r"q at \[0\]\+1 is 2"),
        ("select(0, q=[[0.1, 0.2], [0.1]])", "all of one length"),
        ("select(0, q=[[0.1]])", "at least one select column"),
        ("select_by_attained_age(0, l=[[80, 100], [85, 90]])", "l rises from 80"),
        ("select_by_attained_age(0, q=[[0.1, 0.2]])", "at least 2 rows"),
        ("select_from_ultimate(62, [[0.1]], OPEN)", "join the ultimate table at ages 63"),
        ("abridged([0, 5], l=[1, 2])", "l rises between ages 0 and 5"),
        ("abridged([5, 0], l=[2, 1])", "rising ages"),
        ("abridged([0, 5], q=[0.1, 0.2])", "each of 1 bands"),
        ("tabulate(OPEN, 60, 65)", "past the end"),
        ("tabulate(SULT, 20, 9999)", "from 1 to 299 rows"),
    ],
)
def test_a_question_with_no_answer_names_its_cause(formula, cause):
    with pytest.raises(FormulaError, match=cause):
        evaluate(formula, SCOPE)


def test_whole_lives_come_back_exactly():
    for age in range(112):
        before, after = int(US2004.l[age]), int(US2004.l[age + 1])
        assert quantities.d(US2004, age) == before - after
        assert quantities.q(US2004, age) == float(Fraction(before - after, before))


def test_a_table_says_how_it_was_given():
    by_rates = table(40, q=[0.1, 0.2])
    assert (by_rates.first_age, by_rates.last_age, by_rates.given) == (40, 42, "q")
    assert (SSSM.select_period, SSSM.selection_ages, SSSM.given) == (2, range(20, 129), "l")


def test_an_assumption_leaves_the_shared_table_alone():
    evaluate("p(udd(SSSM)[40], 40.5)")
    with pytest.raises(EngineError, match="fractional"):
        quantities.p(SSSM[40], 40.5)


@pytest.mark.parametrize(
    ("ages", "cause"),
    [
        (np.array([40, 10, 5]), "Age 10 is before"),
        (np.array([40, np.nan]), "finite"),
        (np.full(1_000_001, 40), "At most 1,000,000"),
        ("forty", "must be numbers"),
    ],
)
def test_a_bad_array_of_ages_is_refused(ages, cause):
    with pytest.raises(EngineError, match=cause):
        quantities.p(SULT, ages)
