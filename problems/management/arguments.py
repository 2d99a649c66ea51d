"""What the commands that draw a variant have in common."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable

from django.core.management.base import CommandError

from problems.spec.bank import find_problem
from problems.spec.errors import ProblemError
from problems.spec.problem import ProblemSpec
from problems.spec.variants import Variant, draw, draw_textbook

MOST_VARIANTS = 100_000


def whole_number(low: int, high: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isascii() and text.isdigit() and len(text) < 30 and low <= int(text) <= high):
            raise ArgumentTypeError(f"must be a whole number from {low} to {high:,}")
        return int(text)

    return read


def add_variant_options(parser: ArgumentParser, *, required: bool) -> None:
    group = parser.add_mutually_exclusive_group(required=required)
    group.add_argument("--seed", type=whole_number(0, 2**64), help="which variant")
    group.add_argument("--textbook", action="store_true", help="the variant with fixed figures")
    parser.add_argument("--json", action="store_true", help="print a line of JSON for each result")


def problem_named(name: str) -> ProblemSpec:
    try:
        return find_problem(name)
    except ProblemError as error:
        raise CommandError(f"{name}, {error}" if error.line else str(error)) from None


def variant_of(problem: ProblemSpec, seed: int | None) -> Variant:
    try:
        return draw_textbook(problem) if seed is None else draw(problem, seed)
    except ProblemError as error:
        raise CommandError(f"{problem.slug}, {error}" if error.line else str(error)) from None
