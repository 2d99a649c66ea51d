"""What an instructor sets."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from lifequiz.courses.models.courses import Course
from problems.models import Revision

MAX_POINTS = 1000


class Assignment(models.Model):
    class Kind(models.TextChoices):
        HOMEWORK = "homework", "Homework"
        QUIZ = "quiz", "Quiz"

    class Solutions(models.TextChoices):
        AFTER_EVERYONE = "everyone", "When nobody can answer any more, extensions included"
        AT_TIME = "time", "At a time that I set"
        AT_ONCE = "once", "As soon as each student finishes"

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.HOMEWORK)
    title = models.CharField(max_length=100)
    instructions = models.TextField(max_length=2000, blank=True)
    # Empty for a draft.
    published = models.DateTimeField(null=True, blank=True)
    opens = models.DateTimeField()
    due = models.DateTimeField()

    late_days = models.PositiveSmallIntegerField(default=0, validators=[MaxValueValidator(60)])
    # In per cent, for each day or part of one.
    late_penalty = models.PositiveSmallIntegerField(default=10, validators=[MaxValueValidator(100)])
    solutions = models.CharField(max_length=10, choices=Solutions, default=Solutions.AFTER_EVERYONE)
    solutions_at = models.DateTimeField(null=True, blank=True)

    # Homework only. With no tries stated, there is no limit.
    tries = models.PositiveSmallIntegerField(
        null=True, blank=True, default=3, validators=[MinValueValidator(1), MaxValueValidator(50)]
    )
    hints = models.BooleanField(default=False)
    # Quizzes only.
    minutes = models.PositiveSmallIntegerField(
        default=30, validators=[MinValueValidator(1), MaxValueValidator(600)]
    )
    five_choices = models.BooleanField(default=False)

    # Both follow from the rest, and `assignments.refresh` keeps them so.
    points = models.FloatField(default=0, editable=False)
    release = models.DateTimeField(null=True, editable=False)

    class Meta:
        ordering = ["due", "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:assignment", args=[self.course.slug, self.pk])

    @property
    def work_url(self) -> str:
        """The page that a student sees."""
        return reverse("courses:work", args=[self.course.slug, self.pk])

    @property
    def is_quiz(self) -> bool:
        return self.kind == self.Kind.QUIZ


class Item(models.Model):
    """One problem of an assignment. After changing one, call `assignments.refresh`."""

    class Credit(models.TextChoices):
        EARNED = "earned", "As answered"
        FULL = "full", "Full credit"
        DROPPED = "dropped", "Dropped"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    # From 1, with no gaps. In a quiz it is the position of the sitting's question too.
    position = models.PositiveSmallIntegerField()
    # Brought up to date on publication, and then pinned.
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="items")
    # Shared equally among the parts.
    points = models.FloatField(
        default=1, validators=[MinValueValidator(0), MaxValueValidator(MAX_POINTS)]
    )
    credit = models.CharField(max_length=10, choices=Credit, default=Credit.EARNED)

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return f"Problem {self.position}"

    @property
    def possible(self) -> float:
        return 0 if self.credit == self.Credit.DROPPED else self.points
