"""300 students start one timed quiz within 30 s on a fresh server, and answer every 10 s."""

import re
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from http.client import HTTPException
from random import Random

from django.urls import reverse

from lifequiz.benchmark import people
from lifequiz.benchmark.report import Report, p95, spread
from lifequiz.benchmark.site import Browser, Failure, Reply, serving
from lifequiz.courses.models import Assignment
from lifequiz.practice.models import Answer

STUDENTS, QUESTIONS = 300, 3
STARTING_SECONDS, ANSWERING_SECONDS = 30, 10
MOST_MILLISECONDS = 250


def _wait_until(moment: float) -> None:
    time.sleep(max(0, moment - time.monotonic()))


@dataclass
class Student:
    name: str
    browser: Browser
    times: list[tuple[str, float]] = field(default_factory=list)
    # The server has acknowledged these, by question and part.
    saved: dict[tuple[int, int], str] = field(default_factory=dict)
    error: str = ""

    def _timed(self, name: str, reply: Reply) -> Reply:
        self.times.append((name, reply.milliseconds))
        return reply

    def _answer(self, path: str, position: int, page: str, start: float) -> None:
        """A request for each part, as the page's script sends them."""
        chance = Random(f"{self.name}/{position}")
        for part in map(int, re.findall(r'data-part="(\d+)"', page)):
            letters = re.findall(rf'type="radio" name="answer-{part}" value="(\w)"', page)
            count = page.count(f'name="answer-{part}"')
            boxes = [f"{chance.random():.5f}" for _ in range(count)]
            boxes = [chance.choice(letters)] if letters else boxes
            _wait_until(start + (len(self.saved) + 1) * ANSWERING_SECONDS)
            self._timed("Save an answer", self.browser.post(path, {f"answer-{part}": boxes}))
            self.saved[position, part] = "\n".join(boxes)

    def _sit(self, quiz: Assignment, start: float) -> None:
        browser = self.browser
        _wait_until(start)
        self._timed("Other pages", browser.get(quiz.work_url)).showing("Start the quiz")
        path = reverse("courses:start", args=[quiz.course.slug, quiz.pk])
        sitting = self._timed("Start", browser.post(path, {})).location
        self._timed("Other pages", browser.get(sitting))
        for position in range(1, QUESTIONS + 1):
            page = self._timed("Open a question", browser.get(f"{sitting}{position}/"))
            text = page.showing(f"Question {position}").body.decode()
            self._answer(f"{sitting}{position}/save/", position, text, start)
        self._timed("Other pages", browser.get(f"{sitting}hand-in/"))
        self._timed("Hand in", browser.post(f"{sitting}hand-in/", {}))
        self._timed("Other pages", browser.get(sitting))

    def sit(self, quiz: Assignment, start: float) -> None:
        try:
            self._sit(quiz, start)
        except (Failure, HTTPException, OSError) as error:
            self.error = str(error) or repr(error)


def _lost(students: list[Student], quiz: Assignment) -> int:
    graded = Answer.objects.filter(
        variant__question__sitting__submission__assignment=quiz, try_number=1
    )
    columns = ("variant__owner__username", "variant__question__position", "part", "text")
    stored = set(graded.values_list(*columns))
    sent = {(s.name, *place, text) for s in students for place, text in s.saved.items()}
    return len(sent - stored)


def run(report: Report) -> None:
    users, chance = people.add_users("quiz", STUDENTS), Random(0)
    # Two parts each, so that the run has the same length whatever the bank holds.
    problems = chance.sample([p for p in people.bank() if len(p.part_kinds) == 2], QUESTIONS)
    quiz = people.assign(people.add_course("quiz", users), problems, kind=Assignment.Kind.QUIZ)
    with serving() as server, ThreadPoolExecutor(STUDENTS) as pool:
        students = [Student(user.username, server.browser()) for user in users]
        began = time.monotonic()
        list(pool.map(lambda student: student.browser.sign_in(student.name), students))
        now = time.monotonic()
        report.line("All sign in at the same moment", f"{now - began:.1f} s for the last")
        starts = [now + chance.uniform(0, STARTING_SECONDS) for _ in students]
        list(pool.map(lambda student, start: student.sit(quiz, start), students, starts))
        report.memory(server.peak_megabytes)
    times = defaultdict(list)
    for name, milliseconds in (each for student in students for each in student.times):
        times[name].append(milliseconds)
    for name, each in times.items():
        report.line(f"  {name}", spread(each))
    every = [milliseconds for each in times.values() for milliseconds in each]
    is_quick = p95(every) < MOST_MILLISECONDS
    report.goal("Requests after sign-in", spread(every), f"p95 under {MOST_MILLISECONDS}", is_quick)
    errors = [student.error for student in students if student.error]
    report.goal("Errors", " ".join([str(len(errors)), *errors[:1]]), "none", not errors)
    lost, sent = _lost(students, quiz), sum(len(student.saved) for student in students)
    report.goal("Lost answers", f"{lost} of {sent:,}", "none", not lost)
