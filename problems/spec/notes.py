"""A topic's notes: Markdown with `## Heading {#anchor}` lines and fenced `figure` blocks."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Literal

from pydantic import AfterValidator

from problems.formulas import Context
from problems.formulas.values import Value
from problems.spec.bank import BANK
from problems.spec.fields import Expression, Name, Schema, anything, as_numbers, as_optional_number
from problems.spec.markup import render_markup
from problems.spec.problem import validate
from problems.spec.source import read_yaml
from problems.spec.typography import curled

_HEADING = re.compile(r"^## +(.+?) *\{#([a-z0-9-]+)\} *$", re.M)
_FIGURE = re.compile(r"^```figure *\n(.*?)^``` *$", re.M | re.S)


class Figure(Schema):
    title: Annotated[str, AfterValidator(curled)]
    x_label: str
    y_label: str
    style: Literal["lines", "points", "bars"] = "lines"
    log: bool = False
    given: dict[Name, Expression] = {}
    x: Expression
    curves: dict[str, Expression]

    def points(self) -> dict[str, list[tuple[float, float | None]]]:
        context = Context()
        scope: dict[str, Value] = {}
        for name, given in self.given.items():
            scope[name] = given.get(scope, context, anything)
        across = self.x.get(scope, context, as_numbers)
        return {
            str(label): [(x, y.get({**scope, "x": x}, context, as_optional_number)) for x in across]
            for label, y in self.curves.items()
        }


@dataclass(frozen=True)
class Section:
    """The text before the first heading has no heading or anchor. Strings are HTML."""

    heading: str
    anchor: str
    blocks: tuple[str | Figure, ...]


def _blocks(source: str) -> tuple[str | Figure, ...]:
    return tuple(
        validate(Figure, read_yaml(piece)) if index % 2 else render_markup(piece, strict=True)
        for index, piece in enumerate(_FIGURE.split(source))
    )


def _read(topic: str, name: str) -> str:
    path = BANK / topic / name
    return path.read_text(encoding="utf-8") if path.is_file() else ""


@cache
def notes(topic: str) -> tuple[Section, ...]:
    opening, *rest = _HEADING.split(_read(topic, "notes.md"))
    sections = [Section("", "", _blocks(opening))] if opening.strip() else []
    for heading, anchor, body in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        sections.append(Section(render_markup(heading, inline=True), anchor, _blocks(body)))
    return tuple(sections)


@cache
def formula_sheet(topic: str) -> str:
    return render_markup(_read(topic, "formulas.md"), strict=True)
