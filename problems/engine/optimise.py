"""A bounded search for the curve nearest to an experience: damped Fisher scoring."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from problems.engine.experience import Experience, Vector

# A function of the parameters that takes one set per column and gives one result per row.
Curve = Callable[[Vector], Vector]

STEP = 1e-5
MAX_DAMPINGS = 14


@dataclass(frozen=True)
class Search:
    point: Vector
    loss: float
    converged: bool


def jacobian(curve: Curve, point: Vector) -> Vector:
    """Central differences: a row for each output, a column for each parameter."""
    shifts = STEP * np.eye(len(point))
    values = curve(point[:, None] + np.hstack([shifts, -shifts]))
    return (values[: len(point)] - values[len(point) :]).T / (2 * STEP)


def slope_and_information(data: Experience, curve: Curve, point: Vector) -> tuple[Vector, Vector]:
    hazards = curve(point[:, None])[0]
    design = jacobian(curve, point) / hazards[:, None]
    scores, weights = data.scores(hazards)
    return design.T @ scores, design.T @ (weights[:, None] * design)


def minimise(
    data: Experience, curve: Curve, start: Vector, low: Vector, high: Vector, steps: int
) -> Search:
    """Levenberg-Marquardt within a box. A parameter pressed against its limit is held there."""

    def loss_at(point: Vector) -> float:
        loss = data.loss(curve(point[:, None])[0])
        return loss if np.isfinite(loss) else np.inf

    point = np.clip(start, low, high)
    loss, damping = loss_at(point), 1e-3
    # The loss that relative errors of 1e-11 in every rate would leave.
    noise = 1e-22 * float(data.scores(data.rough_hazards())[1].sum())
    gain = np.inf
    for _ in range(steps):
        slope, information = slope_and_information(data, curve, point)
        if not (np.isfinite(loss) and np.isfinite(information).all() and np.isfinite(slope).all()):
            return Search(point, np.inf, False)
        free = ~(((point <= low) & (slope < 0)) | ((point >= high) & (slope > 0)))
        scale = np.sqrt(np.diag(information))
        scale = np.maximum(scale, 1e-6 * scale.max() + 1e-150)[free]
        sizes, axes = np.linalg.eigh(information[np.ix_(free, free)] / np.outer(scale, scale))
        sizes, pull = np.maximum(sizes, 1e-12), axes.T @ (slope[free] / scale)
        gain = float(np.sum(pull**2 / sizes))  # what a full step promises to take off the loss
        if gain <= 1e-14 * loss + noise:
            break
        for _ in range(MAX_DAMPINGS):
            trial = point.copy()
            trial[free] += axes @ (pull / (sizes + damping)) / scale
            trial = np.clip(trial, low, high)
            trial_loss = loss_at(trial)
            if trial_loss < loss:
                # A step that gives far less than it promised has overshot a curved valley.
                move = trial - point
                promised = 2 * slope @ move - move @ information @ move
                damping *= 3 if loss - trial_loss < promised / 4 else 0.2
                point, loss, damping = trial, trial_loss, max(damping, 1e-12)
                break
            damping *= 8
        else:
            break
    return Search(point, loss, bool(gain <= 1e-8 * loss + 1e4 * noise))
