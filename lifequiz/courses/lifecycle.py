"""Creating, changing and deleting a course."""

import re
from itertools import count

from django.db import transaction
from django.utils.text import slugify

from lifequiz.accounts.models import User
from lifequiz.courses import marks, scheduling, work
from lifequiz.courses.models import Course, Submission

# Addresses that pages and the demo command use.
RESERVED_SLUGS = {"new", "join", "demo", "reports"}


def _free_slug(title: str) -> str:
    stem = slugify(re.sub(r"[/.:]", " ", title))[:50].strip("-_") or "course"
    taken = {*Course.objects.filter(slug__startswith=stem).values_list("slug", flat=True)}
    slugs = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    return next(slug for slug in slugs if slug not in taken and slug not in RESERVED_SLUGS)


@transaction.atomic
def create_course(course: Course, instructor: User) -> Course:
    course.slug = course.slug or _free_slug(course.title)
    course.save()
    course.instructors.add(instructor)
    return course


@transaction.atomic
def delete_course(course: Course) -> None:
    work.discard(Submission.objects.filter(assignment__course=course))
    course.delete()


@transaction.atomic
def save_course(course: Course) -> None:
    """The time zone decides where each late day ends."""
    course.save()
    for assignment in course.assignments.exclude(late_days=0):
        scheduling.reschedule(assignment)
        marks.recompute(assignment.submissions.all())
