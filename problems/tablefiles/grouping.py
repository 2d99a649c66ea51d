"""Gather the series of one block into drafts, a draft for each table."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from typing import NamedTuple

from problems.tablefiles.headings import (
    Meaning,
    is_neutral,
    period_of,
    plain,
    quantities_in,
    sex_of,
    unit_of,
)
from problems.tablefiles.limits import quoted
from problems.tablefiles.options import Options
from problems.tablefiles.series import Draft, Series

USABLE = ("q", "l", "p", "d", "scale")


class Tagged(NamedTuple):
    tags: tuple[str, ...]  # from the keys of its rows
    parts: tuple[str, ...]  # the cells of its heading
    series: Series


def stated_meaning(role: str, meaning: Meaning) -> Meaning:
    """A heading's meaning, overruled by a person's word such as `1000q`."""
    quantity = role.lstrip("01")
    return replace(
        meaning, quantity=quantity, per=int(role.removesuffix(quantity) or 1), weak=False
    )


def group_series(base: Draft, found: list[Tagged], options: Options) -> list[Draft]:
    unnamed = {item.series.heading for item in found if not item.series.meaning.quantity}
    found = _name_unheaded(base, found, options)
    if unread := sorted(unnamed - {item.series.heading for item in found} - {""}):
        listed = ", ".join(map(quoted, unread[:4]))
        base = replace(base, notes=(*base.notes, f"Not read, as no quantity is named: {listed}."))
    by_people: dict[tuple[str, ...], list[Tagged]] = defaultdict(list)
    for item in found:
        tags = (*_people(item.parts), *item.tags)
        tags = tuple(sorted(tags, key=lambda tag: not sex_of(tag)))
        if item.series.meaning.quantity == "scale":
            tags, item = _with_year(tags, item)
        by_people[tuple(dict.fromkeys(tags))].append(item)
    drafts = []
    for tags, items in by_people.items():
        for extra, series in _tables(items):
            drafts.append(replace(base, tags=(*tags, *extra), series=series))
    return drafts


def _people(parts: tuple[str, ...]) -> tuple[str, ...]:
    sex = next(filter(None, map(sex_of, reversed(parts))), "")
    period = next(filter(None, map(period_of, reversed(parts))), "")
    if not sex and any(plain(part) in ("total", "persons", "both", "ensemble") for part in parts):
        sex = "Total"
    return tuple(filter(None, (sex, period)))


def _with_year(tags: tuple[str, ...], item: Tagged) -> tuple[tuple[str, ...], Tagged]:
    """The years of an improvement scale are its second dimension, not separate tables."""
    year = next((tag for tag in tags if re.fullmatch("[0-9]{4}", tag)), None)
    if year is None:
        return tags, item
    series = replace(item.series, year=int(year))
    return tuple(tag for tag in tags if tag != year), item._replace(series=series)


def _name_unheaded(base: Draft, found: list[Tagged], options: Options) -> list[Tagged]:
    """Settle columns whose headings name no quantity: by the rest of the block, or its title."""
    known = [item for item in found if item.series.meaning.quantity in USABLE]
    has_durations = len({item.series.meaning.duration for item in found} - {None}) > 1
    if not has_durations or any(item.series.meaning.quantity == "other" for item in found):
        # Publishers number their columns, too.
        found = [i if "[" in i.series.heading else _with(i, duration=None) for i in found]
        known = [item for item in found if item.series.meaning.quantity in USABLE]
    if any(not (i.series.meaning.weak and i.series.meaning.quantity == "d") for i in known):
        select = next((i for i in known if i.series.meaning.duration is not None), None)
        for item in found if select else ():
            meaning = item.series.meaning
            if select and not meaning.quantity and (meaning.ultimate or meaning.duration):
                like = select.series.meaning
                known.append(_with(item, quantity=like.quantity, per=like.per))
        return known
    unnamed = [item for item in found if not item.series.meaning.quantity]
    if known or not unnamed:
        # Nothing usable for certain: keep what is doubtful, so that it is asked about.
        doubtful = [i for i in found if i.series.meaning.quantity in ("L", "S", "m")]
        return known or doubtful or (found if options.values and len(found) == 1 else [])
    if options.values:
        return [
            item._replace(
                series=replace(
                    item.series, meaning=stated_meaning(options.values, item.series.meaning)
                )
            )
            for item in unnamed
        ]
    named = _titled(base)
    if named is None:
        per = next(filter(None, map(unit_of, base.titles)), 0)
        return [_with(item, per=item.series.meaning.per or per) for item in unnamed]
    return [
        _with(item, quantity=named.quantity, weak=True, per=item.series.meaning.per or named.per)
        if is_neutral(item.series.heading) or len(unnamed) > 1
        else item
        for item in unnamed
    ]


def _titled(base: Draft) -> Meaning | None:
    titles = [*base.titles, base.sheet]
    named = set().union(*map(quantities_in, titles))
    if not named:
        return None
    if len(named) > 1:
        named -= {"other", "d"} if named & {"q", "l", "scale"} else set()
    quantity = named.pop() if len(named) == 1 else "other"
    return Meaning(quantity, per=next(filter(None, map(unit_of, titles)), 0))


def _with(item: Tagged, **changes: object) -> Tagged:
    meaning = replace(item.series.meaning, **changes)  # type: ignore[arg-type]
    return item._replace(series=replace(item.series, meaning=meaning))


def _tables(items: list[Tagged]) -> list[tuple[tuple[str, ...], tuple[Series, ...]]]:
    """Split one population's series where a quantity comes round again."""
    sure = {i.series.meaning.quantity for i in items if not i.series.meaning.weak}
    items = [i for i in items if not (i.series.meaning.weak and i.series.meaning.quantity in sure)]
    if all(not i.series.heading and not i.series.meaning.quantity for i in items):
        return [((), tuple(item.series for item in items))]
    seen: Counter[object] = Counter()
    tables: dict[int, list[Tagged]] = defaultdict(list)
    for item in items:
        meaning = item.series.meaning
        slot = meaning.quantity, meaning.duration, meaning.ultimate, item.series.year
        tables[seen[slot]].append(item)
        seen[slot] += 1
    # Deaths or p left over beside a table of q or l add nothing.
    best = {n for n, t in tables.items() if any(i.series.meaning.quantity in ("q", "l") for i in t)}
    kept = [table for number, table in tables.items() if number in best or not best]
    shared = set.intersection(*(set(table[0].parts) for table in kept))
    result = []
    for table in kept:
        own = tuple(part for part in table[0].parts if part not in shared)
        column = table[0].series.column
        extra = (own or ((f"column {column}",) if column else ())) if len(kept) > 1 else ()
        result += [(extra, series) for series in _apart([item.series for item in table])]
    return result


def _apart(series: list[Series]) -> list[tuple[Series, ...]]:
    """An improvement scale printed beside its base table is a table of its own."""
    scales = tuple(s for s in series if s.meaning.quantity == "scale")
    rest = tuple(s for s in series if s.meaning.quantity != "scale")
    return [part for part in (rest, scales) if part]
