"""Fitting a law of mortality, and asking how far the fit can be trusted."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from problems.engine.errors import EngineError
from problems.engine.experience import Deaths, Experience, Vector, columns
from problems.engine.fittable import Law, law_named
from problems.engine.model import SurvivalModel
from problems.engine.optimise import jacobian, minimise, slope_and_information

SCOUTING_STEPS = 30  # from each starting point
MAX_STEPS = 400  # from the best of them


class NotConvergedError(EngineError):
    """The search used all its steps, or stalled, before it reached the best fit."""


@dataclass(frozen=True)
class Fit:
    """`loss` is the deviance for deaths, and the sum of squares for rates.

    A parameter that ended on a limit of the search is in `at_limit` and has no standard error.
    """

    law: type[Law]
    parameters: Mapping[str, float]
    standard_errors: Mapping[str, float]
    at_limit: tuple[str, ...]
    loss: float

    def hazards(self, ages: ArrayLike) -> Vector:
        values = np.array(list(self.parameters.values()))
        return self.law.hazards(np.asarray(ages, dtype=float), *values)

    def model(self) -> SurvivalModel:
        return self.law.build(*self.parameters.values())


def fit_law(name: str, data: Experience, max_steps: int = MAX_STEPS) -> Fit:
    """The law's best fit, or NotConvergedError. It needs no starting values."""
    kind = law_named(name)
    informative = int(np.count_nonzero(data.rates))
    if informative < len(kind.names):
        raise EngineError(
            f"The {kind.title} law has {len(kind.names)} parameters, so it needs deaths at "
            f"{len(kind.names)} ages or more, and these data have them at {informative}."
        )
    with np.errstate(all="ignore"):  # a trial step may overflow; it is then turned down
        law = kind(data)
        low, high = np.array(law.limits).T
        scouts = [
            minimise(data, law.curve, np.array(start), low, high, min(SCOUTING_STEPS, max_steps))
            for start in law.starts()
        ]
        start = min(scouts, key=lambda scout: scout.loss).point
        best = minimise(data, law.curve, start, low, high, max_steps)
        if not best.converged:
            raise NotConvergedError(
                f"The {kind.title} fit did not converge: these data do not settle its "
                "parameters. Try other ages, or a law with fewer parameters."
            )
        free = (best.point > low) & (best.point < high)
        errors = _standard_errors(law, data, best.point, free, best.loss)
    return Fit(
        kind,
        dict(zip(kind.names, map(float, law.parameters(best.point)), strict=True)),
        {n: float(e) for n, e, f in zip(kind.names, errors, free, strict=True) if f and e >= 0},
        tuple(n for n, f in zip(kind.names, free, strict=True) if not f),
        best.loss,
    )


def _standard_errors(
    law: Law, data: Experience, point: Vector, free: NDArray[np.bool_], loss: float
) -> Vector:
    """From the inverse of the information matrix, by the delta method; nan where there is none."""
    unknown = np.full(len(point), np.nan)
    spare = len(data.ages) - int(free.sum())
    if not (spare or isinstance(data, Deaths)):
        return unknown
    information = slope_and_information(data, law.curve, point)[1][np.ix_(free, free)]
    change = jacobian(lambda points: np.array(law.parameters(points)).T, point)[:, free]
    try:
        variances = np.diag(change @ np.linalg.solve(information, change.T))
    except np.linalg.LinAlgError:
        return unknown
    return np.asarray(np.sqrt(variances * (1 if isinstance(data, Deaths) else loss / spare)))


def held_out(name: str, data: Experience, ages: ArrayLike) -> tuple[Vector, Vector]:
    """Crude and predicted rates at `ages`, from a fit that saw only the other ages."""
    (wanted,) = columns(ages=ages)
    missing = np.setdiff1d(wanted, data.ages)
    if missing.size:
        raise EngineError(f"Age {missing[0]:g} cannot be held out: it is not in the data.")
    held = np.isin(data.ages, wanted)
    if held.all():
        raise EngineError("Every age is held out, which leaves nothing to fit.")
    fit = fit_law(name, data.at(~held))
    return data.rates[held], data.rates_from(fit.hazards(data.ages[held]))


def straight_line(x: ArrayLike, y: ArrayLike) -> tuple[float, float]:
    """Intercept and slope by least squares: the slope is Sxy / Sxx."""
    xs, ys = columns(points=x, values=y)
    if np.ptp(xs) == 0:
        raise EngineError("A line needs at least two different points.")
    centred = xs - xs.mean()
    slope = float(centred @ (ys - ys.mean()) / (centred @ centred))
    return float(ys.mean() - slope * xs.mean()), slope


def sensitivity(
    name: str,
    values: Sequence[float],
    parameter: str,
    quantity: Callable[[SurvivalModel], float],
) -> float:
    """The derivative of a quantity with respect to one parameter of a law, to about 6 figures."""
    law = law_named(name)
    if len(values) != len(law.names) or parameter not in law.names:
        raise EngineError(f"The parameters of the {law.title} law are {', '.join(law.names)}.")
    index = law.names.index(parameter)
    # A base such as c = 1.1 acts through its distance from 1.
    size = values[index] - 1 if parameter in ("c", "H") else values[index]
    step = 1e-3 * abs(size) or 1e-9

    def shifted(steps: int) -> float:
        moved = [*values[:index], values[index] + steps * step, *values[index + 1 :]]
        return quantity(law.build(*moved))

    if size == 0:  # on the edge of its range, so look one way only
        return (4 * shifted(1) - 3 * shifted(0) - shifted(2)) / (2 * step)
    return (8 * (shifted(1) - shifted(-1)) - shifted(2) + shifted(-2)) / (12 * step)
