"""One process at a time sets up, upgrades or restores a site. A lock dies with its process."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager

from django.conf import settings
from django.db import connection

from lifequiz.operations.errors import CannotProceed

PATIENCE_SECONDS = 3600
ADVISORY_LOCK = int.from_bytes(b"lifequiz")


@contextmanager
def site_lock() -> Iterator[None]:
    with _folder_lock(), _database_lock():
        yield


@contextmanager
def _folder_lock() -> Iterator[None]:
    # An empty SQLite file is a lock that works alike on every system.
    path = settings.LIFEQUIZ_HOME / "lock"
    with closing(sqlite3.connect(path, timeout=PATIENCE_SECONDS, isolation_level=None)) as lock:
        try:
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            raise CannotProceed(f"The lock {path} cannot be taken: {error}.") from error
        yield


@contextmanager
def _database_lock() -> Iterator[None]:
    """For servers that share a database but no folder."""
    if connection.vendor != "postgresql":
        yield
        return
    with closing(connection.copy()) as holder, holder.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [ADVISORY_LOCK])
        yield
