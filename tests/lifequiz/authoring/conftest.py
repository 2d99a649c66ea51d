import pytest

from problems.loading import load_topics


@pytest.fixture
def author(instructor, client_for):
    """A client signed in as the instructor."""
    load_topics()
    return client_for(instructor)
