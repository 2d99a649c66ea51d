"""300 students press Start on the standard mock exam at the same moment, on a fresh server."""

from concurrent.futures import ThreadPoolExecutor

from django.urls import reverse

from lifequiz.benchmark import people
from lifequiz.benchmark.report import Report, spread
from lifequiz.benchmark.site import Browser, serving

STUDENTS = 300


def _start(browser: Browser) -> float:
    started = browser.post(reverse("exams:home"), {"paper": "standard", "answers": "choices"})
    question = browser.get(started.location).showing("Question 1")
    return started.milliseconds + question.milliseconds


def run(report: Report) -> None:
    names = [user.username for user in people.add_users("rush", STUDENTS)]
    with serving() as server, ThreadPoolExecutor(STUDENTS) as pool:
        browsers = list(pool.map(server.browser, names))
        report.line("Wait for the first question", spread(list(pool.map(_start, browsers))))
        report.memory(server.peak_megabytes)
