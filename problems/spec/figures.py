"""Drawn values written as formulas, which is how a variant stores its figures."""

import math

from problems.engine.select import SelectTable
from problems.engine.tables import LifeTable
from problems.formulas import Context, FormulaError, registry
from problems.formulas.values import Value, describe

Figures = dict[str, str]


def _table(table: LifeTable, context: Context) -> str:
    if isinstance(table, SelectTable):
        ultimate = getattr(table, table.given).tolist()
        rows = tuple((*row, ultimate[k]) for k, row in enumerate(table.rows.tolist()))
        return f"select({table.selection_ages[0]}, {table.given}={as_formula(rows, context)})"
    column = as_formula(tuple(getattr(table, table.given).tolist()), context)
    radix = "" if table.given == "l" else f", radix={as_formula(table.radix, context)}"
    return f"table({table.first_age}, {table.given}={column}{radix})"


def as_formula(value: Value, context: Context) -> str:
    """A formula that gives exactly this value and draws nothing."""
    context.spend(1)
    match value:
        case None | bool():
            return str(value).lower()
        case float():
            return repr(value).removesuffix(".0") if math.isfinite(value) else str(value)
        case str():
            context.spend(len(value))
            return f"'{value}'" if '"' in value else f'"{value}"'
        case tuple():
            return f"[{', '.join(as_formula(item, context) for item in value)}]"
    if id(value) in context.stored:
        return context.stored[id(value)]
    for name, constant in registry.constants().items():
        if constant.value is value:
            return name
    origin = context.origins.get(id(value))
    if origin and origin.function == "[]":
        table, age = (as_formula(part, context) for part in origin.arguments.values())
        return f"{table}[{age}]"
    function = registry.functions()[origin.function] if origin else None
    if function and function.draws and isinstance(value, LifeTable):
        return _table(value, context)
    if not origin or not function or function.draws:
        raise FormulaError(
            f"A draw cannot be stored as {describe(value)}. Draw the numbers as givens of their "
            "own, and build this from them."
        )
    written: list[str] = []
    rest = origin.arguments.get(function.rest or "")
    for name, argument in origin.arguments.items():
        if name in function.positional and rest:
            written.append(as_formula(argument, context))
    written += [as_formula(argument, context) for argument in rest or ()]
    for name, argument in origin.arguments.items():
        if name != function.rest and not (name in function.positional and rest):
            written.append(f"{name}={as_formula(argument, context)}")
    return f"{function.name}({', '.join(written)})"
