"""Topics, problems, stored tables, and the immutable revisions and versions of each."""

from functools import lru_cache
from typing import Any, ClassVar

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser
from django.db import models
from django.db.models import Q
from django.utils import timezone

from problems.formulas.values import Value
from problems.pinning import Figures
from problems.spec.problem import ProblemSpec, load_problem
from problems.spec.stored import FINGERPRINT_LENGTH, Pin

LEVELS = {1: "Drill", 2: "Routine", 3: "Exam", 4: "Hard exam"}


class Visibility(models.TextChoices):
    PRIVATE = "private", "Private"
    SHARED = "shared", "Shared with instructors"
    OPEN = "open", "Open to all students"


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
    def _offered(self) -> models.QuerySet["Problem"]:
        offered = self.filter(retired=False, current__isnull=False)
        return offered.order_by("topic__position", "level", "title", "pk")

    def usable_by(self, instructor: AbstractBaseUser) -> models.QuerySet["Problem"]:
        """The problems that this instructor may set: built-in, open, shared or their own."""
        return self._offered().filter(~Q(visibility=Visibility.PRIVATE) | Q(owner=instructor.pk))

    def in_practice(self) -> models.QuerySet["Problem"]:
        """The problems that any student may practise, in the order of study."""
        return self._offered().filter(visibility=Visibility.OPEN)


class Problem(models.Model):
    # The address. An instructor's ends in an underscore and random letters, which no file's slug
    # can, so it never meets a built-in one or tells of another instructor's.
    slug = models.SlugField(unique=True, max_length=80)
    built_in = models.BooleanField(default=False)
    # Empty for a built-in problem, and for an answered one whose author has left.
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="problems"
    )
    visibility = models.CharField(max_length=10, choices=Visibility, default=Visibility.OPEN)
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
        is_offered = not self.retired and self.current_id is not None
        return is_offered and self.visibility == Visibility.OPEN


class TableFigures(models.Model):
    """A table's figures, found by their fingerprint. They last while anything uses them."""

    fingerprint = models.CharField(primary_key=True, max_length=FINGERPRINT_LENGTH)
    data = models.JSONField()

    class Meta:
        verbose_name_plural = "table figures"

    def __str__(self) -> str:
        return self.fingerprint


@lru_cache(maxsize=512)
def table_value(fingerprint: str) -> Value:
    """The model or scale. The caller decides who may see it."""
    return Figures.read(TableFigures.objects.get(pk=fingerprint).data).value()


class StoredTableManager(models.Manager["StoredTable"]):
    def open_to_all(self) -> models.QuerySet["StoredTable"]:
        return self.filter(visibility=Visibility.OPEN)

    def usable_by(self, instructor: AbstractBaseUser) -> models.QuerySet["StoredTable"]:
        return self.filter(~Q(visibility=Visibility.PRIVATE) | Q(owner=instructor.pk))


class StoredTable(models.Model):
    class Kind(models.TextChoices):
        LIFE = "life", "Life table"
        SELECT = "select", "Select table"
        ABRIDGED = "abridged", "Abridged table"
        SCALE = "scale", "Improvement scale"

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="tables")
    title = models.CharField(max_length=120)
    # What problem files call it.
    name = models.SlugField(max_length=60)
    visibility = models.CharField(max_length=10, choices=Visibility, default=Visibility.PRIVATE)
    current = models.ForeignKey("TableVersion", models.SET_NULL, null=True, related_name="+")

    objects: ClassVar[StoredTableManager] = StoredTableManager()

    class Meta:
        ordering = ["title", "pk"]

    def __str__(self) -> str:
        return self.title


class TableVersion(models.Model):
    table = models.ForeignKey(StoredTable, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    figures = models.ForeignKey(TableFigures, models.PROTECT, related_name="versions")
    kind = models.CharField(max_length=10, choices=StoredTable.Kind)
    # The file, and the place in it, that the figures came from.
    origin = models.TextField(blank=True)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["table", "number"], name="one_version_per_number")
        ]

    def __str__(self) -> str:
        return f"{self.table}, version {self.number}"

    @property
    def pin(self) -> Pin:
        return Pin(self.table.name, self.figures_id)


def _pinned(pin: Pin) -> Value:
    try:
        return table_value(pin.fingerprint)
    except TableFigures.DoesNotExist:
        raise pin.fault(f"There is no stored table {pin}.") from None


@lru_cache(maxsize=1024)
def _parsed(source: str) -> ProblemSpec:
    return load_problem(source, _pinned)


class Revision(models.Model):
    """A problem's file at one time. It never changes, so it is parsed once in each process."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    tables = models.ManyToManyField(TableFigures, related_name="revisions")
    created = models.DateTimeField(default=timezone.now)
    # Students could practise it when the next one took its place, so links to it go on working.
    was_in_practice = models.BooleanField(default=False)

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

    @property
    def is_in_practice(self) -> bool:
        """Opening a problem to students does not open the revisions that were kept from them."""
        was_offered = self.was_in_practice or self.pk == self.problem.current_id
        return was_offered and self.problem.is_in_practice
