from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import DatabaseError, connection

from lifequiz.accounts.models import User
from lifequiz.queries import prepared, save_fields
from problems.models import Revision
from tests.samples import stored_problem


@prepared
def named(zone, username):
    return User.objects.filter(username=username, is_guest=False, time_zone=zone)


def test_each_call_uses_its_own_arguments(db):
    ann, bo = User.objects.create(username="ann"), User.objects.create(username="b'o %s")
    assert named("UTC", "ann") == [ann]
    assert named("UTC", "b'o %s") == [bo]
    assert named("Asia/Tokyo", "ann") == []


def test_each_call_reads_the_database_again(db):
    User.objects.create(username="ann")
    [before] = named("UTC", "ann")
    User.objects.update(full_name="Ann Lee")
    [after] = named("UTC", "ann")
    assert (before.full_name, after.full_name) == ("", "Ann Lee")


def test_joined_rows_come_converted_in_one_query(db, django_assert_num_queries):
    revision = stored_problem()
    find = prepared(lambda id: Revision.objects.select_related("problem").filter(pk=id))
    expected = revision.created, revision.problem.part_kinds
    for _ in range(2):
        with django_assert_num_queries(1):
            [found] = find(revision.pk)
            assert (found.created, found.problem.part_kinds) == expected


def test_a_number_too_large_for_any_column_finds_nothing(db):
    assert prepared(lambda id: User.objects.filter(pk=id))(10**30) == []


@pytest.mark.parametrize("value", [None, 1.5, ["ann"]])
def test_only_whole_numbers_and_texts_are_taken(value):
    with pytest.raises(TypeError, match="whole numbers and texts"):
        named("UTC", value)


def test_threads_never_get_one_another_s_rows(transactional_db):
    names = [User.objects.create(username=f"user{number}").username for number in range(4)]

    def look_up(name):
        try:
            return {user.username for _ in range(50) for user in named("UTC", name)}
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(look_up, names)) == [{name} for name in names]


def test_only_the_named_fields_of_the_one_row_are_saved(db):
    problem, other = stored_problem().problem, stored_problem(slug="other").problem
    problem.title, problem.mistake_ids, problem.retired, problem.current = "New", ["a"], True, None
    save_fields(problem, "mistake_ids", "retired", "current")
    problem.refresh_from_db()
    other.refresh_from_db()
    assert (problem.mistake_ids, problem.retired, problem.current) == (["a"], True, None)
    assert (problem.title, other.retired) == ("A sample", False)


def test_saving_a_row_that_has_gone_is_an_error(student):
    User.objects.all().delete()
    with pytest.raises(DatabaseError, match="no longer stored"):
        save_fields(student, "full_name")
