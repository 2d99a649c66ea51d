import itertools

import numpy as np
import pytest
from scipy import stats

from problems.engine import goodness
from problems.engine.errors import EngineError
from problems.engine.experience import Deaths

DEATHS, LIVES, RATES = np.array([12, 0, 31]), np.array([1000, 200, 900]), np.array([1, 2, 3]) / 100


@pytest.mark.parametrize("degrees", [0.3, 1, 2, 7.4, 50, 151, 1000])
def test_the_chi_square_distribution_matches_scipy(degrees):
    for x in [0, 1e-6, degrees / 2, degrees, degrees + 1.99, degrees + 2.01, 2 * degrees + 300]:
        tail = stats.chi2.sf(x, degrees)
        assert goodness.chi_square_tail(x, degrees) == pytest.approx(tail, rel=1e-10, abs=0)
    point = stats.chi2.ppf(0.95, degrees)
    assert goodness.chi_square_quantile(0.95, degrees) == pytest.approx(point, rel=1e-10)


def test_log_likelihoods_match_scipy():
    poisson = goodness.log_likelihood(DEATHS, LIVES, RATES, "central", constants=True)
    binomial = goodness.log_likelihood(DEATHS, LIVES, RATES, "initial", constants=True)
    assert poisson == pytest.approx(stats.poisson.logpmf(DEATHS, LIVES * RATES).sum())
    assert binomial == pytest.approx(stats.binom.logpmf(DEATHS, LIVES, RATES).sum())
    kernel = goodness.log_likelihood([2], [100], [0.01], "central", constants=False)
    assert kernel == pytest.approx(2 * np.log(0.01) - 1)


def test_deviations_use_the_variance_of_the_right_distribution():
    assert goodness.deviations([26], [100], [0.2], "initial") == pytest.approx([1.5])
    assert goodness.deviations([20], [80], [0.2], "central") == pytest.approx([1])
    assert goodness.actual_over_expected(DEATHS, LIVES, RATES) == pytest.approx(43 / 41)


def test_ages_are_pooled_until_each_cell_expects_five_deaths():
    data = Deaths(range(5), [1, 7, 12, 9, 0], [100] * 5)
    test = goodness.pooled_chi_square(data, np.array([0.02, 0.04, 0.1, 0.08, 0.01]), 1)
    assert (test.cells, test.degrees) == (3, 2)
    assert test.statistic == pytest.approx(4 / 6 + 4 / 10)
    assert test.p_value == pytest.approx(np.exp(-test.statistic / 2))
    assert goodness.pooled_chi_square(data, np.full(5, 0.001), 1) is None


@pytest.mark.parametrize("positive", [0, 3, 6, 11])
def test_the_signs_test_matches_scipy_and_leaves_out_zeros(positive):
    test = goodness.signs_test([0] + [0.4] * positive + [-2] * (12 - positive))
    assert test.p_value == pytest.approx(stats.binomtest(positive, 12).pvalue)


@pytest.mark.parametrize("signs", ["++---+--+", "-+++--", "+-+-+-", "++++", "---", "-+"])
def test_the_runs_test_matches_a_count_of_every_order(signs):
    def count(order):
        runs = [sign for sign, _ in itertools.groupby(order)]
        return len(runs), runs.count("+")

    runs, groups = np.array([count(order) for order in set(itertools.permutations(signs))]).T
    test = goodness.runs_test([1 if sign == "+" else -1 for sign in signs])
    assert (test.runs, test.positive_groups) == count(signs)
    assert (test.mean, test.variance) == pytest.approx((runs.mean(), runs.var()))
    assert test.p_value == pytest.approx(np.mean(runs <= test.runs))
    assert test.groups_p_value == pytest.approx(np.mean(groups <= test.positive_groups))


@pytest.mark.parametrize(("measure", "size"), [("rmse", 12.5**0.5), ("mae", 3.5), ("mape", 0.25)])
def test_prediction_errors(measure, size):
    assert goodness.prediction_error([10, 20], [13, 16], measure) == pytest.approx(size)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: goodness.signs_test([0, 0]), "no signs"),
        (lambda: goodness.chi_square_tail(3, 0), "degrees of freedom"),
        (lambda: goodness.deviations([1], [5], [1.5], "initial"), "below 1"),
        (lambda: goodness.prediction_error([0], [1], "mape"), "no relative error"),
    ],
)
def test_a_test_that_cannot_be_made_names_the_cause(ask, cause):
    with pytest.raises(EngineError, match=f"(?i){cause}"):
        ask()
