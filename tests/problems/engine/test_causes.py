import math

import pytest
from scipy import integrate

from problems.engine import causes
from problems.engine.errors import EngineError


def test_removing_a_cause_leaves_the_other_forces():
    q = [1 - math.exp(-0.05), 1]
    assert causes.without_cause(q, 0.4) == pytest.approx([1 - math.exp(-0.03), 1])


def test_deaths_by_cause_match_the_integral_of_survival_times_its_force():
    exact = integrate.quad(lambda t: math.exp(-0.05 * t) * 0.02, 0, 3)[0]
    assert causes.competing([0.02, 0.03], 3) == pytest.approx([exact, 1.5 * exact])
    assert causes.death_from_cause([1 - math.exp(-0.05)] * 3, 0.4) == pytest.approx(exact)


def test_shares_may_change_with_age():
    assert causes.death_from_cause([0.1, 0.2], [0.5, 0.25]) == pytest.approx(0.05 + 0.045)


def test_a_share_given_as_a_percentage_is_refused():
    with pytest.raises(EngineError, match="from 0 to 1"):
        causes.without_cause([0.1], 40)
