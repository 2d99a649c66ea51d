import secrets

import pytest
from django.db import connection

from lifequiz.operations import backups
from tests.sites import ON_POSTGRESQL, Site, administer, database_url
from tests.used_site import DUMP


@pytest.fixture
def new_site(db, tmp_path):
    """An empty home, with an empty database of the kind that the tests are running on."""
    if not ON_POSTGRESQL:
        yield Site(tmp_path / "new")
        return
    name = f"lifequiz_test_{secrets.token_hex(6)}"
    administer(f"CREATE DATABASE {name}")
    yield Site(tmp_path / "new", database_url(name))
    administer(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def site(transactional_db, tmp_path):
    """Its processes use the test's own database."""
    return Site(tmp_path / "home", database_url(connection.settings_dict["NAME"]))


@pytest.fixture
def used(transactional_db):
    """The test's database holds the used site."""
    backups.restore(DUMP, backups.inspect(DUMP))
