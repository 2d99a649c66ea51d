"""Compound interest at the effective yearly rate i; m=inf is continuous."""

from problems.engine import interest
from problems.formulas.registry import function


@function("i^(m); with m=inf, the force of interest.", example="nominal_interest(0.05, 12)", cost=3)
def nominal_interest(i: float, m: float) -> float:
    return interest.nominal_interest(i, m)


@function("d^(m); with m=1, the rate of discount d.", example="nominal_discount(0.05, 12)", cost=3)
def nominal_discount(i: float, m: float = 1) -> float:
    return interest.nominal_discount(i, m)


@function("alpha(m) = i d / (i^(m) d^(m)).", example="udd_alpha(0.05, 12)", cost=5)
def udd_alpha(i: float, m: float) -> float:
    return interest.alpha(i, m)


@function("beta(m) = (i - i^(m)) / (i^(m) d^(m)).", example="udd_beta(0.05, 12)", cost=5)
def udd_beta(i: float, m: float) -> float:
    return interest.beta(i, m)


@function(
    "1 a year for n years certain, in advance unless due=false.",
    example="annuity_certain(0.05, 10, m=12)",
    cost=5,
)
def annuity_certain(i: float, n: float, m: float = 1, due: bool = True) -> float:
    return interest.annuity_certain(i, n, m, due)
