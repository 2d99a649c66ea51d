from datetime import UTC
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from lifequiz import preparation
from lifequiz.operations import backups
from lifequiz.operations.locks import site_lock


class Command(BaseCommand):
    help = "Load a backup into this site, all or nothing. It may come from either database."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a file that `backup` wrote")
        parser.add_argument(
            "--replace", action="store_true", help="overwrite a used site, after backing it up"
        )

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        header = backups.inspect(Path(file))
        with site_lock():
            preparation.migrate()
            kept = backups.restore(Path(file), header, replace=replace)
            preparation.load_bank()
        made = f"{header.created.astimezone(UTC):%Y-%m-%d %H:%M} UTC"
        self.stdout.write(f"Restored the backup of {made} to {preparation.data_location()}.")
        if kept:
            self.stdout.write(f"What it replaced is in {kept}")
        self.stdout.write("If a server is running on it, restart that to take up the secret key.")
