"""Topics, problems and their immutable revisions."""

from functools import lru_cache
from typing import Any, ClassVar

from django.db import models
from django.utils import timezone

from problems.spec.problem import ProblemSpec, load_problem

LEVELS = {1: "Drill", 2: "Routine", 3: "Exam", 4: "Hard exam"}


class Topic(models.Model):
    class Section(models.TextChoices):
        LIFE_TABLES = "life-tables", "Life tables"
        PRICING = "pricing", "Pricing"

    slug = models.SlugField(primary_key=True, max_length=80)
    title = models.CharField(max_length=120)
    summary = models.TextField()
    section = models.CharField(max_length=20, choices=Section)
    position = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return self.title


class ProblemManager(models.Manager["Problem"]):
    def in_practice(self) -> models.QuerySet["Problem"]:
        """The problems that any student may practise, in the order of study."""
        return self.filter(retired=False).order_by("topic__position", "level", "title")


class Problem(models.Model):
    slug = models.SlugField(unique=True, max_length=80)
    built_in = models.BooleanField(default=False)
    # A retired problem is offered no more, but the work done on it still opens.
    retired = models.BooleanField(default=False)
    current = models.ForeignKey("Revision", models.SET_NULL, null=True, related_name="+")

    # Copied from the current revision, so that lists need not parse it.
    title = models.CharField(max_length=120)
    topic = models.ForeignKey(Topic, models.PROTECT, related_name="problems")
    level = models.PositiveSmallIntegerField(choices=LEVELS)
    part_kinds = models.JSONField(default=list)
    mistake_ids = models.JSONField(default=list)
    has_textbook = models.BooleanField(default=False)
    search_text = models.TextField(blank=True)

    objects: ClassVar[ProblemManager] = ProblemManager()

    def __str__(self) -> str:
        return self.title

    @property
    def is_in_practice(self) -> bool:
        return not self.retired


@lru_cache(maxsize=1024)
def _parsed(source: str) -> ProblemSpec:
    return load_problem(source)


class Revision(models.Model):
    """A problem's file at one time. It never changes, so it is parsed once in each process."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "number"], name="one_revision_per_number")
        ]

    def __str__(self) -> str:
        return f"{self.problem.slug}, revision {self.number}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ValueError("A revision never changes. Publish a new one.")
        super().save(*args, **kwargs)

    @property
    def spec(self) -> ProblemSpec:
        return _parsed(self.source)
