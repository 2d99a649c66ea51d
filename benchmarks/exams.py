"""A class starts the standard paper at once, and lets it time out: python -m benchmarks.exams"""

import os
import random
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from statistics import median
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import django

STUDENTS = 300
PATIENCE_SECONDS = 120


def start_paper(site):
    """Seconds from pressing Start to having the first question, as a new guest."""
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
    page = browser.open(f"{site}/exams/", timeout=PATIENCE_SECONDS).read().decode()
    token = re.search(r'csrfmiddlewaretoken" value="(\w+)', page)[1]
    form = urlencode({"csrfmiddlewaretoken": token, "paper": "standard", "answers": "choices"})
    began = time.perf_counter()
    page = browser.open(f"{site}/exams/", form.encode(), PATIENCE_SECONDS).read().decode()
    assert "Question 1" in page
    return time.perf_counter() - began


def start_at_once():
    command = [sys.executable, "manage.py", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            site = re.search(r"http://127.0.0.1:\d+", server.stdout.readline())[0]
            began = time.perf_counter()
            with ThreadPoolExecutor(STUDENTS) as pool:
                waits = list(pool.map(start_paper, [site] * STUDENTS))
            wall = time.perf_counter() - began
        finally:
            server.terminate()
    print(f"{STUDENTS} started in {wall:.1f} s: median wait {median(waits):.1f} s, ", end="")
    print(f"longest {max(waits):.1f} s")


def timed(name, count, action):
    wall, cpu = time.perf_counter(), time.process_time()
    action()
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    print(f"{name}: {1000 * wall / count:.1f} ms each, {1000 * cpu / count:.1f} ms of CPU")


def time_out(papers=20):
    from django.utils import timezone

    from lifequiz.exams import service
    from lifequiz.exams.models import Question, Sitting

    sittings = Sitting.objects.filter(pk__lte=papers)
    questions = list(Question.objects.filter(sitting__in=sittings).select_related("sitting"))
    timed("Open a question", len(questions), lambda: list(map(service.open_question, questions)))
    letters = [{q.parts[0]: random.choice("ABCDE")} for q in questions]
    changes = list(map(service.Changes, letters))
    timed("Save an answer", len(questions), lambda: list(map(service.save, questions, changes)))
    sittings.update(deadline=timezone.now())
    timed("Finish an overdue paper", papers, lambda: service.finish_overdue(sittings))
    timed("Find nothing overdue", 1, lambda: service.finish_overdue(Sitting.objects.all()))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            LIFEQUIZ_HOME=home, DATABASE_URL="", DJANGO_SETTINGS_MODULE="lifequiz.settings"
        )
        start_at_once()
        django.setup()
        time_out()
