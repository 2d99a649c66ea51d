"""The syntax tree of a formula."""

from collections.abc import Iterator
from dataclasses import dataclass, fields


@dataclass(frozen=True, slots=True)
class Node:
    pass


@dataclass(frozen=True, slots=True)
class Literal(Node):
    value: float | str | bool | None


@dataclass(frozen=True, slots=True)
class Name(Node):
    name: str


@dataclass(frozen=True, slots=True)
class ListOf(Node):
    items: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Unary(Node):
    operator: str
    operand: Node


@dataclass(frozen=True, slots=True)
class Chain(Node):
    """Operands joined by operators of one rank; flat, so that a long sum is not a deep tree."""

    operators: tuple[str, ...]
    operands: tuple[Node, ...]


class Arithmetic(Chain):
    __slots__ = ()


class Comparison(Chain):
    __slots__ = ()


class Logic(Chain):
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Range(Node):
    first: Node
    last: Node


@dataclass(frozen=True, slots=True)
class Conditional(Node):
    then: Node
    condition: Node
    otherwise: Node


@dataclass(frozen=True, slots=True)
class Index(Node):
    target: Node
    index: Node


@dataclass(frozen=True, slots=True)
class Call(Node):
    function: str
    arguments: tuple[Node, ...]
    # The names of the last arguments.
    keywords: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Comprehension(Node):
    item: Node
    variable: str
    source: Node
    condition: Node
    # With a further "for", the item is itself a comprehension, whose lists are joined.
    nested: bool


@dataclass(frozen=True, slots=True)
class Rule(Node):
    """`x -> body`: an author's own function of one variable."""

    variable: str
    body: Node


def children(node: Node) -> Iterator[Node]:
    for field in fields(node):
        value = getattr(node, field.name)
        for child in value if isinstance(value, tuple) else (value,):
            if isinstance(child, Node):
                yield child


def calls(node: Node) -> Iterator[Call]:
    if isinstance(node, Call):
        yield node
    for child in children(node):
        yield from calls(child)


def free_names(node: Node) -> set[str]:
    """The variables that a tree reads from outside itself."""
    match node:
        case Name(name):
            return {name}
        case Rule(variable, body):
            return free_names(body) - {variable}
        case Comprehension(item, variable, source, condition):
            return (free_names(item) | free_names(condition)) - {variable} | free_names(source)
    return set().union(*map(free_names, children(node)))
