"""What a course's instructors see of one student's progress."""

from django.db.models import Q

from lifequiz.courses import marks
from lifequiz.courses.models import Enrolment
from lifequiz.practice.models import Mode
from lifequiz.progress.report import Report, report_on

COURSE_WORK = (Mode.HOMEWORK, Mode.QUIZ)
OWN_WORK = (Mode.PRACTICE, Mode.MOCK)


def share_practice(enrolment: Enrolment, *, shares: bool) -> None:
    enrolment.shares_practice = shares
    enrolment.save(update_fields=["shares_practice"])


def progress_of(enrolment: Enrolment, topic: str = "") -> Report:
    """This course's work, and their own practice if they share it. Never another course's."""
    marks.settle(enrolment.submissions.all())
    modes = COURSE_WORK + OWN_WORK if enrolment.shares_practice else COURSE_WORK
    within = Q(task__submission__enrolment=enrolment) | Q(mode__in=OWN_WORK)
    return report_on(enrolment.user, topic=topic, modes=modes, within=within, is_own=False)
