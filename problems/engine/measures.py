"""Percentiles of the future lifetime, the central rate and the trapezium rule."""

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.numbers import (
    AGE_TOLERANCE,
    Numbers,
    above,
    as_numbers,
    at_least,
    every,
    plain,
    shown,
    smaller,
    some,
    where,
    whole,
)
from problems.engine.quantities import e_complete, p, q, quietly

MAX_STRIPS = 10_000
MAX_BISECTIONS = 200


@quietly
def percentile(model: SurvivalModel, x: Numbers, level: Numbers) -> Numbers:
    """The least t for which tq_x reaches `level`; 0.5 gives the median future lifetime."""
    x, level = as_numbers(x, level)
    model.check_life(x)
    model.check_continuous()
    if not every(fine := (level >= 1e-15) & (level < 1)):
        raise EngineError(
            f"A percentile's level lies between 0 and 1, as 0.5 does, not {shown(level, ~fine)}."
        )
    # A shade low, so that a flat stretch of l at exactly this level is met at its start.
    target = -np.log1p(-level) * (1 - 1e-15)
    end = smaller(model.last_age - x, 1e300)
    low, high = 0 * x, smaller(end, 1.0)
    while some(short := model.hazard(x, high) < target):
        if some(beyond := short & (high == end)):
            raise EngineError(
                f"That percentile lies past age {shown(x + end, beyond)}, where the model stops."
            )
        low, high = where(short, high, low), where(short, smaller(2 * high, end), high)
    for _ in range(MAX_BISECTIONS):
        middle = (low + high) / 2
        short = model.hazard(x, middle) < target
        low, high = where(short, middle, low), where(short, high, middle)
        if every(high - low <= 4e-16 * high):
            break
    birthday = np.rint(x + high) - x
    on_birthday = (abs(high - birthday) < 2 * AGE_TOLERANCE) & (birthday > 1e-9)
    return plain(where(low == 0, 0.0, where(on_birthday, birthday, high)))


def central_rate(model: SurvivalModel, x: Numbers, n: Numbers = 1) -> Numbers:
    """m = deaths between x and x + n over the years lived between them."""
    lived = e_complete(model, x, n)
    if some(lived == 0):
        raise EngineError("The central rate is undefined: no time is lived between those ages.")
    return q(model, x, n) / lived


def trapezium(model: SurvivalModel, x: Numbers, n: float, step: float = 1) -> Numbers:
    """The trapezium rule's estimate of the complete expectation over n years."""
    at_least(0, n=n)
    above(0, step=step)
    if n / step > MAX_STRIPS:
        raise EngineError(f"The trapezium rule takes at most {MAX_STRIPS:,} strips.")
    strips = whole(round(n / step, 9), "n / step")
    (x,) = as_numbers(x)
    heights = p(model, np.expand_dims(x, -1), np.linspace(0, n, strips + 1))
    return plain(step * (heights[..., :-1] + heights[..., 1:]).sum(axis=-1) / 2)
