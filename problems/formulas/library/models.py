"""Tables and assumptions."""

from typing import Literal

from problems.engine import fractional, select_layouts, standard, tables
from problems.engine import select as select_tables
from problems.engine import tabulate as tabulation
from problems.engine.model import RADIX, SurvivalModel
from problems.formulas.registry import constant, function

constant(
    "SULT",
    lambda: standard.SULT,
    "The Standard Ultimate Life Table: makeham(0.00022, 2.7e-6, 1.124) at ages 20 to 130.",
)
constant(
    "SSSM",
    lambda: standard.SSSM,
    "The Standard Select Survival Model: a two-year select table that ends in SULT.",
)
constant(
    "US2004",
    lambda: standard.US2004,
    "The 2004 table for the total US population (National Center for Health Statistics).",
)


@function(
    "A life table from age x0, given one column. It is closed only if it reaches l = 0.",
    example="p(table(55, l=[85916, 84772, 83507]), 55, 2)",
    cost=50,
)
def table(
    x0: int,
    l: list[float] | None = None,
    q: list[float] | None = None,
    p: list[float] | None = None,
    d: list[float] | None = None,
    radix: float = RADIX,
) -> SurvivalModel:
    return tables.table(x0, l, q, p, d, radix)


@function(
    "A select table, a row per selection age from x0; the last column is ultimate. "
    "S[50] is a life selected at 50, and S alone is the ultimate table.",
    example="q(select(50, q=[[0.005, 0.008], [0.006, 0.009]])[50], 50, 3)",
    cost=100,
)
def select(
    x0: int,
    l: list[list[float]] | None = None,
    q: list[list[float]] | None = None,
    radix: float = RADIX,
) -> SurvivalModel:
    return select_tables.select(x0, l, q, radix)


@function(
    "A select table with a row per attained age x: [x], [x-1]+1, ... and the ultimate figure at x.",
    example="p(select_by_attained_age(50, q=[[0.005, 0.007], [0.006, 0.008]])[50], 50, 2)",
    cost=300,
)
def select_by_attained_age(
    x0: int,
    l: list[list[float]] | None = None,
    q: list[list[float]] | None = None,
    radix: float = RADIX,
) -> SurvivalModel:
    return select_layouts.select_by_attained_age(x0, l, q, radix)


@function(
    "A select table from its select rates alone, a row per selection age, and an ultimate model.",
    example="l(select_from_ultimate(50, [[0.0008, 0.0012]], SULT)[50], 50)",
    cost=200,
)
def select_from_ultimate(x0: int, q: list[list[float]], ultimate: SurvivalModel) -> SurvivalModel:
    return select_layouts.select_from_ultimate(x0, q, ultimate)


@function(
    "A table known at ages some years apart, with one assumption over each whole band. "
    "Give l at each age, or q for each band.",
    example="p(abridged([60, 65, 70], l=[88000, 83000, 76000]), 62, 6)",
    cost=200,
)
def abridged(
    ages: list[float],
    l: list[float] | None = None,
    q: list[float] | None = None,
    radix: float = RADIX,
    assumption: Literal["udd", "cf"] = "udd",
) -> SurvivalModel:
    return tabulation.abridged(ages, l, q, radix, assumption)


@function(
    "One column of M at ages first to last, rounded, as a table of its own. "
    "The radix is l at the first age; by default it is M's.",
    example='q(tabulate(gompertz(0.0001, 1.1), 60, 65, "l", decimals=0, radix=10000), 62)',
    cost=200,
)
def tabulate(
    M: SurvivalModel,
    first: int,
    last: int,
    column: Literal["l", "q", "p", "d"] = "l",
    decimals: int | None = None,
    radix: float | None = None,
) -> SurvivalModel:
    return tabulation.tabulate(M, first, last, column, decimals, radix)


@function("M with deaths uniform over each year of age.", example="p(udd(SULT), 55, 1.4)")
def udd(M: SurvivalModel) -> SurvivalModel:
    return fractional.udd(M)


@function("M with a constant force within each year of age.", example="p(cf(SULT), 55, 1.4)")
def cf(M: SurvivalModel) -> SurvivalModel:
    return fractional.cf(M)


@function("M with 1 / l linear within each year of age.", example="p(balducci(SULT), 55, 1.4)")
def balducci(M: SurvivalModel) -> SurvivalModel:
    return fractional.balducci(M)


@function(
    "M with an assumption for each year from its first age; the last one goes on.",
    example='p(between(table(50, p=[0.98, 0.96]), "cf", "udd"), 50.5, 1)',
)
def between(M: SurvivalModel, *assumptions: Literal["udd", "cf", "balducci"]) -> SurvivalModel:
    return fractional.between(M, *assumptions)


@function(
    "M with this share of each year's deaths in the first part of the year, uniform in each part.",
    example="q(death_share(SULT, 1 / 3, first=0.5), 60.5, 0.5)",
)
def death_share(M: SurvivalModel, share: float, first: float = 0.5) -> SurvivalModel:
    return fractional.death_share(M, share, first)
