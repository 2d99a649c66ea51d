import math

import mpmath
import numpy as np
import pytest
from scipy import integrate, optimize, stats

from problems.engine import quantities
from problems.engine.errors import EngineError
from problems.engine.experience import Deaths, Rates, crude_q
from problems.engine.fitting import NotConvergedError, fit_law, held_out, sensitivity, straight_line


def heligman_pollard(x, a, b, c, d, e, f, g, h):
    hump = d * math.exp(-e * math.log(x / f) ** 2) if x else 0
    return math.log(1 + a ** ((x + b) ** c) + hump + g * h**x)


def yearly(force):
    return lambda x, *values: integrate.quad(force, x, x + 1, args=values)[0]


# For each law: its hazard over a year, worked out apart from the engine; parameters; ages.
TRUTH = {
    "gompertz": (yearly(lambda x, b, c: b * c**x), (3e-5, 1.1), range(40, 96)),
    "makeham": (yearly(lambda x, a, b, c: a + b * c**x), (2.2e-4, 2.7e-6, 1.124), range(20, 101)),
    "weibull": (yearly(lambda x, k, lam: lam * k * x ** (k - 1)), (8, 5e-16), range(40, 96)),
    "logistic": (
        yearly(lambda x, a, b, c: a / (math.exp(-b * x) + c)),
        (1e-5, 0.11, 1.2e-5),
        range(60, 111),
    ),
    "heligman_pollard": (
        heligman_pollard,
        (0.0005, 0.017, 0.1, 0.0009, 10, 21, 5e-5, 1.1),
        range(96),
    ),
}


def true_hazards(law):
    hazard, values, ages = TRUTH[law]
    return np.array([hazard(x, *values) for x in ages])


def simulated(law, basis, lives=200_000):
    draw, hazards = np.random.RandomState(1), true_hazards(law)
    central = basis == "central"
    deaths = (
        draw.poisson(lives * hazards) if central else draw.binomial(lives, 1 - np.exp(-hazards))
    )
    return Deaths(TRUTH[law][2], deaths, [lives] * len(deaths), basis)


@pytest.mark.parametrize("basis", ["central", "initial"])
@pytest.mark.parametrize("law", TRUTH)
def test_known_parameters_are_recovered_from_simulated_deaths(law, basis):
    data = simulated(law, basis)
    fit = fit_law(law, data)
    for (name, found), true in zip(fit.parameters.items(), TRUTH[law][1], strict=True):
        assert abs(found - true) < 3.5 * fit.standard_errors[name]
        assert fit.standard_errors[name] < 0.7 * true
    assert fit.loss <= data.loss(true_hazards(law))


@pytest.mark.parametrize("log", [True, False])
@pytest.mark.parametrize("law", TRUTH)
def test_exact_rates_give_back_the_exact_parameters_and_model(law, log):
    ages, q = TRUTH[law][2], 1 - np.exp(-true_hazards(law))
    fit = fit_law(law, Rates(ages, q, log=log))
    assert list(fit.parameters.values()) == pytest.approx(TRUTH[law][1], rel=1e-6, abs=0)
    assert quantities.q(fit.model(), np.array(ages)) == pytest.approx(q, rel=1e-6)


@pytest.mark.parametrize("basis", ["central", "initial"])
def test_the_likelihood_is_at_the_maximum_that_scipy_finds(basis):
    data = simulated("makeham", basis, lives=20_000)

    def deviance(point):
        a, b, c = np.exp(point)
        m = a + b * (c ** (data.ages + 1) - c**data.ages) / math.log(c)
        if basis == "central":
            best, fitted = (stats.poisson(20_000 * r) for r in (data.rates, m))
        else:
            best, fitted = (stats.binom(20_000, r) for r in (data.rates, 1 - np.exp(-m)))
        return 2 * np.sum(best.logpmf(data.deaths) - fitted.logpmf(data.deaths))

    peer = optimize.minimize(deviance, np.log(TRUTH["makeham"][1]), method="Nelder-Mead", tol=1e-6)
    fit = fit_law("makeham", data)
    assert list(fit.parameters.values()) == pytest.approx(np.exp(peer.x), rel=1e-5)
    assert fit.loss == pytest.approx(peer.fun, rel=1e-9)


def test_least_squares_and_its_standard_errors_match_scipy():
    ages, q = np.arange(40, 81, 10), [0.0015, 0.0035, 0.008, 0.019, 0.045]

    def curve(x, a, b, c):
        return 1 - np.exp(-a - b * c**x * (c - 1) / np.log(c))

    values, covariance = optimize.curve_fit(curve, ages, q, [1e-4, 4e-5, 1.09], xtol=1e-13)
    fit = fit_law("makeham", Rates(ages, q, log=False))
    assert list(fit.parameters.values()) == pytest.approx(values, rel=1e-5)
    assert list(fit.standard_errors.values()) == pytest.approx(np.diag(covariance) ** 0.5, rel=1e-3)


@pytest.mark.parametrize("law", TRUTH)
def test_a_small_study_with_many_empty_ages_is_fitted_at_least_as_well_as_the_truth(law):
    data = simulated(law, "central", lives=1500)
    assert fit_law(law, data).loss <= data.loss(true_hazards(law))


def test_a_parameter_that_ends_on_its_limit_is_named():
    ages = np.arange(50, 90)
    fit = fit_law("makeham", Rates(ages, 3e-5 * 1.1**ages - 0.001))
    assert (fit.at_limit, fit.parameters["A"]) == (("A",), 0)
    assert set(fit.standard_errors) == {"B", "c"}


def test_a_search_that_runs_out_of_steps_says_so():
    with pytest.raises(NotConvergedError, match="did not converge"):
        fit_law("heligman_pollard", simulated("heligman_pollard", "central"), max_steps=1)


def test_held_out_ages_play_no_part_in_the_fit():
    crude, predicted = held_out("gompertz", Rates([50, 60, 70], [0.01, 0.02, 0.5], "central"), [70])
    assert (crude[0], predicted[0]) == pytest.approx((0.5, 0.04))


def test_a_straight_line_matches_scipy():
    x, y = [50, 60, 70, 85], [-5.5, -4.7, -3.6, -2.3]
    peer = stats.linregress(x, y)
    assert straight_line(x, y) == pytest.approx((peer.intercept, peer.slope))


@pytest.mark.parametrize(("a", "parameter"), [(5e-4, "A"), (0, "A"), (5e-4, "B"), (5e-4, "c")])
def test_sensitivity_matches_a_derivative_by_mpmath(a, parameter):
    def survival(a, b, c):
        return mpmath.exp(-20 * a - b * (c**80 - c**60) / mpmath.log(c))

    orders = [int(name == parameter) for name in "ABc"]
    found = sensitivity("makeham", [a, 5e-5, 1.1], parameter, lambda m: quantities.p(m, 60, 20))
    assert found == pytest.approx(float(mpmath.diff(survival, (a, 5e-5, 1.1), orders)), rel=1e-6)


def test_crude_rates_follow_the_kind_of_exposure():
    assert crude_q(20, 1000, "initial") == 0.02
    assert crude_q(20, 990, "central", "udd") == pytest.approx(0.02)
    assert crude_q(20, 1000, "central") == pytest.approx(0.0198013267)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: Deaths([50, 51], [1], [9, 9]), "2 ages but 1 deaths"),
        (lambda: Deaths([50, 51], [1, 1], [9, 0]), "age 51: exposure"),
        (lambda: Deaths([50], [1], [1e-320]), "from 1e-6 to 1e12"),
        (lambda: Deaths([50, 50], [1, 1], [9, 9]), "above the one before"),
        (lambda: Deaths([50], [10], [9], "initial"), "more deaths than lives"),
        (lambda: Rates([50, 51], [0.1, 0]), "age 51: a rate of 0"),
        (lambda: Rates([50], [1.2]), "exceed 1"),
        (lambda: fit_law("makeham", Deaths([50, 51, 52], [0, 1, 2], [9] * 3)), "3 ages or more"),
        (lambda: fit_law("heligman_pollard", simulated("gompertz", "central")), "whole of life"),
        (lambda: fit_law("perks", Rates([50], [0.1])), "not one of the laws"),
        (lambda: held_out("gompertz", Rates([50], [0.1]), [51]), "not in the data"),
        (lambda: crude_q(30, 10, "central", "udd"), "above 1"),
    ],
)
def test_data_that_cannot_be_fitted_names_the_cause(ask, cause):
    with pytest.raises(EngineError, match=f"(?i){cause}"):
        ask()
