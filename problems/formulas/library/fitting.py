"""Crude rates, fitting and graduation."""

from collections.abc import Mapping
from typing import Any, Literal

from problems.engine import experience, fitting, goodness, graduation, quantities
from problems.engine.experience import Deaths, Experience, Rates
from problems.formulas.registry import function

Basis = Literal["central", "initial"]
LawName = Literal["gompertz", "makeham", "weibull", "logistic", "heligman_pollard"]
Measure = Literal["rmse", "mae", "mape"]

FIT_COST = 100_000
AGES = "[60, 70, 80, 90]"
STUDY = f"{AGES}, [9, 27, 61, 170], [1000, 1000, 1000, 1000]"


@function(
    "The crude q: deaths over initial exposure, or from m under cf or udd if exposure is central.",
    example='crude_q(20, 990, "central", "udd")',
)
def crude_q(
    deaths: float, exposure: float, basis: Basis, assumption: Literal["cf", "udd"] = "cf"
) -> float:
    return experience.crude_q(deaths, exposure, basis, assumption)


@function("The crude central rate: deaths over central exposure.", example="crude_m(20, 990)")
def crude_m(deaths: float, exposure: float) -> float:
    return experience.crude_rate(deaths, exposure)


@function(
    "The least-squares line through points. Fields: intercept, slope.",
    example='fit_line([50, 60, 70], [-5.5, -4.7, -3.6])["slope"]',
    cost=80,
)
def fit_line(x: list[float], y: list[float]) -> Mapping[str, float]:
    intercept, slope = fitting.straight_line(x, y)
    return {"intercept": intercept, "slope": slope}


def _fitted(law: str, data: Experience) -> Mapping[str, Any]:
    fit = fitting.fit_law(law, data)
    rates = data.rates_from(fit.hazards(data.ages))
    return {**fit.parameters, "model": fit.model(), "rates": tuple(rates), "loss": fit.loss}


@function(
    "A law fitted to deaths by maximum likelihood: Poisson if exposure is central, binomial if "
    "initial. Fields: each parameter, model, rates, loss (the deviance).",
    example=f'fit_deaths("gompertz", {STUDY})["c"]',
    cost=FIT_COST,
)
def fit_deaths(
    law: LawName,
    ages: list[float],
    deaths: list[float],
    exposures: list[float],
    basis: Basis = "central",
) -> Mapping[str, Any]:
    return _fitted(law, Deaths(ages, deaths, exposures, basis))


@function(
    "A law fitted to values of q by least squares on ln q, or on q itself if log is false. "
    "Fields: each parameter, model, rates, loss (the sum of squares).",
    example=f'fit_rates("makeham", {AGES}, [0.009, 0.022, 0.06, 0.16])["B"]',
    cost=FIT_COST,
)
def fit_rates(
    law: LawName, ages: list[float], q: list[float], log: bool = True
) -> Mapping[str, Any]:
    return _fitted(law, Rates(ages, q, log=log))


@function(
    "The error in the rates at the held-out ages, when the law is fitted to the other ages.",
    example=f'held_out_error("gompertz", {STUDY}, [90])',
    cost=FIT_COST,
)
def held_out_error(
    law: LawName,
    ages: list[float],
    deaths: list[float],
    exposures: list[float],
    held_out: list[float],
    basis: Basis = "central",
    measure: Measure = "rmse",
) -> float:
    data = Deaths(ages, deaths, exposures, basis)
    return goodness.prediction_error(*fitting.held_out(law, data, held_out), measure)


@function(
    "The root mean square error, mean absolute error, or mean error as a fraction of the observed.",
    example='prediction_error([0.010, 0.020], [0.011, 0.018], "mape")',
    cost=60,
)
def prediction_error(
    observed: list[float], predicted: list[float], measure: Measure = "rmse"
) -> float:
    return goodness.prediction_error(observed, predicted, measure)


@function(
    "The derivative of a law's expectation of life at x with respect to one parameter.",
    example='sensitivity("gompertz", [0.00005, 1.1], "c", 60)',
    cost=10_000,
)
def sensitivity(
    law: LawName,
    parameters: list[float],
    parameter: str,
    x: float,
    of: Literal["e_complete", "e"] = "e_complete",
) -> float:
    expectation = quantities.e if of == "e" else quantities.e_complete
    return fitting.sensitivity(law, parameters, parameter, lambda M: float(expectation(M, x)))


@function(
    "The graduated values that minimise the Whittaker-Henderson criterion.",
    example="whittaker([34, 24, 31, 40, 30], [3, 5, 8, 10, 15], 10)",
    cost=10_000,
)
def whittaker(crude: list[float], weights: list[float], h: float, order: int = 2) -> list[float]:
    return list(graduation.whittaker_henderson(crude, weights, h, order))


@function(
    "The weighted squared errors, the squared differences of the graduated values, and the first "
    "plus h times the second. Fields: fit, smoothness, total.",
    example='whittaker_criterion([3, 2, 6], [2.5, 3, 5], [1, 2, 1], 10)["total"]',
    cost=100,
)
def whittaker_criterion(
    crude: list[float], graduated: list[float], weights: list[float], h: float, order: int = 2
) -> Mapping[str, float]:
    fit = graduation.misfit(crude, graduated, weights)
    smoothness = graduation.roughness(graduated, order)
    return {"fit": fit, "smoothness": smoothness, "total": fit + h * smoothness}
