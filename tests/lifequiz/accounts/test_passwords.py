import re

import pytest
from django.test import Client

from lifequiz.accounts.hashers import Argon2
from lifequiz.accounts.services import reset_path
from tests.factories import PASSWORD

NEW = "select-and-ultimate-7"
TWICE = {"password1": NEW, "password2": NEW}
FORGOTTEN = "/accounts/password/forgotten/"


@pytest.fixture
def smtp(settings):
    settings.EMAIL_HOST, settings.SITE_URL = "localhost", "https://quiz.example.edu"


def choose_password(client, link):
    return client.post(client.get(link).url, TWICE)


def test_passwords_are_hashed_with_argon2id_at_19_mib():
    assert "$argon2id$v=19$m=19456,t=2,p=1$" in Argon2().encode(NEW, "a-long-enough-salt")


def test_changing_a_password_signs_out_other_browsers_only(client_for, student):
    here, elsewhere = client_for(student), client_for(student)
    here.post("/accounts/password/", TWICE | {"current_password": PASSWORD})
    student.refresh_from_db()
    assert student.check_password(NEW)
    assert [client.get("/test/account/").status_code for client in (here, elsewhere)] == [200, 302]


def test_changing_a_password_needs_the_current_one(client_for, student):
    response = client_for(student).post("/accounts/password/", TWICE | {"current_password": "no"})
    student.refresh_from_db()
    assert "not your current password" in response.text
    assert student.check_password(PASSWORD)


def test_without_smtp_the_page_points_to_the_administrator(client, student, mailoutbox):
    assert "Ask its administrator" in client.post(FORGOTTEN, {"name": "student"}).text
    assert not mailoutbox


def test_an_emailed_link_sets_a_password_once(client, signed_in, smtp, student, mailoutbox):
    client.post(FORGOTTEN, {"name": "STUDENT@example.org"})
    [email] = mailoutbox
    link = re.search(r"https://quiz\.example\.edu(/\S+)", email.body)[1]
    choose_password(client, link)
    assert email.to == ["student@example.org"]
    assert signed_in().check_password(NEW)
    assert "no longer works" in Client().get(link).text


def test_repeated_and_unknown_requests_look_alike_and_send_nothing_more(
    client, smtp, student, mailoutbox
):
    names = ["student", "student", "nobody"]
    assert {client.post(FORGOTTEN, {"name": name}).url for name in names} == {"/accounts/sign-in/"}
    assert len(mailoutbox) == 1


def test_a_failing_mail_server_is_reported_and_can_be_tried_again(
    client, smtp, student, mailoutbox, monkeypatch
):
    def refuse(*args):
        raise ConnectionRefusedError

    with monkeypatch.context() as patch:
        patch.setattr("lifequiz.accounts.services.send_mail", refuse)
        assert "could not be sent" in client.post(FORGOTTEN, {"name": "student"}).text
    client.post(FORGOTTEN, {"name": "student"})
    assert len(mailoutbox) == 1


def test_a_new_password_ends_a_pause(client, sign_in, signed_in, student):
    for _ in range(8):
        sign_in("student", "wrong")
    choose_password(Client(), reset_path(student))
    sign_in("student", NEW)
    assert signed_in() == student
