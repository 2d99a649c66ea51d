"""Who is in a course. A place is claimed with a code, never by a name or an email address."""

import re

from django.db import transaction

from lifequiz.accounts.models import User
from lifequiz.courses import scheduling, work
from lifequiz.courses.models import Course, Enrolment, Submission
from lifequiz.courses.models.courses import new_join_code, new_personal_code
from lifequiz.exams import service as exams
from lifequiz.exams.models import Sitting
from lifequiz.queries import lock
from lifequiz.refusals import Refused

MAX_STUDENTS = 2000
Status = Enrolment.Status


def change_join_code(course: Course) -> None:
    course.join_code = new_join_code()
    course.save(update_fields=["join_code"])


@transaction.atomic
def add_instructor(course: Course, username: str) -> User:
    user = User.objects.named(username).first() if "@" not in username else None
    if user is None or not user.can_teach:
        raise Refused(
            "No instructor has that username. The site’s administrator appoints instructors."
        )
    if course.enrolments.filter(user=user).exclude(status=Status.PREVIEW).exists():
        raise Refused(f"{user} has a student’s place in this course.")
    course.instructors.add(user)
    return user


@transaction.atomic
def remove_instructor(course: Course, user: User) -> None:
    if not course.instructors.exclude(pk=user.pk).exists():
        raise Refused("A course needs an instructor. Add another one first.")
    seat = course.enrolments.filter(user=user, status=Status.PREVIEW)
    work.discard(Submission.objects.filter(enrolment__in=seat))
    seat.delete()
    course.instructors.remove(user)


def preview_seat(course: Course, instructor: User) -> Enrolment:
    defaults = {"status": Status.PREVIEW, "name": instructor.display_name}
    return course.enrolments.get_or_create(user=instructor, defaults=defaults)[0]


def find_code(typed: str) -> tuple[Course, Enrolment | None]:
    """The course that a code is for, and the place on its roster if the code is a personal one."""
    if code := re.sub(r"[^0-9A-Z]", "", typed.upper()):
        if place := Enrolment.objects.filter(personal_code=code, status=Status.INVITED).first():
            return place.course, place
        if course := Course.objects.filter(join_code=code).first():
            return course, None
    raise Refused("That code matches no course, or has been used. Check it with your instructor.")


def refuse_if_full(course: Course, more: int) -> None:
    if Enrolment.objects.on_roster().filter(course=course).count() + more > MAX_STUDENTS:
        raise Refused(f"A course has at most {MAX_STUDENTS:,} students.")


@transaction.atomic
def join(user: User, typed: str) -> Enrolment:
    course, place = find_code(typed)
    lock(course)
    if course.instructors.filter(pk=user.pk).exists():
        raise Refused("You teach this course. To see it as a student, preview an assignment.")
    own = course.enrolments.filter(user=user).first()
    if own and own.status == Status.REMOVED:
        raise Refused("You were removed from this course. Your instructor can restore your place.")
    if place and own:
        return match(own, place)
    if place:
        unclaimed = course.enrolments.filter(pk=place.pk, user=None)
        if not unclaimed.update(user=user, status=Status.ACTIVE):
            raise Refused("That code has just been used.")
        return course.enrolments.get(pk=place.pk)
    if own and own.status == Status.ACTIVE:
        return own
    if not course.joining_open:
        raise Refused("This course’s join code is switched off. Ask your instructor for a place.")
    if own:
        return restore(own)
    refuse_if_full(course, 1)
    return course.enrolments.create(user=user, name=user.display_name)


@transaction.atomic
def match(student: Enrolment, place: Enrolment) -> Enrolment:
    """A student who used the join code takes over an unclaimed place, and keeps their work."""
    if place.user_id or not student.user_id or place.course_id != student.course_id:
        raise Refused("Only a place that nobody has claimed can be matched with a student.")
    if student.student_id and place.student_id:
        raise Refused(f"{student} already has a place on the roster, under another ID.")
    for granted in place.submissions.all():
        own = work.submission_of(granted.assignment, student, save=True)
        own.due = own.due or granted.due
        own.extra_minutes = own.extra_minutes or granted.extra_minutes
        if not own.overrides.exists():
            own.override, own.excused = granted.override, granted.excused
            granted.overrides.update(submission=own)
        own.save()
    student.name, student.email = place.name, place.email or student.email
    student.student_id = place.student_id or student.student_id
    student.extra_time = max(student.extra_time, place.extra_time)
    student.status, student.personal_code = Status.ACTIVE, place.personal_code
    place.delete()
    return save(student)


@transaction.atomic
def save(enrolment: Enrolment) -> Enrolment:
    enrolment.save()
    scheduling.reschedule_for(enrolment)
    return enrolment


@transaction.atomic
def end(enrolment: Enrolment, status: Enrolment.Status) -> None:
    """Leave or be removed. The work is kept for a return, and a running quiz is handed in."""
    for sitting in Sitting.objects.filter(submission__enrolment=enrolment, handed_in=None):
        exams.hand_in(sitting)
    enrolment.status, enrolment.shares_practice = status, False
    save(enrolment)


def restore(enrolment: Enrolment) -> Enrolment:
    if enrolment.status in (Status.LEFT, Status.REMOVED):
        refuse_if_full(enrolment.course, 1)
        enrolment.status = Status.ACTIVE if enrolment.user_id else Status.INVITED
        if not enrolment.user_id:
            enrolment.personal_code = new_personal_code()
    return save(enrolment)
