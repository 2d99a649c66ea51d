import pytest

from problems.engine.errors import EngineError
from problems.engine.improvement import cohort_rates, period_rates

BASE = [0.1, 0.2, 1]
BY_AGE = [0.02, 0.01, 0.01]
BY_AGE_AND_YEAR = [[0.05, 0.04, 0.03], [0.02, 0.01, -0.01], [0.5, 0.5, 0.5]]


@pytest.mark.parametrize(
    ("rates", "scale", "t", "expected"),
    [
        (period_rates, 0.1, 2, [0.081, 0.162, 1]),
        (period_rates, 0.2, -1, [0.125, 0.25, 1]),
        (cohort_rates, 0.1, 0, [0.1, 0.18, 1]),
        (period_rates, BY_AGE, 10, [0.1 * 0.98**10, 0.2 * 0.99**10, 1]),
        (cohort_rates, BY_AGE, 10, [0.1 * 0.98**10, 0.2 * 0.99**11, 1]),
        (period_rates, BY_AGE_AND_YEAR, 0, BASE),
        (period_rates, BY_AGE_AND_YEAR, 3, [0.1 * 0.95 * 0.96 * 0.97, 0.2 * 0.98 * 0.99 * 1.01, 1]),
        (cohort_rates, BY_AGE_AND_YEAR, 1, [0.1 * 0.95, 0.2 * 0.98 * 0.99, 1]),
    ],
)
def test_improved_rates_match_hand_arithmetic(rates, scale, t, expected):
    assert rates(BASE, scale, t) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize(
    ("scale", "t", "cause"),
    [
        (2, 1, "write 2% as 0.02"),
        ([0.01], 1, "3 ages but a scale for 1"),
        (BY_AGE_AND_YEAR, 2, "year 4 is needed"),
        ([[0.01], [0.01, 0.01], [0.01]], 0, "same years"),
        (-0.5, 10, "above 1"),
        (0.01, 2030, "1,000 years"),
    ],
)
def test_a_scale_that_does_not_serve_names_the_cause(scale, t, cause):
    with pytest.raises(EngineError, match=f"(?i){cause}"):
        cohort_rates(BASE, scale, t)
