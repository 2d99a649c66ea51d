"""Bring the data folder up to date. Each step is quick when it has nothing to do."""

import hashlib
import sys
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles import finders
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from lifequiz.storage import UNUSED_FILES


def prepare_site() -> None:
    migrate()
    load_bank()
    collect_static()
    call_command("clearsessions")


def setup_notice(site_url: str) -> str:
    """What to print until the site has an administrator."""
    # Imported late: the command line loads this module before Django's apps are ready.
    from lifequiz.accounts.services import setup_path

    if not (path := setup_path()):
        return ""
    return (
        "\nYou can practise straight away. To run this site for others, become its administrator\n"
        f"with this link, which works once:\n{site_url}{path}\n"
    )


def migrate() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        print("Setting up the database ...", file=sys.stderr)
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)


def load_bank() -> None:
    call_command("load_bank", stdout=sys.stderr)


def collect_static() -> None:
    """Hash and compress the static files, unless none has changed since the last time."""
    stamp = Path(settings.STATIC_ROOT) / ".sources"
    fingerprint = _static_fingerprint()
    if stamp.exists() and stamp.read_text() == fingerprint:
        return
    # Clearing matters after a downgrade: collectstatic passes over a source older than its copy.
    call_command(
        "collectstatic", interactive=False, verbosity=0, clear=True, ignore_patterns=UNUSED_FILES
    )
    stamp.write_text(fingerprint)


def _static_fingerprint() -> str:
    digest = hashlib.sha256()
    for finder in finders.get_finders():
        for name, storage in sorted(finder.list(UNUSED_FILES), key=lambda found: found[0]):
            digest.update(name.encode())
            digest.update(Path(storage.path(name)).read_bytes())
    return digest.hexdigest()
