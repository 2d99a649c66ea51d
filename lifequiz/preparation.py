"""Bring the data folder up to date. Each step is quick when it has nothing to do."""

import hashlib
import sys
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles import finders
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from lifequiz.operations import backups, schema
from lifequiz.operations.errors import CannotProceed
from lifequiz.operations.locks import site_lock
from lifequiz.operations.secret_key import stored_key
from lifequiz.storage import UNUSED_FILES


def prepare_database(*, bank: bool = True) -> None:
    with site_lock():
        migrate()
        stored_key()
        if bank:
            load_bank()


def prepare_site() -> None:
    prepare_database()
    with site_lock():
        collect_static()


def start_application() -> WSGIHandler:
    # Imported late: the command line loads this module before Django's apps are ready.
    from lifequiz.operations.upkeep import prune_daily
    from lifequiz.warming import warm_up

    prepare_site()
    connection.close()
    prune_daily()
    warm_up()
    return WSGIHandler()


def data_location() -> str:
    name = connection.settings_dict["NAME"]
    return f"the PostgreSQL database {name}" if connection.vendor == "postgresql" else str(name)


def setup_notice(site_url: str) -> str:
    """What to print until the site has an administrator."""
    from lifequiz.accounts.services import setup_path

    with site_lock():
        path = setup_path()
    if not path:
        return ""
    return (
        "\nYou can practise straight away. To run this site for others, become its administrator\n"
        f"with this link, which works once:\n{site_url}{path}\n"
    )


def migrate() -> None:
    applied = schema.applied()
    if later := schema.unknown(applied):
        raise CannotProceed(
            f"A newer release of lifequiz has used {data_location()} (it has the migration "
            f"{later[0]}). Upgrade lifequiz, or restore a backup from before that release into "
            "an empty LIFEQUIZ_HOME or database. Nothing was changed."
        )
    if not schema.is_behind():
        return
    if applied:
        # With the count in its name, a retry after half an upgrade keeps the first backup.
        kept = backups.keep_copy(f"before-upgrade-{timezone.now():%Y-%m-%d}-{len(applied)}")
        print(f"Upgrading the database. It is backed up in {kept}", file=sys.stderr)
    else:
        print("Setting up the database ...", file=sys.stderr)
    schema.migrate()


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
