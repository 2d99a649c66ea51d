from typing import Any

from django import template
from django.urls import reverse

from lifequiz.accounts.models import User
from lifequiz.courses import regrade_records, reports
from lifequiz.courses.models import Submission
from lifequiz.exams.models import Question
from lifequiz.practice.models import Mode, Variant

register = template.Library()


@register.simple_tag
def report_url(variant: Variant) -> str:
    if variant.pk:
        return reverse("courses:report_variant", args=[variant.pk])
    place = [variant.problem.slug, variant.revision.number, variant.seed]
    return reverse("courses:report_link", args=place)


@register.inclusion_tag("courses/_open_reports.html")
def open_reports(user: User) -> dict[str, Any]:
    inbox = reports.inbox(user)
    return {"count": inbox.filter(closed=None).count(), "has_any": inbox.exists}


@register.inclusion_tag("courses/_regrades.html")
def regrades(
    submission: Submission, position: int | None = None, *, for_instructor: bool = False
) -> dict[str, Any]:
    """A student sees no key here, and nothing of a quiz until its results are out."""
    is_due = for_instructor or not submission.sitting or submission.sitting.is_released
    history = regrade_records.history_of(submission, position) if is_due else []
    return {"history": history, "with_keys": for_instructor, "submission": submission}


@register.inclusion_tag("courses/_regrades.html")
def question_regrades(question: Question) -> dict[str, Any]:
    found = Submission.objects.filter(sitting=question.sitting)
    submission = found.first() if question.sitting.mode == Mode.QUIZ else None
    return regrades(submission, question.position) if submission else {}


@register.filter
def signed(value: float) -> str:
    return f"{round(value, 2) + 0:.2f}".replace("-", "−")
