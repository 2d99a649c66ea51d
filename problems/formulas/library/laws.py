"""Laws of mortality."""

from problems.engine import laws
from problems.engine.model import SurvivalModel
from problems.formulas.registry import function


@function("The same force at every age.", example="p(constant_force(0.02), 40, 10)")
def constant_force(mu: float) -> SurvivalModel:
    return laws.constant_force(mu)


@function("The law mu = B c^x.", example="mu(gompertz(0.0001, 1.1), 60)")
def gompertz(B: float, c: float) -> SurvivalModel:
    return laws.gompertz(B, c)


@function("The law mu = A + B c^x.", example="p(makeham(0.0005, 0.0001, 1.1), 60, 10)")
def makeham(A: float, B: float, c: float) -> SurvivalModel:
    return laws.makeham(A, B, c)


@function("The law S(x) = (1 - x / omega)^alpha.", example="e_complete(de_moivre(100), 60)")
def de_moivre(omega: float, alpha: float = 1) -> SurvivalModel:
    return laws.de_moivre(omega, alpha)


@function("The law S(x) = exp(-lam x^k).", example="mu(weibull(2, 0.0001), 60)")
def weibull(k: float, lam: float) -> SurvivalModel:
    return laws.weibull(k, lam)


@function(
    "The law mu = A e^(Bx) / (1 + C e^(Bx)), which levels off at A / C.",
    example="mu(logistic(0.00002, 0.11, 0.00003), 105)",
)
def logistic(A: float, B: float, C: float) -> SurvivalModel:
    return laws.logistic(A, B, C)


@function(
    "A table with q / p = A^((x + B)^C) + D exp(-E (ln x - ln F)^2) + G H^x.",
    example="q(heligman_pollard(0.0005, 0.01, 0.1, 0.001, 10, 20, 0.00005, 1.1), 20)",
    cost=100,
)
def heligman_pollard(
    A: float, B: float, C: float, D: float, E: float, F: float, G: float, H: float
) -> SurvivalModel:
    return laws.heligman_pollard(A, B, C, D, E, F, G, H)
