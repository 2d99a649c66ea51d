"""A course on the sample problem, and ways to work through it."""

from datetime import timedelta

from django.db.models import F
from django.utils import timezone

from lifequiz.courses import assignments, enrolment, lifecycle, work
from lifequiz.courses.models import Assignment, Course, Submission
from lifequiz.exams.models import Sitting
from lifequiz.practice.actions import Action
from lifequiz.practice.models import Answer

HOUR, DAY = timedelta(hours=1), timedelta(days=1)


def make_course(instructor, title="MATH 210/211", **fields):
    return lifecycle.create_course(Course(title=title, **fields), instructor)


def enrol(course, user):
    return enrolment.join(user, course.join_code)


def assign(course, revision, *, length=1, points=10, publish=True, **fields):
    """It opened an hour ago and is due in an hour. The sample problem has five parts."""
    now = timezone.now()
    fields = {"title": "Week 1", "opens": now - HOUR, "due": now + HOUR} | fields
    assignment = assignments.save(Assignment(course=course, **fields))
    revision.problem.refresh_from_db()
    assignments.add_problems(assignment, [revision.problem] * length, points)
    if publish:
        assignments.publish(assignment)
    return assignment


def answer(assignment, seat, text, part=1, position=1):
    """Answer homework. `text` may be a function of the variant."""
    task = work.open_task(assignment.items.get(position=position), seat)
    text = text(task.variant) if callable(text) else text
    return work.act(task, Action(part, "check", 0, text, ""))


def let_pass(assignment, time):
    """Moves all that has happened into the past."""

    def shift(rows, *names):
        rows.update(**{name: F(name) - time for name in names})

    shift(Assignment.objects.all(), "opens", "due", "release", "solutions_at")
    shift(Submission.objects.all(), "started", "due")
    shift(Sitting.objects.all(), "started", "deadline", "release", "handed_in", "last_seen")
    shift(Answer.objects.all(), "created")
    assignment.refresh_from_db()
