"""Courses in "Download my data", and when an account is deleted."""

from typing import Any

from lifequiz.accounts import personal_data
from lifequiz.accounts.models import User
from lifequiz.courses import lifecycle, marks
from lifequiz.courses.models import Enrolment, Submission
from lifequiz.practice.models import Variant
from lifequiz.practice.personal_data import export_variants


def _submission(submission: Submission) -> dict[str, Any]:
    """A quiz's answers are exported with the exams, and its mark waits for the release."""
    homework = Variant.objects.filter(task__submission=submission, question=None)
    data: dict[str, Any] = {
        "assignment": submission.assignment.title,
        "started": submission.started,
        "extended_to": submission.due,
        "extra_minutes": submission.extra_minutes,
        "homework": export_variants(homework, with_verdicts=True),
    }
    if submission.sitting is None or submission.sitting.is_released:
        data["points"], data["out_of"] = submission.score, submission.assignment.points
        data["overrides"] = list(
            submission.overrides.values("points", "excused", "reason", "created")
        )
    return data


def _enrolment(enrolment: Enrolment) -> dict[str, Any]:
    fields = ["status", "name", "student_id", "email", "extra_time", "shares_practice", "created"]
    submissions = enrolment.submissions.exclude(assignment__published=None)
    return {
        "course": enrolment.course.title,
        **{field: getattr(enrolment, field) for field in fields},
        "work": [_submission(s) for s in submissions.select_related("assignment", "sitting")],
    }


@personal_data.exports("courses")
def courses(user: User) -> dict[str, Any]:
    marks.settle(Submission.objects.filter(enrolment__user=user))
    return {
        "taught": list(user.courses_taught.values("title", "slug", "time_zone", "created")),
        "enrolments": [_enrolment(each) for each in user.enrolments.select_related("course")],
    }


@personal_data.exports("reports")
def reports(user: User) -> list[dict[str, Any]]:
    """Without the variant and its verdicts, which may not be due yet."""
    return [dict(row) for row in user.problem_reports.values("text", "created", "closed")]


@personal_data.before_deletion
def leave_no_class_without_an_instructor(user: User) -> None:
    for course in user.courses_taught.all():
        if course.instructors.count() > 1:
            continue
        if course.enrolments.exclude(user=None).exclude(user=user).exists():
            raise personal_data.CannotDelete(
                f"You are the only instructor of “{course}”. Add another, or delete the course."
            )
        lifecycle.delete_course(course)
