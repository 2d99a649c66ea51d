"""Charts as SVG, drawn on the server. A `Chart` renders itself: `{{ chart }}` in a template."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from lifequiz.chart_axes import Axis, Scale, Value

__all__ = ["Axis", "Chart", "Reference", "Series"]

# Disc, square, triangle, diamond, inverted triangle, cross: one per style in components.css.
MARKERS = [
    "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
    "M-3.2-3.2h6.4v6.4h-6.4z",
    "M0-4.5l4.3 7.7h-8.6z",
    "M0-4.6L4.6 0 0 4.6-4.6 0z",
    "M0 4.5l4.3-7.7h-8.6z",
    "M-1.3-4h2.6v2.7H4v2.6H1.3V4h-2.6V1.3H-4v-2.6h2.7z",
]

Point = tuple[Value, float | None]


@dataclass(frozen=True)
class Series:
    """Points as (x, y). A y that is None, not finite or off its axis leaves a gap."""

    label: str
    points: Sequence[Point]
    kind: Literal["line", "points", "line+points", "bars"] = "line"


@dataclass(frozen=True)
class Reference:
    """A labelled horizontal line, such as a target."""

    value: float
    label: str


@dataclass(frozen=True)
class Chart:
    title: str
    series: Sequence[Series]
    x: Axis = field(default_factory=Axis)
    y: Axis = field(default_factory=Axis)
    reference: Reference | None = None
    description: str = ""  # what the picture shows, for someone who cannot see it
    table: bool = True  # False where the page has the same figures in a table of its own

    def __str__(self) -> SafeString:
        return self.render()

    def __html__(self) -> SafeString:
        return self.render()

    def render(self) -> SafeString:
        return render_to_string("charts/chart.html", {"chart": self, **self._layout()})

    def _layout(self) -> dict[str, Any]:
        points = [point for series in self.series for point in series.points]
        heights = [y for _, y in points if y is not None and self.y.can_show(y)]
        if not heights:
            return {}
        bars = [series for series in self.series if series.kind == "bars"]
        if self.reference:
            heights.append(self.reference.value)
        if bars and self.y.scale == "linear":
            heights.append(0)
        x = Scale.across(self.x, [x for x, _ in points], for_bars=bool(bars))
        y = Scale.upward(self.y, heights)
        y_ticks = [(_down(at), label) for at, label in y.ticks()]
        level = y.place(self.reference.value) if self.reference else None
        return {
            "x_ticks": [(f"{at:.2f}", label) for at, label in x.ticks()],
            "y_ticks": y_ticks,
            "roomy": any(len(label) > 4 for _, label in y_ticks),
            "reference_at": None if level is None else _down(level),
            "drawn": [_draw(series, n, bars, x, y) for n, series in enumerate(self.series)],
            "rows": self._rows() if self.table else [],
        }

    def _rows(self) -> list[tuple[str, list[str]]]:
        """A row per x. A series with two points at one x gets two rows, so that none is lost."""
        rows: dict[tuple[Value, int], list[str]] = {}
        for column, series in enumerate(self.series):
            seen: dict[Value, int] = {}
            for x, y in series.points:
                seen[x] = seen.get(x, 0) + 1
                cells = rows.setdefault((x, seen[x]), ["–"] * len(self.series))
                if y is not None and math.isfinite(y):
                    cells[column] = self.y.text(y)
        order = list(rows) if self.x.scale == "category" else sorted(rows)
        return [(self.x.text(key[0]), rows[key]) for key in order]


def _down(up: float) -> str:
    """SVG measures from the top."""
    return f"{100 - up:.2f}"


def _runs(series: Series, x: Scale, y: Scale) -> Iterator[list[tuple[float, float]]]:
    """The unbroken stretches of a series, as percentages across and up."""
    run: list[tuple[float, float]] = []
    for x_value, y_value in series.points:
        across, up = x.place(x_value), None if y_value is None else y.place(y_value)
        if across is not None and up is not None:
            run.append((across, up))
        elif run:
            yield run
            run = []
    if run:
        yield run


def _draw(series: Series, index: int, bars: list[Series], x: Scale, y: Scale) -> dict[str, Any]:
    style = index % len(MARKERS)
    runs = list(_runs(series, x, y))
    drawn: dict[str, Any] = {"series": series, "style": style + 1, "marker": MARKERS[style]}
    if series.kind == "bars":
        width = 0.8 * x.slot / len(bars)
        place = next(n for n, other in enumerate(bars) if other is series)
        shift, floor = (place - len(bars) / 2) * width, y.place(0) or 0
        drawn["bars"] = [
            (
                f"{across + shift:.2f}",
                _down(max(up, floor)),
                f"{width:.2f}",
                f"{abs(up - floor):.2f}",
            )
            for run in runs
            for across, up in run
        ]
        return drawn
    if "line" in series.kind:
        drawn["path"] = "".join(
            "M" + " ".join(f"{across:.2f},{_down(up)}" for across, up in run) for run in runs
        )
    # A line through one point would be invisible.
    marked = [run for run in runs if "points" in series.kind or len(run) == 1]
    drawn["markers"] = [(f"{across:.2f}", _down(up)) for run in marked for across, up in run]
    return drawn
