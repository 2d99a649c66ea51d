"""Where a value falls on a chart's axis, and which round values get a label."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import pairwise
from typing import Any, Literal

from django.utils import timezone

Value = Any  # a number; a date or datetime on a date axis; text on a category axis

STEPS = 5  # at most, so that the labels stay apart on a phone
LABEL_ROOM = 36  # characters across a phone
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Axis:
    label: str = ""
    scale: Literal["linear", "log", "date", "category"] = "linear"
    low: Value = None
    high: Value = None
    format: Callable[[Value], str] | None = None  # for the labels and the table

    def can_show(self, value: Value) -> bool:
        if self.scale in {"date", "category"}:
            return True
        return math.isfinite(value) and (self.scale != "log" or value > 0)

    def text(self, value: Value) -> str:
        if self.format:
            return self.format(value)
        if self.scale == "date":
            day = _local(value)
            return f"{day.day} {day:%b %Y}"
        return str(value) if self.scale == "category" else _figure(value)


@dataclass(frozen=True)
class Scale:
    """An axis fitted to its data. `low` and `high` are days, logarithms or plain numbers."""

    axis: Axis
    low: float
    high: float
    categories: tuple[Value, ...] = ()
    whole: bool = False  # the data are whole numbers, so the labels should be too
    slot: float = 0  # the room for one group of bars, in per cent

    @classmethod
    def across(cls, axis: Axis, values: Sequence[Value], *, for_bars: bool) -> "Scale":
        """An axis that ends where the data do, or half a bar beyond."""
        categories = tuple(dict.fromkeys(values)) if axis.scale == "category" else ()
        numbers = sorted({_number(axis, v, categories) for v in values if axis.can_show(v)})
        low, high = _limits(axis, numbers or [0])
        gap = min((b - a for a, b in pairwise(numbers)), default=1)
        if for_bars or categories:
            low, high = low - gap / 2, high + gap / 2
        if math.isclose(low, high):
            margin = max(1, abs(low) * 1e-6)
            low, high = low - margin, high + margin
        whole = axis.scale == "linear" and all(n.is_integer() for n in numbers)
        return cls(axis, low, high, categories, whole, 100 * gap / (high - low))

    @classmethod
    def upward(cls, axis: Axis, values: Sequence[float]) -> "Scale":
        """An axis that runs on to round numbers."""
        numbers = [_number(axis, value) for value in values if axis.can_show(value)]
        low, high = _limits(axis, numbers)
        if math.isclose(low, high, abs_tol=1e-300):
            low, high = (low - 1, high + 1) if axis.scale == "log" else _from_zero(low)
        whole = all(n.is_integer() for n in numbers) and axis.high is None
        step = 1 if axis.scale == "log" else _round_step(high - low, whole)
        if axis.low is None:
            low = math.floor(low / step + 1e-9) * step
        if axis.high is None:
            high = max(math.ceil(high / step - 1e-9) * step, low + step)
        return cls(axis, low, high, whole=whole)

    def place(self, value: Value) -> float | None:
        """Per cent along the axis, or None for a value that is not on it."""
        if not self.axis.can_show(value):
            return None
        at = self._percent(_number(self.axis, value, self.categories))
        return at if -1e-6 <= at <= 100 + 1e-6 else None

    def ticks(self) -> list[tuple[float, str]]:
        marks = {
            "linear": self._linear_marks,
            "log": self._log_marks,
            "date": self._date_marks,
            "category": self._category_marks,
        }[self.axis.scale]()
        return [(self._percent(number), label) for number, label in marks]

    def _percent(self, number: float) -> float:
        return 100 * (number - self.low) / (self.high - self.low)

    def _multiples(self, step: float) -> list[float]:
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [n * step for n in range(first, last + 1)]

    def _linear_marks(self) -> list[tuple[float, str]]:
        step = _round_step(self.high - self.low, self.whole)
        places = max(0, -math.floor(math.log10(step) + 1e-9))
        if self.axis.format or places > 6 or step > 1e6:
            return [(n, self.axis.text(float(f"{n:.12g}"))) for n in self._multiples(step)]
        return [(n, f"{n:,.{places}f}".replace("-", "−")) for n in self._multiples(step)]

    def _log_marks(self) -> list[tuple[float, str]]:
        powers = self._multiples(math.ceil((self.high - self.low) / (STEPS + 1)))
        if len(powers) < 2:
            return [(n, self.axis.text(float(f"{10**n:.3g}"))) for n in (self.low, self.high)]
        if self.axis.format or (powers[0] >= -4 and powers[-1] <= 5):
            return [(n, self.axis.text(10.0**n)) for n in powers]
        return [(n, "10" + str(n).translate(SUPERSCRIPTS)) for n in powers]

    def _date_marks(self) -> list[tuple[float, str]]:
        span = self.high - self.low
        days = next((n for n in (1, 2, 7, 14, 28) if span / n <= 4), math.ceil(span / 4))
        numbers = range(math.ceil(self.low), math.floor(self.high) + 1, days)
        marks = [(float(n), date.fromordinal(n)) for n in numbers]
        marks = marks or [(self.low, date.fromordinal(math.floor(self.low)))]
        if self.axis.format:
            return [(n, self.axis.format(day)) for n, day in marks]
        return [(n, f"{day:%b %Y}" if span > 366 else f"{day.day} {day:%b}") for n, day in marks]

    def _category_marks(self) -> list[tuple[float, str]]:
        labels = [self.axis.text(category) for category in self.categories]
        every = math.ceil(len(labels) * (max(map(len, labels)) + 1) / LABEL_ROOM)
        return [(n, label) for n, label in enumerate(labels) if n % every == 0]


def _number(axis: Axis, value: Value, categories: tuple[Value, ...] = ()) -> float:
    if axis.scale == "category":
        return float(categories.index(value))
    if axis.scale == "date":
        day = _local(value)
        hours = day.hour + day.minute / 60 if isinstance(day, datetime) else 0
        return day.toordinal() + hours / 24
    return math.log10(value) if axis.scale == "log" else float(value)


def _limits(axis: Axis, numbers: Sequence[float]) -> tuple[float, float]:
    low = min(numbers) if axis.low is None else _number(axis, axis.low)
    high = max(numbers) if axis.high is None else _number(axis, axis.high)
    return low, max(low, high)


def _from_zero(level: float) -> tuple[float, float]:
    return (min(level, 0), max(level, 0)) if abs(level) > 1e-300 else (0, 1)


def _round_step(span: float, whole: bool) -> float:
    """The smallest of 1, 2, 5, 10, 20 ... that crosses the span in STEPS or so."""
    power = 10.0 ** math.floor(math.log10(span / STEPS))
    step = next(m * power for m in (1, 2, 5, 10) if span / (m * power) <= STEPS + 1.001)
    return max(step, 1) if whole else step


def _local(day: date) -> date:
    return timezone.localtime(day) if isinstance(day, datetime) and day.tzinfo else day


def _figure(value: float) -> str:
    text = f"{value:,.0f}" if 1e5 <= abs(value) < 1e9 else f"{value:,.6g}"
    return text.replace("-", "−")
