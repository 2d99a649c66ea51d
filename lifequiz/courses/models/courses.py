"""A course and the people in it."""

import secrets
from typing import ClassVar
from zoneinfo import ZoneInfo

from django.conf import settings
from django.core.validators import MaxValueValidator
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

# No 0, O, 1, I or L, since a code is copied from a whiteboard.
CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
JOIN_CODE_LENGTH = 8
PERSONAL_CODE_LENGTH = 12


def new_join_code(length: int = JOIN_CODE_LENGTH) -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(length))


def new_personal_code() -> str:
    return new_join_code(PERSONAL_CODE_LENGTH)


def grouped(code: str) -> str:
    return "-".join(code[start : start + 4] for start in range(0, len(code), 4))


class Course(models.Model):
    slug = models.SlugField(unique=True, max_length=60)
    title = models.CharField(max_length=100)
    time_zone = models.CharField(max_length=64, default="UTC")
    instructors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="courses_taught")
    join_code = models.CharField(max_length=JOIN_CODE_LENGTH, unique=True, default=new_join_code)
    joining_open = models.BooleanField(default=True)
    life_tables_only = models.BooleanField(default=False)
    # Its students and their work were made by a program.
    simulated = models.BooleanField(default=False)
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("courses:course", args=[self.slug])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def zone_name(self) -> str:
        return self.time_zone.replace("_", " ")

    @property
    def printed_code(self) -> str:
        return grouped(self.join_code)


class EnrolmentManager(models.Manager["Enrolment"]):
    def active(self) -> models.QuerySet["Enrolment"]:
        return self.filter(status=Enrolment.Status.ACTIVE)

    def on_roster(self) -> models.QuerySet["Enrolment"]:
        """The gradebook's rows: the students, and the places that nobody has claimed yet."""
        return self.filter(status__in=[Enrolment.Status.ACTIVE, Enrolment.Status.INVITED])


class Enrolment(models.Model):
    class Status(models.TextChoices):
        INVITED = "invited", "Not joined yet"
        ACTIVE = "active", "Enrolled"
        LEFT = "left", "Left"
        REMOVED = "removed", "Removed"
        # An instructor's own seat, for trying assignments. It counts nowhere.
        PREVIEW = "preview", "Preview"

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    # Empty until a place on the roster is claimed with its personal code.
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="enrolments"
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.ACTIVE)
    # Only a place from a roster has one, and it works only while the status is INVITED.
    personal_code = models.CharField(max_length=PERSONAL_CODE_LENGTH, blank=True, db_index=True)

    # As the course knows them. A student who later renames their account changes nothing here.
    name = models.CharField(max_length=100)
    student_id = models.CharField("student ID", max_length=40, blank=True)
    email = models.CharField(max_length=254, blank=True)

    # In per cent, on every quiz.
    extra_time = models.PositiveSmallIntegerField(default=0, validators=[MaxValueValidator(300)])
    shares_practice = models.BooleanField(default=False)
    created = models.DateTimeField(default=timezone.now)

    objects: ClassVar[EnrolmentManager] = EnrolmentManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "user"], name="one_place_per_person"),
            models.UniqueConstraint(
                fields=["course", "student_id"],
                condition=~Q(student_id=""),
                name="one_place_per_student_id",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("courses:student", args=[self.course.slug, self.pk])

    @property
    def is_on_roster(self) -> bool:
        return self.status in (self.Status.ACTIVE, self.Status.INVITED)

    @property
    def is_unmatched(self) -> bool:
        """They came in by the join code, and no instructor has said who they are."""
        is_known = self.personal_code or self.student_id or self.email
        return self.status == self.Status.ACTIVE and not is_known

    @property
    def is_preview(self) -> bool:
        return self.status == self.Status.PREVIEW

    @property
    def printed_code(self) -> str:
        return grouped(self.personal_code)
