"""Identities that hold for every model."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems.engine import quantities
from problems.engine.fractional import balducci, cf, death_share, udd
from problems.engine.measures import central_rate, percentile, trapezium
from problems.engine.quantities import e, e_complete, l, p, q, var_complete, var_curtate
from problems.engine.select import select
from problems.engine.tables import table
from problems.formulas import evaluate

seeded = settings(derandomize=True, max_examples=40, deadline=None, database=None)
rate = st.floats(1e-6, 0.95)
rates = st.lists(rate, min_size=3, max_size=12)
closed_tables = rates.map(lambda column: table(50, q=[*column, 1]))
assumptions = st.sampled_from([udd, cf, balducci, lambda model: death_share(model, 0.3, 0.4)])
years = st.integers(0, 1500).map(lambda thousandths: thousandths / 1000)


def close(expected):
    return pytest.approx(expected, rel=1e-10, abs=0)


@seeded
@given(closed_tables, assumptions, years, years, years)
def test_survival_multiplies_across_any_split_and_complements_death(base, assume, s, t, u):
    model, x = assume(base), 50 + s
    assert p(model, x, t + u) == close(p(model, x, t) * p(model, x + t, u))
    assert p(model, x, t + u) == close(l(model, x + t + u) / l(model, x))
    assert p(model, x, t) + q(model, x, t) == close(1)


@seeded
@given(closed_tables, assumptions, years)
def test_the_probabilities_of_k_sum_to_one_and_give_its_mean(base, assume, s):
    model, k = assume(base), np.arange(15)
    chances = q(model, 50 + s, 1, defer=k)
    assert chances.sum() == close(1)
    assert k @ chances == close(e(model, 50 + s))


@seeded
@given(closed_tables)
def test_under_udd_the_fraction_of_a_year_is_uniform(model):
    assert e_complete(udd(model), 50) == close(e(model, 50) + 1 / 2)
    assert var_complete(udd(model), 50) == close(var_curtate(model, 50) + 1 / 12)
    assert trapezium(udd(model), 50, 3, 0.5) == close(e_complete(udd(model), 50, 3))


@seeded
@given(closed_tables, assumptions)
def test_every_assumption_agrees_at_whole_ages(model, assume):
    t = np.arange(15)
    assert p(assume(model), 51, t) == close([p(model, 51, int(k)) for k in t])


@seeded
@given(rates)
def test_a_table_is_the_same_from_any_of_its_columns(column):
    lives = 100_000 * np.cumprod([1, *(1 - np.array(column))])
    ages = np.arange(3)
    for model in (
        table(0, q=column),
        table(0, l=lives),
        table(0, p=lives[1:] / lives[:-1]),
        table(0, d=-np.diff(lives)),
    ):
        assert l(model, ages) == close(lives[:3])
        assert q(model, ages) == pytest.approx(column[:3], rel=1e-9)


@seeded
@given(st.lists(st.tuples(rate, rate, rate), min_size=2, max_size=6))
def test_a_select_life_joins_the_ultimate_table(rows):
    model = select(40, q=rows)
    for x, row in zip(model.selection_ages, rows, strict=True):
        assert [q(model[x], x + k) for k in range(3)] == list(row)
        assert l(model[x], x + 2) == l(model, x + 2)
        assert l(model[x], x) * (1 - row[0]) * (1 - row[1]) == close(l(model, x + 2))


@pytest.mark.parametrize(
    "source",
    [
        "udd(US2004)",
        "cf(SSSM[20])",
        'between(US2004, "cf", "udd", "balducci")',
        "death_share(SULT, 0.3, first=0.4)",
        "udd(gompertz(0.0001, 1.1))",
        "de_moivre(100.5, 0.5)",
        "multiplied_force(age_rated(cf(US2004), 2.5), 2, start=40.3, end=60)",
        "from_force(x -> 0.05 if x < 50.5 else 0.5)",
    ],
)
def test_an_array_of_ages_gives_what_each_age_gives_alone(source):
    model = evaluate(source)
    ages = np.append(np.random.default_rng(1).uniform(20, 99, 196), [20, 40.3, 60.7, 99])
    cases = [(quantities.l,), (quantities.mu,), (quantities.d, 2.5), (p, 2.5), (q, 1.5, 3)]
    cases += [(quantities.density, 20), (e,), (e, 3), (e_complete,), (e_complete, 2.3)]
    cases += [(central_rate, 0.2), (percentile, 0.5), (trapezium, 2), (quantities.years_lived,)]
    for quantity, *rest in cases:
        together = quantity(model, ages.reshape(2, -1), *rest).ravel()
        alone = [quantity(model, age, *rest) for age in ages[-8:].tolist()]
        assert together[-8:] == close(alone), quantity.__name__
        assert quantity(model, np.empty(0), *rest).shape == (0,)
