"""What every kind of part has in common, in the file and in a variant."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from problems.formulas import Context
from problems.formulas.evaluator import Scope
from problems.formulas.library.display import Cell, TableView
from problems.spec.fields import Schema, check_all
from problems.spec.keys import Key
from problems.spec.standard_tables import marked_sheets
from problems.spec.steps import Results, Step, StepSpec, Worked, check_steps, work_through
from problems.spec.tableviews import marked_table_html
from problems.spec.template import Template
from problems.spec.text import Text
from problems.spec.timeline import Timeline, TimelineSpec

MAX_STEPS = 20


@dataclass(frozen=True)
class Option:
    text: Text
    # Why it is right or wrong, for the solution.
    why: Text = Text()  # noqa: RUF009


@dataclass(frozen=True)
class Grid:
    heads: tuple[Text, ...]
    # A whole number is a blank: its place among the key's cells.
    rows: tuple[tuple[Text | int, ...], ...]


@dataclass(frozen=True)
class Part:
    ask: Text
    key: Key
    steps: tuple[Step, ...]
    timeline: Timeline | None
    # The tables shown to the student that the steps may read.
    tables: tuple[TableView, ...]
    unit: str = ""
    options: tuple[Option, ...] = ()
    grid: Grid | None = None

    @property
    def kind(self) -> str:
        return self.key.kind

    @property
    def texts(self) -> list[Text]:
        texts = [self.ask]
        texts += [text for step in self.steps for text in (step.hint, step.work)]
        texts += [text for option in self.options for text in (option.text, option.why)]
        for row in (self.grid.heads, *self.grid.rows) if self.grid else ():
            texts += [cell for cell in row if isinstance(cell, Text)]
        return texts

    def marked_tables(self, steps: int) -> list[str]:
        """HTML of each table that the first so many steps read, with those cells highlighted."""
        marks: dict[Cell, list[int]] = {}
        for number, step in enumerate(self.steps[:steps], 1):
            for cell in step.reads:
                marks.setdefault(cell, []).append(number)
        read = [table for table in self.tables if not marks.keys().isdisjoint(table.cells)]
        return [*(marked_table_html(table, marks) for table in read), *marked_sheets(marks)]


@dataclass(frozen=True)
class Setting:
    """What a part is solved in."""

    results: Results
    context: Context
    # The order in which to show so many options. It is stored with the figures.
    shuffle: Callable[[int], list[int]]

    @property
    def scope(self) -> Scope:
        return self.results.exact


class PartSpec(Schema):
    ask: Template
    steps: Annotated[list[StepSpec], Field(max_length=MAX_STEPS)] = []
    timeline: TimelineSpec | None = None

    def check(self, givens: Collection[str], known: Collection[str]) -> None:
        """`known` adds the names of earlier parts, which a question may not print."""
        check_all(givens, self.ask, self.timeline)
        check_steps(self.steps, givens, known)

    def mistake_ids(self) -> Iterable[str]:
        return ()

    def key(self, setting: Setting) -> Key:
        """Raises Unsuitable if these figures should be drawn again."""
        raise NotImplementedError

    def pose(self, key: Key, setting: Setting, tables: Sequence[TableView]) -> Part:
        raise NotImplementedError

    def pose_steps(
        self, key: Key, setting: Setting, tables: Sequence[TableView], places: int | None = None
    ) -> tuple[Part, list[Worked]]:
        """The part without what its kind adds, and the values of its steps."""
        ask = self.ask.fill(setting.scope, setting.context)
        tables = (*tables, *ask.tables)
        steps, worked = work_through(self.steps, setting.results, tables, setting.context, places)
        timeline = self.timeline.draw(setting.scope, setting.context) if self.timeline else None
        return Part(ask, key, steps, timeline, tables), worked
