"""The formula language: arithmetic, lists and named functions over the engine."""

from problems.formulas.context import Context
from problems.formulas.errors import FormulaError
from problems.formulas.formula import Formula, evaluate, parse

__all__ = ["Context", "Formula", "FormulaError", "evaluate", "parse"]
