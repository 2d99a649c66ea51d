"""Quantities of a model M at attained age x."""

from math import inf

from problems.engine import measures, quantities
from problems.engine.model import SurvivalModel
from problems.formulas.registry import function

# In steps of the budget: a sum or an integral over a whole lifetime.
SUM, INTEGRAL = 200, 600


@function("The expected number alive at age x.", example="l(SULT, 40)", cost=10)
def l(M: SurvivalModel, x: float) -> float:
    return float(quantities.l(M, x))


@function("The expected deaths between ages x and x + n.", example="d(US2004, 35, 5)")
def d(M: SurvivalModel, x: float, n: float = 1) -> float:
    return float(quantities.d(M, x, n))


@function("The probability that a life aged x survives t years.", example="p(SULT, 40, 10)")
def p(M: SurvivalModel, x: float, t: float = 1) -> float:
    return float(quantities.p(M, x, t))


@function(
    "The probability that a life aged x survives `defer` years and dies in the next t.",
    example="q(SULT, 40, 5, defer=10)",
)
def q(M: SurvivalModel, x: float, t: float = 1, defer: float = 0) -> float:
    return float(quantities.q(M, x, t, defer))


@function(
    "The force of mortality at age x; where it jumps, the value just after x.",
    example="mu(udd(SULT), 60.5)",
)
def mu(M: SurvivalModel, x: float) -> float:
    return float(quantities.mu(M, x))


@function("The density of the future lifetime at t.", example="density(udd(SULT), 60, 0.5)")
def density(M: SurvivalModel, x: float, t: float) -> float:
    return float(quantities.density(M, x, t))


@function("The curtate expectation of life, over n years or all.", example="e(SULT, 65)", cost=SUM)
def e(M: SurvivalModel, x: float, n: float = inf) -> float:
    return float(quantities.e(M, x, n))


@function(
    "The complete expectation of life, over n years or all.",
    example="e_complete(udd(US2004), 50)",
    cost=INTEGRAL,
)
def e_complete(M: SurvivalModel, x: float, n: float = inf) -> float:
    return float(quantities.e_complete(M, x, n))


@function(
    "The variance of the curtate future lifetime.", example="var_curtate(SULT, 65)", cost=2 * SUM
)
def var_curtate(M: SurvivalModel, x: float) -> float:
    return float(quantities.var_curtate(M, x))


@function(
    "The variance of the complete future lifetime.",
    example="var_complete(de_moivre(100), 40)",
    cost=2 * INTEGRAL,
)
def var_complete(M: SurvivalModel, x: float) -> float:
    return float(quantities.var_complete(M, x))


@function(
    "The years that the table's lives live from age x: L with n = 1, and T without n.",
    example="years_lived(udd(US2004), 60, 1)",
    cost=INTEGRAL,
)
def years_lived(M: SurvivalModel, x: float, n: float = inf) -> float:
    return float(quantities.years_lived(M, x, n))


@function(
    "The time by which this share of lives aged x have died; 0.5 gives the median.",
    example="percentile(udd(SULT), 65, 0.5)",
    cost=2 * INTEGRAL,
)
def percentile(M: SurvivalModel, x: float, level: float) -> float:
    return float(measures.percentile(M, x, level))


@function(
    "The central death rate: deaths over years lived, between ages x and x + n.",
    example="central_rate(udd(US2004), 80)",
    cost=INTEGRAL,
)
def central_rate(M: SurvivalModel, x: float, n: float = 1) -> float:
    return float(measures.central_rate(M, x, n))


@function(
    "The complete expectation over n years, estimated by the trapezium rule.",
    example="trapezium(cf(SULT), 80, 2, step=0.5)",
    cost=SUM,
)
def trapezium(M: SurvivalModel, x: float, n: float, step: float = 1) -> float:
    return float(measures.trapezium(M, x, n, step))
