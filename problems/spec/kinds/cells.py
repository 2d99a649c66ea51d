"""A part whose answer is the blank cells of a table."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from problems.formulas import Context, FormulaError
from problems.formulas.evaluator import Scope
from problems.formulas.library.display import TableView
from problems.formulas.values import as_truth
from problems.spec.fields import (
    Expression,
    Repeat,
    Schema,
    anything,
    as_decimals,
    as_finite,
    as_optional_number,
    check_all,
)
from problems.spec.keys import CellsKey, Key, NumberKey
from problems.spec.kinds.number import Mistakes, checked_key, lands
from problems.spec.parts import Grid, Part, PartSpec, Setting
from problems.spec.printing import natural_places, print_number
from problems.spec.steps import numbers_in
from problems.spec.template import Template, check_shown_in_full
from problems.spec.text import Text

MAX_BLANKS = 30
MAX_COLUMNS = 8


class ColumnSpec(Schema):
    head: Template
    value: Expression
    blank: Expression | None = None
    decimals: Expression | None = None
    count: bool = False
    mistakes: Mistakes = {}

    def is_blank(self, scope: Scope, context: Context) -> bool:
        if not (self.blank and self.blank.get(scope, context, as_truth)):
            return False
        return self.value.get(scope, context, anything) is not None

    def key(self, scope: Scope, context: Context) -> NumberKey:
        decimals = self.decimals.get(scope, context, as_decimals) if self.decimals else 0
        key = NumberKey(self.value.get(scope, context, as_finite), decimals, self.count)
        return checked_key(key, self.value, self.mistakes, scope, context)

    def shown(self, scope: Scope, context: Context) -> Text:
        if isinstance(words := self.value.get(scope, context, anything), str):
            return Text((words,), self.line, self.field)
        number = self.value.get(scope, context, as_optional_number)
        if number is None:
            return Text(("–",))
        places = self.decimals.get(scope, context, as_decimals) if self.decimals else None
        places = natural_places(number) if places is None else places
        try:
            check_shown_in_full(number, places)
        except FormulaError as error:
            raise self.value.fault(str(error)) from None
        return Text((print_number(number, places),))


class CellsSpec(PartSpec):
    kind: Literal["cells"]
    rows: Repeat
    columns: Annotated[list[ColumnSpec], Field(min_length=2, max_length=MAX_COLUMNS)]

    def check(self, givens: Collection[str], known: Collection[str]) -> None:
        super().check(givens, known)
        in_row = self.rows.check(givens)
        if self.columns[0].blank:
            raise self.columns[0].fault("The first column names the rows, so it has no blanks.")
        for column in self.columns:
            if column.blank and column.count == bool(column.decimals):
                raise column.fault("A column with blanks needs either decimals or count: true.")
            check_all(givens, column.head, column.decimals)
            check_all(in_row, column.value, column.blank, *column.mistakes.values())

    def mistake_ids(self) -> Iterable[str]:
        return (id for column in self.columns for id in column.mistakes)

    def key(self, setting: Setting) -> CellsKey:
        cells = tuple(
            column.key(row, setting.context)
            for row in self.rows.scopes(setting.scope, setting.context)
            for column in self.columns
            if column.is_blank(row, setting.context)
        )
        if not 1 <= len(cells) <= MAX_BLANKS:
            raise self.fault(f"A table needs from 1 to {MAX_BLANKS} blanks, not {len(cells)}.")
        return CellsKey(cells)

    def pose(self, key: Key, setting: Setting, tables: Sequence[TableView]) -> Part:
        assert isinstance(key, CellsKey)
        scope, context = setting.scope, setting.context
        part, worked = self.pose_steps(key, setting, tables)
        reached = [
            pair
            for step in worked
            for pair in zip(numbers_in(step.exact), numbers_in(step.by_hand), strict=False)
        ]
        # Stored figures cannot be drawn again, so rounding is no ground to refuse them.
        if context.chance is None:
            reached = [(exact, exact) for exact, _ in reached]
        for cell in key.cells if worked else ():
            if not any(lands(cell, exact) and lands(cell, by_hand) for exact, by_hand in reached):
                raise self.fault(
                    f"No step's value, exact and rounded as printed, gives the cell {cell.printed}."
                )
        blanks = iter(range(len(key.cells)))
        rows = tuple(
            tuple(
                next(blanks) if column.is_blank(row, context) else column.shown(row, context)
                for column in self.columns
            )
            for row in self.rows.scopes(scope, context)
        )
        heads = tuple(column.head.fill(scope, context) for column in self.columns)
        return replace(part, grid=Grid(heads, rows))
