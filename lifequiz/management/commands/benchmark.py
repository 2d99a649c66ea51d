import os
import secrets
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

SECTIONS = ["start", "answers", "quiz", "rush", "weight", "engine", "lab", "choices", "scale"]


class Command(BaseCommand):
    help = "Measure the speed goals on a scratch site. The site's own data is never opened."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("sections", nargs="*", help=f"any of: {', '.join(SECTIONS)}")
        parser.add_argument("--peer", type=Path, help="a folder that holds actuarialmath")

    def handle(self, *args: Any, sections: list[str], peer: Path | None, **options: Any) -> None:
        if unknown := [name for name in sections if name not in SECTIONS]:
            raise CommandError(f"There is no section {unknown[0]}. Use {', '.join(SECTIONS)}.")
        if peer and not peer.is_dir():
            raise CommandError(f"{peer} is not a folder.")
        chosen = [name for name in SECTIONS if name in sections or not sections]
        # Settings are read once in a process, so the scratch site needs a process of its own.
        with tempfile.TemporaryDirectory(prefix="lifequiz-benchmark-") as scratch:
            command = [sys.executable, "-m", "lifequiz.benchmark", *chosen]
            run = subprocess.run(command, env=scratch_environment(Path(scratch), peer))
        if run.returncode:
            sys.exit(run.returncode)


def scratch_environment(scratch: Path, peer: Path | None) -> dict[str, str]:
    """The default settings, whatever the real site's are."""
    kept = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("LIFEQUIZ_") and name != "DATABASE_URL"
    }
    return kept | {
        "LIFEQUIZ_HOME": str(scratch / "site"),
        "LIFEQUIZ_SECRET_KEY": secrets.token_urlsafe(50),
        "LIFEQUIZ_BENCHMARK_PEER": str(peer.resolve()) if peer else "",
        "DJANGO_SETTINGS_MODULE": "lifequiz.benchmark.settings",
        "PYTHONPATH": str(settings.PACKAGE_DIR.parent),
    }
