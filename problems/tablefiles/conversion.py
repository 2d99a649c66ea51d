"""Found tables as the engine's models."""

import numpy as np

from problems.engine.errors import EngineError
from problems.engine.model import RADIX
from problems.engine.numbers import Array
from problems.engine.select import SelectTable
from problems.engine.tables import LifeTable, table
from problems.tablefiles.limits import TableFileError
from problems.tablefiles.results import FoundTable

ASSUMPTIONS = ("udd", "cf")


def to_model(found: FoundTable, assumption: str = "") -> LifeTable:
    """The survival model. An abridged table needs "udd" or "cf" to fill in its single ages."""
    try:
        if found.kind == "life":
            return _by_single_age(found)
        if found.kind == "select":
            return _select(found)
        if found.kind == "abridged":
            return _spread(found, assumption)
    except EngineError as error:
        raise TableFileError(str(error)) from None
    raise TableFileError("An improvement scale is not a survival model: apply it to a table.")


def to_scale(found: FoundTable, base_year: int | None = None) -> tuple[int, Array]:
    """The first age and the factors. A scale by year keeps the years after `base_year`."""
    if found.kind != "scale":
        raise TableFileError("The table is not an improvement scale.")
    if not found.years:
        return min(found.q), np.array(list(found.q.values()))
    first, last = found.years[0] - 1, found.years[-1] - 1
    skip = 0 if base_year is None else base_year - first
    if not 0 <= skip < len(found.years):
        raise TableFileError(f"The scale serves base years from {first} to {last}.")
    return min(found.q), np.array(list(found.by_year.values()))[:, skip:]


def _radix(found: FoundTable) -> float:
    return found.l.get(min(found.q)) or RADIX


def _by_single_age(found: FoundTable) -> LifeTable:
    """From l where that gives exactly the table's q, so that l comes back as printed."""
    first, l = min(found.q), dict(found.l)
    if found.q[max(found.q)] == 1:
        l[max(found.q) + 1] = 0
    if all(l.get(x) and x + 1 in l and q == (l[x] - l[x + 1]) / l[x] for x, q in found.q.items()):
        return table(first, l=[l[x] for x in range(first, max(found.q) + 2)])
    return table(first, q=list(found.q.values()), radix=_radix(found))


def _select(found: FoundTable) -> SelectTable:
    given = found.select_l or found.select_q
    period, first = max(map(len, given.values())), min(given)
    ultimate = _by_single_age(found)
    # Past the end of a closed table nobody is alive, so short rows can be filled out.
    nobody, is_closed = float(not found.select_l), found.q[max(found.q)] == 1
    if is_closed and (extra := max(given) + period - ultimate.last_age) > 0:
        if found.select_l:
            ultimate = table(ultimate.first_age, l=[*ultimate.l, *[0.0] * extra])
        else:
            ultimate = table(ultimate.first_age, q=[*ultimate.q, *[1.0] * extra])
    rows = []
    for age, row in given.items():
        if age + period > ultimate.last_age or (len(row) < period and row[-1] != nobody):
            break
        rows.append([*row, *[nobody] * (period - len(row))])
    if not rows:
        raise TableFileError("No row of the select table reaches its ultimate column.")
    return SelectTable(first, np.array(rows), "l" if found.select_l else "q", ultimate)


def _spread(found: FoundTable, assumption: str) -> LifeTable:
    if assumption not in ASSUMPTIONS:
        raise TableFileError(
            "An abridged table gives no single ages. Choose uniform deaths (udd) or a constant "
            "force (cf) within each group."
        )
    ages = list(found.q)
    rates: list[float] = []
    for age, end in zip(ages, [*ages[1:], found.end_age], strict=True):
        # An open group has no width to spread over, so the model stops where it starts.
        q, n = found.q[age], 0 if end is None else end - age
        if assumption == "udd":
            rates += [q / (n - k * q) for k in range(n)]
        else:
            rates += [1 - (1 - q) ** (1 / n) for _ in range(n)]
    return table(ages[0], q=rates, radix=_radix(found))
