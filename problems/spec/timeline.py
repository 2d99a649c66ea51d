"""The timeline drawn beside the solution of a deferred or fractional question."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from problems.formulas import Context
from problems.formulas.evaluator import Scope
from problems.spec.fields import Expression, Schema, as_optional_number, check_all, holds
from problems.spec.printing import print_number

WIDTH, MARGIN, AXIS = 360, 26, 62
LONGEST_SPAN = 200


@dataclass(frozen=True)
class Timeline:
    now: float
    # The life survives from `now` to `dies_from`, and dies between that and `end`.
    dies_from: float
    end: float
    select_until: float | None
    symbol: str

    def _age(self, age: float) -> str:
        shown = print_number(round(age, 3))
        return f"{self.symbol}+{shown}".removesuffix("+0") if self.symbol else shown

    @property
    def description(self) -> str:
        now, start, end = map(self._age, (self.now, self.dies_from, self.end))
        events = [f"survives to {start}"] * (self.dies_from > self.now)
        events += [f"dies before {end}"] * (self.end > self.dies_from)
        select = f" Selection ends at {self._age(self.select_until)}." if self.select_until else ""
        return f"Timeline: a life aged {now} {', then '.join(events)}.{select}"

    @property
    def svg(self) -> str:
        first, last = math.floor(self.now + 1e-9), math.ceil(self.end - 1e-9)

        def at(age: float) -> float:
            return round(MARGIN + (WIDTH - 2 * MARGIN) * (age - first) / (last - first), 1)

        def label(x: float, y: float, words: str, kind: str) -> str:
            x = min(max(x, 3.2 * len(words)), WIDTH - 3.2 * len(words))
            return f'<text class="{kind}" x="{x:g}" y="{y}">{words}</text>'

        def line(x1: float, y1: float, x2: float, y2: float, kind: str) -> str:
            return f'<path class="{kind}" d="M{x1:g} {y1}L{x2:g} {y2}"/>'

        shapes = [line(MARGIN - 12, AXIS, WIDTH - MARGIN + 12, AXIS, "axis")]
        every = next(n for n in (1, 2, 5, 10, 20, 50) if (last - first) / n <= 8)
        for age in range(math.ceil(first / every) * every, last + 1, every):
            shapes.append(line(at(age), AXIS, at(age), AXIS + 6, "axis"))
            shapes.append(label(at(age), AXIS + 19, self._age(age), "tick"))
        spans = [(self.now, self.dies_from, "survives"), (self.dies_from, self.end, "dies")]
        for start, end, word in spans:
            if end > start:
                shapes.append(line(at(start), AXIS - 7, at(end), AXIS - 7, word))
                if at(end) - at(start) > 6.5 * len(word):
                    shapes.append(label((at(start) + at(end)) / 2, AXIS - 15, word, "event"))
        previous, raised = -math.inf, False
        for mark in sorted({self.now, self.dies_from, self.end}):
            raised = at(mark) - previous < 38 and not raised
            top = 16 if raised else 30
            shapes.append(line(at(mark), top, at(mark), AXIS, "mark"))
            shapes.append(label(at(mark), top - 4, self._age(mark), "age"))
            previous = at(mark)
        height = AXIS + 26
        if self.select_until is not None:
            change = at(min(max(self.select_until, first), last))
            for start, end, word in ((at(first), change, "select"), (change, at(last), "ultimate")):
                if end > start:
                    shapes.append(line(start + 1, height + 2, end - 1, height + 2, word))
                    shapes.append(label((start + end) / 2, height + 16, word, "tick"))
            height += 22
        return (
            f'<svg class="timeline" viewBox="0 0 {WIDTH} {height}" role="img" '
            f'aria-label="{self.description}">{"".join(shapes)}</svg>'
        )


class TimelineSpec(Schema):
    now: Expression
    dies_from: Expression | None = None
    end: Expression = Field(alias="to")
    select_until: Expression | None = None
    symbol: Literal["", "x", "y"] = ""
    when: Expression | None = None

    def check(self, known: Collection[str]) -> None:
        check_all(known, self.now, self.dies_from, self.end, self.select_until, self.when)

    def draw(self, scope: Scope, context: Context) -> Timeline | None:
        if not holds(self.when, scope, context):
            return None

        def age(expression: Expression | None) -> float | None:
            value = expression.get(scope, context, as_optional_number) if expression else None
            return None if value is None else round(value, 9)

        now, start, end = age(self.now), age(self.dies_from), age(self.end)
        start = end if start is None else start
        if now is None or start is None or end is None or not 0 <= now <= start <= end:
            raise self.fault("A timeline needs ages in the order now, dies_from, to.")
        if not 1e-3 <= end - now <= LONGEST_SPAN or end > 1e4:
            raise self.fault(f"A timeline spans from 0.001 to {LONGEST_SPAN} years.")
        return Timeline(now, start, end, age(self.select_until), self.symbol)
