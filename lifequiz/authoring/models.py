"""Work in progress. What is published lives in `problems`."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from problems.models import Problem


class Draft(models.Model):
    """The text in the editor, which need not be a sound problem."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="drafts")
    # Empty until it is first published.
    problem = models.OneToOneField(Problem, models.CASCADE, null=True, related_name="draft")
    source = models.TextField(blank=True)
    title = models.CharField(max_length=120)
    # A page may save if it has seen this version, or made it and only missed the reply.
    version = models.PositiveIntegerField(default=1)
    writer = models.CharField(max_length=32, blank=True)
    updated = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("authoring:edit", args=[self.pk])

    @property
    def is_published(self) -> bool:
        """Whether this very text is the problem's current revision."""
        current = self.problem.current if self.problem else None
        return current is not None and current.source == self.source


class CheckRun(models.Model):
    """The checker's progress on one text, so that any request can take it a little further."""

    draft = models.OneToOneField(Draft, models.CASCADE, related_name="check_run")
    source = models.TextField()
    seeds_done = models.PositiveIntegerField(default=0)
    state = models.JSONField(default=dict)
    finished = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Check of {self.draft}"


class Upload(models.Model):
    """A table file while its owner chooses from it."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="uploads")
    name = models.CharField(max_length=255)
    data = models.BinaryField()
    options = models.JSONField(default=dict)
    # What was found with those options. A large file takes seconds to read.
    found = models.JSONField(default=dict)
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name
