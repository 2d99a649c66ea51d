import re
from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses.demo import course as demo
from lifequiz.courses.demo.term import TOPICS
from lifequiz.courses.insight import insight
from lifequiz.courses.models import Course
from lifequiz.practice.models import Answer, Variant
from tests.factories import UserFactory
from tests.samples import EVERY_KIND, number_problem, stored_problem


def run(*arguments):
    out = StringIO()
    call_command("demo", *arguments, stdout=out, stderr=StringIO())
    return re.findall(r"Password: (\S+)", out.getvalue())


def test_the_demo_lives_six_weeks_and_a_second_run_changes_only_passwords(db, monkeypatch):
    monkeypatch.setattr(demo, "STUDENTS", 2)
    short = number_problem("mistakes: {row-too-late: x / 6}")
    for topic in TOPICS:
        source = EVERY_KIND if topic == "mortality-laws" else short
        stored_problem(source.replace("reading-tables", topic), topic)
    # As a run that was cut short leaves it.
    Course.objects.create(slug="demo", simulated=True)
    first = run()
    course, times = Course.objects.get(), Answer.objects.values_list("created", flat=True)
    assert (course.slug, course.simulated) == ("demo", True)
    assert {each.name for each in course.enrolments.all()} == {"Student 01", "Student 02"}
    assert {v.mode for v in Variant.objects.all()} == {"practice", "homework", "quiz", "mock"}
    assert min(times) + timedelta(weeks=5) < max(times) < timezone.now()
    assert not Answer.objects.filter(verdict="unreadable").exclude(text="").exists()
    assert insight(course).mistakes
    second = run()
    assert Answer.objects.count() == len(times)
    assert not set(first) & set(second)
    assert User.objects.get(username="demo-instructor").check_password(second[0])
    assert User.objects.get(username="demo-student-02").check_password(second[1])


def test_the_demo_never_takes_over_a_real_account(db):
    UserFactory(username="Demo-Student-03")
    with pytest.raises(CommandError, match="Demo-Student-03 is someone’s own"):
        run("--replace")
    assert User.objects.count() == 1
