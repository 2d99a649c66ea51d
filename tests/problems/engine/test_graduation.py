import mpmath
import numpy as np
import pytest

from problems.engine.errors import EngineError
from problems.engine.experience import Deaths, Rates
from problems.engine.graduation import graduate, misfit, roughness, whittaker_henderson

CRUDE, WEIGHTS = [34, 24, 31, 40, 30, 49, 48, 48], [3, 5, 8, 0, 15, 20, 23, 20]
AGES = np.arange(40, 91)
TRUE = 3e-5 * 1.1**AGES


def study(exposure, basis="central"):
    deaths = np.random.RandomState(2).poisson(exposure * TRUE)
    return Deaths(AGES, deaths, [exposure] * len(AGES), basis)


def test_the_criterion_has_its_two_parts():
    assert misfit([1, 2, 4], [1.5, 2, 3], [2, 1, 3]) == 3.5
    assert roughness([1, 4, 9, 17], 2) == 2**2 + 3**2


@pytest.mark.parametrize(("h", "order"), [(0.5, 1), (10, 2), (1e12, 3)])
def test_the_graduation_solves_the_normal_equations_as_mpmath_does(h, order):
    with mpmath.workdps(50):
        k, w = mpmath.matrix(np.diff(np.eye(8), order, axis=0).tolist()), mpmath.diag(WEIGHTS)
        exact = mpmath.lu_solve(w + h * k.T * k, w * mpmath.matrix(CRUDE))
    found = whittaker_henderson(CRUDE, WEIGHTS, h, order)
    assert found == pytest.approx([float(v) for v in exact], rel=1e-9)


def test_heavy_smoothing_of_rates_is_a_straight_line_through_their_logs():
    rates = study(50_000).rates
    result = graduate(Rates(AGES, rates, "central"), 1e12)
    line = np.polyval(np.polyfit(AGES, np.log(rates), 1), AGES)
    assert np.log(result.hazards) == pytest.approx(line, abs=1e-6)
    assert result.effective_parameters == pytest.approx(2, abs=1e-4)


def test_graduated_deaths_keep_their_total_and_mean_age_even_with_empty_ages():
    data = study(150)
    assert (data.deaths == 0).any()
    expected = data.expected(graduate(data, 100).hazards)
    assert expected.sum() == pytest.approx(data.deaths.sum())
    assert expected @ AGES == pytest.approx(data.deaths @ AGES)


@pytest.mark.parametrize("basis", ["central", "initial"])
def test_graduation_comes_nearer_the_truth_than_the_crude_rates(basis):
    data = study(5000, basis)
    smooth = data.rates_from(graduate(data, 10_000).hazards)
    assert np.abs(smooth / TRUE - 1).mean() < np.abs(data.rates / TRUE - 1).mean() / 2


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: graduate(study(150), 0), "did not converge"),
        (lambda: graduate(Rates([1, 2, 4, 5], [0.1] * 4), 1), "gap changes after 2"),
        (lambda: whittaker_henderson([1, 2], [1, 1], 1, 2), "at least 3 values"),
        (lambda: whittaker_henderson([1, 2, 3], [1, 0, 0], 1, 2), "too few"),
        (lambda: whittaker_henderson([1, 2, 3], [1, 1, 1], -1, 2), "from 0"),
    ],
)
def test_a_graduation_that_cannot_be_made_names_the_cause(ask, cause):
    with pytest.raises(EngineError, match=f"(?i){cause}"):
        ask()
