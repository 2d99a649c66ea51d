"""Faults in problems: students' reports of them, and the record of each regrade."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from lifequiz.courses.models.assignments import Item
from lifequiz.courses.models.courses import Course
from lifequiz.courses.models.submissions import Submission
from lifequiz.practice.models import Mode, Variant
from problems.models import Revision

MAX_REPORT = 2000
MAX_REASON = 300


class ProblemReport(models.Model):
    reporter = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="problem_reports"
    )
    text = models.TextField(max_length=MAX_REPORT)
    created = models.DateTimeField(default=timezone.now)
    closed = models.DateTimeField(null=True, blank=True)

    # A copy of the variant as it was then, which outlasts a regrade or a fresh start.
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="reports")
    mode = models.CharField(max_length=10, choices=Mode)
    seed = models.BigIntegerField()
    figures = models.JSONField()
    keys = models.JSONField()
    answers = models.JSONField(default=list)

    # Empty for a practice variant that was never answered.
    variant = models.ForeignKey(Variant, models.SET_NULL, null=True, related_name="+")
    # For course work.
    course = models.ForeignKey(Course, models.SET_NULL, null=True, related_name="reports")
    item = models.ForeignKey(Item, models.SET_NULL, null=True, related_name="reports")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Report {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("courses:report", args=[self.pk])


class Regrade(models.Model):
    item = models.ForeignKey(Item, models.CASCADE, related_name="regrades")
    old_revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    new_revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    old_credit = models.CharField(max_length=10, choices=Item.Credit)
    new_credit = models.CharField(max_length=10, choices=Item.Credit)
    # Students read it.
    reason = models.CharField(max_length=MAX_REASON)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.reason

    def get_absolute_url(self) -> str:
        assignment = self.item.assignment
        place = [assignment.course.slug, assignment.pk, self.pk]
        return reverse("courses:regrade_record", args=place)


class Superseded(models.Model):
    """One student's keys and verdicts as they stood before a regrade."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="superseded")
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="superseded")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    keys = models.JSONField()
    new_keys = models.JSONField()
    # For each try: its part, number and text, its old judgement, and both verdicts in words.
    answers = models.JSONField()

    def __str__(self) -> str:
        return f"Variant {self.variant_id} before regrade {self.regrade_id}"


class MarkChange(models.Model):
    """The points earned on the whole assignment, before and after a regrade."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="changes")
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="mark_changes")
    before = models.FloatField()
    after = models.FloatField()

    def __str__(self) -> str:
        return f"{self.before:g} to {self.after:g}"
