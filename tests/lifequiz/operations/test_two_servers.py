"""Two granian processes with one PostgreSQL database and nothing else in common."""

import time
from contextlib import ExitStack, suppress
from functools import partial

import pytest

from lifequiz.accounts.models import SitePolicy, User
from lifequiz.courses.models import Submission, Task
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Answer, Variant
from problems.loading import load_topics
from tests import authors, courses, samples, sittings
from tests.factories import PASSWORD
from tests.sites import PATIENCE, PROBLEM, Browser, Site, at_once, needs_postgresql

pytestmark = needs_postgresql
RACERS = 6


def wait_for(port):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        with suppress(ConnectionError):
            return Browser(port).get("/healthz").status
        time.sleep(0.1)
    pytest.fail("granian did not start")


def two_servers(stack, database, folder):
    ports = [stack.enter_context(Site(folder / name, database).granian()) for name in "ab"]
    assert [wait_for(port) for port in ports] == [200, 200]
    return ports


def race(request):
    """The same request, as from an impatient student, to both servers at once."""
    replies = at_once(*[request] * RACERS)
    assert {reply.status for reply in replies} <= {200, 302}
    return replies


def tries(**filters):
    answers = Answer.objects.filter(try_number__gt=0, **filters).order_by("try_number")
    return list(answers.values_list("try_number", "text"))


def test_both_start_at_once_on_an_empty_database_and_share_sessions(new_site, tmp_path):
    with ExitStack() as stack:
        browser = Browser(*two_servers(stack, new_site.database, tmp_path))
        path = browser.open_problem()
        assert "/1/" in path  # the bank was loaded once
        browser.answer(path, "71.5")
        assert all("71.5" in browser.get(path).text for _ in "ab")


def test_racing_requests_count_once(site, instructor, tmp_path):
    load_topics()
    sample = authors.published(instructor, samples.EVERY_KIND).current
    course = courses.make_course(instructor)
    homework = courses.assign(course, sample, length=2, tries=3)
    quiz = courses.assign(course, sample, kind="quiz", minutes=30)
    with ExitStack() as stack:
        browser = Browser(*(ports := two_servers(stack, site.database, tmp_path)))
        practise_as_a_guest(browser)
        details = {"username": "racer", "password": PASSWORD, "password1": PASSWORD}
        assert browser.post("/accounts/sign-up/", details | {"password2": PASSWORD}).status == 302
        seat = courses.enrol(course, User.objects.get(username="racer"))
        do_homework(browser, homework, seat)
        sit_a_quiz(browser, quiz, seat)

        visitor = Browser(*ports)
        assert [visitor.get(PROBLEM).location.startswith(PROBLEM) for _ in "ab"] == [True, True]
        SitePolicy(pk=1, guests_allowed=False).save()
        assert ["sign-in" in visitor.get(PROBLEM).location for _ in "ab"] == [True, True]


def practise_as_a_guest(browser):
    path = browser.open_problem()
    race(partial(browser.answer, path, "71.5"))
    assert User.objects.filter(is_guest=True).count() == Variant.objects.count() == 1
    assert tries() == [(1, "71.5")]
    at_once(*[partial(browser.answer, path, f"8{n}.5") for n in range(RACERS)])
    assert [number for number, _ in tries()] == list(range(1, RACERS + 2))


def do_homework(browser, homework, seat):
    first, second = (f"{homework.work_url}{position}/" for position in (1, 2))
    race(partial(browser.get, first))
    race(partial(browser.get, second))
    one, other = (task.variant for task in Task.objects.order_by("item__position"))
    at_once(*[partial(browser.answer, first, f"8{n}.5") for n in range(RACERS)])
    assert [number for number, _ in tries(variant=one)] == [1, 2, 3]
    race(partial(browser.answer, second, right := sittings.survival(other)))
    assert tries(variant=other) == [(1, right)]
    assert Submission.objects.get(assignment=homework, enrolment=seat).earned == 2


def sit_a_quiz(browser, quiz, seat):
    race(partial(browser.post, f"{quiz.work_url}start/"))
    url = Sitting.objects.get().get_absolute_url()
    race(partial(browser.get, f"{url}1/"))
    right = sittings.survival(variant := Variant.objects.get(mode="quiz"))
    race(partial(browser.post, f"{url}1/save/", {"answer-1": right}))
    race(partial(browser.post, f"{url}hand-in/"))
    assert tries(variant=variant, part=1) == [(1, right)]
    race(partial(browser.get, quiz.work_url))
    assert Submission.objects.get(assignment=quiz, enrolment=seat).earned == 2
