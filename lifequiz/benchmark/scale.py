"""A student's pages among 100,000 and 1,000,000 answers, and a gradebook of 1,000 by 20."""

from collections.abc import Sequence
from contextlib import ExitStack
from statistics import median

from django.conf import settings
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lifequiz.accounts.models import User
from lifequiz.benchmark import history, people
from lifequiz.benchmark.report import Report, spread
from lifequiz.benchmark.site import Browser, Failure, serving
from lifequiz.courses.models import Course
from lifequiz.practice.links import link_to
from lifequiz.practice.models import Answer

OWN_ANSWERS, HEAVY_ANSWERS, SIZES = 1000, 5000, (100_000, 1_000_000)
STUDENTS, ASSIGNMENTS = 1000, 20
REPEATS = 15
MOST_GROWTH, MOST_FOR_GRADEBOOK = 1.5, 100


def _student_pages(course: Course) -> dict[str, str]:
    problem = people.bank()[0]
    return {
        "Home": reverse("practice:home"),
        "A topic": reverse("practice:topic", args=[problem.topic_id]),
        "Search": reverse("practice:search"),
        "A problem": link_to(problem.slug, 1, 1),
        "Progress": reverse("progress:home"),
        "History": reverse("progress:history"),
        "Practise next": reverse("progress:next"),
        "Mock exams": reverse("exams:home"),
        "Their course": course.get_absolute_url(),
        "An assignment": course.assignments.all()[0].work_url,
    }


def _teacher_pages(course: Course) -> dict[str, str]:
    names = {"Course": "course", "People": "people", "Gradebook": "gradebook", "CSV": "export"}
    pages = {label: reverse(f"courses:{name}", args=[course.slug]) for label, name in names.items()}
    return pages | {
        "Assignment": course.assignments.all()[0].get_absolute_url(),
        "Student": course.enrolments.all()[0].get_absolute_url(),
    }


def _queries(student: User, course: Course) -> dict[str, int]:
    """Counted in this process, since HTTP does not show them."""
    counts = {}
    visits = {student: _student_pages(course), course.instructors.get(): _teacher_pages(course)}
    for user, pages in visits.items():
        client = Client(SERVER_NAME="localhost")
        client.force_login(user)
        for name, path in pages.items():
            with CaptureQueriesContext(connection) as queries:
                if client.get(path).status_code >= 400:
                    raise Failure(f"{path} did not open.")
            counts[name] = len(queries)
    return counts


def _medians(browsers: Sequence[Browser], path: str) -> list[float]:
    """The browsers take turns, so that all meet the same machine."""
    rounds = [[browser.get(path).milliseconds for browser in browsers] for _ in range(REPEATS)]
    return [median(times) for times in zip(*rounds, strict=True)]


def _gradebook(report: Report, teacher: Browser, path: str) -> None:
    bare, times = [], []
    for _ in range(REPEATS):
        times.append(teacher.get(path).showing(f"scale-{STUDENTS - 1}").milliseconds)
        bare += [teacher.bare() for _ in range(10)]
    report.line("The bare view", spread(bare))
    report.ratio(f"Gradebook, {STUDENTS:,} by {ASSIGNMENTS}", times, bare, MOST_FOR_GRADEBOOK)


def run(report: Report) -> None:
    few, many = people.add_users("few", 5), people.add_users("scale", STUDENTS)
    small = history.marked_course("few", few, 5)
    large = history.marked_course("scale", many, ASSIGNMENTS)
    student, heavy = many[:2]
    for user, answers in ((few[0], 50), (student, OWN_ANSWERS), (heavy, HEAVY_ANSWERS)):
        history.practise(user, answers)
    before = _queries(few[0], small)
    history.copy_until(SIZES[0], student, many[2:])
    first, copy = Answer.objects.count(), history.copy_site(settings.LIFEQUIZ_HOME)
    history.copy_until(SIZES[1], student, many[2:])
    report.line("Stored answers", f"{first:,} and {Answer.objects.count():,}")
    with ExitStack() as stack:
        servers = [stack.enter_context(serving(home)) for home in (copy, None)]
        for server in servers:
            server.open_every_problem()
        browsers = [server.browser(student.username) for server in servers]
        for name, path in _student_pages(large).items():
            low, high = _medians(browsers, path)
            figures = f"{low:6.1f} and {high:6.1f} ms, {high / low:.2f} x"
            report.goal(name, figures, f"within {MOST_GROWTH}", high / low <= MOST_GROWTH)
        [slow] = _medians([servers[1].browser(heavy.username)], reverse("progress:home"))
        report.line(f"Progress, with {HEAVY_ANSWERS:,} of one's own", f"{slow:6.1f} ms")
        teacher = servers[1].browser(large.instructors.get().username)
        _gradebook(report, teacher, _teacher_pages(large)["Gradebook"])
        report.memory(servers[1].peak_megabytes)
    after = _queries(student, large)
    grown = [f"{name}, {before[name]} to {n}" for name, n in after.items() if n > before[name]]
    figures = "; ".join(grown) or f"0 of {len(after)}; at most {max(after.values())} queries"
    report.goal("Pages whose queries grow with rows", figures, "none", not grown)
