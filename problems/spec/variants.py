"""A variant: a problem with its figures drawn, its keys computed and its text filled in."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from problems.formulas import Context, FormulaError
from problems.formulas.chance import Chance
from problems.formulas.context import MAX_STEPS
from problems.formulas.evaluator import Scope
from problems.formulas.values import Value, as_truth
from problems.spec.errors import ProblemError, Unmet, Unsuitable
from problems.spec.fields import Expression, anything
from problems.spec.figures import Figures, as_formula
from problems.spec.keys import Key, NumberKey
from problems.spec.kinds.number import NumberSpec
from problems.spec.parts import Part, Setting
from problems.spec.problem import ProblemSpec
from problems.spec.steps import Results
from problems.spec.text import Text
from problems.timing import is_out_of_time, time_limit

MAX_DRAWS = 400
# For all the draws of one variant together.
MAX_DRAWING_STEPS = 3 * MAX_STEPS
# Far more than a checked problem takes. It stops figures that the check never met.
DRAWING_SECONDS = 5
MAX_FIGURE_LENGTH = 10_000

OnRedraw = Callable[[ProblemError, Figures], None]


@dataclass(frozen=True)
class Variant:
    problem: ProblemSpec
    # None for the textbook variant.
    seed: int | None
    # Every drawn given as a formula, and under "#1", "#2", ... the order of a part's options.
    figures: Mapping[str, str]
    text: Text
    parts: tuple[Part, ...]


def _givens(
    problem: ProblemSpec, figures: Figures, context: Context, *, conditions: bool = False
) -> Scope:
    """The givens in order. One that is drawn now is added to `figures`."""
    scope: dict[str, Value] = dict(problem.stored_values)
    context.stored.update({id(table): name for name, table in scope.items()})
    for name, given in (("", None), *problem.given.items()):
        if given and name in figures:
            stored = Expression.at(figures[name], given.line, given.field)
            scope[name] = stored.get(scope, context, anything)
        elif given and given.formula.draws:
            if context.chance is None:
                raise given.fault(f"The stored figures have no value for {name}.")
            scope[name] = given.get(scope, context, anything)
            try:
                figures[name] = as_formula(scope[name], context)
            except (FormulaError, RecursionError) as error:
                raise given.fault(str(error)) from None
            if len(figures[name]) > MAX_FIGURE_LENGTH:
                raise given.fault(f"A drawn value may take {MAX_FIGURE_LENGTH:,} characters.")
        elif given:
            scope[name] = given.get(scope, context, anything)
        for condition in problem.conditions_after[name] if conditions else ():
            if not condition.get(scope, context, as_truth):
                raise condition.fault("This condition is not met.", Unmet)
    return scope


def _shuffle(figures: Figures, chance: Chance | None, number: int, count: int) -> list[int]:
    name = f"#{number}"
    if name not in figures and chance:
        figures[name] = " ".join(map(str, chance.shuffled(range(count))))
    order = [int(index) for index in figures.get(name, "").split()]
    if len(order) != count:
        raise ProblemError(f"The stored figures do not have {count} options for part {number}.")
    return order


def _solve(
    problem: ProblemSpec, seed: int | None, figures: Figures, givens: Scope, context: Context
) -> Variant:
    results = Results.of(givens)
    solved: list[tuple[Key, Setting]] = []
    # Keys come first: most redraws are found there, before any text is filled in.
    for number, spec in enumerate(problem.parts, 1):
        setting = Setting(results, context, partial(_shuffle, figures, context.chance, number))
        key = spec.key(setting)
        solved.append((key, setting))
        if isinstance(spec, NumberSpec) and isinstance(key, NumberKey) and spec.name:
            results = results.adding(spec.name, key.answer, key.answer, key.decimals)
    text = problem.text.fill(givens, context) if problem.text else Text()
    parts = tuple(
        spec.pose(key, setting, text.tables)
        for spec, (key, setting) in zip(problem.parts, solved, strict=True)
    )
    return Variant(problem, seed, figures, text, parts)


@time_limit(DRAWING_SECONDS)
def draw(problem: ProblemSpec, seed: int, on_redraw: OnRedraw | None = None) -> Variant:
    """Draw until the figures make a sound question, so that no student meets a rare fault."""
    chance = Chance(f"{problem.slug}/{seed}")
    steps = MAX_DRAWING_STEPS
    for _ in range(MAX_DRAWS):
        figures: Figures = {}
        context = Context(chance)
        try:
            givens = _givens(problem, figures, context, conditions=True)
            return _solve(problem, seed, figures, givens, context)
        except ProblemError as error:
            last = error
            if on_redraw:
                on_redraw(error, figures)
        steps -= MAX_STEPS - context.steps
        if steps < 0 or is_out_of_time():
            break
    if isinstance(last, Unsuitable):
        message = f"No suitable figures turned up. The last draw was refused here: {last.message}"
        raise ProblemError(message, last.line, last.field)
    raise last


def draw_textbook(problem: ProblemSpec) -> Variant:
    if problem.textbook is None:
        raise ProblemError(f"{problem.slug} has no textbook variant.")
    figures = {str(name): given.formula.source for name, given in problem.textbook.given.items()}
    context = Context(Chance(problem.slug))
    return _solve(problem, None, figures, _givens(problem, figures, context), context)


def stored_givens(problem: ProblemSpec, figures: Mapping[str, str], context: Context) -> Scope:
    return _givens(problem, dict(figures), context)


def restore(problem: ProblemSpec, seed: int | None, figures: Mapping[str, str]) -> Variant:
    """The variant that has these figures. Nothing is drawn: the seed is only a label."""
    context = Context()
    return _solve(problem, seed, dict(figures), stored_givens(problem, figures, context), context)
