"""YAML text to plain data that remembers its lines. Every scalar stays text, as it was typed."""

import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from problems.spec.errors import ProblemError

MAX_CHARACTERS = 60_000
MAX_DEPTH = 12

_QUOTING = (
    'Text that starts with a bracket or a quotation mark, or holds ": ", must go in \'single '
    "quotes' or on its own lines after a |."
)
COMMA_ADVICE = (
    "Inside { } or [ ], YAML ends a value at a comma. Put this formula in 'single quotes'."
)
_BACKSLASH = (
    "In \"double quotes\" a backslash starts an escape, so \\frac is lost. Use 'single quotes', "
    "or put the text on its own lines after a |."
)


class Scalar(str):
    line: int
    field: str


class Items(list[Any]):
    line: int
    field: str
    # A [bracketed] list as typed, for where it is meant as a formula.
    typed: str | None


class Fields(dict[str, Any]):
    line: int
    field: str


def is_cut_short(node: object) -> bool:
    """A call such as p(M, x), of which YAML has kept only p(M."""
    return isinstance(node, str) and re.fullmatch(r"[^()]*\w\([^)]*", node) is not None


def _build(
    event: Any, stream: Iterator[Any], text: str, path: tuple[str, ...], repeats: bool
) -> Any:
    line = event.start_mark.line + 1
    if event.anchor or isinstance(event, events.AliasEvent):
        raise ProblemError("YAML anchors and aliases (& and *) are not allowed.", line)
    if event.tag:
        raise ProblemError("YAML tags (!) are not allowed.", line)
    if len(path) > MAX_DEPTH:
        raise ProblemError(f"The file is nested more than {MAX_DEPTH} levels deep.", line)
    node: Scalar | Items | Fields
    if isinstance(event, events.ScalarEvent):
        typed = text[event.start_mark.index : event.end_mark.index]
        if event.style == '"' and re.search(r"\\[A-Za-z0]", typed.replace("\\\\", "")):
            raise ProblemError(_BACKSLASH, line, ".".join(path))
        node = Scalar(event.value)
        line += event.style in ("|", ">")
    elif isinstance(event, events.SequenceStartEvent):
        node = Items()
        while not isinstance(item := next(stream), events.SequenceEndEvent):
            node.append(_build(item, stream, text, (*path, str(len(node))), repeats))
        node.typed = (
            text[event.start_mark.index : item.end_mark.index] if event.flow_style else None
        )
    else:
        node = Fields()
        while not isinstance(item := next(stream), events.MappingEndEvent):
            key = _build(item, stream, text, (*path, "?"), repeats)
            if not isinstance(key, Scalar):
                raise ProblemError(f"A field's name must be plain text. {_QUOTING}", key.line)
            key.field = ".".join((*path, key))
            if key in node and not repeats:
                raise ProblemError(f"{key[:40]} is given twice.", key.line, key.field)
            node[key] = value = _build(next(stream), stream, text, (*path, key), repeats)
            if event.flow_style and is_cut_short(value):
                raise ProblemError(COMMA_ADVICE, value.line, value.field)
    node.line, node.field = line, ".".join(path)
    return node


def read_yaml(text: str, *, allow_repeats: bool = False) -> Fields:
    """`allow_repeats` lets an editor open a file in which a name is given twice."""
    if len(text) > MAX_CHARACTERS:
        raise ProblemError(f"A problem file may have at most {MAX_CHARACTERS:,} characters.")
    text = text.removeprefix("\ufeff")
    if deep := re.search(r"(?:[\[{]\s*){30}", text):
        # The YAML scanner takes quadratic time over these before it reports anything.
        raise ProblemError("Brackets are nested too deep.", text.count("\n", 0, deep.start()) + 1)
    stream = iter(YAML(typ="safe", pure=True).parse(text))
    documents = []
    try:
        for event in stream:
            if isinstance(event, events.DocumentStartEvent):
                documents.append(_build(next(stream), stream, text, (), allow_repeats))
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        problem = str(error.problem)
        advice = _BACKSLASH if "escape" in problem else f"Check the indentation. {_QUOTING}"
        raise ProblemError(
            f"This is not valid YAML: {problem}. {advice}", mark.line + 1 if mark else None
        ) from None
    except ProblemError:
        raise
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        raise ProblemError(f"This is not valid YAML: {str(error).splitlines()[0]}") from None
    if len(documents) != 1 or not isinstance(documents[0], Fields):
        raise ProblemError("The file must hold one set of fields, such as title: and parts:.", 1)
    return documents[0]


def decode(data: bytes) -> str:
    """A file as editors save it, with plain line ends."""
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        text = data.decode("utf-16", errors="replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = data.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
