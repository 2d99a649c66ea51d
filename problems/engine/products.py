"""The named insurances and annuities of 1, and the usual approximations to them."""

import math

from problems.engine import interest, quantities
from problems.engine.errors import EngineError
from problems.engine.flows import CashFlow, on_survival
from problems.engine.interest import Rates
from problems.engine.model import SurvivalModel
from problems.engine.valuation import epv


def at_moment(i: Rates, moment: int) -> Rates:
    """The rate at which the value of a single payment of 1 is its own moment."""
    if not 1 <= moment <= 4:
        raise EngineError(f"A moment is from 1 to 4, not {moment}.")
    if moment == 1:
        return i
    if isinstance(i, float | int):
        return math.expm1(moment * interest.force(i))
    return [math.expm1(moment * interest.force(rate)) for rate in i]


def insurance(
    model: SurvivalModel,
    x: float,
    i: Rates,
    n: float = math.inf,
    defer: float = 0,
    m: float = 1,
    moment: int = 1,
) -> float:
    return epv(model, x, at_moment(i, moment), [CashFlow("death", 1.0, n, defer, m)])


def pure_endowment(model: SurvivalModel, x: float, i: Rates, n: float, moment: int = 1) -> float:
    return epv(model, x, at_moment(i, moment), [on_survival(1.0, n)])


def annuity_due(
    model: SurvivalModel,
    x: float,
    i: Rates,
    n: float = math.inf,
    defer: float = 0,
    m: float = 1,
    certain: float = 0,
) -> float:
    return epv(model, x, i, [CashFlow("advance", 1.0, n, defer, m, certain=certain)])


def claims_acceleration(
    model: SurvivalModel,
    x: float,
    i: float,
    n: float = math.inf,
    defer: float = 0,
    m: float = math.inf,
) -> float:
    """The yearly death benefit, paid (m - 1) / 2m of a year sooner."""
    interest.check_frequency(m)
    return insurance(model, x, i, n, defer) * math.exp(interest.force(i) * (1 - 1 / m) / 2)


def woolhouse(
    model: SurvivalModel,
    x: float,
    i: float,
    n: float = math.inf,
    defer: float = 0,
    m: float = 12,
    terms: int = 2,
    estimate_force: bool = False,
) -> float:
    interest.check_frequency(m)
    if terms not in (2, 3):
        raise EngineError(f"Woolhouse's formula is taken to 2 or 3 terms, not {terms}.")

    def correction(time: float) -> float:
        if time == math.inf or not (reached := pure_endowment(model, x, i, time)):
            return 0.0
        if terms == 2:
            return reached * (1 - 1 / m) / 2
        if not estimate_force:
            force = float(quantities.mu(model, x + time))
        elif survival := quantities.p(model, x + time - 1, 2):
            force = -math.log(survival) / 2
        else:
            raise EngineError(f"The force at age {x + time:g} cannot be estimated: q is 1.")
        return reached * ((1 - 1 / m) / 2 + (1 - 1 / m**2) / 12 * (interest.force(i) + force))

    return annuity_due(model, x, i, n, defer) - correction(defer) + correction(defer + n)
