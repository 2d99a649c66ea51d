from collections import Counter
from itertools import pairwise

import pytest

from problems.engine import quantities
from problems.engine.standard import US2004
from problems.formulas import Context, evaluate
from problems.formulas.chance import Chance
from problems.spec.figures import as_formula


def drawn(source, seed):
    return evaluate(source, context=Context(Chance(str(seed))))


def test_a_seed_means_the_same_on_every_machine():
    # From: printf 'a/1' | b2sum -l 64
    assert Chance("a").fraction() == (0xB27F9D5BFD0616C0 >> 11) / 2**53


def test_draws_include_both_ends_and_print_cleanly():
    counts = Counter(drawn("uniform(0.1, 0.3, 0.1)", seed) for seed in range(600))
    assert sorted(counts) == [0.1, 0.2, 0.3]
    assert min(counts.values()) > 160


@pytest.mark.parametrize("age", [0, 5, 20, 40, 60, 80, 95])
def test_a_random_table_is_within_a_few_times_real_mortality(age):
    for seed in range(40):
        table = drawn(f"random_table({age}, rows=5)", seed)
        assert all(lives.is_integer() for lives in table.l)
        for x in range(age, age + 4):
            assert 0.3 < quantities.q(table, x) / quantities.q(US2004, x) < 4.5


def test_a_closed_random_table_ends_with_nobody():
    for seed in range(40):
        lives = list(drawn("random_table(94, rows=7, closed=true)", seed).l)
        assert lives[-1] == 0
        deaths = [a - b for a, b in pairwise(lives)]
        assert 0 < deaths[-1] < deaths[-2] < deaths[-3]


@pytest.mark.parametrize("column", ["l", "q"])
@pytest.mark.parametrize(("age", "period"), [(30, 2), (50, 1), (60, 3), (85, 2)])
def test_select_rates_lie_below_ultimate_and_rise_with_duration(column, age, period):
    for seed in range(25):
        table = drawn(f'random_select({age}, rows=6, period={period}, column="{column}")', seed)
        x = age + period + 1
        rates = [quantities.q(table[x - s], x) for s in range(period)] + [quantities.q(table, x)]
        assert all(a < b for a, b in pairwise(rates))
        assert quantities.l(table[age], age + period) == quantities.l(table, age + period)


@pytest.mark.parametrize(
    "source",
    [
        "random_table(60, rows=4)",
        'random_table(60, rows=4, column="p", lives=500)',
        'random_select(60, column="q")[60]',
        "udd(random_select(60))[60]",
        'between(random_table(60), "cf", "udd")',
        "makeham(0.001, uniform(1e-5, 9e-5, 1e-5), c=1.1)",
        "choice(SULT, US2004)",
    ],
)
def test_a_drawn_model_is_stored_as_a_formula_that_gives_it_back(source):
    context = Context(Chance("stored"))
    model = evaluate(source, context=context)
    again = evaluate(as_formula(model, context))
    assert [quantities.l(again, x) for x in (60, 62)] == [quantities.l(model, x) for x in (60, 62)]
