"""Values of a whole lifetime, for an array of ages."""

from collections.abc import Callable

import numpy as np

from problems.engine import moments
from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.numbers import Array, Numbers, distinct_pairs
from problems.engine.quadrature import gauss_rule

MAX_LIFETIMES = 5000
# Up to this many ages are simply worked out one at a time.
FEW = 150
MAX_SHARED_YEARS = 300


def each(value: Callable[..., float], model: SurvivalModel, *arguments: Numbers) -> Numbers:
    """Work out a value of one lifetime for each distinct age, or age and term."""
    if not isinstance(arguments[0], np.ndarray):
        return value(model, *map(float, arguments))
    ages, terms, places = distinct_pairs(arguments[0], arguments[-1])
    if len(ages) > MAX_LIFETIMES:
        raise EngineError(f"This can be worked out for {MAX_LIFETIMES:,} ages at once, at most.")
    cases = zip(ages.tolist(), terms.tolist(), strict=True)
    return np.array([value(model, *case[: len(arguments)]) for case in cases])[places]


def curtate_means(model: SurvivalModel, x: Numbers, n: Numbers) -> Numbers:
    """Sum a year at a time for all lives together, dropping each when its terms vanish."""
    if x.size <= FEW:
        return each(moments.curtate_mean, model, x, n)
    ages, terms = x.ravel(), n.ravel()
    means, going = np.zeros(x.size), np.flatnonzero(terms > 0)
    for k in range(1, MAX_SHARED_YEARS):
        if not going.size:
            break
        survival = model.survival(ages[going], np.full(going.size, float(k)))
        means[going] += survival
        going = going[(survival > 1e-20 * means[going]) & (terms[going] > k)]
    means[going] = each(moments.curtate_mean, model, ages[going], terms[going])
    return means.reshape(x.shape)


def complete_means(model: SurvivalModel, x: Numbers, n: Numbers) -> Numbers:
    """Only the ends of each span are its own; the middle, from kink to kink, is shared."""
    if x.size <= FEW:
        return each(moments.complete_mean, model, x, n)
    ages, terms = x.ravel(), np.minimum(n, model.omega - x).ravel()
    ends = ages + terms
    finite = ends < np.inf
    youngest, oldest = ages.min(), max(ages.max(), ends[finite].max(initial=0)) + 1
    if oldest - youngest > MAX_SHARED_YEARS:
        return each(moments.complete_mean, model, x, n)
    kinks = model.kinks(youngest, oldest)
    grid = np.concatenate((np.arange(np.floor(youngest), oldest + 1), kinks, [model.omega]))
    grid = np.unique(grid)
    joins = grid[np.searchsorted(grid, ages)]
    head = np.minimum(joins - ages, terms)
    means, settled = _short_mean(model, ages, head)

    on = (terms > head) & model.reaches(joins)
    ages_on, joins, ends = ages[on], joins[on], ends[on]
    leaves = np.where(finite[on], grid[np.searchsorted(grid, ends + 1e-13, "right") - 1], np.inf)
    middle = each(moments.complete_mean, model, joins, leaves - joins)
    means[on] += model.survival(ages_on, joins - ages_on) * middle

    has_tail = ends > leaves + 1e-13
    has_tail[has_tail] = model.reaches(leaves[has_tail])
    on[on] = has_tail
    leaves = leaves[has_tail]
    tail, tail_settled = _short_mean(model, leaves, terms[on] - (leaves - ages[on]))
    means[on] += model.survival(ages[on], leaves - ages[on]) * tail
    settled[on] &= tail_settled

    means[~settled] = each(moments.complete_mean, model, ages[~settled], terms[~settled])
    return means.reshape(x.shape)


def _short_mean(model: SurvivalModel, x: Array, n: Array) -> tuple[Array, Numbers]:
    """The complete expectation over a span with no kink, and whether one rule was enough."""
    nodes, weights = gauss_rule()
    survival = np.array([model.survival(x, n * node) for node in nodes])
    # The last Legendre coefficient measures how far survival is from a polynomial.
    roughness = abs(
        weights * np.polynomial.Legendre.basis(len(nodes) - 1)(2 * nodes - 1) @ survival
    )
    mean = weights @ survival
    return n * mean, roughness < 1e-9 * mean
