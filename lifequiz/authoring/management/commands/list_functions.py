from typing import Any

from django.core.management.base import BaseCommand

from lifequiz.authoring.reference import functions_markdown


class Command(BaseCommand):
    help = "Print the reference of the formula language's functions, as Markdown."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(functions_markdown(), ending="")
