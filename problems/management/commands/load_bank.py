from typing import Any

from django.core.management.base import BaseCommand, CommandError

from problems.loading import load_bank
from problems.spec.errors import ProblemError


class Command(BaseCommand):
    help = "Store the built-in problems. Only a file that has changed gets a new revision."
    requires_migrations_checks = True

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            added = load_bank()
        except ProblemError as error:
            raise CommandError(str(error)) from None
        if added and options["verbosity"]:
            self.stderr.write(f"Loaded {added} new or changed problems.", style_func=str)
