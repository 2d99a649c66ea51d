"""Backing up and restoring every table. Both are safe while the site is being served."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.auth import get_user_model
from django.core.management.color import no_style
from django.db import DatabaseError, OperationalError, connection, transaction
from django.utils import timezone

from lifequiz.operations import archive, rows, schema
from lifequiz.operations.errors import CannotProceed

LOCK_TRIES = 10


def back_up(path: Path) -> None:
    """An earlier backup at this path is replaced, once the new one is whole."""
    try:
        if path.exists() and not _may_replace(path):
            raise CannotProceed(f"{path} exists and is not a backup. Choose another name.")
        with _snapshot():
            header = archive.Header(timezone.now(), frozenset(schema.applied()))
            if schema.unknown(header.migrations):
                raise CannotProceed("The database comes from a newer release. Back up with that.")
            archive.write(path, header, map(rows.read, schema.stored_models().values()))
    except OSError as error:
        raise CannotProceed(f"The backup {path} cannot be written: {error.strerror}.") from error


def _may_replace(path: Path) -> bool:
    return path.is_file() and (not path.stat().st_size or archive.is_backup(path))


def keep_copy(name: str) -> Path:
    """Back up into the data folder, before a step that cannot be undone."""
    folder: Path = settings.LIFEQUIZ_HOME / "backups"
    folder.mkdir(exist_ok=True)
    back_up(path := folder / f"{name}.backup")
    return path


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every read inside sees the database at one moment, and no writer waits for it."""
    if connection.vendor == "postgresql":
        names = connection.introspection.table_names()
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            # A restore empties tables even for a snapshot that began before it.
            _lock_tables(names, "ACCESS SHARE")
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")  # atomic() would take the write lock
        try:
            yield
        finally:
            connection.connection.rollback()


def _lock_tables(names: Iterable[str], mode: str) -> None:
    """A request that holds one table and wants another may deadlock with this, so try again."""
    listed = ", ".join(map(connection.ops.quote_name, names))
    for tries_left in reversed(range(LOCK_TRIES)):
        try:
            with transaction.atomic(), connection.cursor() as cursor:
                cursor.execute(f"LOCK TABLE {listed} IN {mode} MODE")
            return
        except OperationalError:
            if not tries_left:
                raise


def inspect(path: Path) -> archive.Header:
    """Refuse a backup that is damaged or that this release cannot read."""
    header = archive.verify(path)
    if later := schema.unknown(header.migrations):
        raise CannotProceed(
            f"{path} comes from a newer release of lifequiz (it has the migration {later[0]}). "
            "Upgrade first. Nothing was changed."
        )
    return header


def restore(path: Path, header: archive.Header, *, replace: bool = False) -> Path | None:
    """Into an up-to-date database, all or nothing. Returns the backup of what was replaced."""
    _refuse_a_used_site(replace)
    try:
        with _up_to_date(path, header) as current:
            kept = None
            if _is_used():
                kept = keep_copy(f"before-restore-{timezone.now():%Y-%m-%d-%H%M%S-%f}")
            _load(current, replace=kept is not None)
    except DatabaseError as error:
        raise CannotProceed(f"{path} was not restored, and nothing was changed: {error}") from error
    return kept


def _is_used() -> bool:
    """All work belongs to someone, if only to a guest."""
    return get_user_model().objects.exists()


def _refuse_a_used_site(replace: bool) -> None:
    if not replace and _is_used():
        raise CannotProceed(
            "This site already has people and their work, so nothing was changed. Restore into "
            "an empty LIFEQUIZ_HOME or database, or add --replace to overwrite this one."
        )


@contextmanager
def _up_to_date(path: Path, header: archive.Header) -> Iterator[Path]:
    """An old backup goes through the migrations in a database of its own."""
    if header.migrations == schema.applied():
        yield path
        return
    with tempfile.TemporaryDirectory(dir=settings.LIFEQUIZ_HOME, prefix=".restore-") as folder:
        with schema.scratch_database(Path(folder, "database")):
            schema.create_as_of(header.migrations)
            _fill(path)
            schema.migrate()
            back_up(upgraded := Path(folder, "backup"))
        yield upgraded


def _load(path: Path, *, replace: bool) -> None:
    names = list(schema.stored_models())
    with connection.constraint_checks_disabled(), transaction.atomic():
        if connection.vendor == "postgresql":
            _lock_tables(names, "ACCESS EXCLUSIVE")
        # Someone may have begun to work since this was first asked.
        _refuse_a_used_site(replace)
        _run(connection.ops.sql_flush(no_style(), names))
        _fill(path)


def _fill(path: Path) -> None:
    models = schema.stored_models()
    with connection.constraint_checks_disabled(), transaction.atomic():
        for table in archive.tables(path):
            _check_shape(path, table, models.get(table.name))
            rows.insert(models[table.name], table)
        connection.check_constraints()
        # Last, since PostgreSQL does not roll a sequence back.
        _run(connection.ops.sequence_reset_sql(no_style(), list(models.values())))


def _check_shape(path: Path, table: archive.Table, model: rows.Model | None) -> None:
    columns = model and {field.column for field in model._meta.local_concrete_fields}
    if columns != set(table.columns):
        raise CannotProceed(
            f"The table {table.name} in {path} is not as its migrations describe it, so the "
            "backup comes from an altered lifequiz. Nothing was changed."
        )


def _run(statements: Iterable[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
