"""Who may open what. Whatever a person may not see is "not found", so ids give nothing away.

An administrator has no part in a course unless they are one of its instructors.
"""

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from lifequiz.accounts.models import User
from lifequiz.courses import enrolment as enrolling
from lifequiz.courses.models import Assignment, Course, Enrolment
from lifequiz.queries import first_or_404, prepared


def taught_by(user: User) -> QuerySet[Course]:
    return user.courses_taught.all() if user.can_teach else Course.objects.none()


def taught_course(user: User, slug: str) -> Course:
    return get_object_or_404(taught_by(user), slug=slug)


def taught_assignment(user: User, slug: str, id: int) -> Assignment:
    return get_object_or_404(taught_course(user, slug).assignments, pk=id)


def student_in(course: Course, id: int) -> Enrolment:
    """For the course's instructors: a student of now or before."""
    return get_object_or_404(course.enrolments.exclude(status=Enrolment.Status.PREVIEW), pk=id)


def own_enrolment(user: User, slug: str) -> Enrolment:
    return first_or_404(_seat(user.pk, slug))


@prepared
def _seat(user: int, slug: str) -> QuerySet[Enrolment]:
    return Enrolment.objects.active().select_related("course").filter(user=user, course__slug=slug)


@prepared
def _published(course: int, id: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course=course, pk=id).exclude(published=None)


def _of_kind(assignment: Assignment, kind: str | None) -> Assignment:
    if kind not in (None, assignment.kind):
        raise Http404
    return assignment


def own_assignment(
    user: User, slug: str, id: int, kind: str | None = None
) -> tuple[Assignment, Enrolment]:
    """An assignment to work on: a student's published one, or an instructor's to preview."""
    for enrolment in _seat(user.pk, slug):
        assignment = _of_kind(first_or_404(_published(enrolment.course_id, id)), kind)
        assignment.course, enrolment.user = enrolment.course, user
        return assignment, enrolment
    assignment = _of_kind(taught_assignment(user, slug, id), kind)
    return assignment, enrolling.preview_seat(assignment.course, user)
