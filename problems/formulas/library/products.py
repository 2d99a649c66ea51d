"""Insurances and annuities of 1; i may list a rate for each year, and m=inf is continuous."""

from math import inf

from problems.engine import interest, products, valuation
from problems.engine.flows import CashFlow
from problems.engine.model import SurvivalModel
from problems.engine.numbers import at_least
from problems.formulas.registry import function

Rates = float | list[float]

# In steps of the budget.
VALUE = 300


@function(
    "Cover for n years after `defer`, paid at the end of the 1/m of a year in which the life dies. "
    "moment=2 gives the second moment.",
    example="insurance(SULT, 50, 0.05, 20)",
    cost=VALUE,
)
def insurance(
    M: SurvivalModel,
    x: float,
    i: Rates,
    n: float = inf,
    defer: float = 0,
    m: float = 1,
    moment: int = 1,
) -> float:
    return products.insurance(M, x, i, n, defer, m, moment)


@function(
    "1 paid n years after `defer` if the life is alive. It takes the same arguments as endowment, "
    "though m makes no difference to it.",
    example="pure_endowment(SULT, 50, 0.05, 20)",
)
def pure_endowment(
    M: SurvivalModel, x: float, i: Rates, n: float, defer: float = 0, m: float = 1, moment: int = 1
) -> float:
    interest.check_frequency(m)
    at_least(0, n=n, defer=defer)
    return products.pure_endowment(M, x, i, defer + n, moment)


@function(
    "Endowment insurance: term cover and a pure endowment.",
    example="endowment(SULT, 50, 0.05, 20)",
    cost=VALUE,
)
def endowment(
    M: SurvivalModel, x: float, i: Rates, n: float, defer: float = 0, m: float = 1, moment: int = 1
) -> float:
    cover = products.insurance(M, x, i, n, defer, m, moment)
    return cover + products.pure_endowment(M, x, i, defer + n, moment)


@function(
    "Cover of 1 in the first year, 2 in the second, and so on.",
    example="increasing_insurance(SULT, 50, 0.05, 10)",
    cost=VALUE,
)
def increasing_insurance(
    M: SurvivalModel, x: float, i: Rates, n: float = inf, defer: float = 0, m: float = 1
) -> float:
    return valuation.epv(M, x, i, [CashFlow("death", 1.0, n, defer, m, increase=1)])


@function(
    "1 a year in advance, in m instalments, for n years after `defer`. "
    "The first `certain` years are guaranteed once it begins.",
    example="annuity_due(udd(SULT), 65, 0.05, m=12)",
    cost=VALUE,
)
def annuity_due(
    M: SurvivalModel,
    x: float,
    i: Rates,
    n: float = inf,
    defer: float = 0,
    m: float = 1,
    certain: float = 0,
) -> float:
    return products.annuity_due(M, x, i, n, defer, m, certain)


@function(
    "As annuity_due, but paid in arrears.",
    example="annuity_immediate(SULT, 65, 0.05, 10)",
    cost=VALUE,
)
def annuity_immediate(
    M: SurvivalModel,
    x: float,
    i: Rates,
    n: float = inf,
    defer: float = 0,
    m: float = 1,
    certain: float = 0,
) -> float:
    return valuation.epv(M, x, i, [CashFlow("arrears", 1.0, n, defer, m, certain=certain)])


@function(
    "An annuity-due of 1 in the first year, 2 in the second, and so on.",
    example="increasing_annuity_due(SULT, 65, 0.05, 10)",
    cost=VALUE,
)
def increasing_annuity_due(
    M: SurvivalModel, x: float, i: Rates, n: float = inf, defer: float = 0, m: float = 1
) -> float:
    return valuation.epv(M, x, i, [CashFlow("advance", 1.0, n, defer, m, increase=1)])


@function(
    "Death cover paid m-thly or at once, estimated from yearly cover by claims acceleration.",
    example="claims_acceleration(SULT, 50, 0.05, m=12)",
    cost=VALUE,
)
def claims_acceleration(
    M: SurvivalModel, x: float, i: float, n: float = inf, defer: float = 0, m: float = inf
) -> float:
    return products.claims_acceleration(M, x, i, n, defer, m)


@function(
    "An m-thly annuity-due by Woolhouse's formula, to 2 or 3 terms. "
    "estimate_force=true takes mu as -ln(2p_(x-1)) / 2.",
    example="woolhouse(SULT, 65, 0.05, m=12, terms=3, estimate_force=true)",
    cost=VALUE,
)
def woolhouse(
    M: SurvivalModel,
    x: float,
    i: float,
    n: float = inf,
    defer: float = 0,
    m: float = 12,
    terms: int = 2,
    estimate_force: bool = False,
) -> float:
    return products.woolhouse(M, x, i, n, defer, m, terms, estimate_force)
