"""Worked steps. One entry gives a hint, a guided sub-question and a line of the solution."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from problems.formulas import Context
from problems.formulas.context import Called
from problems.formulas.evaluator import Scope
from problems.formulas.library.display import Cell, TableView
from problems.formulas.values import Value, rounded
from problems.spec.fields import (
    OWN_VALUE,
    Expression,
    Name,
    Schema,
    as_decimals,
    as_finite,
    check_all,
    holds,
)
from problems.spec.keys import NumberKey
from problems.spec.printing import natural_places, places_of
from problems.spec.standard_tables import printed_cells
from problems.spec.tableviews import cells_read
from problems.spec.template import Template
from problems.spec.text import Text

Figure = float | tuple[float, ...]


@dataclass(frozen=True)
class Step:
    hint: Text
    work: Text
    value: Figure | None
    # Present when a student can be asked for the value.
    key: NumberKey | None
    reads: frozenset[Cell]


@dataclass(frozen=True)
class Results:
    """The named values so far, three ways."""

    exact: Scope
    # As a student gets them who goes on from each figure as printed.
    by_hand: Scope
    # As they are printed, and to how many places.
    printed: Scope
    places: Mapping[str, int]

    @classmethod
    def of(cls, givens: Scope) -> "Results":
        return cls(givens, givens, givens, {})

    def adding(
        self, name: str, exact: Figure, by_hand: Figure, places: int, *, is_key: bool = True
    ) -> "Results":
        """A key prints as the key. A figure on the way prints as a calculator would give it."""
        return Results(
            {**self.exact, name: exact},
            {**self.by_hand, name: _rounded(by_hand, places)},
            {**self.printed, name: _rounded(exact if is_key else by_hand, places)},
            {**self.places, name: places},
        )


def _rounded(figure: Figure, places: int) -> Figure:
    if isinstance(figure, tuple):
        return tuple(rounded(number, places) for number in figure)
    return rounded(figure, places)


def _without_padding(exact: Figure, by_hand: Figure, places: int) -> int:
    """A figure on the way that comes out exactly is 0.28, not 0.280000. Cents keep both places."""
    if isinstance(exact, tuple) or isinstance(by_hand, tuple):
        return places
    needed = max(places_of(exact), places_of(by_hand))
    return places if (needed, places) == (1, 2) else min(needed, places)


def _as_figure(value: Value) -> Figure:
    return tuple(map(as_finite, value)) if isinstance(value, tuple) else as_finite(value)


def numbers_in(figure: Figure) -> tuple[float, ...]:
    return figure if isinstance(figure, tuple) else (figure,)


class StepSpec(Schema):
    hint: Template | None = None
    name: Name | None = None
    value: Expression | None = None
    decimals: Expression | None = None
    work: Template | None = None
    when: Expression | None = None


@dataclass(frozen=True)
class Worked:
    """A step's value, for the check that the steps reach the key."""

    spec: StepSpec
    exact: Figure
    by_hand: Figure


def check_steps(steps: Sequence[StepSpec], givens: Collection[str], known: Collection[str]) -> None:
    """A hint may not print an earlier part's key, so it sees only the givens and its own steps."""
    own: set[str] = set()
    for step in steps:
        if not (step.hint or step.work):
            raise step.fault("A step needs a hint or work.")
        if step.name and not step.value:
            raise step.fault("A step with a name needs a value.")
        if step.name in known:
            raise step.fault(f"The name {step.name} is already in use.")
        check_all(givens, step.when)
        check_all({*givens, *own}, step.hint)
        check_all({*known, *own}, step.value, step.decimals)
        own |= {step.name} if step.name else set()
        check_all({*known, *own, *([OWN_VALUE] if step.value else [])}, step.work)


def last_value(steps: Sequence[StepSpec], scope: Scope, context: Context) -> Figure | None:
    """Where the steps end, starting from these values."""
    figure = None
    for step in steps:
        if step.value and holds(step.when, scope, context):
            figure = step.value.get(scope, context, _as_figure)
            scope = {**scope, step.name or OWN_VALUE: figure}
    return figure


def work_through(
    specs: Sequence[StepSpec],
    results: Results,
    tables: Sequence[TableView],
    context: Context,
    final_places: int | None,
) -> tuple[tuple[Step, ...], list[Worked]]:
    specs = [spec for spec in specs if holds(spec.when, results.exact, context)]
    last = next((spec for spec in reversed(specs) if spec.value), None)
    steps, worked = [], []
    for spec in specs:
        hint = spec.hint.fill(results.printed, context, results.places) if spec.hint else Text()
        trace: list[Called] = []
        context.trace = trace
        exact, key = None, None
        if spec.value:
            by_hand = exact = spec.value.get(results.exact, context, _as_figure)
            if not spec.value.formula.names.isdisjoint(results.places):
                by_hand = spec.value.get(results.by_hand, context, _as_figure)
            if spec.decimals:
                places = spec.decimals.get(results.exact, context, as_decimals)
            elif spec is last and final_places is not None:
                places = final_places
            else:
                places = max(map(natural_places, numbers_in(exact)), default=0)
            is_key = spec is last or final_places is None
            shown = places if is_key else _without_padding(exact, by_hand, places)
            for name in {spec.name or OWN_VALUE, OWN_VALUE}:
                results = results.adding(name, exact, by_hand, shown, is_key=is_key)
            if isinstance(exact, float) and isinstance(by_hand, float):
                key = NumberKey(exact, places, also=(by_hand,) if by_hand != exact else ())
            worked.append(Worked(spec, exact, by_hand))
        work = spec.work.fill(results.printed, context, results.places) if spec.work else Text()
        context.trace = None
        steps.append(Step(hint, work, exact, key, cells_read(tables, trace) | printed_cells(trace)))
    return tuple(steps), worked
