"""The course `demo` and its accounts. No other course or account is ever touched."""

from dataclasses import dataclass
from random import Random

from django.contrib.auth.hashers import make_password
from django.db.models import QuerySet
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses import enrolment, lifecycle
from lifequiz.courses.demo.clock import simulated_clock
from lifequiz.courses.demo.learners import learners
from lifequiz.courses.demo.term import Term, first_day
from lifequiz.courses.models import Course
from lifequiz.courses.models.courses import grouped, new_personal_code
from lifequiz.refusals import Refused

SLUG = "demo"
TITLE = "Life tables (demo)"
INSTRUCTOR = "demo-instructor"
STUDENTS = 30
# No mail can reach this domain, so it marks an account as ours and nobody's own.
DOMAIN = "@simulated.invalid"


@dataclass(frozen=True)
class Demo:
    course: Course
    is_new: bool
    students: list[str]
    instructor_password: str
    student_password: str


def _student_names() -> list[str]:
    return [f"demo-student-{number:02}" for number in range(1, STUDENTS + 1)]


def _accounts() -> QuerySet[User]:
    accounts = User.objects.filter(folded_username__in=[INSTRUCTOR, *_student_names()])
    for account in accounts:
        if account.email != account.username + DOMAIN or account.is_administrator:
            raise Refused(f"The account {account.username} is someone’s own. Nothing was changed.")
    return accounts


def _account(username: str, name: str) -> User:
    fields = {
        "full_name": name,
        "email": username + DOMAIN,
        "is_instructor": username == INSTRUCTOR,
    }
    return User.objects.get_or_create(username=username, defaults=fields)[0]


def _simulate() -> Course:
    start, chance = first_day(timezone.now()), Random(SLUG)
    with simulated_clock(start) as clock:
        course = Course(slug=SLUG, title=TITLE, simulated=True, life_tables_only=True)
        lifecycle.create_course(course, _account(INSTRUCTOR, "Demo instructor"))
        students = []
        cast = zip(_student_names(), learners(STUDENTS, chance), strict=True)
        for number, (username, learner) in enumerate(cast, 1):
            user = _account(username, f"Student {number:02}")
            seat = enrolment.join(user, course.join_code)
            seat.student_id, seat.shares_practice = f"{number:04}", number % 3 == 1
            students.append((enrolment.save(seat), user, learner))
        course.joining_open = False
        lifecycle.save_course(course)
        Term(course, students, start, clock, chance).run()
    return course


def make_demo(*, replace: bool = False) -> Demo:
    """If the course is there already it is kept, unless `replace`. The passwords always change.

    It is not one transaction, which would lock a running site for the whole simulation.
    """
    course, accounts = Course.objects.filter(slug=SLUG).first(), _accounts()
    if course and not course.simulated:
        raise Refused(f"A real course has the address “{SLUG}”. Nothing was changed.")
    students = accounts.exclude(username=INSTRUCTOR)
    # Their password is set last, so without it a run was cut short.
    is_new = replace or course is None or not students.exclude(password="").exists()
    if is_new or course is None:
        # The instructor's account stays: it may hold problems that someone has written since.
        students.delete()
        if course:
            lifecycle.delete_course(course)
        course = _simulate()
    # Hashing is slow on purpose, so the students share a password.
    passwords = [grouped(new_personal_code()).lower() for _ in range(2)]
    accounts.filter(username=INSTRUCTOR).update(password=make_password(passwords[0]))
    students.update(password=make_password(passwords[1]))
    return Demo(course, is_new, _student_names(), *passwords)
