"""Each student's work on an assignment, and its stored marks."""

from typing import ClassVar

from django.conf import settings
from django.core.validators import MaxValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from lifequiz.courses.models.assignments import Assignment, Item
from lifequiz.courses.models.courses import Enrolment
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Variant


class SubmissionManager(models.Manager["Submission"]):
    def counted(self) -> models.QuerySet["Submission"]:
        """Leaves out previews, and students who have left or been removed."""
        return self.filter(enrolment__in=Enrolment.objects.on_roster())


class Submission(models.Model):
    """A cell of the gradebook. It is made when the student starts, or is granted something."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="submissions")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="submissions")
    started = models.DateTimeField(null=True, blank=True)
    sitting = models.OneToOneField(
        Sitting, models.SET_NULL, null=True, blank=True, related_name="submission"
    )

    # An extension.
    due = models.DateTimeField(null=True, blank=True)
    extra_minutes = models.PositiveSmallIntegerField(default=0, validators=[MaxValueValidator(600)])

    # Written by `marks.recompute` alone. `earned` is what is left after the penalty.
    earned = models.FloatField(default=0)
    penalty = models.FloatField(default=0)
    # The quiz is handed in, or no part of the homework takes another answer.
    finished = models.BooleanField(default=False)

    # Copied from the latest `Override`.
    override = models.FloatField(null=True, blank=True)
    excused = models.BooleanField(default=False)

    objects: ClassVar[SubmissionManager] = SubmissionManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_submission_each")
        ]

    def __str__(self) -> str:
        return f"{self.enrolment}: {self.assignment}"

    def get_absolute_url(self) -> str:
        place = [self.assignment.course.slug, self.assignment_id, self.enrolment_id]
        return reverse("courses:submission", args=place)

    @property
    def score(self) -> float:
        return self.earned if self.override is None else self.override


class TaskManager(models.Manager["Task"]):
    def counted(self) -> models.QuerySet["Task"]:
        return self.filter(submission__enrolment__in=Enrolment.objects.on_roster())


class Task(models.Model):
    """A student's variant of an item: in homework once opened, in a quiz once handed in."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="tasks")
    item = models.ForeignKey(Item, models.CASCADE, related_name="tasks")
    variant = models.OneToOneField(Variant, models.CASCADE, related_name="task")

    # Written by `marks.recompute` alone. `share` is of the parts that are right, from 0 to 1.
    share = models.FloatField(default=0)
    earned = models.FloatField(default=0)
    finished = models.BooleanField(default=False)

    objects: ClassVar[TaskManager] = TaskManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["submission", "item"], name="one_variant_per_item")
        ]

    def __str__(self) -> str:
        return f"{self.submission}, {self.item}"


class Override(models.Model):
    """A mark set by hand. One with no points, and not excused, goes back to the earned mark."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="overrides")
    points = models.FloatField(null=True, blank=True)
    excused = models.BooleanField(default=False)
    reason = models.CharField(max_length=300)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.reason
