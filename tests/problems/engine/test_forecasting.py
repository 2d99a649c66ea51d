import numpy as np
import pytest
from scipy import special, stats

from problems.engine.errors import EngineError
from problems.engine.forecasting import Walk, fit_cairns_blake_dowd, fit_lee_carter

AGES = np.arange(60, 90)
ALPHA, BETA = -10 + 0.09 * AGES, np.linspace(1.5, 0.5, 30) / 30
K = np.cumsum(np.random.RandomState(3).normal(-0.5, 0.4, 25))
K -= K.mean()
M = np.exp(ALPHA[:, None] + np.outer(BETA, K))
K1, K2 = -3.2 + K / 30, 0.1 + np.cumsum(np.random.RandomState(4).normal(4e-4, 5e-4, 25))
Q = special.expit(K1 + np.outer(AGES - 74.5, K2))


def test_lee_carter_recovers_its_parameters_from_simulated_deaths():
    fit = fit_lee_carter(np.random.RandomState(5).poisson(1e6 * M) / 1e6)
    assert fit.alpha == pytest.approx(ALPHA, abs=0.01)
    assert fit.beta == pytest.approx(BETA, abs=0.002)
    assert fit.walk.path[0] == pytest.approx(K, abs=0.15)
    assert 0.99 < fit.explained < 1


def test_lee_carter_forecasts_along_the_drift():
    fit = fit_lee_carter(M)
    assert fit.fitted() == pytest.approx(M, rel=1e-10)
    assert fit.forecast(10) == pytest.approx(M[:, -1] * (M[:, -1] / M[:, 0]) ** (10 / 24))


def test_cairns_blake_dowd_recovers_its_indices_from_simulated_deaths():
    fit = fit_cairns_blake_dowd(AGES, np.random.RandomState(6).binomial(10**6, Q) / 1e6)
    assert fit.walk.path[0] == pytest.approx(K1, abs=0.005)
    assert fit.walk.path[1] == pytest.approx(K2, abs=0.0006)
    assert 0.99 < fit.explained < 0.9999


def test_a_cairns_blake_dowd_interval_is_that_of_each_ages_own_walk():
    fit, logits = fit_cairns_blake_dowd(AGES, Q), special.logit(Q)
    steps = np.diff(logits)
    centre, spread = logits[:, -1] + 6 * steps.mean(axis=1), steps.std(axis=1, ddof=1) * 7.5**0.5
    assert fit.fitted() == pytest.approx(Q, rel=1e-10)
    assert fit.forecast(6, 0.95) == pytest.approx(
        special.expit(stats.norm.ppf(0.95, centre, spread))
    )


def test_a_ninety_per_cent_interval_covers_about_that_share_of_simulated_futures():
    paths = np.cumsum(np.random.RandomState(7).normal(-1, 2, (600, 1, 80)), axis=2)
    covered = [
        Walk(path[:, :40]).ahead(np.eye(1), 40, 0.05)
        < path[0, -1]
        < Walk(path[:, :40]).ahead(np.eye(1), 40, 0.95)
        for path in paths
    ]
    assert np.mean(covered) == pytest.approx(0.9, abs=0.035)


@pytest.mark.parametrize(
    ("rates", "cause"),
    [
        ([[0.1, 0.1, 0.1], [0.2, 0.2, 0.2]], "no trend"),
        ([[0.1, 0.2, 0.4], [0.4, 0.2, 0.1]], "cancel"),
        ([[0.1, 0.2, 0], [0.4, 0.2, 0.1]], "above 0"),
        ([[0.1, 0.2], [0.4, 0.2]], "from 3 to"),
        ([[0.1, 0.2, 0.3], [0.4, 0.2]], "every year"),
    ],
)
def test_rates_that_cannot_be_forecast_name_the_cause(rates, cause):
    with pytest.raises(EngineError, match=f"(?i){cause}"):
        fit_lee_carter(rates)
