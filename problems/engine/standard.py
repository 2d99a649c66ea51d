"""The standard tables: `SULT`, `SSSM` and `US2004`.

SULT and SSSM are the Standard Ultimate and Standard Select Survival Models of Dickson, Hardy and
Waters. US2004 is credited in data/README.md.
"""

import math
from pathlib import Path

import numpy as np

from problems.engine.laws import makeham
from problems.engine.numbers import Array
from problems.engine.select import SelectTable
from problems.engine.tables import LifeTable, table

_A, _B, _C = 0.00022, 2.7e-6, 1.124
_FIRST_AGE, _OLDEST_AGE = 20, 130
_SELECT_FACTOR = 0.9


def _ultimate() -> LifeTable:
    """Makeham's l up to age 130. The 1e-35 lives left then die within the year."""
    years = np.arange(_OLDEST_AGE - _FIRST_AGE + 1.0)
    l = 100_000 * makeham(_A, _B, _C).survival(np.full_like(years, _FIRST_AGE), years)
    return table(_FIRST_AGE, l=np.append(l, 0.0))


def _select_hazard(x: Array, s: int) -> Array:
    """The integral of 0.9^(2 - u) (A + B c^(x + u)) for u from s to 2."""

    def term(base: float) -> float:
        ratio = base / _SELECT_FACTOR
        return _SELECT_FACTOR**2 * (ratio**2 - ratio**s) / math.log(ratio)

    return _A * term(1.0) + _B * _C**x * term(_C)


def _select(ultimate: LifeTable) -> SelectTable:
    ages = np.arange(_FIRST_AGE, _OLDEST_AGE - 1.0)
    joining = ultimate.l[2:-1]
    rows = np.column_stack([joining * np.exp(_select_hazard(ages, s)) for s in (0, 1)])
    return SelectTable(_FIRST_AGE, rows, "l", ultimate)


def _us_2004() -> LifeTable:
    lines = (Path(__file__).parent / "data" / "us-2004.csv").read_text(encoding="utf-8").split()
    return table(0, l=[float(line.split(",")[1]) for line in lines[1:]])


SULT = _ultimate()
SSSM = _select(SULT)
US2004 = _us_2004()
