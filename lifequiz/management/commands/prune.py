from typing import Any

from django.core.management.base import BaseCommand

from lifequiz.operations import upkeep


class Command(BaseCommand):
    help = "Delete old guests and expired sessions, as a running server does every day."
    requires_migrations_checks = True

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(f"Old guests deleted: {upkeep.prune()}.")
