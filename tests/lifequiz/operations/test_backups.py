import errno
import gzip
import sys
from dataclasses import replace
from datetime import UTC, datetime

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from lifequiz import preparation
from lifequiz.accounts.models import User
from lifequiz.authoring.models import Upload
from lifequiz.exams.models import Question
from lifequiz.operations import archive, backups, rows, schema
from lifequiz.practice.models import Answer, Variant
from lifequiz.progress import migrations as progress_migrations
from tests.factories import UserFactory
from tests.sites import ON_POSTGRESQL, at_once
from tests.used_site import DUMP


@pytest.fixture
def file(tmp_path):
    return tmp_path / "site.backup"


def restore(path, **options):
    return backups.restore(path, backups.inspect(path), **options)


def everything():
    models = apps.get_models(include_auto_created=True)
    return {model: list(model._base_manager.order_by("pk").values()) for model in models}


def test_every_row_comes_back_exactly_and_what_it_replaced_is_kept(used, file):
    moment = datetime(2025, 3, 30, 1, 2, 3, 456789, UTC)
    Answer.objects.update(created=moment, text='\\N\t"𝑞"\r\n\u2028', detail={"x": [1e-300, None]})
    Question.objects.update(seconds=0.1 + 0.2)
    Upload.objects.update(data=bytes(range(256)))
    before = everything()
    backups.back_up(file)
    Answer.objects.all().delete()
    UserFactory(username="latecomer")
    kept = restore(file, replace=True)
    assert everything() == before
    assert Answer.objects.first().created == moment
    assert b"latecomer" in gzip.decompress(kept.read_bytes())


def test_new_rows_are_numbered_after_the_restored_ones(transactional_db, file):
    with schema.scratch_database(file.with_name("other")):
        schema.create_as_of(_all_migrations())
        UserFactory(pk=10**6)
        backups.back_up(file)
    restore(file)
    assert UserFactory().pk == 10**6 + 1


def _all_migrations():
    return set(schema.MigrationLoader(None).graph.nodes)


def test_a_backup_is_of_one_moment_and_keeps_no_writer_waiting(used, file, monkeypatch):
    read, before = rows.read, everything()

    def write():
        variant = Variant.objects.filter(linked=True).first()
        variant.pk, variant.owner = None, UserFactory()
        variant.save()
        Answer.objects.create(variant=variant, part=1, text="late")

    monkeypatch.setattr(rows, "read", lambda model: (at_once(write), read(model))[1])
    backups.back_up(file)
    monkeypatch.undo()
    assert Answer.objects.filter(text="late").count() > 20
    restore(file, replace=True)
    assert everything() == before


def test_a_used_site_is_not_overwritten_unasked(transactional_db):
    UserFactory(guest=True)
    before = everything()
    with pytest.raises(CommandError, match="--replace"):
        call_command("restore", DUMP)
    assert everything() == before


def _flipped(data):
    middle = len(data) // 2
    return data[:middle] + bytes([data[middle] ^ 1]) + data[middle + 1 :]


@pytest.mark.parametrize(
    "damage",
    [
        _flipped,
        lambda data: data[:-1],
        lambda data: data[: len(data) // 2],
        lambda data: data + b"more",
        lambda data: b"",
        lambda data: b"age,lx\n60,1000\n",
        lambda data: gzip.compress(gzip.decompress(data).replace(b"0,980795", b"0,980796")),
        lambda data: gzip.compress(b"".join(gzip.decompress(data).splitlines(True)[:-1])),
    ],
)
def test_a_damaged_backup_is_refused_before_the_database_is_touched(damage, file):
    file.write_bytes(damage(DUMP.read_bytes()))
    with pytest.raises(CommandError, match="is damaged"):
        call_command("restore", file, replace=True)


def test_a_missing_backup_is_named(file):
    with pytest.raises(CommandError, match=r"site\.backup cannot be read: No such file"):
        call_command("restore", file)


def test_a_restore_that_fails_halfway_changes_nothing(used, file):
    before = everything()
    without_people = (table for table in archive.tables(DUMP) if table.name != "accounts_user")
    archive.write(file, archive.verify(DUMP), without_people)
    with pytest.raises(CommandError, match="nothing was changed"):
        restore(file, replace=True)
    assert everything() == before


def test_a_backup_that_fails_halfway_leaves_the_last_one(used, file, monkeypatch):
    def full(handle):
        raise OSError(errno.ENOSPC, "No space left on device")

    file.write_bytes(DUMP.read_bytes())
    monkeypatch.setattr(archive.os, "fsync", full)
    with pytest.raises(CommandError, match="No space left"):
        backups.back_up(file)
    assert list(file.parent.iterdir()) == [file]
    assert file.read_bytes() == DUMP.read_bytes()


def test_a_backup_replaces_no_other_kind_of_file(file):
    file.write_text("marks")
    with pytest.raises(CommandError, match="is not a backup"):
        backups.back_up(file)


def test_a_nul_in_sqlite_does_not_stop_a_move(transactional_db, file):
    with schema.scratch_database(file.with_name("other")):
        schema.create_as_of(_all_migrations())
        found = {"nul": "\0", "backslash": "\\u0000"}
        Upload.objects.create(owner=UserFactory(), name="a\0b", data=b"\0", found=found)
        backups.back_up(file)
    restore(file)
    upload, nul = Upload.objects.get(), "\ufffd" if ON_POSTGRESQL else "\0"
    assert (upload.name, upload.found, bytes(upload.data)) == (
        f"a{nul}b",
        found | {"nul": nul},
        b"\0",
    )


def test_a_backup_from_a_newer_release_is_refused(file):
    header = archive.verify(DUMP)
    archive.write(file, replace(header, migrations=frozenset({("practice", "9999_later")})), [])
    with pytest.raises(CommandError, match=r"newer release.*practice\.9999_later"):
        call_command("restore", file)


def test_a_database_from_a_newer_release_is_refused(db):
    MigrationRecorder(connection).record_applied("practice", "9999_later")
    with pytest.raises(CommandError, match=r"newer release.*practice\.9999_later"):
        call_command("serve", port=0)


LATER_MIGRATION = """
from django.db import migrations

def change(apps, editor):
    apps.get_model("progress", "Preference").objects.update(narrow=False)

class Migration(migrations.Migration):
    dependencies = {after}
    operations = [
        migrations.RenameField("preference", "life_tables_only", "narrow"),
        migrations.RunPython(change),
    ]
"""


def test_a_later_release_backs_up_migrates_and_still_restores_that_backup(
    transactional_db, tmp_path, settings, monkeypatch
):
    def column():
        with connection.cursor() as cursor:
            cursor.execute("SELECT narrow FROM progress_preference")
            return cursor.fetchall()

    settings.LIFEQUIZ_HOME = tmp_path
    after = schema.MigrationLoader(None).graph.leaf_nodes("progress")
    with schema.scratch_database(tmp_path / "site"):
        schema.create_as_of(_all_migrations())
        restore(DUMP)
        (tmp_path / "9999_later.py").write_text(LATER_MIGRATION.format(after=after))
        monkeypatch.setattr(
            progress_migrations, "__path__", [*progress_migrations.__path__, str(tmp_path)]
        )
        # Django reloads a migrations package, which would forget the added folder.
        monkeypatch.setattr("django.db.migrations.loader.reload", lambda module: module)
        preparation.migrate()
        preparation.migrate()
        [kept] = (tmp_path / "backups").iterdir()
        assert b"life_tables_only" in gzip.decompress(kept.read_bytes())
        assert column() == [(False,)]
        User.objects.update(full_name="Changed since")
        restore(kept, replace=True)
        assert column() == [(False,)]
        assert User.objects.get(username="first").full_name == "Élève Un"
    del sys.modules[f"{progress_migrations.__name__}.9999_later"]
