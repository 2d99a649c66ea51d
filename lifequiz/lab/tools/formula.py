"""Formulas, a line at a time."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from lifequiz.lab.fields import LabForm, PasteField
from lifequiz.lab.picker import Picked
from lifequiz.lab.report import Cell, Column, InputError, Report, Table
from lifequiz.lab.tool import Tool
from problems.formulas import Context, FormulaError, evaluate, registry
from problems.formulas.library import display
from problems.formulas.parser import RESERVED
from problems.formulas.values import Value
from problems.spec.printing import print_value
from problems.tablefiles.limits import quoted
from problems.timing import time_limit

MAX_LINES = 20
MAX_CHARACTERS = 4000
MAX_SHOWN = 2000  # characters of one value
SECONDS = 1

_NAMED = re.compile(r"\s*([A-Za-z][A-Za-z0-9_]*)\s*=(?!=)")

EXAMPLE = """\
p(M, 65, 10)
q(M, 65, 5, defer=10)
p(udd(M), 55, 1.4)
G = gompertz(0.00005, 1.095)
e_complete(G, 65) - e(G, 65)
[q(SSSM[50], x) for x in 50..52]"""


class FormulaForm(LabForm):
    formulas = PasteField(
        "Formulas",
        "One a line. M is the model above, and name = formula keeps a value for later lines. "
        f"Up to {MAX_LINES} lines and {MAX_CHARACTERS:,} characters.",
        MAX_CHARACTERS,
        rows=7,
    )

    @staticmethod
    @cache
    def reference() -> list[tuple[str, list[registry.Function]]]:
        """The functions under their headings, less those that only serve problem files."""
        return registry.grouped(
            f
            for f in registry.functions().values()
            if not f.draws and f.run.__module__ != display.__name__
        )


@time_limit(SECONDS)
def run(values: Mapping[str, Any], picked: Picked) -> Report:
    lines = [(n, line) for n, line in enumerate(values["formulas"].split("\n"), 1) if line.strip()]
    if len(lines) > MAX_LINES:
        raise InputError("formulas", f"There are {len(lines)} lines, and the limit is {MAX_LINES}.")
    scope: dict[str, Value] = {"M": picked.model}
    context = Context()
    results = []
    for number, line in lines:
        try:
            results.append(_printed(_evaluate(line, scope, context)))
        except FormulaError as error:
            where = f"Line {number}, {quoted(line)}"
            raise InputError("formulas", f"{where}: {error}") from None
    columns = [Column("Formula", [line.strip() for _, line in lines]), Column("Value", results)]
    return Report(
        "Values",
        [Table("formulas", "Line by line", columns, figures=10)],
        notes=[f"M: {picked.title}."],
    )


def _evaluate(line: str, scope: dict[str, Value], context: Context) -> Value:
    named = _NAMED.match(line)
    if not named:
        return evaluate(line, scope, context)
    if named[1] in RESERVED:
        raise FormulaError(f"{named[1]} is a word of the language. Choose another name.")
    # Padding keeps "at character 12" true of the line as it was typed.
    scope[named[1]] = evaluate(" " * named.end() + line[named.end() :], scope, context)
    return scope[named[1]]


def _printed(value: Value) -> Cell:
    return value if isinstance(value, float) else print_value(value, 10, MAX_SHOWN)


TOOL = Tool(
    "formula",
    "Formulas",
    "Type a formula and get its value, from the engine that marks your answers.",
    "Calculate",
    FormulaForm,
    run,
    lambda: {"formulas": EXAMPLE},
)
