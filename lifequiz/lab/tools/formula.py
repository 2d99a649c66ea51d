"""Formulas, a line at a time."""

import re
import time
from collections.abc import Mapping
from functools import cache
from itertools import groupby
from typing import Any

from lifequiz.lab.fields import LabForm, PasteField
from lifequiz.lab.picker import Picked
from lifequiz.lab.report import Cell, Column, InputError, Report, Table
from lifequiz.lab.tool import Tool
from problems.engine.model import SurvivalModel
from problems.formulas import Context, FormulaError, evaluate, registry
from problems.formulas.library import display
from problems.formulas.parser import RESERVED
from problems.formulas.values import Value, describe
from problems.tablefiles.limits import quoted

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
        functions = registry.functions().values()
        usable = [f for f in functions if not f.draws and f.run.__module__ != display.__name__]
        ordered = sorted(usable, key=lambda f: f.group)
        return [(group, list(members)) for group, members in groupby(ordered, lambda f: f.group)]


def run(values: Mapping[str, Any], picked: Picked) -> Report:
    lines = [(n, line) for n, line in enumerate(values["formulas"].split("\n"), 1) if line.strip()]
    if len(lines) > MAX_LINES:
        raise InputError("formulas", f"There are {len(lines)} lines, and the limit is {MAX_LINES}.")
    scope: dict[str, Value] = {"M": picked.model}
    context = Context(deadline=time.monotonic() + SECONDS)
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
    if isinstance(value, float):
        return value
    text = _text(value)
    return text if len(text) <= MAX_SHOWN else text[:MAX_SHOWN] + " …"


def _text(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value:.10g}"
    if isinstance(value, tuple):
        return f"[{', '.join(map(_text, value))}]"
    if isinstance(value, Mapping):
        return "; ".join(f"{name}: {_text(item)}" for name, item in value.items())
    if isinstance(value, SurvivalModel):
        return "a survival model"
    return value if isinstance(value, str) else describe(value)


TOOL = Tool(
    "formula",
    "Formulas",
    "Type a formula and get its value, from the engine that marks your answers.",
    "Calculate",
    FormulaForm,
    run,
    lambda: {"formulas": EXAMPLE},
)
