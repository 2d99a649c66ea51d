"""Text to syntax tree, by recursive descent."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from problems.formulas import syntax
from problems.formulas.errors import FormulaError
from problems.formulas.syntax import Node

MAX_LENGTH = 20_000
MAX_LOOPS = 3
MAX_DEPTH = 30

WORDS: dict[str, float | bool | None] = {
    "true": True,
    "false": False,
    "none": None,
    "inf": math.inf,
}
KEYWORDS = frozenset({"and", "or", "not", "if", "else", "for", "in"})
RESERVED = KEYWORDS | WORDS.keys()

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<number>(?:[0-9]+(?:\.(?!\.)[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    | (?P<name>[A-Za-z][A-Za-z0-9_]*)
    | (?P<text>"[^"]*"|'[^']*')
    | (?P<symbol>\*\*|->|\.\.|[<>=!]=|[-+*/^()\[\],<>=−×÷])
    | (?P<other>\S))""",
    re.VERBOSE,
)
_SPELLINGS = {"**": "^", "−": "-", "×": "*", "÷": "/"}


class Token(NamedTuple):
    kind: str
    text: str
    position: int


def _tokens(source: str) -> Iterator[Token]:
    for match in _TOKEN.finditer(source.rstrip()):
        kind = str(match.lastgroup)
        text, position = match[kind], match.start(kind) + 1
        if kind == "other":
            if text in "\"'":
                raise FormulaError(f"The quotation mark at character {position} is never closed.")
            raise FormulaError(f"{text!r} at character {position} has no meaning in a formula.")
        if kind == "symbol" or text in KEYWORDS:
            yield Token("symbol", _SPELLINGS.get(text, text), position)
        else:
            yield Token(kind, text, position)


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = [*_tokens(source), *[Token("end", "", len(source) + 1)] * 2]
        self.at = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.at]

    def take(self, *symbols: str) -> str:
        """Step past the next token if it is one of these symbols, and return it."""
        token = self.next
        if token.kind != "symbol" or token.text not in symbols:
            return ""
        self.at += 1
        return token.text

    def expect(self, symbol: str) -> None:
        if not self.take(symbol):
            raise self.unexpected(f'"{symbol}"')

    def unexpected(self, wanted: str) -> FormulaError:
        token, before = self.next, self.tokens[self.at - 1]
        if token.kind == "end":
            return FormulaError(f"The formula ends where {wanted} should come.")
        advice = ""
        if token.text == "=":
            advice = " To compare, write ==."
        elif (token.kind in ("name", "number") or token.text == "(") and (
            before.kind == "number" or before.text == ")"
        ):
            advice = " To multiply, write *."
        found = token.text[:30]
        return FormulaError(
            f'Expected {wanted} at character {token.position}, but found "{found}".{advice}'
        )

    def name_before(self, symbol: str) -> str:
        """Step past `name symbol` if that comes next, and return the name."""
        name, after = self.tokens[self.at : self.at + 2]
        if name.kind != "name" or name.text in WORDS or after[:2] != ("symbol", symbol):
            return ""
        self.at += 2
        return name.text

    @contextmanager
    def deeper(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(f"The formula is nested more than {MAX_DEPTH} levels deep.")
        yield
        self.depth -= 1

    def expression(self) -> Node:
        with self.deeper():
            if variable := self.name_before("->"):
                return syntax.Rule(variable, self.expression())
            node = self.either()
            if not self.take("if"):
                return node
            condition = self.either()
            self.expect("else")
            return syntax.Conditional(node, condition, self.expression())

    def chain(self, kind: type[syntax.Chain], operand: Callable[[], Node], *symbols: str) -> Node:
        operands, operators = [operand()], []
        while operator := self.take(*symbols):
            operators.append(operator)
            operands.append(operand())
        return kind(tuple(operators), tuple(operands)) if operators else operands[0]

    def either(self) -> Node:
        return self.chain(syntax.Logic, self.both, "or")

    def both(self) -> Node:
        return self.chain(syntax.Logic, self.negation, "and")

    def negation(self) -> Node:
        if self.take("not"):
            with self.deeper():
                return syntax.Unary("not", self.negation())
        return self.chain(syntax.Comparison, self.range, "<", "<=", ">", ">=", "==", "!=", "in")

    def range(self) -> Node:
        first = self.sum()
        return syntax.Range(first, self.sum()) if self.take("..") else first

    def sum(self) -> Node:
        return self.chain(syntax.Arithmetic, self.product, "+", "-")

    def product(self) -> Node:
        return self.chain(syntax.Arithmetic, self.signed, "*", "/")

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            with self.deeper():
                return syntax.Unary(sign, self.signed())
        base = self.indexed(self.atom())
        if not self.take("^"):
            return base
        with self.deeper():
            return syntax.Arithmetic(("^",), (base, self.signed()))

    def indexed(self, target: Node) -> Node:
        if not self.take("["):
            return target
        with self.deeper():
            index = self.expression()
            self.expect("]")
            return self.indexed(syntax.Index(target, index))

    def atom(self) -> Node:
        if function := self.name_before("("):
            return self.call(function)
        if self.take("("):
            node = self.expression()
            self.expect(")")
            return node
        if self.take("["):
            return self.listed()
        kind, text, _ = self.next
        if kind not in ("number", "text", "name"):
            raise self.unexpected("a number, a name or a bracket")
        self.at += 1
        if kind == "name":
            return syntax.Literal(WORDS[text]) if text in WORDS else syntax.Name(text)
        if kind == "text":
            return syntax.Literal(text[1:-1])
        if math.isinf(float(text)):
            raise FormulaError(f"The number {text[:30]} is too large.")
        return syntax.Literal(float(text))

    def repeated(self, item: Node, loops: int = 1) -> Node:
        """The rest of `item for k in source if condition`, after the `for`."""
        variable = self.name_before("in")
        if not variable:
            raise self.unexpected('a name and "in", as in "for k in 1..5"')
        source = self.either()
        condition = self.either() if self.take("if") else syntax.Literal(True)
        if nested := bool(self.take("for")):
            if loops == MAX_LOOPS:
                raise FormulaError(f'A list may use "for" at most {MAX_LOOPS} times.')
            item = self.repeated(item, loops + 1)
        return syntax.Comprehension(item, variable, source, condition, nested)

    def listed(self) -> Node:
        items: list[Node] = []
        while not self.take("]"):
            items.append(self.expression())
            if len(items) == 1 and self.take("for"):
                node = self.repeated(items[0])
                self.expect("]")
                return node
            if not self.take(","):
                self.expect("]")
                break
        return syntax.ListOf(tuple(items))

    def call(self, function: str) -> Node:
        arguments: list[Node] = []
        keywords: list[str] = []
        while not self.take(")"):
            if keyword := self.name_before("="):
                if keyword in keywords:
                    raise FormulaError(f"{function}() is given {keyword}= twice.")
                keywords.append(keyword)
            elif keywords:
                raise FormulaError(f"In {function}(), named arguments must come last.")
            argument = self.expression()
            arguments.append(self.repeated(argument) if self.take("for") else argument)
            if not self.take(","):
                self.expect(")")
                break
        return syntax.Call(function, tuple(arguments), tuple(keywords))


def parse_tree(source: str) -> Node:
    if len(source) > MAX_LENGTH:
        raise FormulaError(f"A formula may have at most {MAX_LENGTH:,} characters.")
    if not source.strip():
        raise FormulaError("The formula is empty.")
    parser = _Parser(source)
    tree = parser.expression()
    if parser.next.kind != "end":
        raise parser.unexpected("an operator or the end")
    return tree
