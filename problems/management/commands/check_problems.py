import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from problems.management import arguments
from problems.spec.bank import bank_files, read_file
from problems.spec.checker import DEFAULT_VARIANTS, check
from problems.spec.errors import ProblemError
from problems.spec.problem import load_problem


class Command(BaseCommand):
    help = "Draw many variants of each problem and report faults; of the bank if no file is named."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="*", metavar="FILE", type=Path)
        count = arguments.whole_number(1, arguments.MOST_VARIANTS)
        parser.add_argument("--variants", type=count, default=DEFAULT_VARIANTS)

    def handle(self, *args: Any, files: list[Path], variants: int, **options: Any) -> None:
        paths = files or list(bank_files().values())
        faulty = sum(not self._check(path, variants, options["verbosity"]) for path in paths)
        self.stdout.write(
            f"Checked {len(paths)} problem{'s' * (len(paths) != 1)} on {variants:,} variants each: "
            f"{faulty or 'none'} with faults."
        )
        if faulty:
            sys.exit(1)

    def _check(self, path: Path, variants: int, verbosity: int) -> bool:
        try:
            report = check(load_problem(read_file(path)), variants)
        except ProblemError as error:
            self.stdout.write(f"{path}, {error}")
            return False
        for fault in report.faults:
            self.stdout.write(f"{path}, {fault}")
            for name, figure in (fault.figures or {}).items():
                self.stdout.write(f"    {name} = {figure}")
        if verbosity > 1 and report.variants:
            self.stdout.write(f"{path}: {report.draws / report.variants:.2f} draws a variant")
        return not report.faults
