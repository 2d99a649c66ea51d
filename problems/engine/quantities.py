"""The quantities of a survival model. x is always the attained age.

Each takes numbers and gives a float, or takes numpy arrays and gives an array.
"""

import math

import numpy as np

from problems.engine import moments
from problems.engine.batches import complete_means, curtate_means, each
from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel, check_duration
from problems.engine.numbers import (
    AGE_TOLERANCE,
    Numbers,
    as_numbers,
    every,
    plain,
    shown,
    some,
    where,
)

# Hazards overflow to inf by design.
quietly = np.errstate(all="ignore")


@quietly
def l(model: SurvivalModel, x: Numbers) -> Numbers:
    """l_x, the expected number alive at age x."""
    (x,) = as_numbers(x)
    model.check_covers(x)
    return plain(model.lives(x))


@quietly
def d(model: SurvivalModel, x: Numbers, n: Numbers = 1) -> Numbers:
    """l_x - l_(x+n)."""
    x, n = as_numbers(x, n)
    model.check_covers(x, n)
    return plain(model.deaths(x, abs(n)))


@quietly
def p(model: SurvivalModel, x: Numbers, t: Numbers = 1) -> Numbers:
    """tp_x = l_(x+t) / l_x."""
    x, t = as_numbers(x, t)
    model.check_life(x, t)
    return plain(model.survival(x, abs(t)))


@quietly
def q(model: SurvivalModel, x: Numbers, t: Numbers = 1, defer: Numbers = 0) -> Numbers:
    """u|tq_x = (l_(x+u) - l_(x+u+t)) / l_x, where u is `defer`."""
    x, t, defer = as_numbers(x, t, defer)
    check_duration(t)
    check_duration(defer)
    model.check_life(x, defer + t)
    if some(defer > 0):
        return plain(model.deferred(x, abs(defer), abs(t)))
    return plain(model.mortality(x, abs(t)))


@quietly
def mu(model: SurvivalModel, x: Numbers) -> Numbers:
    """The force of mortality. Where it jumps, as at a birthday, the value just after x."""
    (x,) = as_numbers(x)
    model.check_life(x)
    return plain(_finite_force(model, x))


@quietly
def density(model: SurvivalModel, x: Numbers, t: Numbers) -> Numbers:
    """The density of T_x at t: tp_x mu_(x+t)."""
    x, t = as_numbers(x, t)
    model.check_life(x, t)
    survival = model.survival(x, abs(t))
    alive = (survival > 0) & model.reaches(x + t)
    if not isinstance(alive, np.ndarray):
        return float(survival * _finite_force(model, x + t)) if alive else 0.0
    result = np.zeros(alive.shape)
    result[alive] = survival[alive] * _finite_force(model, (x + t)[alive])
    return result


@quietly
def e(model: SurvivalModel, x: Numbers, n: Numbers = math.inf) -> Numbers:
    """The curtate expectation: the sum of kp_x for k from 1 to n."""
    x, n = as_numbers(x, n)
    model.check_life(x, n)
    if some(fractional := abs(n - np.rint(n)) > AGE_TOLERANCE):
        raise EngineError(
            f"A curtate expectation runs for whole years, not {shown(n, fractional)}."
        )
    return curtate_means(model, x, np.rint(n))


@quietly
def e_complete(model: SurvivalModel, x: Numbers, n: Numbers = math.inf) -> Numbers:
    """The complete expectation: the integral of tp_x for t from 0 to n."""
    x, n = as_numbers(x, n)
    model.check_life(x, n)
    model.check_continuous()
    return complete_means(model, x, n)


@quietly
def var_curtate(model: SurvivalModel, x: Numbers) -> Numbers:
    """Var K_x."""
    (x,) = as_numbers(x)
    model.check_life(x, math.inf)
    return each(moments.curtate_variance, model, x)


@quietly
def var_complete(model: SurvivalModel, x: Numbers) -> Numbers:
    """Var T_x."""
    (x,) = as_numbers(x)
    model.check_life(x, math.inf)
    model.check_continuous()
    return each(moments.complete_variance, model, x)


@quietly
def years_lived(model: SurvivalModel, x: Numbers, n: Numbers = math.inf) -> Numbers:
    """The integral of l from x to x + n: L_x with n = 1, and T_x without n."""
    x, n = as_numbers(x, n)
    model.check_covers(x, n)
    alive = model.reaches(x)
    mean = e_complete(model, where(alive, x, float(model.first_age)), where(alive, n, 0.0))
    return plain(model.lives(x) * mean)


def _finite_force(model: SurvivalModel, x: Numbers) -> Numbers:
    force = model.force(x)
    if not every(finite := force < math.inf):
        raise EngineError(f"The force of mortality is infinite at age {shown(x, ~finite)}.")
    return force
