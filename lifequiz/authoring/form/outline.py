"""A problem file as a tree that remembers its text, so that an edit rewrites only what changed."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from problems.spec.source import read_yaml


@dataclass(frozen=True)
class Branch:
    entries: tuple["Entry", ...] = ()
    is_list: bool = False
    # As typed, if it is in brackets.
    typed: str = ""
    # Where its entries start, if each is on a line of its own.
    column: int | None = None

    def get(self, key: str) -> "Node":
        return next((entry.value for entry in self.entries if entry.key == key), "")

    def holding(self, entries: list["Entry"]) -> "Branch":
        if tuple(entries) == self.entries:
            return self
        return Branch(tuple(entries), self.is_list, column=self.column)


Node = str | Branch


@dataclass(frozen=True)
class Entry:
    # None in a list.
    key: str | None
    value: Node
    # The comments and blank lines above it.
    above: tuple[str, ...] = ()
    # Its own lines, until it is edited.
    lines: tuple[str, ...] = ()
    # The comments on those lines, less any that its entries hold.
    remarks: tuple[str, ...] = ()

    def edited(self, key: str | None, value: Node) -> "Entry":
        if (key, value) == (self.key, self.value):
            return self
        return replace(self, key=key, value=value, lines=())

    @property
    def has_comments(self) -> bool:
        return bool(self.remarks) or any("#" in line for line in self.above)


@dataclass(frozen=True)
class Outline:
    head: tuple[str, ...]
    root: Branch
    tail: tuple[str, ...]


@dataclass
class _Span:
    """A node's place in the text."""

    start: int
    end: int
    text: str | None = None
    is_list: bool = False
    is_flow: bool = False
    children: tuple[tuple["_Span | None", "_Span"], ...] = ()


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source
        self.lines = source.split("\n")
        # The text with its scalars blanked out, so that any # that is left starts a comment.
        self._bare = list(source)
        stream = iter(YAML(typ="safe", pure=True).parse(source))
        first = next(event for event in stream if isinstance(event, events.NodeEvent))
        self.root = self._span(first, stream, 0)
        self.bare = "".join(self._bare).split("\n")

    def _span(self, event: Any, stream: Iterator[Any], after: int) -> _Span:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, events.ScalarEvent):
            if start == end:
                return _Span(after, after, "")
            typed = self.source[start:end].rstrip()
            header = len(typed.partition("\n")[0]) if event.style in ("|", ">") else 0
            self._bare[start + header : start + len(typed)] = re.sub(".", "x", typed[header:])
            return _Span(start, start + len(typed), event.value)
        is_list = isinstance(event, events.SequenceStartEvent)
        children: list[tuple[_Span | None, _Span]] = []
        while not isinstance(item := next(stream), events.CollectionEndEvent):
            key = None if is_list else self._span(item, stream, end)
            value = self._span(next(stream), stream, key.end) if key else None
            value = value or self._span(item, stream, item.start_mark.index)
            children.append((key, value))
            end = value.end
        end = item.end_mark.index if event.flow_style else end
        return _Span(start, end, None, is_list, bool(event.flow_style), tuple(children))

    def line_of(self, index: int) -> int:
        return self.source.count("\n", 0, index)

    def _remarks(self, first: int, last: int) -> tuple[str, ...]:
        places = ((self.lines[n], self.bare[n].find("#")) for n in range(first, last + 1))
        return tuple(line[at:].rstrip() for line, at in places if at >= 0)

    def node(self, span: _Span, line: int) -> Node:
        """`line` is the first that belongs to this node, or to the comments above it."""
        if span.text is not None:
            return span.text
        if span.is_flow:
            inner = (
                Entry(key.text if key else None, self.node(value, line))
                for key, value in span.children
            )
            return Branch(tuple(inner), span.is_list, self.source[span.start : span.end])
        entries, column = [], 0
        for key, value in span.children:
            first = next(n for n in range(line, len(self.lines)) if self._has_content(n))
            last = max(first, self.line_of(value.end))
            column = len(self.lines[first]) - len(self.lines[first].lstrip(" "))
            entries.append(self._entry(key, value, line, first, last))
            line = last + 1
        return Branch(tuple(entries), span.is_list, column=column)

    def _has_content(self, line: int) -> bool:
        return self.lines[line].strip()[:1] not in ("", "#")

    def _entry(self, key: _Span | None, value: _Span, above: int, first: int, last: int) -> Entry:
        lines = tuple(self.lines[first : last + 1])
        if value.text is not None or value.is_flow:
            remarks, inside = self._remarks(first, last), first
        elif key:
            remarks, inside = self._remarks(first, first), first + 1
        else:
            # To the entries inside a list's item, its dash is only indentation.
            self.lines[first] = self.lines[first].replace("-", " ", 1)
            remarks, inside = (), first
        comments = tuple(self.lines[above:first])
        return Entry(key.text if key else None, self.node(value, inside), comments, lines, remarks)


def _outline(source: str) -> Outline:
    reader = _Reader(source)
    first, last = reader.line_of(reader.root.start), reader.line_of(reader.root.end)
    root = reader.node(reader.root, first)
    assert isinstance(root, Branch)
    return Outline(tuple(reader.lines[:first]), root, tuple(reader.lines[last + 1 :]))


@lru_cache(maxsize=16)
def read_outline(source: str) -> Outline:
    """Raises ProblemError if the text is not YAML of the kind that a problem file may hold."""
    read_yaml(source, allow_repeats=True)
    return _outline(source.removeprefix("\ufeff"))


def plain(node: Node) -> Any:
    """The data alone."""
    if isinstance(node, str):
        return node.strip()
    return [(entry.key, plain(entry.value)) for entry in node.entries] or ""


def _quoted(text: str) -> str:
    is_plain = not re.search(
        r"""^(?:[-?:](?:\s|$)|[,\[\]{}#&*!|>'"%@`\s])|:(?:\s|$)|\s#|\s$""", text
    )
    return text if text and is_plain and "\t" not in text else "'" + text.replace("'", "''") + "'"


def _write_entry(entry: Entry, column: int, *, afresh: bool) -> list[str]:
    indent, value = " " * column, entry.value
    if entry.lines and not afresh:
        return [*entry.above, *entry.lines]
    above = [f"{indent}{line.strip()}".rstrip() for line in entry.above]
    start = f"{indent}-" if entry.key is None else f"{indent}{_quoted(entry.key)}:"
    below: list[str] = []
    if isinstance(value, str) and "\n" in value.strip():
        start += " |"
        below = [f"{indent}  {line}" if line else "" for line in value.strip().split("\n")]
    elif isinstance(value, str):
        start += f" {_quoted(value.strip())}" if value.strip() else ""
    elif value.typed and value.is_list:
        start += " " + re.sub(r"(?:\s+#.*)?\n\s*", " ", value.typed)
    elif not value.entries:
        start += " []" if value.is_list else " {}"
    else:
        inner = column + 2 if afresh or value.column is None else value.column
        below = _write(value, inner, afresh=afresh)
        if entry.key is None:
            at = next(n for n, line in enumerate(below) if line.strip()[:1] not in ("", "#"))
            below[at] = start + below[at][column + 1 :]
            return [*above, *(indent + remark for remark in entry.remarks), *below]
    start += "".join(f"  {remark}" for remark in entry.remarks[:1])
    return [*above, *(indent + remark for remark in entry.remarks[1:]), start, *below]


def _write(branch: Branch, column: int, *, afresh: bool) -> list[str]:
    return [line for entry in branch.entries for line in _write_entry(entry, column, afresh=afresh)]


def write_outline(outline: Outline) -> str:
    root = outline.root
    text = "\n".join((*outline.head, *_write(root, root.column or 0, afresh=False), *outline.tail))
    if not root.entries:
        return text
    with suppress(YAMLError):
        if plain(_outline(text).root) == plain(root):
            return text
    # An unusual layout did not survive the edit. Lay all of it out again, with its comments.
    tail = (line.strip() for line in outline.tail)
    return "\n".join((*outline.head, *_write(root, 0, afresh=True), *tail))
