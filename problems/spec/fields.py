"""The building blocks of a problem file's schema: formulas that know their line, and names."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Annotated, Any, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, model_validator
from pydantic_core import core_schema

from problems.formulas import Context, Formula, FormulaError, parse
from problems.formulas.errors import did_you_mean
from problems.formulas.evaluator import Scope
from problems.formulas.parser import RESERVED
from problems.formulas.values import Value, as_list, as_number, as_truth, as_whole
from problems.spec.errors import ProblemError
from problems.spec.source import Fields, Items

T = TypeVar("T")
MAX_DECIMALS = 12
MAX_REPEATS = 130
LARGEST = 1e100
# In a step's work, this name is the step's own value.
OWN_VALUE = "value"


class Parsed:
    """A field that is made from the file's text by its `read` method."""

    @classmethod
    def read(cls, node: Any) -> Self:
        raise NotImplementedError

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.read)


def _formula_text(node: Any) -> str:
    if isinstance(node, Items):
        return node.typed or f"[{', '.join(map(_formula_text, node))}]"
    if not isinstance(node, str):
        raise ValueError("Expected a formula. If it holds \": \", put it in 'single quotes'.")
    return node


@dataclass(frozen=True)
class Expression(Parsed):
    """A formula at its place in the file."""

    formula: Formula
    line: int | None
    field: str

    @classmethod
    def read(cls, node: Any) -> Self:
        return cls.at(_formula_text(node), getattr(node, "line", None), getattr(node, "field", ""))

    @classmethod
    def at(cls, source: str, line: int | None, field: str) -> Self:
        try:
            return cls(parse(source), line, field)
        except FormulaError as error:
            raise ProblemError(str(error), line, field) from None

    def fault(self, message: str, kind: type[ProblemError] = ProblemError) -> ProblemError:
        return kind(message, self.line, self.field)

    def check(self, known: Collection[str], *, may_draw: bool = False) -> None:
        if self.formula.draws and not may_draw:
            raise self.fault("Random draws belong under given.")
        try:
            self.formula.check_names(known)
        except FormulaError as error:
            raise self.fault(str(error)) from None

    def get(self, scope: Scope, context: Context, want: Callable[[Value], T]) -> T:
        """The formula's value, passed through a check such as `as_number`."""
        try:
            return want(self.formula.evaluate(scope, context))
        except FormulaError as error:
            raise self.fault(str(error)) from None


@dataclass(frozen=True)
class Repeat(Parsed):
    """`k in 0..4`."""

    variable: str
    source: Expression

    @classmethod
    def read(cls, node: Any) -> Self:
        return cls.at(_formula_text(node), node.line, node.field)

    @classmethod
    def at(cls, source: str, line: int | None, field: str) -> Self:
        match = re.fullmatch(r"\s*([A-Za-z]\w*)\s+in\b(.+)", source, re.DOTALL)
        if not match:
            raise ProblemError('Expected a name, "in" and a list, as in k in 0..4.', line, field)
        return cls(match[1], Expression.at(match[2], line, field))

    def check(self, known: Collection[str]) -> set[str]:
        """The names known inside the repetition."""
        self.source.check(known)
        return {*known, self.variable}

    def scopes(self, scope: Scope, context: Context) -> list[Scope]:
        items = self.source.get(scope, context, as_list)
        if len(items) > MAX_REPEATS:
            raise self.source.fault(f"Something may be repeated at most {MAX_REPEATS} times.")
        return [{**scope, self.variable: item} for item in items]


def anything(value: Value) -> Value:
    return value


def as_finite(value: Value) -> float:
    if not abs(as_number(value)) < LARGEST:
        raise FormulaError(f"Expected a number below {LARGEST:g} in size, not {value:g}.")
    return float(value)


def as_optional_number(value: Value) -> float | None:
    return None if value is None else as_finite(value)


def as_numbers(value: Value) -> list[float]:
    """One number, a list of them, or none."""
    items = value if isinstance(value, tuple) else (value,)
    return [as_finite(item) for item in items if item is not None]


def as_decimals(value: Value) -> int:
    decimals = as_whole(value)
    if not 0 <= decimals <= MAX_DECIMALS:
        raise FormulaError(f"decimals must be from 0 to {MAX_DECIMALS}.")
    return decimals


def holds(condition: Expression | None, scope: Scope, context: Context) -> bool:
    """A condition that is left out always holds."""
    return condition is None or condition.get(scope, context, as_truth)


def check_all(known: Collection[str], *fields: Any) -> None:
    """Check the names used by each expression or template that is present."""
    for field in fields:
        if field is not None:
            field.check(known)


def _name(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", text):
        raise ValueError("A name is a letter followed by letters, digits or _, 40 at most.")
    if text in RESERVED or text in (OWN_VALUE, "end", "elif"):
        raise ValueError(f"{text} has a meaning of its own. Choose another name.")
    return text


def _slug(text: str) -> str:
    if len(text) > 80 or not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", text):
        raise ValueError("Use lower-case letters and digits joined by hyphens, 80 at most.")
    return text


Name = Annotated[str, AfterValidator(_name)]
Slug = Annotated[str, AfterValidator(_slug)]


class Schema(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    # Where these fields start in the file.
    line: int | None = None
    field: str = ""

    @model_validator(mode="before")
    @classmethod
    def _locate(cls, data: Any) -> Any:
        if not isinstance(data, Fields):
            return data
        known = {info.alias or name for name, info in cls.model_fields.items()} - {"line", "field"}
        for key in data.keys() - known:
            advice = did_you_mean(key, known) or f" The fields are {', '.join(sorted(known))}."
            where: Any = key
            raise ProblemError(f"There is no field {key[:40]}.{advice}", where.line, where.field)
        # A field left empty counts as left out.
        filled = {key: value for key, value in data.items() if value != ""}
        return {**filled, "line": data.line, "field": data.field}

    def fault(self, message: str, kind: type[ProblemError] = ProblemError) -> ProblemError:
        return kind(message, self.line, self.field)
