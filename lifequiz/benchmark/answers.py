"""One student answers every part of every problem, in practice and as homework."""

from collections import defaultdict
from collections.abc import Mapping

from django.urls import reverse

from lifequiz.benchmark import people
from lifequiz.benchmark.report import Report, spread
from lifequiz.benchmark.site import Browser, serving
from lifequiz.courses.models import Item
from lifequiz.practice.links import link_to
from lifequiz.practice.models import Variant
from lifequiz.practice.variants import draw_variant
from problems.spec.keys import Key

MOST_FOR_A_CHECK, MOST_FOR_A_VARIANT = 2, 3
PROBLEMS_A_HOMEWORK = 10
NEW, BARE = "new variant", "bare"
CHECKS = [f"{turn} answer, {mark}" for turn in ("first", "later") for mark in ("right", "wrong")]

Times = defaultdict[str, list[float]]


def _work(browser: Browser, path: str, keys: Mapping[int, Key], slips: bool, times: Times) -> None:
    """The bare view takes its turn after each request, so both meet the same machine."""
    times[BARE].append(browser.bare())
    turn = "first"
    for part, key in keys.items():
        tries = [("wrong", "Not right.", boxes) for boxes in people.wrong(key) if slips]
        for mark, words, boxes in [*tries, ("right", "<strong>Right.", people.right(key))]:
            reply = browser.post(path, {"part": part, "do": "check", "answer": boxes}, htmx=True)
            times[f"{turn} answer, {mark}"].append(reply.showing(words).milliseconds)
            times[BARE].append(browser.bare())
            turn = "later"


def _print(report: Report, mode: str, times: Times) -> None:
    bare = times[BARE]
    report.line(f"The bare view, beside {mode.lower()}", spread(bare))
    report.ratio(f"{mode}: a new variant's page", times[NEW], bare, MOST_FOR_A_VARIANT)
    every = [time for name in CHECKS for time in times[name]]
    report.ratio(f"{mode}: checking an answer", every, bare, MOST_FOR_A_CHECK)
    for name in CHECKS:
        report.ratio(f"  {name}", times[name], bare)


def run(report: Report) -> None:
    bank, students = people.bank(), people.add_users("answers", 2)
    course = people.add_course("answers", students)
    for start in range(0, len(bank), PROBLEMS_A_HOMEWORK):
        people.assign(course, bank[start : start + PROBLEMS_A_HOMEWORK])
    items = Item.objects.filter(assignment__course=course).select_related("revision__problem")
    practice: Times = defaultdict(list)
    homework: Times = defaultdict(list)
    with serving() as server:
        report.line("Each problem once, on a fresh server", spread(server.open_every_problem()))
        for seed, (student, slips) in enumerate(zip(students, (True, False), strict=True)):
            browser = server.browser(student.username)
            for item in items:
                revision = item.revision
                keys = draw_variant(revision, seed).part_keys
                path = link_to(revision.problem.slug, revision.number, seed)
                practice[NEW].append(browser.get(path).showing("Check").milliseconds)
                _work(browser, path, keys, slips, practice)
                place = [course.slug, item.assignment_id, item.position]
                path = reverse("courses:task", args=place)
                homework[NEW].append(browser.get(path).showing("Check").milliseconds)
                keys = Variant.objects.get(owner=student, task__item=item).part_keys
                _work(browser, path, keys, slips, homework)
        report.line("Problems", str(len(bank)))
        _print(report, "Practice", practice)
        _print(report, "Homework", homework)
        report.memory(server.peak_megabytes)
