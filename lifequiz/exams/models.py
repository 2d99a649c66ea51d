"""A sitting is one student's go at a timed paper."""

from datetime import datetime

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from lifequiz.practice.models import Mode, Variant
from lifequiz.practice.policy import Policy
from problems.models import Revision


def released(now: datetime, through: str = "") -> Q:
    """`Sitting.is_released` as a filter. `through` is the way there, such as "sitting__"."""
    is_due = Q(**{f"{through}release": None}) | Q(**{f"{through}release__lte": now})
    return Q(**{f"{through}handed_in__isnull": False}) & is_due


class Sitting(models.Model):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="sittings")
    mode = models.CharField(max_length=10, choices=Mode, default=Mode.MOCK)
    title = models.CharField(max_length=200)
    # What the paper covers, in a sentence or two.
    note = models.TextField(blank=True)
    # The page that set the paper, to which its last page leads back.
    back_url = models.CharField(max_length=200, blank=True)

    started = models.DateTimeField(default=timezone.now)
    deadline = models.DateTimeField()
    # No mark or solution shows before this. If empty, they show on handing in.
    release = models.DateTimeField(null=True, blank=True)
    # The deadline itself, if time ran out.
    handed_in = models.DateTimeField(null=True, blank=True)

    # Where to resume, and the moment up to which time has been put down to questions.
    position = models.PositiveSmallIntegerField(default=1)
    last_seen = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = [
            models.Index(fields=["deadline"], condition=Q(handed_in=None), name="running_sittings")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("exams:sitting", args=[self.pk])

    @property
    def is_running(self) -> bool:
        return self.handed_in is None and timezone.now() < self.deadline

    @property
    def is_released(self) -> bool:
        is_due = self.release is None or self.release <= timezone.now()
        return self.handed_in is not None and is_due

    @property
    def timed_out(self) -> bool:
        return self.handed_in == self.deadline

    @property
    def policy(self) -> Policy:
        return Policy(
            tries=1,
            feedback=self.is_released,
            help=False,
            solutions=self.is_released,
            imprecise_costs_a_try=True,
            closes=self.handed_in or self.deadline,
        )


class Question(models.Model):
    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="questions")
    # From 1.
    position = models.PositiveSmallIntegerField()
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    # The numbers of the parts that are posed, or null for all.
    parts = models.JSONField(null=True, blank=True)
    five_choices = models.BooleanField(default=False)
    # Shared equally among the parts.
    points = models.FloatField(default=1)

    # Drawn when the question is first opened.
    variant = models.OneToOneField(Variant, models.SET_NULL, null=True, related_name="question")
    marked = models.BooleanField("marked for review", default=False)
    seconds = models.FloatField(default=0)

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["sitting", "position"], name="one_question_per_place")
        ]

    def __str__(self) -> str:
        return f"Question {self.position}"

    def get_absolute_url(self) -> str:
        return reverse("exams:question", args=[self.sitting_id, self.position])
