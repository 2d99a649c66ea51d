import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from problems.formulas import FormulaError, evaluate
from problems.spec.printing import print_result


class Command(BaseCommand):
    help = "Print the value of each formula; with none, of each line of standard input."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("formulas", nargs="*", metavar="FORMULA")

    def run_from_argv(self, argv: list[str]) -> None:
        # A formula may start with a minus sign, and is no option for that.
        def protect(word: str) -> str:
            is_formula = word[:1] == "-" and word[:2] != "--" and word not in ("-h", "-v")
            return f" {word}" if is_formula else word

        super().run_from_argv([*argv[:2], *map(protect, argv[2:])])

    def handle(self, *args: Any, formulas: list[str], **options: Any) -> None:
        failed = False
        lines = (line.lstrip("\ufeff") for line in sys.stdin if line.strip())
        for formula in formulas or lines:
            try:
                self.stdout.write(print_result(evaluate(formula.strip())))
            except FormulaError as error:
                self.stdout.write(f"error: {' '.join(str(error).split())}")
                failed = True
        if failed:
            sys.exit(1)
