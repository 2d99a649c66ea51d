"""Simulated people, their courses, and what they type."""

from collections.abc import Sequence
from datetime import timedelta
from functools import cache
from typing import Any

from django.contrib.auth.hashers import make_password
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.benchmark.site import PASSWORD
from lifequiz.courses import assignments, lifecycle
from lifequiz.courses.models import Assignment, Course, Enrolment
from problems.models import Problem
from problems.spec.keys import LETTERS, CellsKey, ChoiceKey, Key, NumberKey


@cache
def _password() -> str:
    return make_password(PASSWORD)


def bank() -> list[Problem]:
    return list(Problem.objects.in_practice().select_related("current"))


def add_users(stem: str, count: int, **fields: Any) -> list[User]:
    return User.objects.bulk_create(
        User(username=f"{stem}-{number}", password=_password(), **fields) for number in range(count)
    )


def add_course(title: str, students: Sequence[User]) -> Course:
    [teacher] = add_users(f"{title}-teacher", 1, is_instructor=True)
    course = lifecycle.create_course(Course(title=title, simulated=True), teacher)
    Enrolment.objects.bulk_create(
        Enrolment(course=course, user=student, name=student.username) for student in students
    )
    return course


def assign(course: Course, problems: Sequence[Problem], **fields: Any) -> Assignment:
    now = timezone.now()
    times = {"opens": now, "due": now + timedelta(days=1)}
    assignment = assignments.save(Assignment(course=course, title="Set work", **times, **fields))
    assignments.add_problems(assignment, problems)
    assignments.publish(assignment)
    return assignment


def right(key: Key) -> list[str]:
    """What goes in each of the part's boxes."""
    if isinstance(key, CellsKey):
        return [cell.printed for cell in key.cells]
    return [key.printed] if isinstance(key, NumberKey) else key.printed.split(", ")


def wrong(key: Key) -> list[list[str]]:
    """One or two wrong answers. A named mistake comes first, since it brings advice to render."""
    if isinstance(key, NumberKey):
        values = [*(slip.value for slip in key.mistakes[:1]), abs(key.answer) * 1.37 + 11]
        return [[f"{value:.{key.decimals + 2}f}"] for value in values]
    if isinstance(key, CellsKey):
        return [[wrong(cell)[0][0] for cell in key.cells]]
    if isinstance(key, ChoiceKey):
        return [[letter] for letter in LETTERS[: len(key.mistakes)] if letter != key.printed][:2]
    return [right(key)[::-1]]
