"""The laws that the lab offers, each with example parameters."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from problems.engine import laws
from problems.engine.model import SurvivalModel


@dataclass(frozen=True)
class Law:
    title: str
    build: Callable[..., SurvivalModel]
    formula: str  # LaTeX
    example: Mapping[str, str]


# Parameters go by their names in the formula language; these are written differently.
SYMBOLS = {"mu": "μ", "omega": "ω", "alpha": "α", "lam": "λ"}

LAWS = {
    "gompertz": Law("Gompertz", laws.gompertz, r"\mu_x = Bc^x", {"B": "0.00005", "c": "1.095"}),
    "makeham": Law(
        "Makeham", laws.makeham, r"\mu_x = A + Bc^x", {"A": "0.0005", "B": "0.00003", "c": "1.1"}
    ),
    "weibull": Law(
        "Weibull", laws.weibull, r"S_0(x) = \exp(-\lambda x^k)", {"k": "7", "lam": "3e-14"}
    ),
    "logistic": Law(
        "Logistic",
        laws.logistic,
        r"\mu_x = Ae^{Bx} / (1 + Ce^{Bx})",
        {"A": "0.00001", "B": "0.11", "C": "0.000012"},
    ),
    "heligman_pollard": Law(
        "Heligman-Pollard",
        laws.heligman_pollard,
        r"q_x / p_x = A^{(x+B)^C} + De^{-E(\ln x - \ln F)^2} + GH^x",
        {
            "A": "0.0005",
            "B": "0.02",
            "C": "0.1",
            "D": "0.0008",
            "E": "10",
            "F": "21",
            "G": "0.00004",
            "H": "1.1",
        },
    ),
    "de_moivre": Law(
        "De Moivre",
        laws.de_moivre,
        r"S_0(x) = (1 - x / \omega)^\alpha",
        {"omega": "100", "alpha": "1"},
    ),
    "constant_force": Law("Constant force", laws.constant_force, r"\mu_x = \mu", {"mu": "0.02"}),
}
