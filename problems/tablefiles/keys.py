"""Long-form tables: split a block's rows by the columns that say whose figures they are."""

import re
from collections import defaultdict
from dataclasses import dataclass

from problems.tablefiles.ages import Age
from problems.tablefiles.headings import is_age_heading, is_period, meaning_of, plain, sex_of
from problems.tablefiles.limits import check_tables

# The years of a scale, and columns that hold no table, make more groups than there are tables.
_SLACK = 10
# Columns that describe a figure, or repeat another column as a code.
_NOISE = re.compile(
    r"code|url|id\b|flag|status|symbol|uom|unit|decimals|scalar|vector|coordinate|freq|dataflow"
    r"|update|note|comment|type|terminated|publish|index|structure|modified|language|latest|iso\d"
)


@dataclass(frozen=True)
class Key:
    heading: str
    cells: tuple[str, ...]  # one for each row of the block


@dataclass(frozen=True)
class Group:
    """The rows of one indicator for one population."""

    positions: tuple[int, ...]
    tags: tuple[str, ...] = ()
    indicator: str = ""
    unit: str = ""
    duration: str = ""


def split_rows(ages: list[Age], keys: list[Key]) -> list[Group]:
    indicator = max(keys, key=_indicator_score, default=None)
    if indicator and not _indicator_score(indicator):
        indicator = None
    duration = next((k for k in keys if re.match("dur|policy year", plain(k.heading))), None)
    unit = next((k for k in keys if re.fullmatch("uom|unit.*", plain(k.heading))), None)
    within = [key for key in (indicator, duration) if key]
    others = [k for k in keys if k not in within and not is_age_heading(k.heading)]
    needed = _needed(ages, within, others)
    naming = [key for key in others if key in needed or _names(key, needed)]
    naming.sort(key=lambda key: not _is_sex(key))
    found: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for position in range(len(ages)):
        found[tuple(key.cells[position] for key in [*needed, *within])].append(position)
    check_tables(len({identity[: len(needed)] for identity in found}) // _SLACK)
    groups = []
    for positions in found.values():
        first = positions[0]
        tags = tuple(_tag(key, key.cells[first]) for key in naming if key.cells[first])
        marks = [key.cells[first] if key else "" for key in (indicator, unit, duration)]
        runs = _runs(positions, ages)
        for number, run in enumerate(runs, start=1):
            part = (f"part {number}",) if len(runs) > 1 else ()
            groups.append(Group(tuple(run), (*tags, *part), *marks))
    return groups


def _indicator_score(key: Key) -> int:
    values = set(key.cells)
    if len(values) > 60:
        return 0
    meanings = [meaning_of(value) for value in values if not sex_of(value)]
    if len(values) == 1 and not key.heading:
        return sum(bool(m.quantity) and not m.weak for m in meanings)
    return sum(2 - m.weak for m in meanings if m.quantity in ("q", "l", "d", "p", "m", "scale")) + (
        len(meanings) > 0 and all(m.quantity == "other" for m in meanings)
    )


def _is_sex(key: Key) -> bool:
    return plain(key.heading) in ("sex", "gender") or any(map(sex_of, set(key.cells[:500])))


def _needed(ages: list[Age], within: list[Key], keys: list[Key]) -> list[Key]:
    """The fewest keys that tell rows of one age apart. Flags and serial numbers fall away."""

    def distinct(chosen: list[Key]) -> int:
        return len(set(zip(ages, *(key.cells for key in [*within, *chosen]), strict=True)))

    needed = [key for key in keys if len(set(key.cells)) > 1][:30]
    total = distinct(needed)
    for key in sorted(needed, key=lambda k: (not _is_noise(k), -len(set(k.cells)))):
        rest = [other for other in needed if other is not key]
        if (_is_noise(key) or not _is_sex(key)) and distinct(rest) == total:
            needed = rest
    return needed


def _is_noise(key: Key) -> bool:
    return _NOISE.search(plain(key.heading)) is not None


def _names(key: Key, needed: list[Key]) -> bool:
    """Whether a key that is not needed to tell tables apart still helps to name them."""
    if _is_noise(key) or not key.cells[0]:
        return False
    others = [other.cells for other in needed]
    if len(set(zip(key.cells, *others, strict=True))) > max(len(set(zip(*others, strict=True))), 1):
        return False
    is_place = re.search("geo|country|location|region|area", plain(key.heading))
    return bool(is_place or _is_sex(key) or is_period(key.cells[0]))


def _tag(key: Key, cell: str) -> str:
    if plain(key.heading) in ("sex", "gender"):
        if cell.isdigit():
            return f"{key.heading} {cell}"
        return {"T": "Both sexes", "m": "Male"}.get(cell) or sex_of(cell) or cell
    return (sex_of(cell) if " " not in cell else "") or cell


def _runs(positions: list[int], ages: list[Age]) -> list[list[int]]:
    """Tables stacked with nothing between them start again at the same age."""
    runs: list[list[int]] = []
    for position in positions:
        if ages[position] == ages[positions[0]]:
            runs.append([])
        runs[-1].append(position)
    is_stacked = all(len(run) > 2 and ages[run[1]] == ages[runs[0][1]] for run in runs)
    return runs if is_stacked else [positions]
