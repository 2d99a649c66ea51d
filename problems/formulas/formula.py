"""A parsed formula, ready to be evaluated many times."""

from collections.abc import Collection
from dataclasses import dataclass

from problems.formulas import evaluator, registry, syntax
from problems.formulas.context import Context
from problems.formulas.errors import FormulaError, did_you_mean
from problems.formulas.evaluator import Scope
from problems.formulas.parser import parse_tree
from problems.formulas.values import Value


@dataclass(frozen=True)
class Formula:
    source: str
    tree: syntax.Node
    # The variables and constants that it reads.
    names: frozenset[str]
    # Whether it calls a function that draws at random.
    draws: bool

    def check_names(self, known: Collection[str]) -> None:
        """Refuse a name that is neither known nor a constant, in any branch."""
        for name in sorted(self.names):
            if name not in known and name not in registry.constants():
                raise evaluator.unknown_name(name, set(known))

    def evaluate(self, scope: Scope | None = None, context: Context | None = None) -> Value:
        try:
            return evaluator.walk(self.tree, scope or {}, context or Context())
        except RecursionError:
            # Models built on models can nest deeper than any one formula does.
            raise FormulaError("The formula builds on too many layers of models.") from None


def parse(source: str) -> Formula:
    tree = parse_tree(source)
    functions = registry.functions()
    draws = False
    for call in syntax.calls(tree):
        function = functions.get(call.function)
        if function is None:
            close = did_you_mean(call.function, functions)
            close = close or f" To multiply, write {call.function} * (...)."
            raise FormulaError(f"There is no function {call.function}().{close}")
        function.check_call(len(call.arguments) - len(call.keywords), call.keywords)
        draws = draws or function.draws
    return Formula(source, tree, frozenset(syntax.free_names(tree)), draws)


def evaluate(source: str, scope: Scope | None = None, context: Context | None = None) -> Value:
    return parse(source).evaluate(scope, context)
