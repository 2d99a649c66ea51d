"""What formulas share while they run: a budget, a source of chance, a record of what they did."""

from dataclasses import dataclass, field
from typing import NamedTuple

from problems.formulas.chance import Chance
from problems.formulas.errors import FormulaError
from problems.formulas.values import Value
from problems.timing import is_out_of_time

MAX_STEPS = 1_000_000


class Called(NamedTuple):
    function: str
    arguments: dict[str, Value]
    result: Value


@dataclass
class Context:
    # Without it, functions that draw at random are refused.
    chance: Chance | None = None
    steps: int = MAX_STEPS
    # When a list, every call is added to it.
    trace: list[Called] | None = None
    # How each model was made, by id, so that it can be written out as a formula.
    origins: dict[int, Called] = field(default_factory=dict)
    # The names of the problem's stored tables, by id, for the same purpose.
    stored: dict[int, str] = field(default_factory=dict)

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise FormulaError("The formula takes too many steps. Use shorter sums or lists.")
        if is_out_of_time():
            raise FormulaError("The formula takes too long. Use shorter sums or lists.")
