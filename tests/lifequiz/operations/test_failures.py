"""A failed request names its cause and keeps what was typed."""

import html
import re

import pytest
from django.db import OperationalError, connection
from django.test import Client

from lifequiz.practice.models import Answer
from tests.samples import stored_problem
from tests.sites import ON_POSTGRESQL


@pytest.fixture
def browser(transactional_db, student):
    stored_problem()
    client = Client(raise_request_exception=False, enforce_csrf_checks=True)
    client.force_login(student)
    client.page = client.get("/problems/sample/textbook/").url
    client.get(client.page)
    client.token = {"csrfmiddlewaretoken": client.cookies["lifequiz_csrf"].value}
    return client


def unreachable(*_):
    raise OperationalError("connection refused")


def send(browser, text, **options):
    return browser.post(browser.page, {"part": 1, "answer": text} | browser.token, **options)


def test_without_javascript_the_answer_is_shown_and_can_be_sent_again(browser, caplog):
    with connection.execute_wrapper(unreachable):
        response = send(browser, '800/1000"<b>')
    assert (response.status_code, "database is not available" in response.text) == (503, True)
    assert ">800/1000&quot;&lt;b&gt;</pre>" in response.text
    assert "connection refused" in caplog.text
    fields = re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', response.text)
    browser.post(browser.page, {name: html.unescape(value) for name, value in fields})
    assert Answer.objects.get().text == '800/1000"<b>'


def test_htmx_gets_a_sentence_to_show_and_nothing_to_swap(browser):
    with connection.execute_wrapper(unreachable):
        response = send(browser, "0.8", headers={"HX-Request": "true"})
    assert (response.status_code, response["Content-Type"][:10]) == (503, "text/plain")
    assert "What you typed is still here" in response.text
    assert len(response.text) <= 300  # all that the page shows


@pytest.mark.skipif(ON_POSTGRESQL, reason="only SQLite can be told that its disk is full")
def test_a_full_disk_is_named_and_the_answer_is_saved_once_there_is_room(browser):
    send(browser, "0.5")
    with connection.cursor() as cursor:
        cursor.execute("VACUUM")
        cursor.execute("PRAGMA max_page_count = 1")  # SQLite takes this as "no more than now"
        full = send(browser, long := "8" * 6000)
        cursor.execute("PRAGMA max_page_count = 1000000")
    assert (full.status_code, "disk is full" in full.text, long in full.text) == (503, True, True)
    send(browser, long)
    assert list(Answer.objects.order_by("pk").values_list("text", flat=True)) == ["0.5", long]


def test_a_password_is_never_echoed_and_no_fresh_token_is_handed_to_a_forged_form(browser):
    with connection.execute_wrapper(unreachable):
        sign_in = browser.post("/accounts/sign-in/", {"username": "a", "password": "hunter2"})
        forged = browser.post("/accounts/delete/", {"confirm": "yes"})
    assert (sign_in.status_code, "hunter2" in sign_in.text) == (503, False)
    assert (forged.status_code, "csrfmiddlewaretoken" in forged.text) == (503, False)
