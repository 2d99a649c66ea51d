from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.utils import timezone

from tests.factories import UserFactory

LONG_EMAIL = "a.very.long.address.indeed@students.actuarial.example.org"


def fail(sign_in, names):
    return [sign_in(name, "not-the-password").status_code for name in names]


@pytest.mark.parametrize("typed", ["Élève", "éLÈVE", " ÉLÈVE ", LONG_EMAIL.upper()])
def test_a_name_or_email_address_works_in_any_letter_case(sign_in, signed_in, typed):
    user = UserFactory(username="Élève", email=LONG_EMAIL)
    sign_in(typed)
    assert signed_in() == user


@pytest.mark.parametrize("name", ["student", "nobody", "@"])
def test_a_wrong_password_and_an_unknown_name_look_alike(sign_in, signed_in, student, name):
    assert "do not match an account" in sign_in(name, "wrong").text
    assert signed_in() is None


@pytest.mark.parametrize(
    ("asked", "reached"),
    [("/exams/", "/exams/"), ("//example.org", "/"), ("/\\example.org", "/"), ("health", "/")],
)
def test_signing_in_leads_on_only_within_the_site(sign_in, student, asked, reached):
    assert sign_in("student", query=f"?next={asked}").url == reached


def test_signing_out_takes_a_post(client, signed_in, student):
    client.force_login(student)
    assert client.get("/accounts/sign-out/").status_code == 405
    client.post("/accounts/sign-out/")
    assert signed_in() is None


def test_eight_failures_pause_an_account_however_its_name_is_typed(sign_in, signed_in, student):
    names = ["student", "STUDENT", "student@example.org", "Student@Example.org"] * 2
    assert fail(sign_in, names) == [200] * 7 + [429]
    assert "paused for 10 minutes" in sign_in("student").text
    assert signed_in() is None
    assert "not-the-password" not in str(list(AccessAttempt.objects.values()))


def test_a_pause_does_not_reach_classmates_at_the_same_address(
    sign_in, signed_in, student, outsider
):
    fail(sign_in, ["student"] * 8 + [f"classmate{n}" for n in range(10)])
    sign_in("outsider")
    assert signed_in() == outsider


def test_a_pause_does_not_reach_the_owner_at_another_address(sign_in, signed_in, student):
    fail(sign_in, ["student"] * 8)
    sign_in("student", REMOTE_ADDR="127.0.0.2")
    assert signed_in() == student


def test_a_pause_ends(sign_in, signed_in, student):
    fail(sign_in, ["student"] * 8)
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=11))
    sign_in("student")
    assert signed_in() == student


def test_a_success_clears_the_count(client, sign_in, student):
    fail(sign_in, ["student"] * 7)
    sign_in("student@example.org")
    client.logout()
    assert fail(sign_in, ["student"] * 7) == [200] * 7
