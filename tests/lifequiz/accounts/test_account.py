import pytest

from tests.factories import PASSWORD

DETAILS = {"username": "student", "email": "student@example.org", "time_zone": "UTC"}


def test_a_chosen_time_zone_applies_from_the_next_request(client_for, student):
    client = client_for(student)
    client.post("/accounts/", DETAILS | {"time_zone": "Australia/Sydney"})
    assert client.get("/test/read/").text == "Australia/Sydney"


def test_a_new_username_is_the_one_that_signs_in(client_for, sign_in, signed_in, student):
    client_for(student).post("/accounts/", DETAILS | {"username": "Renamed"})
    sign_in("renamed")
    assert signed_in() == student


@pytest.mark.parametrize(
    ("password", "email"),
    [("", "student@example.org"), ("wrong", "student@example.org"), (PASSWORD, "new@example.org")],
)
def test_changing_the_email_address_needs_the_password(client_for, student, password, email):
    change = {"email": "new@example.org", "current_password": password}
    client_for(student).post("/accounts/", DETAILS | change)
    student.refresh_from_db()
    assert student.email == email


def test_an_unknown_time_zone_is_refused(client_for, student):
    response = client_for(student).post("/accounts/", DETAILS | {"time_zone": "Mars/Olympus"})
    assert "Select a valid choice" in response.text


def test_a_name_stays_text(client_for, student):
    response = client_for(student).post("/accounts/", DETAILS | {"full_name": "<i>x"}, follow=True)
    assert "&lt;i&gt;x" in response.text
    assert "<i>x" not in response.text
