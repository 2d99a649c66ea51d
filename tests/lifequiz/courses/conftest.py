import pytest

from tests.courses import assign, enrol, make_course
from tests.samples import stored_problem


@pytest.fixture
def revision(db):
    return stored_problem()


@pytest.fixture
def course(instructor):
    return make_course(instructor)


@pytest.fixture
def seat(course, student):
    return enrol(course, student)


@pytest.fixture
def homework(course, revision):
    return assign(course, revision)


@pytest.fixture
def quiz(course, revision):
    return assign(course, revision, kind="quiz", title="Quiz 1", minutes=20)
