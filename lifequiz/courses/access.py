"""Who may open what. Whatever a person may not see is "not found", so ids give nothing away.

An administrator has no part in a course unless they are one of its instructors.
"""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from lifequiz.accounts.models import User
from lifequiz.courses import enrolment as enrolling
from lifequiz.courses.models import Assignment, Course, Enrolment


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
    enrolments = Enrolment.objects.active().select_related("course")
    return get_object_or_404(enrolments, user=user, course__slug=slug)


def own_assignment(user: User, slug: str, id: int) -> tuple[Assignment, Enrolment]:
    """An assignment to work on: a student's published one, or an instructor's to preview."""
    enrolments = Enrolment.objects.active().select_related("course")
    for enrolment in enrolments.filter(user=user, course__slug=slug):
        published = enrolment.course.assignments.exclude(published=None)
        return get_object_or_404(published, pk=id), enrolment
    assignment = taught_assignment(user, slug, id)
    return assignment, enrolling.preview_seat(assignment.course, user)
