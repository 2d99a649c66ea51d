"""The made-up data with which the tools open. RandomState's streams never change."""

from collections.abc import Iterable
from functools import cache

import numpy as np

from problems.engine import laws, quantities


def _text(rows: Iterable[Iterable[object]]) -> str:
    return "\n".join(" ".join(f"{cell!s:<8}" for cell in row).rstrip() for row in rows)


@cache
def lives() -> str:
    """10,000 lives aged 60, followed under a Gompertz law until all have died."""
    draw, law, alive = np.random.RandomState(1), laws.gompertz(3e-5, 1.1), [10_000]
    while alive[-1]:
        alive.append(draw.binomial(alive[-1], quantities.p(law, 59 + len(alive))))
    return _text([("Age", "l"), *enumerate(alive, 60)])


@cache
def deaths() -> str:
    """Poisson deaths under Makeham's law with A = 0.001, B = 0.00002 and c = 1.105."""
    ages = np.arange(35, 95)
    exposures = np.round(12_000 * np.exp(-(((ages - 52) / 26) ** 2)), -1).astype(int)
    hazards = -np.log(quantities.p(laws.makeham(0.001, 2e-5, 1.105), ages.astype(float)))
    counts = np.random.RandomState(5).poisson(exposures * hazards)
    return _text([("Age", "Deaths", "Exposure"), *zip(ages, counts, exposures, strict=True)])


@cache
def rates() -> str:
    """Central rates from Poisson deaths under a Lee-Carter model."""
    draw, ages, years = np.random.RandomState(2), np.arange(60, 90), range(2000, 2025)
    index = np.cumsum(draw.normal(-0.5, 0.55, len(years)))
    beta = np.linspace(1.4, 0.6, len(ages)) / len(ages)
    m = draw.poisson(200_000 * np.exp(-10.3 + 0.095 * ages[:, None] + np.outer(beta, index)))
    rows = [(x, *(f"{d / 200_000:.5f}" for d in row)) for x, row in zip(ages, m, strict=True)]
    return _text([("Age", *years), *rows])


@cache
def scale() -> str:
    """2% a year up to age 60, falling evenly to nothing at 110."""
    ages = np.arange(111)
    factors = np.interp(ages, [60, 110], [0.02, 0])
    return _text(
        [("Age", "Factor"), *((x, f"{f:.4f}") for x, f in zip(ages, factors, strict=True))]
    )
