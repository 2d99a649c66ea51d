import pytest
from django.core.management import call_command
from django.db import connection, models
from django.test.utils import isolate_apps

from lifequiz.accounts import personal_data
from lifequiz.accounts.models import User
from lifequiz.practice.models import Answer
from tests.factories import PASSWORD


@pytest.fixture
def notes(monkeypatch):
    """A model such as another app might have, with one row per user and topic."""
    with isolate_apps("lifequiz.accounts"):

        class Note(models.Model):  # noqa: DJ008
            user = models.ForeignKey(User, models.DO_NOTHING, related_name="+", db_constraint=False)
            topic = models.TextField()
            text = models.TextField()

            class Meta:
                app_label = "accounts"

    with connection.cursor() as cursor:
        cursor.execute(connection.schema_editor().table_sql(Note)[0])
        cursor.execute('CREATE UNIQUE INDEX one_note ON accounts_note ("user_id", "topic")')
    monkeypatch.setattr(personal_data, "links_to_users", lambda: [Note._meta.get_field("user")])
    return Note.objects


@pytest.mark.parametrize("way_in", ["sign_in", "sign_up"])
def test_a_guests_work_moves_into_the_account(client, signed_in, notes, student, request, way_in):
    guest_id = int(client.post("/test/write/").text)
    notes.create(user_id=guest_id, topic="laws")
    request.getfixturevalue(way_in)(*(["student"] if way_in == "sign_in" else []))
    assert signed_in().has_account
    assert notes.get().user_id == signed_in().pk
    assert not User.objects.filter(pk=guest_id).exists()


def test_where_only_one_row_may_exist_the_account_keeps_its_own(notes, guest, student):
    notes.create(user=student, topic="laws", text="old")
    notes.create(user=guest, topic="laws", text="clash")
    notes.create(user=guest, topic="select", text="new")
    personal_data.move_work(guest, student)
    assert {note.text for note in notes.filter(user=student)} == {"old", "new"}


def test_an_app_can_act_before_a_move(notes, guest, student, monkeypatch):
    counts = []
    monkeypatch.setattr(personal_data, "_before_move", [])
    personal_data.before_move(lambda _, account: counts.append(notes.filter(user=account).count()))
    notes.create(user=guest, topic="laws")
    personal_data.move_work(guest, student)
    assert counts == [0]


def test_a_failed_sign_in_leaves_the_guest_as_it_was(client, sign_in, signed_in, student):
    client.post("/test/write/")
    sign_in("student", "wrong")
    assert signed_in().is_guest


def test_the_download_has_the_persons_details_and_no_password(client_for, student):
    response = client_for(student).get("/accounts/download/")
    assert response.json()["accounts"]["email"] == "student@example.org"
    assert student.password not in response.text
    assert response["Content-Disposition"].startswith("attachment")


def test_every_app_that_stores_something_of_a_person_exports_it():
    apps = {link.model._meta.app_label for link in personal_data.links_to_users()}
    assert apps <= set(personal_data.exporters), "Add a personal_data.py: see docs/accounts.md."


@pytest.mark.parametrize(("password", "remains"), [(PASSWORD, False), ("wrong", True), ("", True)])
def test_deleting_an_account_needs_its_password(client_for, student, password, remains):
    client_for(student).post("/accounts/delete/", {"current_password": password})
    assert User.objects.exists() is remains


def test_a_guest_deletes_their_work_by_confirming(client_for, guest):
    client = client_for(guest)
    client.get("/accounts/delete/")
    assert User.objects.exists()
    client.post("/accounts/delete/")
    assert not User.objects.exists()


def test_the_only_administrator_cannot_leave_others_behind(client_for, administrator, student):
    response = client_for(administrator).post("/accounts/delete/", {"current_password": PASSWORD})
    assert "Appoint another one first" in response.text
    assert User.objects.count() == 2


def test_practice_answers_move_are_downloaded_and_are_deleted(client, client_for, sign_in, student):
    call_command("load_bank")
    link = client.get("/problems/fractional-udd/textbook/").url
    client_for(student).post(link, {"part": 1, "answer": "0.11"})
    client.post(link, {"part": 1, "answer": "0.22"})

    sign_in("student")
    variants = client.get("/accounts/download/").json()["practice"]
    assert [answer["text"] for each in variants for answer in each["answers"]] == ["0.11", "0.22"]

    client.post("/accounts/delete/", {"current_password": PASSWORD})
    assert not Answer.objects.exists()
