import json
import secrets
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from problems.management import arguments
from problems.spec.plain import variant_json, variant_text


class Command(BaseCommand):
    help = "Print variants of problems, with their solutions."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("slugs", nargs="+", metavar="SLUG", help="a slug, or a .yaml file")
        arguments.add_variant_options(parser, required=False)
        count = arguments.whole_number(1, arguments.MOST_VARIANTS)
        parser.add_argument("--count", type=count, default=1, help="variants of each problem")
        parser.add_argument("--choices", action="store_true", help="pose numbers as five choices")
        parser.add_argument("--questions", action="store_true", help="leave the solutions out")

    def handle(self, *args: Any, slugs: list[str], choices: bool, **options: Any) -> None:
        first = secrets.randbelow(1_000_000) if options["seed"] is None else options["seed"]
        seeds = [None] if options["textbook"] else range(first, first + options["count"])
        for problem in [arguments.problem_named(slug) for slug in slugs]:
            for seed in seeds:
                variant = arguments.variant_of(problem, seed)
                if options["json"]:
                    self.stdout.write(json.dumps(variant_json(variant, choices=choices)))
                else:
                    text = variant_text(
                        variant, choices=choices, solutions=not options["questions"]
                    )
                    self.stdout.write(f"{text}\n")
