"""Proxies, limits and old guests."""

from dataclasses import replace
from datetime import timedelta
from ipaddress import ip_network

import pytest
from django.db import connection
from django.http import HttpResponse
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.operations import limits, upkeep
from lifequiz.operations.proxy import behind_a_proxy
from lifequiz.practice import service
from lifequiz.practice.models import Answer
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.variants import save_linked_variant
from tests.factories import UserFactory
from tests.samples import stored_problem
from tests.sites import Browser, Site

VARIANT = "/problems/sample/1/7/"


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    command = ["check", "--deploy", "--fail-level", "WARNING"]
    assert "no issues" in Site(tmp_path).run(*command, LIFEQUIZ_URL="https://quiz.example.edu")


def test_a_classroom_server_takes_answers_under_any_name(site):
    with site.serve("--host", "0.0.0.0") as server:
        name = f"teachers-laptop.local:{server.port}"
        browser = Browser(server.port, Host=name, Origin=f"http://{name}")
        assert browser.answer(browser.open_problem(), "71.5").status == 200
    assert Answer.objects.get().text == "71.5"


def test_only_a_proxy_that_reports_plain_http_gets_a_redirect(db, client, settings):
    settings.SECURE_SSL_REDIRECT, settings.SECURE_SSL_HOST = True, "quiz.example.edu"
    plain = {"X-Forwarded-Proto": "http"}
    assert client.get("/notes/", headers=plain).url == "https://quiz.example.edu/notes/"
    assert client.get("/healthz", headers=plain).status_code == 200
    assert client.get("/notes/").wsgi_request.is_secure()


@pytest.mark.parametrize(
    ("peer", "forwarded", "client"),
    [
        ("10.0.0.1", "192.0.2.7", "192.0.2.7"),
        ("::ffff:10.0.0.1", "192.0.2.99, 192.0.2.7, 10.0.0.2", "192.0.2.7"),
        ("192.0.2.7", "192.0.2.99", "192.0.2.7"),
        ("10.0.0.1", "nonsense", "10.0.0.1"),
    ],
)
def test_only_a_named_proxy_is_believed(peer, forwarded, client, rf, settings):
    settings.PROXIES = [ip_network("10.0.0.0/24")]
    request = rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded)
    behind_a_proxy(lambda request: HttpResponse())(request)
    assert request.META["REMOTE_ADDR"] == client


@pytest.mark.parametrize(
    ("rate", "at_the_start", "seconds_between"),
    [
        (limits.PROBLEMS, 5, 6),
        (limits.LAB, 3, 12),
        (limits.GUESTS, 2, 1800),
        (limits.MOCK_EXAMS, 2, 1800),
        (limits.SIGN_UPS, 4, 600),
        (limits.SIGN_INS, 5, 60),
    ],
)
def test_a_class_of_300_acting_in_step_for_an_hour_is_never_held_up(
    rate, at_the_start, seconds_between
):
    allowances = limits.Allowances()
    moments = [0] * at_the_start + list(range(seconds_between, 3601, seconds_between))
    assert not any(allowances.take(rate, "school", now) for now in moments for _ in range(300))


def test_a_flood_waits_for_its_allowance_and_other_addresses_do_not():
    allowances, rate = limits.Allowances(), limits.Rate("things", at_once=2, a_minute=6)
    assert [allowances.take(rate, "a", now) for now in (0, 0, 0, 5, 10, 10)] == [0, 0, 10, 5, 0, 10]
    assert allowances.take(rate, "b", 10) == 0


@pytest.fixture
def one_each(monkeypatch, db):
    stored_problem()
    take = limits.Allowances.take

    def only(limited):
        def strict(self, rate, address, now):
            return rate is limited and take(self, replace(rate, at_once=1), address, 0)

        monkeypatch.setattr(limits.Allowances, "take", strict)

    return only


@pytest.mark.parametrize(
    ("rate", "method", "path"),
    [
        (limits.PROBLEMS, "get", VARIANT),
        (limits.PROBLEMS, "get", "/progress/next/"),
        (limits.LAB, "get", "/lab/"),
        (limits.GUESTS, "post", VARIANT),
        (limits.MOCK_EXAMS, "post", "/exams/"),
        (limits.SIGN_UPS, "post", "/accounts/sign-up/"),
        (limits.SIGN_INS, "post", "/accounts/sign-in/"),
    ],
)
def test_costly_requests_are_limited_except_for_accounts(rate, method, path, one_each, student):
    one_each(rate)
    client = Client()

    def send():
        return getattr(client, method)(path, {"part": 1, "answer": "0.5"})

    assert send().status_code != 429
    client.cookies.clear()
    refused = send()
    assert (refused.status_code, f"Too many {rate.what}" in refused.text) == (429, True)
    assert int(refused["Retry-After"]) > 0
    client.force_login(student)
    assert send().status_code != 429


def test_a_visitors_page_view_writes_nothing(db, client):
    stored_problem()
    with CaptureQueriesContext(connection) as queries:
        assert client.get(VARIANT).status_code == 200
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}


@pytest.mark.parametrize(
    ("signed_in", "size", "limit"), [(False, 3, "2.5 MB"), (True, 3, "2.5 MB"), (True, 33, "32 MB")]
)
def test_a_request_that_is_too_large_is_told_the_limit(signed_in, size, limit, client, student):
    if signed_in:
        client.force_login(student)
    response = client.post("/lab/", {"pasted": "1" * size * 2**20})
    assert (response.status_code, limit in response.text) == (413, True)


def test_only_guests_who_cannot_come_back_or_never_answered_are_pruned(db):
    revision = stored_problem()

    def person(name, joined, answered=None, guest=True):
        def ago(days):
            return timezone.now() - timedelta(days=days)

        user = UserFactory(username=name, guest=guest, date_joined=ago(joined))
        variant = save_linked_variant(user, revision, 1, ago(joined))
        if answered:
            service.submit(variant, 1, "0.5", PRACTICE)
            variant.answers.update(created=ago(answered))

    person("gone", 401, answered=401)
    person("never answered", 31)
    person("new", 29)
    person("last year", 399, answered=399)
    person("came back", 500, answered=200)
    person("account", 900, guest=False)
    assert upkeep.prune() == 2
    kept = set(User.objects.values_list("username", flat=True))
    assert kept == {"new", "last year", "came back", "account"}
    assert Answer.objects.count() == 2
