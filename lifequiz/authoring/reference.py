"""The help at hand in the editor, and the function reference, both made from the registry."""

from dataclasses import dataclass
from functools import cache

from problems.formulas import registry
from problems.spec.maths import render_maths

_SYMBOLS = {
    "Lives": r"\ell_{x}",
    "Deaths": r"{}_{n}d_{x}",
    "Survival": r"{}_{t}p_{x}",
    "Death": r"{}_{t}q_{x}",
    "Deferred death": r"{}_{u|t}q_{x}",
    "Select rate": r"q_{[x]+1}",
    "Force of mortality": r"\mu_{x}",
    "Survival function": r"S_{0}(x)",
    "Curtate expectation": r"e_{x}",
    "Complete expectation": r"\mathring{e}_{x}",
    "Temporary expectation": r"e_{x:\angl{n}}",
    "Whole life cover": r"A_{x}",
    "Cover paid at death": r"\bar{A}_{x}",
    "Term cover": r"A_{\overset{1}{x}:\angl{n}}",
    "Pure endowment": r"{}_{n}E_{x}",
    "Annuity-due": r"\ddot{a}_{x}",
    "Temporary annuity-due": r"\ddot{a}_{x:\angl{n}}",
    "Monthly annuity-due": r"\ddot{a}_{x}^{(12)}",
    "Fraction": r"\frac{a}{b}",
    "Integral": r"\int_{0}^{n}",
    "Limiting age": r"\omega",
    "Times": r"\times",
}


@dataclass(frozen=True)
class Symbol:
    name: str
    latex: str
    html: str


@cache
def symbols() -> list[Symbol]:
    return [Symbol(name, latex, render_maths(latex)) for name, latex in _SYMBOLS.items()]


@cache
def function_groups() -> list[tuple[str, list[registry.Function]]]:
    return registry.grouped(registry.functions().values())


def _cell(text: str) -> str:
    return text.replace("|", "\\|")


def _prose(text: str) -> str:
    """Help is plain text, so keep Markdown from reading anything into it."""
    return "".join(f"\\{c}" if c in "\\*_<[$`|" else c for c in text)


def functions_markdown() -> str:
    lines = [
        "# Functions",
        "",
        "Every function of [the formula language](formulas.md). `M` is a survival model, and an",
        "age is the attained age. This page is made from the code, by",
        "`python3 run.py list_functions > docs/functions.md`.",
        "",
        "| Standard table | Is |",
        "|---|---|",
        *(f"| `{c.name}` | {_prose(c.help)} |" for c in registry.constants().values()),
    ]
    for group, functions in function_groups():
        lines += ["", f"## {group}", "", "| Function | Gives | Example |", "|---|---|---|"]
        lines += [
            f"| `{_cell(f.signature)}` | {_prose(f.help)} | `{_cell(f.example)}` |"
            for f in functions
        ]
    return "\n".join(lines) + "\n"
