"""Walks a syntax tree to its value, within the context's budget."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from problems.engine.errors import EngineError
from problems.formulas import registry, syntax, values
from problems.formulas.context import Called, Context
from problems.formulas.errors import FormulaError, did_you_mean
from problems.formulas.values import MAX_ITEMS, Value, as_list, as_number, as_truth, same

Scope = Mapping[str, Value]

_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


def walk(node: syntax.Node, scope: Scope, context: Context) -> Value:
    context.spend(1)
    return _WALKERS[type(node)](node, scope, context)


def unknown_name(name: str, known: set[str]) -> FormulaError:
    if name in registry.functions():
        signature = registry.functions()[name].signature
        return FormulaError(f"{name} is not defined here. The function is written {signature}.")
    close = did_you_mean(name, known | registry.constants().keys())
    return FormulaError(f"{name} is not defined here.{close}")


def _name(node: syntax.Name, scope: Scope, context: Context) -> Value:
    if node.name in scope:
        return scope[node.name]
    if constant := registry.constants().get(node.name):
        return constant.value
    raise unknown_name(node.name, set(scope))


def _bounded(items: tuple[Value, ...], context: Context) -> tuple[Value, ...]:
    if len(items) > MAX_ITEMS:
        raise FormulaError(f"A list may have at most {MAX_ITEMS:,} items.")
    context.spend(values.size(items) // 10)
    return items


def _list(node: syntax.ListOf, scope: Scope, context: Context) -> Value:
    return _bounded(tuple(walk(item, scope, context) for item in node.items), context)


def _unary(node: syntax.Unary, scope: Scope, context: Context) -> Value:
    value = walk(node.operand, scope, context)
    if node.operator == "not":
        return not as_truth(value)
    return 0.0 - as_number(value) if node.operator == "-" else as_number(value)


def calculate(left: float, symbol: str, right: float) -> float:
    try:
        result = _ARITHMETIC[symbol](left, right)
    except ZeroDivisionError:
        raise FormulaError("Division by zero.") from None
    except ValueError:
        raise FormulaError(f"({left:.15g})^({right:.15g}) is not a real number.") from None
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise FormulaError(f"{left:.15g} {symbol} {right:.15g} is too large.")
    return result


def _arithmetic(node: syntax.Arithmetic, scope: Scope, context: Context) -> Value:
    left = walk(node.operands[0], scope, context)
    for symbol, operand in zip(node.operators, node.operands[1:], strict=True):
        right = walk(operand, scope, context)
        if symbol == "+" and type(left) is type(right) is tuple:
            left = _bounded(left + right, context)
        else:
            left = calculate(as_number(left), symbol, as_number(right))
    return left


def _compare(left: Value, symbol: str, right: Value, context: Context) -> bool:
    if type(right) is tuple:
        context.spend(values.size(right))
    if symbol == "in":
        return any(same(left, item) for item in as_list(right))
    if symbol in ("==", "!="):
        return same(left, right) == (symbol == "==")
    if same(as_number(left), as_number(right)):
        return "=" in symbol
    return bool(left < right) == ("<" in symbol)


def _comparison(node: syntax.Comparison, scope: Scope, context: Context) -> Value:
    left = walk(node.operands[0], scope, context)
    for symbol, operand in zip(node.operators, node.operands[1:], strict=True):
        right = walk(operand, scope, context)
        if not _compare(left, symbol, right, context):
            return False
        left = right
    return True


def _logic(node: syntax.Logic, scope: Scope, context: Context) -> Value:
    truths = (as_truth(walk(operand, scope, context)) for operand in node.operands)
    return all(truths) if node.operators[0] == "and" else any(truths)


def _range(node: syntax.Range, scope: Scope, context: Context) -> Value:
    first = values.as_whole(walk(node.first, scope, context))
    last = values.as_whole(walk(node.last, scope, context))
    if last - first >= MAX_ITEMS:
        raise FormulaError(f"A range may have at most {MAX_ITEMS:,} items.")
    return _bounded(tuple(map(float, range(first, last + 1))), context)


def _conditional(node: syntax.Conditional, scope: Scope, context: Context) -> Value:
    chosen = node.then if as_truth(walk(node.condition, scope, context)) else node.otherwise
    return walk(chosen, scope, context)


def _index(node: syntax.Index, scope: Scope, context: Context) -> Value:
    target, index = walk(node.target, scope, context), walk(node.index, scope, context)
    if type(target) is tuple:
        position = values.as_whole(index)
        if not 0 <= position < len(target):
            raise FormulaError(f"A list of {len(target)} has no item {position}; the first is 0.")
        return target[position]
    if isinstance(target, Mapping):
        if not isinstance(index, str) or index not in target:
            raise FormulaError(f"The fields of this result are {', '.join(target)}.")
        return values.from_python(target[index])
    if isinstance(target, str) or not hasattr(target, "__getitem__"):
        raise FormulaError(f"[...] needs a list or a select table, not {values.describe(target)}.")
    context.spend(20)
    try:
        life = target[values.as_whole(index)]
    except EngineError as error:
        raise FormulaError(str(error)) from None
    context.origins.setdefault(id(life), Called("[]", {"table": target, "age": index}, life))
    return life


def _call(node: syntax.Call, scope: Scope, context: Context) -> Value:
    function = registry.functions()[node.function]
    given = [walk(argument, scope, context) for argument in node.arguments]
    count = len(given) - len(node.keywords)
    named = dict(zip(node.keywords, given[count:], strict=True))
    names = function.positional[:count]
    context.spend(function.cost + sum(values.size(v) for v in given if type(v) is tuple) // 4)

    def convert(name: str, value: Value) -> Any:
        try:
            return function.converters[name](value)
        except FormulaError as error:
            raise FormulaError(f"{function.name}(), argument {name}: {error}") from None

    unnamed = list(map(convert, names + [str(function.rest)] * (count - len(names)), given))
    keywords = {name: convert(name, value) for name, value in named.items()}
    if function.draws:
        if context.chance is None:
            raise FormulaError(f"{function.name}() draws at random, so it belongs under given.")
        keywords["chance"] = context.chance
    try:
        result = values.from_python(function.run(*unnamed, **keywords), finite=not function.picks)
    except EngineError as error:
        raise FormulaError(str(error)) from None
    except OverflowError:
        raise FormulaError(f"{function.name}(): the result is too large.") from None
    except ZeroDivisionError:
        raise FormulaError(f"{function.name}(): division by zero.") from None
    if type(result) is tuple:
        _bounded(result, context)
    is_object = not isinstance(result, float | bool | str | tuple | None)
    if is_object or context.trace is not None:
        arguments = dict(zip(names, given, strict=False)) | named
        if function.rest:
            arguments[function.rest] = tuple(given[len(names) : count])
        called = Called(function.name, arguments, result)
        if is_object:
            context.origins.setdefault(id(result), called)
        if context.trace is not None:
            context.trace.append(called)
    return result


def _comprehension(node: syntax.Comprehension, scope: Scope, context: Context) -> Value:
    items: list[Value] = []
    for value in as_list(walk(node.source, scope, context)):
        inner = {**scope, node.variable: value}
        if as_truth(walk(node.condition, inner, context)):
            item = walk(node.item, inner, context)
            items.extend(as_list(item) if node.nested else [item])
    return _bounded(tuple(items), context)


def _rule(node: syntax.Rule, scope: Scope, context: Context) -> Value:
    captured = dict(scope)
    return lambda x: as_number(walk(node.body, {**captured, node.variable: float(x)}, context))


_WALKERS: dict[type, Callable[[Any, Scope, Context], Value]] = {
    syntax.Literal: lambda node, scope, context: node.value,
    syntax.Name: _name,
    syntax.ListOf: _list,
    syntax.Unary: _unary,
    syntax.Arithmetic: _arithmetic,
    syntax.Comparison: _comparison,
    syntax.Logic: _logic,
    syntax.Range: _range,
    syntax.Conditional: _conditional,
    syntax.Index: _index,
    syntax.Call: _call,
    syntax.Comprehension: _comprehension,
    syntax.Rule: _rule,
}
