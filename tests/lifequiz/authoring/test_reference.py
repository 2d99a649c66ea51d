import io
import re
from pathlib import Path

import pytest
from django.core.management import call_command

from problems.formulas import Context, evaluate, registry
from problems.formulas.chance import Chance

PAGE = (Path(__file__).parents[3] / "docs" / "functions.md").read_text(encoding="utf-8")


def test_the_function_reference_is_current():
    call_command("list_functions", stdout=(printed := io.StringIO()))
    assert printed.getvalue() == PAGE, "Run: python3 run.py list_functions > docs/functions.md"


@pytest.mark.parametrize(
    ("name", "example"), re.findall(r"^\| `(\w+)\(.* \| `(.*)` \|$", PAGE, re.MULTILINE)
)
def test_each_example_in_the_reference_runs_and_uses_its_function(name, example):
    context = Context(Chance("example"), trace=[])
    evaluate(example.replace("\\|", "|"), context=context)
    assert name in {call.function for call in context.trace}


def test_the_editors_help_lists_every_function(author):
    page = author.get("/authoring/functions/").text
    assert all(f"<code>{name}(" in page for name in registry.functions())
