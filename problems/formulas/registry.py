"""The language's functions and constants, each registered once with its help and an example.

Arguments are checked from a function's annotations: float, int, str, bool, Literal[...],
list[...] or Sequence[...], Callable[[float], float], Any, a class, or a union of these. A
keyword-only `chance: Chance` makes the function a random draw.
"""

import importlib
import inspect
import pkgutil
import types
import typing
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from typing import Any, TypeVar

from problems.formulas import values
from problems.formulas.errors import FormulaError, did_you_mean
from problems.formulas.values import Value

F = TypeVar("F", bound=Callable[..., Any])
Convert = Callable[[Value], Any]
_REQUIRED = inspect.Parameter.empty


def _checked(test: Callable[[Value], bool], wanted: str) -> Convert:
    def convert(value: Value) -> Value:
        if not test(value):
            raise FormulaError(f"Expected {wanted}, but got {values.describe(value)}.")
        return value

    return convert


def _first_that_fits(converters: list[Convert]) -> Convert:
    def convert(value: Value) -> Any:
        errors = []
        for converter in converters:
            try:
                return converter(value)
            except FormulaError as error:
                errors.append(error)
        raise errors[0]

    return convert


def _converter(annotation: Any) -> Convert:
    origin, members = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (types.UnionType, typing.Union):
        return _first_that_fits([_converter(member) for member in members])
    if origin in (list, Sequence):
        each = _converter(members[0])
        return lambda value: [each(item) for item in values.as_list(value)]
    if origin is typing.Literal:
        return _checked(lambda value: value in members, " or ".join(f'"{m}"' for m in members))
    if origin is Callable:
        return _checked(callable, "a rule such as x -> 2 * x")
    plain: dict[Any, Convert] = {
        Any: lambda value: value,
        float: values.as_number,
        int: values.as_whole,
        bool: values.as_truth,
        str: _checked(lambda value: isinstance(value, str), "a text in quotation marks"),
    }
    kind = origin or annotation
    return plain.get(kind) or _checked(lambda v: isinstance(v, kind), values.kind_name(kind))


@dataclass(frozen=True)
class Function:
    name: str
    run: Callable[..., Any]
    help: str
    example: str
    # In steps of the budget; one step is about a microsecond.
    cost: int
    # It only picks among its arguments, so an inf in its result is no overflow.
    picks: bool

    @cached_property
    def _declared(self) -> Mapping[str, inspect.Parameter]:
        return inspect.signature(self.run, eval_str=True).parameters

    @cached_property
    def draws(self) -> bool:
        return "chance" in self._declared

    @cached_property
    def parameters(self) -> dict[str, inspect.Parameter]:
        return {name: p for name, p in self._declared.items() if name != "chance"}

    @cached_property
    def positional(self) -> list[str]:
        return [name for name, p in self.parameters.items() if p.kind < p.VAR_POSITIONAL]

    @cached_property
    def rest(self) -> str | None:
        """The parameter that takes any further arguments."""
        return next((n for n, p in self.parameters.items() if p.kind == p.VAR_POSITIONAL), None)

    @cached_property
    def converters(self) -> dict[str, Convert]:
        return {name: _converter(p.annotation) for name, p in self.parameters.items()}

    @property
    def group(self) -> str:
        """The first line of the defining module's docstring, as a heading for help."""
        module = importlib.import_module(self.run.__module__)
        return (module.__doc__ or "").splitlines()[0].rstrip(".")

    @property
    def signature(self) -> str:
        def shown(p: inspect.Parameter) -> str:
            if p.default is _REQUIRED:
                return f"{p.name}..." if p.name == self.rest else p.name
            if isinstance(p.default, str):
                return f'{p.name}="{p.default}"'
            return f"{p.name}={p.default}".removesuffix(".0").replace("=None", "=none")

        text = f"{self.name}({', '.join(map(shown, self.parameters.values()))})"
        return text.replace("=True", "=true").replace("=False", "=false")

    def check_call(self, count: int, keywords: Sequence[str]) -> None:
        """Refuse a call of `count` unnamed arguments and these named ones, if it cannot work."""
        usage = f"It is written {self.signature}."
        if count > len(self.positional) and not self.rest:
            raise FormulaError(f"{self.name}() is given too many arguments. {usage}")
        for keyword in keywords:
            if keyword not in self.parameters or keyword == self.rest:
                close = did_you_mean(keyword, self.parameters)
                raise FormulaError(f"{self.name}() has no argument {keyword}.{close} {usage}")
            if keyword in self.positional[:count]:
                raise FormulaError(f"{self.name}() is given {keyword} twice. {usage}")
        supplied = {*self.positional[:count], *keywords, self.rest}
        for name, parameter in self.parameters.items():
            if parameter.default is _REQUIRED and name not in supplied:
                raise FormulaError(f"{self.name}() needs {name}. {usage}")


@dataclass(frozen=True)
class Constant:
    name: str
    make: Callable[[], Value]
    help: str

    @cached_property
    def value(self) -> Value:
        return self.make()


_functions: dict[str, Function] = {}
_constants: dict[str, Constant] = {}


def function(
    help: str, *, example: str, name: str = "", cost: int = 20, picks: bool = False
) -> Callable[[F], F]:
    def register(run: F) -> F:
        key = name or run.__name__.rstrip("_")
        if key in _functions:
            raise ValueError(f"The function {key} is registered twice.")
        _functions[key] = Function(key, run, help, example, cost, picks)
        return run

    return register


def constant(name: str, factory: Callable[[], Value], help: str) -> None:
    """Register a named value, which is made when first used."""
    _constants[name] = Constant(name, factory, help)


@cache
def _load_library() -> None:
    library = importlib.import_module("problems.formulas.library")
    for module in pkgutil.iter_modules(library.__path__):
        importlib.import_module(f"{library.__name__}.{module.name}")


def functions() -> Mapping[str, Function]:
    _load_library()
    return _functions


def constants() -> Mapping[str, Constant]:
    _load_library()
    return _constants


def grouped(members: Iterable[Function]) -> list[tuple[str, list[Function]]]:
    """Functions under their headings, for help."""
    ordered = sorted(members, key=lambda f: f.group)
    return [(group, list(within)) for group, within in groupby(ordered, lambda f: f.group)]
