"""What holds for every page: headers, error pages and forms."""

import re

import pytest
from django.test import Client

from tests.browser.gallery import SampleForm


def test_the_health_check_answers(client, db):
    assert client.get("/healthz").content == b"ok\n"


def test_pages_carry_a_strict_policy_and_vary_with_htmx(client, db):
    response = client.get("/accounts/sign-in/")
    assert "default-src 'none'" in response["Content-Security-Policy"]
    assert "unsafe" not in response["Content-Security-Policy"]
    assert "HX-Request" in response["Vary"]


def test_an_unknown_address_gets_our_own_page(client, db):
    response = client.get("/no/such/page/")
    assert (response.status_code, "There is no such page" in response.text) == (404, True)


def test_an_unknown_host_name_points_to_the_setting(client, db):
    response = client.get("/healthz", headers={"Host": "other.example.org"})
    assert (response.status_code, "LIFEQUIZ_URL" in response.text) == (400, True)


def test_an_expired_form_says_what_to_do(db):
    response = Client(enforce_csrf_checks=True).post("/accounts/sign-in/")
    assert (response.status_code, "That form has expired" in response.text) == (403, True)


@pytest.mark.urls("tests.browser.gallery")
def test_a_crash_gets_our_own_page(db):
    response = Client(raise_request_exception=False).post("/gallery/reply/", {"status": "x"})
    assert (response.status_code, "on our side" in response.text) == (500, True)


def test_a_fields_help_and_error_are_tied_to_it():
    html = str(SampleForm({"length": "99"}))
    assert 'aria-describedby="id_length_helptext id_length_error"' in html
    assert 'id="id_length_helptext"' in html
    assert 'id="id_length_error"' in html


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("url", "current"), [("/notes/", ["Notes"]), ("/tables/", ["Notes"]), ("/nowhere/", [])]
)
def test_the_header_marks_the_section_that_a_page_belongs_to(client, url, current):
    page = client.get(url).content.decode()
    assert re.findall(r'aria-current="true">(\w+)<', page) == current
