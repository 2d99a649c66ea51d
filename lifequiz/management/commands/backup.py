from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from lifequiz import preparation
from lifequiz.operations import backups, schema


class Command(BaseCommand):
    help = "Write the whole site to one file. It is safe to do so while the site is being served."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="an earlier backup of this name is replaced")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        # A site that exists is backed up as it stands, even if this release would migrate it.
        if not schema.applied():
            preparation.prepare_database()
        backups.back_up(Path(file))
        size = Path(file).stat().st_size / 2**20
        self.stdout.write(f"Backed up {preparation.data_location()} to {file} ({size:.1f} MB).")
