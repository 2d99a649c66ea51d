"""One fixed cast for every test of who may do what."""

import pytest
from django.test import Client

from tests.factories import UserFactory


@pytest.fixture
def student(db):
    return UserFactory(username="student")


@pytest.fixture
def outsider(db):
    """A student who has nothing to do with whatever the test is about."""
    return UserFactory(username="outsider")


@pytest.fixture
def instructor(db):
    return UserFactory(username="instructor", is_instructor=True)


@pytest.fixture
def colleague(db):
    """An instructor who does not own whatever the test is about."""
    return UserFactory(username="colleague", is_instructor=True)


@pytest.fixture
def administrator(db):
    return UserFactory(username="administrator", is_administrator=True)


@pytest.fixture
def guest(db):
    return UserFactory(guest=True)


@pytest.fixture
def client_for(db):
    """`client_for(student)` is a test client signed in as that user."""

    def signed_in(user):
        client = Client()
        client.force_login(user)
        return client

    return signed_in


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """`-m database` picks the tests to run again on PostgreSQL."""
    for item in items:
        asks = {"db", "transactional_db", "live_server", "new_site"} & set(item.fixturenames)
        if asks or item.get_closest_marker("django_db"):
            item.add_marker("database")


def pytest_terminal_summary(terminalreporter):
    skipped = terminalreporter.stats.get("skipped", [])
    if count := sum(report.nodeid.startswith("tests/browser/") for report in skipped):
        terminalreporter.write_sep("!", f"{count} BROWSER TESTS WERE SKIPPED", red=True, bold=True)
        terminalreporter.write_line("Install Chrome, Chromium or Edge, and run the tests again.")
