"""A problem file, read and checked."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, Field, PlainValidator, PrivateAttr, ValidationError

from problems.formulas import registry
from problems.formulas.errors import did_you_mean
from problems.formulas.values import Value
from problems.spec import catalogue, standard_tables
from problems.spec.catalogue import Mistake
from problems.spec.errors import ProblemError
from problems.spec.fields import Expression, Name, Schema, Slug, check_all
from problems.spec.kinds import KINDS
from problems.spec.kinds.number import NumberSpec
from problems.spec.parts import PartSpec
from problems.spec.source import COMMA_ADVICE, Fields, Items, is_cut_short, read_yaml
from problems.spec.stored import FindTable, Pin, no_tables
from problems.spec.template import Template
from problems.spec.typography import curled

S = TypeVar("S", bound=Schema)

MAX_PARTS = 10
MAX_GIVENS = 60
MAX_STORED_TABLES = 8

_PLAIN_WORDS = {
    "missing": "{name} is missing.",
    "model_type": "{name} must hold fields, each as name: value.",
    "dict_type": "{name} must hold lines of the form name: value.",
    "list_type": "{name} must be a list, each entry starting with a dash.",
    "string_type": "{name} must be plain text.",
    "bool_parsing": "{name} must be true or false.",
    "int_parsing": "{name} must be a whole number.",
}


def validate(schema: type[S], data: Any) -> S:
    """Pydantic's first complaint becomes an error at the line that it is about."""
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        if isinstance(cause := first.get("ctx", {}).get("error"), ProblemError):
            raise cause from None
        node, name = data, "This"
        for step in first["loc"]:
            if step == "[key]":
                continue
            name = step[:40] if isinstance(step, str) else f"Each entry of {name}"
            if (isinstance(node, Fields) and step in node) or isinstance(node, Items):
                node = node[step]  # type: ignore[index]
        words = _PLAIN_WORDS.get(first["type"], "").format(name=name)
        message = words or f"{name}: {cause or first['msg'] + '.'}"
        field = f"{node.field}.{name}".lstrip(".") if first["type"] == "missing" else node.field
        raise ProblemError(message, node.line, field) from None


def _part(data: Any) -> PartSpec:
    kind = (data.get("kind") or "number") if isinstance(data, Fields) else "number"
    if not isinstance(kind, str) or kind not in KINDS:
        raise ProblemError(f"kind is one of {', '.join(KINDS)}.", data.line, f"{data.field}.kind")
    return validate(KINDS[kind], data)


def _conditions(data: Any) -> list[Expression]:
    if isinstance(data, Items) and data.typed and any(map(is_cut_short, data)):
        raise ProblemError(COMMA_ADVICE, data.line, data.field)
    return [Expression.read(item) for item in (data if isinstance(data, Items) else [data])]


def _tables(data: Any) -> tuple[str, ...]:
    names = list(data) if isinstance(data, Items) else [data]
    if not all(isinstance(name, str) and name in standard_tables.TITLES for name in names):
        raise ProblemError("tables lists SULT, SSSM or both.", data.line, "tables")
    return tuple(name for name in standard_tables.TITLES if name in names)


class TextbookSpec(Schema):
    given: dict[str, Expression] = {}
    # One for each part, or for the first few; `none` where there is nothing to compare.
    answers: Expression | None = None


class OwnMistakeSpec(Schema):
    name: Annotated[str, Field(max_length=100), AfterValidator(curled)]
    advice: Annotated[str, Field(max_length=1000)] = ""


class ProblemSpec(Schema):
    slug: Slug
    title: Annotated[str, Field(max_length=120), AfterValidator(curled)]
    topic: Slug
    level: Annotated[int, Field(ge=1, le=4)]
    tables: Annotated[tuple[str, ...], PlainValidator(_tables)] = ()
    stored_tables: Annotated[dict[Name, Pin], Field(max_length=MAX_STORED_TABLES)] = {}
    given: Annotated[dict[Name, Expression], Field(max_length=MAX_GIVENS)] = {}
    require: Annotated[list[Expression], PlainValidator(_conditions)] = []
    textbook: TextbookSpec | None = None
    text: Template | None = None
    parts: Annotated[
        list[Annotated[PartSpec, PlainValidator(_part)]], Field(min_length=1, max_length=MAX_PARTS)
    ]
    own_mistakes: Annotated[dict[Slug, OwnMistakeSpec], Field(max_length=40)] = {}

    _stored_values: dict[str, Value] = PrivateAttr(default_factory=dict)

    @property
    def stored_values(self) -> dict[str, Value]:
        """The model or scale behind each name under `stored_tables`."""
        return self._stored_values

    @cached_property
    def conditions_after(self) -> Mapping[str, list[Expression]]:
        """Each condition is tested as soon as its givens are known, so it can guard later ones."""
        names = ["", *self.given]
        after: dict[str, list[Expression]] = {name: [] for name in names}
        for condition in self.require:
            needed = [name for name in names if not name or name in condition.formula.names]
            after[needed[-1]].append(condition)
        return after

    @cached_property
    def mistake_ids(self) -> list[str]:
        return sorted({str(id) for part in self.parts for id in part.mistake_ids()})

    def mistake(self, id: str) -> Mistake | None:
        if own := self.own_mistakes.get(id):
            return Mistake(id, own.name, own.advice)
        return catalogue.mistakes().get(id)


def _check_givens(problem: ProblemSpec) -> set[str]:
    givens = set(problem.stored_tables)
    for name, expression in problem.given.items():
        if name in problem.stored_tables:
            raise expression.fault(f"{name} is a stored table here. Choose another name.")
        if name in registry.constants():
            raise expression.fault(f"{name} is a standard table. Choose another name.")
        expression.check(givens, may_draw=True)
        givens.add(name)
    if textbook := problem.textbook:
        for name, expression in textbook.given.items():
            if name not in problem.given:
                raise expression.fault(f"{name[:40]} is not a given.{did_you_mean(name, givens)}")
            names = list(problem.given)
            expression.check([*problem.stored_tables, *names[: names.index(name)]])
        for name, expression in problem.given.items():
            if expression.formula.draws and name not in textbook.given:
                raise textbook.fault(f"The textbook variant needs a value for {name}.")
        check_all((), textbook.answers)
    return givens


def _check_parts(problem: ProblemSpec, givens: set[str]) -> None:
    known = set(givens)
    for part in problem.parts:
        part.check(givens, known)
        for id in part.mistake_ids():
            if not problem.mistake(id):
                close = did_you_mean(id, [*catalogue.mistakes(), *problem.own_mistakes])
                raise part.fault(
                    f"There is no mistake {id[:80]} in the catalogue or under own_mistakes.{close}"
                )
        if isinstance(part, NumberSpec) and part.name:
            if part.name in known:
                raise part.fault(f"The name {part.name} is already in use.")
            known.add(part.name)


def load_problem(source: str, find_table: FindTable = no_tables) -> ProblemSpec:
    """Read a problem file and check all that can be checked without drawing a variant."""
    data = read_yaml(source)
    problem = validate(ProblemSpec, data)
    if problem.topic not in catalogue.topics():
        close = did_you_mean(problem.topic, catalogue.topics())
        message = f"There is no topic {problem.topic}.{close}"
        raise ProblemError(message, data["topic"].line, "topic")
    for name, pin in problem.stored_tables.items():
        if name in registry.constants():
            raise pin.fault(f"{name} is a standard table. Choose another name.")
        problem.stored_values[str(name)] = find_table(pin)
    givens = _check_givens(problem)
    check_all(givens, problem.text, *problem.require)
    _check_parts(problem, givens)
    return problem
