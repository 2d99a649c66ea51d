import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from problems.models import Problem


class Command(BaseCommand):
    help = "List the built-in problems, in the order of study."
    requires_migrations_checks = True

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true", help="print one JSON list")

    def handle(self, *args: Any, **options: Any) -> None:
        rows = [
            {"slug": p.slug, "title": p.title, "topic": p.topic_id, "level": p.level}
            for p in Problem.objects.in_practice().filter(built_in=True)
        ]
        if options["json"]:
            self.stdout.write(json.dumps(rows))
            return
        for row in rows:
            self.stdout.write("{topic:<19} level {level}  {slug:<40} {title}".format(**row))
