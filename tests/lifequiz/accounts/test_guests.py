from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone

from lifequiz.accounts.models import User

TOKEN = "a" * 32


def write_as_new_browser():
    browser = Client(enforce_csrf_checks=True)
    browser.cookies["lifequiz_csrf"] = TOKEN
    return browser, browser.post("/test/write/", {"csrfmiddlewaretoken": TOKEN})


@pytest.mark.parametrize("url", ["/test/read/", "/accounts/sign-in/", "/accounts/sign-up/"])
def test_viewing_a_page_stores_nothing(client, url):
    assert client.get(url).status_code == 200
    assert (User.objects.count(), Session.objects.count()) == (0, 0)


def test_a_first_write_makes_a_guest_who_is_remembered_for_over_a_year(client):
    first, second = client.post("/test/write/"), client.post("/test/write/")
    assert first.content == second.content
    assert User.objects.get().is_guest
    assert first.cookies["lifequiz_session"]["max-age"] > 366 * 24 * 3600


def test_becoming_a_guest_leaves_the_forms_on_the_page_working():
    browser, _ = write_as_new_browser()
    assert browser.post("/test/write/", {"csrfmiddlewaretoken": TOKEN}).status_code == 200


def test_a_double_click_makes_one_guest():
    assert write_as_new_browser()[1].content == write_as_new_browser()[1].content


def test_an_old_csrf_cookie_does_not_open_a_guests_work():
    _, first = write_as_new_browser()
    User.objects.update(date_joined=timezone.now() - timedelta(minutes=1))
    assert write_as_new_browser()[1].content != first.content


@pytest.mark.parametrize(
    ("cookie", "zone"), [("Asia/Tokyo", "Asia/Tokyo"), ("../etc", "UTC"), ("undefined", "UTC")]
)
def test_a_guest_starts_in_the_browsers_time_zone(client, cookie, zone):
    client.cookies["lifequiz_zone"] = cookie
    client.post("/test/write/")
    assert client.get("/test/read/").text == zone
    assert Client().get("/test/read/").text == "UTC"


@pytest.mark.parametrize(("who", "queries"), [("student", 2), ("guest", 3)])
def test_a_request_reads_the_session_the_user_and_for_a_guest_the_sites_policy(
    who, queries, request, client_for, django_assert_num_queries
):
    client = client_for(request.getfixturevalue(who))
    client.get("/test/read/")
    with django_assert_num_queries(queries):
        client.get("/test/read/")
