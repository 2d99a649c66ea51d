"""Text with << holes >>, << if >> and << for >>, parsed once and filled for each variant."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Self

from problems.formulas import Context, FormulaError, syntax
from problems.formulas.evaluator import Scope
from problems.formulas.library.display import Fixed, Joined, TableView
from problems.formulas.values import Value, describe, rounded, to_decimal
from problems.spec.errors import ProblemError
from problems.spec.fields import Expression, Parsed, Repeat, anything, holds
from problems.spec.printing import natural_places, print_number
from problems.spec.text import Text

MAX_FILLED = 20_000
MAX_NESTING = 6

# A tag that is alone on its line takes the line with it, so that a table can repeat its rows.
_TAG = re.compile(
    r"^[ \t]*<<\s*((?:if|elif|else|for|end)\b(?:(?!>>).)*)>>[ \t]*(?:\n|\Z)|<<((?s:.*?))>>", re.M
)
_TIDY = [
    # A duration of one year is not written: p_x, not 1p_x.
    (re.compile(r"\{\}_\{\s*(?:0\s*\|\s*)?1\s*\}\s*(?=[pqd]_)"), " "),
    (re.compile(r"(\{\}_\{)\s*0\s*\|\s*(?=[^}\s][^}]*\}\s*q_)"), r"\1"),
    (re.compile(r"\{\}_\{\s*0\s*\|\s*\}\s*(?=q_)"), " "),
    (re.compile(r"(\{\}_\{[^{}|]+\|)\s*1\s*(?=\}\s*q_)"), r"\1"),
    (re.compile(r"(_\{\[?(?:[\w.]+|[\w.]+\+\d+)\]?)\s*\+\s*0(?=\]?\})"), r"\1"),
    (re.compile(r"(?<!\\)\$ (?=[pqd]_)"), "$"),
    (re.compile(r"(?<![\w.,])(?<![0-9] and )(?<![0-9] or )(?<![0-9], )1 years\b"), "1 year"),
]


@dataclass(frozen=True)
class _If:
    branches: list[tuple[Expression | None, list["_Piece"]]]


@dataclass(frozen=True)
class _For:
    repeat: Repeat
    body: list["_Piece"]


_Piece = str | Expression | _If | _For


def _parse(source: str, line: int | None, path: str) -> list[_Piece]:
    # Refused first, since the search for tags would run to the end from each such <<.
    if (unclosed := source.find("<<", source.rfind(">>") + 1)) >= 0:
        here = line and line + source.count("\n", 0, unclosed)
        raise ProblemError("A << is never closed by >>.", here, path)
    bodies: list[list[_Piece]] = [[]]
    position = 0
    for tag in _TAG.finditer(source):
        here = line and line + source.count("\n", 0, tag.start())
        bodies[-1].append(source[position : tag.start()])
        position = tag.end()
        inside = (tag[1] or tag[2]).strip()
        word, rest = (*inside.split(maxsplit=1), "", "")[:2]
        body: list[_Piece] = []
        if word == "if":
            bodies[-1].append(_If([(Expression.at(rest, here, path), body)]))
        elif word == "for":
            bodies[-1].append(_For(Repeat.at(rest, here, path), body))
        elif word == "elif" or inside in ("else", "end"):
            bodies.pop()
            block = bodies[-1][-1] if bodies else None
            if block and word == "end":
                continue
            if not isinstance(block, _If) or block.branches[-1][0] is None:
                raise ProblemError(f"<< {word} >> has no << if >> before it.", here, path)
            block.branches.append((Expression.at(rest, here, path) if rest else None, body))
        else:
            bodies[-1].append(Expression.at(inside, here, path))
            continue
        bodies.append(body)
        if len(bodies) > MAX_NESTING:
            raise ProblemError(f"<< if >> and << for >> nest {MAX_NESTING - 1} deep.", here, path)
    if len(bodies) > 1:
        raise ProblemError("An << if >> or << for >> is never closed by << end >>.", line, path)
    return [*bodies[0], source[position:]]


def _check(pieces: list[_Piece], known: Collection[str]) -> None:
    for piece in pieces:
        if isinstance(piece, Expression):
            piece.check(known)
        elif isinstance(piece, _For):
            _check(piece.body, piece.repeat.check(known))
        elif isinstance(piece, _If):
            for condition, body in piece.branches:
                if condition:
                    condition.check(known)
                _check(body, known)


def _flatten(
    pieces: list[_Piece], scope: Scope, context: Context
) -> Iterator[str | tuple[Expression, Value]]:
    for piece in pieces:
        context.spend(1)
        if isinstance(piece, str):
            yield piece
        elif isinstance(piece, Expression):
            yield piece, piece.get(scope, context, anything)
        elif isinstance(piece, _For):
            for inner in piece.repeat.scopes(scope, context):
                yield from _flatten(piece.body, inner, context)
        else:
            chosen = (body for test, body in piece.branches if holds(test, scope, context))
            yield from _flatten(next(chosen, []), scope, context)


def _root_name(node: syntax.Node) -> str:
    """v, for a hole that is v, v[k] or join(v, ...)."""
    match node:
        case syntax.Name(name):
            return name
        case syntax.Index(inner, _) | syntax.Call("join", (inner, *_)):
            return _root_name(inner)
    return ""


def check_shown_in_full(number: float, places: int) -> None:
    if not math.isclose(rounded(number, places), number, rel_tol=1e-11):
        raise FormulaError(
            f"This shows {print_number(number, places)}, but the figure that is graded is "
            f"{to_decimal(number)}. Round it under given, so that what is shown is what is graded."
        )


@lru_cache(maxsize=2048)
def _tidied(text: str) -> str:
    for pattern, replacement in _TIDY:
        text = pattern.sub(replacement, text)
    return text


@dataclass
class _Writer:
    context: Context
    places: Mapping[str, int]
    exact: bool
    blocks: list[str | TableView] = field(default_factory=list)
    text: str = ""
    # A negative number just written needs brackets if a power follows.
    negative: str = ""

    def write(self, text: str) -> None:
        if self.negative and text.lstrip().startswith("^"):
            self.text = f"{self.text.removesuffix(self.negative)}({self.negative})"
        self.negative = "" if text else self.negative
        self.text += text
        if len(self.text) > MAX_FILLED or len(self.blocks) > 20:
            raise FormulaError(f"A text may come to {MAX_FILLED:,} characters and 10 tables.")

    def number(self, number: float, places: int | None, *, money: bool = False) -> None:
        if not math.isfinite(number):
            raise FormulaError("An infinite number cannot be printed.")
        places = natural_places(number) if places is None else places
        if self.exact:
            check_shown_in_full(number, places)
        digits = print_number(abs(number), places)
        digits = "\\$" * money + digits
        before = self.text.rstrip(" ")
        if rounded(number, places) >= 0:
            self.write(digits)
        elif re.search(r"[\w)}\]]\s*\+$", before[-40:]):
            self.text = f"{before[:-1]}- {digits}"
        elif before.endswith(("-", "\\times", "\\cdot", "/")) and not before.endswith("\n-"):
            self.write(f"(-{digits})")
        else:
            self.write(f"-{digits}")
            self.negative = f"-{digits}"

    def value(self, value: Value, places: int | None) -> None:
        match value:
            case str():
                self.write(value)
            case float():
                self.number(value, places)
            case Fixed():
                self.number(value.number, value.places, money=value.money)
            case tuple():
                self.value(Joined(value, ", ", ", "), places)
            case Joined(items, separator, last):
                self.context.spend(len(items))
                for index, item in enumerate(items):
                    if index:
                        self.write(last if index == len(items) - 1 else separator)
                    self.value(item, places)
            case TableView():
                if self.exact:
                    for cell in value.cells:
                        check_shown_in_full(cell.value, cell.places)
                self.end_block()
                self.blocks.append(value)
            case _:
                raise FormulaError(
                    f"A hole prints a number, a text or show(...), not {describe(value)}."
                )

    def end_block(self) -> None:
        text = _tidied(self.text.strip())
        self.blocks += [text] if text else []
        self.text = ""


@dataclass(frozen=True)
class Template(Parsed):
    pieces: list[_Piece]
    # The text without its holes, for searching.
    prose: str
    line: int | None
    field: str

    @classmethod
    def read(cls, node: Any) -> Self:
        if not isinstance(node, str):
            raise ValueError(
                "Expected text. Put it in 'single quotes', or on its own lines after |."
            )
        line, path = getattr(node, "line", None), getattr(node, "field", "")
        return cls(_parse(node, line, path), _TAG.sub(" ", node), line, path)

    def check(self, known: Collection[str]) -> None:
        _check(self.pieces, known)

    def fill(self, scope: Scope, context: Context, places: Mapping[str, int] | None = None) -> Text:
        """A question is filled without `places`, and may then print only exact figures.

        A solution passes the places to which each of its named values is printed.
        """
        writer = _Writer(context, places or {}, exact=places is None)
        where: Template | Expression = self
        try:
            for piece in _flatten(self.pieces, scope, context):
                if isinstance(piece, str):
                    writer.write(piece)
                else:
                    where, value = piece
                    writer.value(value, writer.places.get(_root_name(where.formula.tree)))
        except FormulaError as error:
            raise ProblemError(str(error), where.line, where.field) from None
        writer.end_block()
        return Text(tuple(writer.blocks), self.line, self.field)
