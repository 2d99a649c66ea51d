"""Build a life table, complete or abridged, from whichever of q, p, l and d are given."""

import math
from dataclasses import replace
from decimal import Decimal
from itertools import accumulate

from problems.tablefiles.figures import (
    Figures,
    check_counts,
    check_lives,
    check_no_gaps,
    check_probabilities,
    group_ends,
    missing_ages,
)
from problems.tablefiles.options import Options
from problems.tablefiles.quantities import implied_rates, unit_of_rates
from problems.tablefiles.results import FoundTable
from problems.tablefiles.series import Draft, Impossible, Unclear


def build_life(
    columns: list[Figures], draft: Draft, options: Options, notes: list[str]
) -> FoundTable:
    given = {column.series.meaning.quantity: column for column in columns}
    lives = given.get("l")
    if lives is not None:
        check_lives(lives)
    rates = _printed_rates(given, draft, options, notes)
    if rates is not None:
        q = _with_gaps_filled(rates, lives, notes)
    elif lives is not None:
        q = _from_lives(lives, given.get("d"), notes)
    else:
        q = _from_deaths(given["d"], options, notes)
    main = rates or lives or given["d"]
    if not q:
        raise Impossible("l is needed at two ages or more.", min(main.rows.values()))
    # The age after the last rate, where only l is printed, must follow on as well.
    reached = [age for age in main.values if age > max(q)][:1]
    is_grouped, end_age = group_ends(main, [*q, *reached])
    if rates is not None:
        _check_years(rates)
    if is_grouped and rates is not None:
        _check_rates_span_groups(rates, lives, options)
    if rates is not None and lives is not None:
        _compare(rates, lives, notes)
    _note_ends(main, q, reached, notes)
    q, end_age = _cut_at_certain_death(q, reached[0] if reached else end_age, main, notes)
    used = [column.series for column in (rates, lives) if column] or [main.series]
    return FoundTable(
        label="",
        kind="abridged" if is_grouped else "life",
        q=q,
        l=lives.values if lives else {},
        end_age=end_age,
        source=draft.source(used),
    )


def complement(survival: Figures) -> Figures:
    check_probabilities(survival, "p")
    values = {age: float(1 - Decimal(repr(p))) for age, p in survival.values.items()}
    return replace(survival, values=values)


def _printed_rates(
    given: dict[str, Figures], draft: Draft, options: Options, notes: list[str]
) -> Figures | None:
    rates, lives = given.get("q"), given.get("l")
    if rates is None:
        if "p" not in given or lives is not None:
            return None
        notes.append("q was worked out as 1 − p.")
        return complement(given["p"].divided(given["p"].series.meaning.per or 1))
    rates = rates.divided(unit_of_rates([rates], lives, draft, options, notes))
    if rates.series.meaning.weak:
        if lives is not None and _disagreements(rates, lives):
            notes.append(f"The rates in {rates.name} do not agree with l, and were left out.")
            return None
        notes.append(f"The rates in {rates.name} were taken to be probabilities of death.")
    check_probabilities(rates)
    return rates


def _with_gaps_filled(rates: Figures, lives: Figures | None, notes: list[str]) -> dict[int, float]:
    implied = implied_rates(lives) if lives else {}
    last = max(rates.ages)
    if rates.ages[last].open and lives and last in lives.values:
        implied[last] = 1.0
    filled = [age for age in rates.ages if age not in rates.values and age in implied]
    if filled:
        notes.append(f"q is missing at {_listed(filled)}, and was worked out from l.")
    q = dict(sorted(({age: implied[age] for age in filled} | rates.values).items()))
    check_no_gaps(replace(rates, values=q), "q")
    return q


def _from_lives(lives: Figures, deaths: Figures | None, notes: list[str]) -> dict[int, float]:
    check_no_gaps(lives, "l")
    q, last = implied_rates(lives), max(lives.values)
    notes.append("q was worked out from l.")
    if lives.values[last] > 0 and lives.ages[last].open:
        q[last] = 1.0
    elif lives.values[last] > 0 and deaths is not None and last in deaths.values:
        if not 0 <= deaths.values[last] <= lives.values[last]:
            raise Impossible(f"d at age {last} does not lie between 0 and l.", deaths.rows[last])
        q[last] = deaths.values[last] / lives.values[last]
    return q


def _from_deaths(deaths: Figures, options: Options, notes: list[str]) -> dict[int, float]:
    check_counts(deaths, "d")
    check_no_gaps(deaths, "d")
    total = math.fsum(deaths.values.values())
    rounding = deaths.last_place() * math.sqrt(len(deaths.values))
    is_whole_cohort = total > 0 and abs(total - 10 ** round(math.log10(total))) <= min(
        rounding, total / 1000
    )
    if options.radix:
        radix = float(options.radix)
    elif is_whole_cohort or (total > 0 and deaths.ages[max(deaths.values)].open):
        radix = total
        notes.append(f"The deaths add up to {total:,.10g}, which was taken to be the radix.")
    else:
        raise Unclear(
            "radix", f"The deaths add up to {total:,.10g}. How many lives are there at the start?"
        )
    q = {}
    gone = accumulate((Decimal(repr(d)) for d in deaths.values.values()), initial=Decimal(0))
    for (age, d), before in zip(deaths.values.items(), gone, strict=False):
        alive = float(Decimal(repr(radix)) - before)
        if d > alive + 1e-9 * radix:
            raise Impossible(f"More die at age {age} than are left alive.", deaths.rows[age])
        if alive > 1e-12 * radix:
            q[age] = 1.0 if alive - d <= 1e-12 * radix else d / alive
    return q


def _disagreements(rates: Figures, lives: Figures) -> list[int]:
    """The ages at which q and l differ by more than their rounding explains."""
    slack, unit = rates.last_place() + 1e-6, lives.last_place()
    return [
        age
        for age, implied in implied_rates(lives).items()
        if age in rates.values
        and abs(rates.values[age] - implied)
        > slack + 1.5 * unit / lives.values[age] + implied / 1e3
    ]


def _compare(rates: Figures, lives: Figures, notes: list[str]) -> None:
    if ages := _disagreements(rates, lives):
        notes.append(
            f"q and l disagree at {_listed(ages)} (row {rates.rows[ages[0]]}). "
            "q was kept as printed: check the file."
        )


def _check_years(rates: Figures) -> None:
    """A five-year rate printed at every age is not the q of a table."""
    years, ages = rates.series.meaning.years, list(rates.values)
    if years and len(ages) > 1 and ages[-1] - ages[-2] != years:
        raise Impossible(
            f"The rates in {rates.name} are over {years} year{'s' * (years > 1)}, "
            f"but the ages go up by {ages[-1] - ages[-2]}.",
            rates.rows[ages[-1]],
        )


def _check_rates_span_groups(rates: Figures, lives: Figures | None, options: Options) -> None:
    """At ages 20, 25, 30, a rate may cover five years, or be a one-year rate in an extract."""
    ages, meaning = list(rates.values), rates.series.meaning
    if options.intervals or any(rates.ages[age].end for age in ages[1:]):
        return
    if lives is not None and len(_disagreements(rates, lives)) * 2 >= len(ages) - 1 > 0:
        gap = next((a for a in ages[:-1] if a + 1 not in ages), ages[0])
        resumes = ages[ages.index(gap) + 1]
        raise missing_ages(gap + 1, resumes, rates.rows[resumes])
    if lives is None and not (meaning.grouped or meaning.years) and ages[:3] != [0, 1, 5]:
        raise Unclear(
            "intervals",
            "The ages are several years apart. Does each rate cover all the years up to the next "
            "age? One-year rates at sample ages do not make a table.",
        )


def _note_ends(main: Figures, q: dict[int, float], reached: list[int], notes: list[str]) -> None:
    first, last = min(q), max(q)
    blank = [age for age in main.ages if age not in main.values and not first <= age <= last]
    if blank:
        notes.append(f"There is no figure at {_listed(blank)}, so the table leaves that out.")
    if main.ages[last].open:
        closing = "closes the table" if q[last] == 1 else "keeps its printed q"
        notes.append(f"The open group from {last} is listed as age {last}, and {closing}.")
    elif q[last] < 1:
        end = reached[0] if reached else last
        notes.append(f"The table stops at age {end} with lives left, so it is not closed.")


def _cut_at_certain_death(
    q: dict[int, float], end_age: int | None, main: Figures, notes: list[str]
) -> tuple[dict[int, float], int | None]:
    last = next((age for age, rate in q.items() if rate == 1), max(q))
    padding = [age for age in q if age > last]
    if any(0 < q[age] < 1 for age in padding):
        raise Impossible(f"q is 1 at age {last}, yet the table goes on.", main.rows[last])
    if not padding:
        return q, end_age
    notes.append(f"Nobody survives age {last}, so the rows after it were left out.")
    return {age: rate for age, rate in q.items() if age <= last}, padding[0]


def _listed(ages: list[int]) -> str:
    if len(ages) == 1:
        return f"age {ages[0]}"
    more = f" and {len(ages) - 4} more" if len(ages) > 4 else ""
    return f"ages {', '.join(map(str, ages[:4]))}{more}"
