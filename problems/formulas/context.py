"""What formulas share while they run: a budget, a source of chance, a record of what they did."""

import time
from dataclasses import dataclass, field
from typing import NamedTuple

from problems.formulas.chance import Chance
from problems.formulas.errors import FormulaError
from problems.formulas.values import Value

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
    # A time.monotonic() reading, for callers that must answer promptly.
    deadline: float | None = None
    # When a list, every call is added to it.
    trace: list[Called] | None = None
    # How each model was made, by id, so that it can be written out as a formula.
    origins: dict[int, Called] = field(default_factory=dict)

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise FormulaError("The formula takes too many steps. Use shorter sums or lists.")
        if self.deadline is not None and time.monotonic() > self.deadline:
            raise FormulaError("The formula takes too long. Use shorter sums or lists.")
