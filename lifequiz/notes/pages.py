"""A topic's notes with their figures drawn."""

from dataclasses import replace
from functools import cache
from typing import Literal

from lifequiz.charts import Axis, Chart, Series
from problems.spec.notes import Figure, Section, notes

_KINDS: dict[str, Literal["line", "points", "bars"]] = {
    "lines": "line",
    "points": "points",
    "bars": "bars",
}


def _chart(figure: Figure) -> str:
    series = [
        Series(name, points, _KINDS[figure.style]) for name, points in figure.points().items()
    ]
    y = Axis(figure.y_label, scale="log" if figure.log else "linear")
    return Chart(figure.title, series, x=Axis(figure.x_label), y=y).render()


@cache
def sections_of(topic: str) -> list[Section]:
    return [
        replace(
            section, blocks=tuple(b if isinstance(b, str) else _chart(b) for b in section.blocks)
        )
        for section in notes(topic)
    ]
