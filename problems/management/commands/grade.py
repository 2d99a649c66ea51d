import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from problems.grading.verdicts import Judgement, Verdict, judge
from problems.management import arguments


def _as_json(judgement: Judgement) -> dict[str, Any]:
    read_as: object = judgement.read_as or None
    if judgement.value is not None:
        read_as = judgement.value
    elif judgement.cells and judgement.verdict is not Verdict.UNREADABLE:
        read_as = [cell.value for cell in judgement.cells]
    data = {"verdict": judgement.verdict, "read_as": read_as, "mistake": judgement.mistake}
    return data | {"reason": judgement.reason} if judgement.reason else data


class Command(BaseCommand):
    help = "Judge answers to one part of a variant, as the site would."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("slug", metavar="SLUG", help="a slug, or a .yaml file")
        arguments.add_variant_options(parser, required=True)
        parser.add_argument("--part", type=int, default=1, help="counted from 1")
        parser.add_argument("answers", nargs="+", metavar="ANSWER", help="put -- before these")

    def handle(self, *args: Any, slug: str, part: int, answers: list[str], **options: Any) -> None:
        problem = arguments.problem_named(slug)
        if not 1 <= part <= len(problem.parts):
            raise CommandError(f"{slug} has no part {part}; its last is {len(problem.parts)}.")
        key = arguments.variant_of(problem, options["seed"]).parts[part - 1].key
        for answer in answers:
            judgement = judge(key, answer)
            if options["json"]:
                self.stdout.write(json.dumps(_as_json(judgement)))
                continue
            mistake = problem.mistake(judgement.mistake or "")
            detail = judgement.reason or f"read as {judgement.read_as}"
            self.stdout.write(
                f"{judgement.verdict}: {detail}{f' ({mistake.name})' if mistake else ''}"
            )
