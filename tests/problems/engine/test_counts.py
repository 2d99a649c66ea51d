import itertools
import math

import numpy as np
import pytest
from scipy import stats

from problems.engine.counts import Survivors, binomial_pmf, shared_shock
from problems.engine.errors import EngineError


@pytest.mark.parametrize(
    ("n", "p"), [(0, 0.3), (1, 0.5), (7, 0), (7, 1), (12, 0.98), (400, 1e-9), (20_000, 0.7)]
)
def test_binomial_probabilities_match_scipy_far_into_the_tails(n, p):
    expected = stats.binom.pmf(np.arange(n + 1), n, p)
    assert binomial_pmf(n, p) == pytest.approx(expected, rel=1e-10, abs=1e-280)


def test_several_groups_match_a_count_of_every_outcome():
    lives = [0.9] * 3 + [0.6] * 2 + [0.25] * 2
    expected = [0.0] * 8
    for fates in itertools.product((0, 1), repeat=7):
        expected[sum(fates)] += math.prod(
            p if f else 1 - p for f, p in zip(fates, lives, strict=True)
        )
    group = Survivors([3, 2, 2], [0.9, 0.6, 0.25])
    assert [group.between(k, k) for k in range(8)] == pytest.approx(expected, rel=1e-12)
    assert (group.mean, group.variance) == pytest.approx((4.4, 0.27 + 0.48 + 0.375))


def test_groups_with_one_chance_add_up_to_one_binomial():
    group = Survivors([9000, 6000, 5000], [0.8] * 3)
    assert group.between(low=16_100) == pytest.approx(
        stats.binom.sf(16_099, 20_000, 0.8), rel=1e-10
    )
    assert group.quantile(0.05) == stats.binom.ppf(0.05, 20_000, 0.8)


def test_a_level_that_is_reached_exactly_takes_the_lower_count():
    assert Survivors([3], [0.5]).quantile(0.5) == 1


@pytest.mark.parametrize(
    ("low", "high", "corrected", "z_low", "z_high"),
    [
        (84, math.inf, False, 1, math.inf),
        (84, math.inf, True, 0.875, math.inf),
        (83.2, math.inf, True, 0.875, math.inf),
        (-math.inf, 40, True, -math.inf, -9.875),
        (80, 80, True, -0.125, 0.125),
    ],
)
def test_the_normal_approximation_moves_each_end_by_a_half_when_corrected(
    low, high, corrected, z_low, z_high
):
    found = Survivors([100], [0.8]).normal_between(low, high, corrected=corrected)
    assert found == pytest.approx(stats.norm.cdf(z_high) - stats.norm.cdf(z_low), rel=1e-10, abs=0)


def test_a_normal_percentile_is_the_mean_plus_z_deviations():
    assert Survivors([100], [0.8]).normal_quantile(0.05) == pytest.approx(
        stats.norm.ppf(0.05, 80, 4)
    )


def test_a_shared_shock_has_the_moments_of_the_mixture():
    k = np.arange(51)
    pmf = 0.9 * stats.binom.pmf(k, 50, 0.98) + 0.1 * stats.binom.pmf(k, 50, 0.8)
    mean = pmf @ k
    assert shared_shock(50, [0.98, 0.8], [0.9, 0.1]) == pytest.approx((mean, pmf @ (k - mean) ** 2))


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: Survivors([10.5], [0.5]), "whole number"),
        (lambda: Survivors([10], [1.2]), "from 0 to 1"),
        (lambda: Survivors([10, 5], [0.5]), "2 group sizes but 1"),
        (lambda: Survivors([1e6], [0.5]).between(3), "normal approximation"),
        (lambda: Survivors([10], [1]).normal_between(3, corrected=True), "certain"),
        (lambda: Survivors([10], [0.5]).quantile(95), "level"),
        (lambda: shared_shock(5, [0.9, 0.8], [0.5, 0.4]), "add up to 1"),
    ],
)
def test_an_impossible_group_names_the_cause(ask, cause):
    with pytest.raises(EngineError, match=f"(?i){cause}"):
        ask()
