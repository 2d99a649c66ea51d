"""Patterns of cash flows, joined with +, and their present value at time t after issue at age x."""

from collections.abc import Callable
from math import inf

from problems.engine import flows as patterns
from problems.engine import outcomes, policies, valuation
from problems.engine.flows import CashFlow
from problems.engine.model import SurvivalModel
from problems.formulas.library.products import VALUE, Rates
from problems.formulas.registry import function

Amount = float | list[float] | Callable[[float], float]
Flows = list[CashFlow]


@function(
    "A death benefit. The amount is a number, a list by year (the last goes on) or a rule in the "
    "time of payment; each later year adds `increase` and compounds by `growth`.",
    example="epv(SULT, 50, 0.05, on_death([1000, 2000, 3000], n=10))",
)
def on_death(
    amount: Amount = 1,
    n: float = inf,
    defer: float = 0,
    m: float = 1,
    increase: float = 0,
    growth: float = 0,
) -> Flows:
    return [CashFlow("death", amount, n, defer, m, increase, growth)]


@function(
    "An amount paid at time n if the life is alive.",
    example="epv(SULT, 50, 0.05, on_death(1000, 20) + on_survival(500, 20))",
)
def on_survival(amount: float, n: float) -> Flows:
    return [patterns.on_survival(amount, n)]


@function(
    "An annuity of `amount` a year, given as for on_death, in advance unless due=false.",
    example="epv(SULT, 65, 0.05, while_alive(12000, growth=0.02, certain=10))",
)
def while_alive(
    amount: Amount = 1,
    n: float = inf,
    defer: float = 0,
    m: float = 1,
    increase: float = 0,
    growth: float = 0,
    certain: float = 0,
    due: bool = True,
) -> Flows:
    kind: patterns.Kind = "advance" if due else "arrears"
    return [CashFlow(kind, amount, n, defer, m, increase, growth, certain)]


@function("The expected present value.", example="epv(SULT, 50, 0.05, on_death())", cost=2 * VALUE)
def epv(M: SurvivalModel, x: float, i: Rates, flows: Flows, t: float = 0) -> float:
    return valuation.epv(M, x, i, flows, t)


@function(
    "The variance of the present value.",
    example="pv_variance(SULT, 50, 0.05, on_death())",
    cost=5 * VALUE,
)
def pv_variance(M: SurvivalModel, x: float, i: Rates, flows: Flows, t: float = 0) -> float:
    return valuation.variance(M, x, i, flows, t)


@function(
    "The covariance of two present values on the same life.",
    example="pv_covariance(SULT, 50, 0.05, on_death(1, 20), on_survival(1, 20))",
    cost=5 * VALUE,
)
def pv_covariance(
    M: SurvivalModel, x: float, i: Rates, first: Flows, second: Flows, t: float = 0
) -> float:
    return valuation.covariance(M, x, i, first, second, t)


@function(
    "The probability that the present value is strictly above an amount.",
    example="pv_exceeds(SULT, 65, 0.05, while_alive(), annuity_due(SULT, 65, 0.05))",
    cost=10 * VALUE,
)
def pv_exceeds(
    M: SurvivalModel, x: float, i: Rates, flows: Flows, amount: float = 0, t: float = 0
) -> float:
    return outcomes.chance_above(M, x, i, flows, amount, t)


@function(
    "The smallest amount that the present value stays at or below with probability `level`.",
    example="pv_percentile(udd(SULT), 50, 0.05, on_death(m=inf), 0.9)",
    cost=30 * VALUE,
)
def pv_percentile(
    M: SurvivalModel, x: float, i: Rates, flows: Flows, level: float, t: float = 0
) -> float:
    return outcomes.percentile(M, x, i, flows, level, t)


@function(
    "The present value if the life dies at time `death` after issue.",
    example="pv_on_death(0.05, on_death(1000) + while_alive(-15), 12.3)",
    cost=VALUE,
)
def pv_on_death(i: Rates, flows: Flows, death: float, t: float = 0) -> float:
    return outcomes.value_on_death(i, flows, death, t)


@function(
    "The mean plus z standard deviations of the total present value for independent lives.",
    example="portfolio_fund(SULT, 50, 0.05, on_death(1000), 400, 1.645)",
    cost=7 * VALUE,
)
def portfolio_fund(
    M: SurvivalModel, x: float, i: Rates, flows: Flows, lives: float, z: float
) -> float:
    return policies.portfolio_fund(M, x, i, flows, lives, z)
