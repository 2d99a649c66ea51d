"""Which release's tables a database has, as told by its migrations."""

from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from django.db.utils import ConnectionHandler

# An app's label and a migration's name.
Migration = tuple[str, str]


def applied() -> set[Migration]:
    return set(MigrationRecorder(connection).applied_migrations())


def is_behind() -> bool:
    loader = MigrationLoader(connection)
    return not loader.graph.nodes.keys() <= loader.applied_migrations.keys()


def unknown(migrations: Collection[Migration]) -> list[str]:
    """Those that this release has never heard of, and so come from a later one."""
    on_disk = MigrationLoader(None).disk_migrations
    known = {*on_disk, *(tuple(old) for new in on_disk.values() for old in new.replaces)}
    return sorted(".".join(migration) for migration in set(migrations) - known)


def migrate() -> None:
    call_command("migrate", interactive=False, verbosity=0, skip_checks=True)


def stored_models() -> dict[str, type[Model]]:
    """By table, the models as the database has them, which before an upgrade the code has not."""
    loader = MigrationLoader(connection)
    nodes = [node for node in loader.graph.nodes if node in loader.applied_migrations]
    models = loader.project_state(nodes).apps.get_models(include_auto_created=True)
    tables = {m._meta.db_table: m for m in models if m._meta.managed and not m._meta.proxy}
    return dict(sorted(tables.items()))


def create_as_of(migrations: Collection[Migration]) -> None:
    """Give an empty database the tables that it would have after these migrations."""
    recorder = MigrationRecorder(connection)
    for app, name in sorted(migrations):
        recorder.record_applied(app, name)
    with connection.schema_editor() as editor:
        for model in stored_models().values():
            if not model._meta.auto_created:
                editor.create_model(model)


@contextmanager
def scratch_database(path: Path) -> Iterator[None]:
    """Stands in as this thread's default, so that no migration can reach the real database."""
    config = {"ENGINE": "django.db.backends.sqlite3", "NAME": str(path)}
    real = connections[DEFAULT_DB_ALIAS]
    with closing(ConnectionHandler({DEFAULT_DB_ALIAS: config})[DEFAULT_DB_ALIAS]) as scratch:
        connections[DEFAULT_DB_ALIAS] = scratch
        try:
            yield
        finally:
            connections[DEFAULT_DB_ALIAS] = real
