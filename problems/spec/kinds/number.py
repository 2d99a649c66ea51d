"""A part whose answer is one number."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from problems.formulas import Context
from problems.formulas.evaluator import Scope
from problems.formulas.library.display import TableView
from problems.formulas.values import FIGURES, round_decimal, to_decimal
from problems.spec.errors import Unsuitable
from problems.spec.fields import Expression, Name, as_decimals, as_finite, as_numbers, check_all
from problems.spec.keys import Key, NumberKey, Slip
from problems.spec.parts import Part, PartSpec, Setting
from problems.spec.printing import places_of, print_number
from problems.spec.steps import Worked, last_value

# A mistake's value keeps this many units of the last place away from every accepted value.
CLEARANCE = 3
FEWEST_FIGURES = 3
MAX_MISTAKES = 12

Mistakes = Annotated[dict[str, Expression], Field(max_length=MAX_MISTAKES)]


def checked_key(
    key: NumberKey,
    answer: Expression,
    mistakes: Mapping[str, Expression],
    scope: Scope,
    context: Context,
) -> NumberKey:
    """The key with its mistakes' values, if it tells right methods from wrong ones."""
    exact = to_decimal(key.answer)
    is_exact = places_of(key.answer) <= key.decimals
    if key.count and not is_exact:
        raise answer.fault(f"A count must be a whole number, but this is {exact}.")
    figures = exact.adjusted() + 1 + key.decimals
    # Stored figures cannot be drawn again, and a corrected key must still judge them.
    can_redraw = context.chance is not None
    if figures < FEWEST_FIGURES and not is_exact and can_redraw:
        raise answer.fault(
            f"The answer {key.printed} has fewer than {FEWEST_FIGURES} significant figures. "
            "Ask for more decimals, or for 1000 times the value.",
            Unsuitable,
        )
    if exact and figures > FIGURES - 1:
        raise answer.fault(f"An answer may have at most {FIGURES - 1} significant figures.")
    # A count is right only if it is exact, so any other whole number is far enough.
    clearance = key.unit * (1 if key.count else CLEARANCE)
    slips = []
    for id, mistake in mistakes.items():
        for value in mistake.get(scope, context, as_numbers):
            if any(abs(to_decimal(value) - to_decimal(route)) < clearance for route in key.routes):
                if not can_redraw:
                    continue
                raise mistake.fault(
                    f"The mistake {id} gives {print_number(value, key.decimals)}, within "
                    f"{CLEARANCE} units of the last place of the answer, {key.printed}.",
                    Unsuitable,
                )
            slips.append(Slip(str(id), value))
    return replace(key, mistakes=tuple(slips))


def lands(key: NumberKey, value: float) -> bool:
    """Whether a student who reaches this value is marked right, rounding it or not."""
    exact = to_decimal(value)
    return key.accepts(round_decimal(exact, key.decimals)) and (key.count or key.accepts(exact))


def _check_landing(key: NumberKey, last: Worked, context: Context) -> None:
    if not isinstance(last.exact, float) or not isinstance(last.by_hand, float):
        raise last.spec.fault("The last step with a value must give the answer, not a list.")
    answer = print_number(key.answer, key.decimals + 2)
    if not lands(key, last.exact):
        reached = print_number(last.exact, key.decimals + 2)
        raise last.spec.fault(f"The steps end at {reached}, but the answer is {answer}.")
    if context.chance and not lands(key, last.by_hand):
        raise last.spec.fault(
            f"With each figure rounded as printed, the steps end at "
            f"{print_number(last.by_hand, key.decimals + 2)}, but the answer is {answer}. "
            "Print the earlier figures to more decimals."
        )


class NumberSpec(PartSpec):
    kind: Literal["number"] = "number"
    name: Name | None = None
    answer: Expression
    decimals: Expression | None = None
    count: bool = False
    unit: Annotated[str, Field(max_length=20)] = ""
    also: Expression | None = None
    mistakes: Mistakes = {}

    def check(self, givens: Collection[str], known: Collection[str]) -> None:
        super().check(givens, known)
        if self.count == bool(self.decimals):
            raise self.fault("A number needs either decimals, or count: true for a whole number.")
        check_all(givens, self.decimals)
        check_all(known, self.answer, self.also, *self.mistakes.values())

    def mistake_ids(self) -> Iterable[str]:
        return self.mistakes

    @property
    def names_read(self) -> frozenset[str]:
        """The names on which a right answer can depend."""
        formulas = [self.answer, self.also, *(step.value for step in self.steps)]
        return frozenset().union(*(f.formula.names for f in formulas if f))

    def routes(self, scope: Scope, context: Context) -> list[float]:
        """Every value that a right method reaches from these values."""
        routes = [self.answer.get(scope, context, as_finite), *self._also(scope, context)]
        by_steps = last_value(self.steps, scope, context)
        return [*routes, by_steps] if isinstance(by_steps, float) else routes

    def _also(self, scope: Scope, context: Context) -> list[float]:
        return self.also.get(scope, context, as_numbers) if self.also else []

    def key(self, setting: Setting) -> NumberKey:
        scope, context = setting.scope, setting.context
        key = NumberKey(
            answer=self.answer.get(scope, context, as_finite),
            decimals=self.decimals.get(scope, context, as_decimals) if self.decimals else 0,
            count=self.count,
            percent=self.unit == "%",
            also=tuple(self._also(scope, context)),
        )
        return checked_key(key, self.answer, self.mistakes, scope, context)

    def pose(self, key: Key, setting: Setting, tables: Sequence[TableView]) -> Part:
        assert isinstance(key, NumberKey)
        part, worked = self.pose_steps(key, setting, tables, key.decimals)
        if worked:
            _check_landing(key, worked[-1], setting.context)
        return replace(part, unit=str(self.unit))
