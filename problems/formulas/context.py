"""What formulas share while they run: a budget, a source of chance, a record of what they did."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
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


class TimeLimit(NamedTuple):
    """In processor time, so that a busy server does not make a sound problem look slow."""

    wall: float
    processor: float

    @property
    def is_past(self) -> bool:
        # The wall clock is far cheaper to read, and always runs out first.
        return time.monotonic() > self.wall and time.thread_time() > self.processor


_limit: ContextVar[TimeLimit | None] = ContextVar("time_limit", default=None)


@contextmanager
def time_limit(seconds: float) -> Iterator[TimeLimit]:
    """One limit for every context that is made inside, however deep in the calls."""
    limit = TimeLimit(time.monotonic() + seconds, time.thread_time() + seconds)
    token = _limit.set(limit)
    try:
        yield limit
    finally:
        _limit.reset(token)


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
    # The names of the problem's stored tables, by id, for the same purpose.
    stored: dict[int, str] = field(default_factory=dict)
    limit: TimeLimit | None = field(default_factory=_limit.get)

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise FormulaError("The formula takes too many steps. Use shorter sums or lists.")
        if (self.limit and self.limit.is_past) or (
            self.deadline is not None and time.monotonic() > self.deadline
        ):
            raise FormulaError("The formula takes too long. Use shorter sums or lists.")
