import pytest

from tests.samples import stored_problem


@pytest.fixture
def revision(db):
    return stored_problem()
