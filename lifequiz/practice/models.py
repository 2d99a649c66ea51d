"""What a student was given and what they typed. Practice, exams and assignments all use these."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone

from problems.grading.verdicts import Judgement, Verdict
from problems.models import Problem, Revision
from problems.spec.keys import Key, key_from_json

# In place of a seed.
TEXTBOOK = -1


class Mode(models.TextChoices):
    PRACTICE = "practice"
    MOCK = "mock", "Mock exam"
    HOMEWORK = "homework"
    QUIZ = "quiz"


class Aid(models.IntegerChoices):
    """The most help that a student had had when they answered."""

    NONE = 0
    HINT = 1
    GUIDED = 2
    SOLUTION = 3


@dataclass(frozen=True)
class Help:
    """The help taken on one part."""

    hints: int = 0
    # In "Walk me through it", the step that the student has reached, from 1.
    step: int = 0
    solution: bool = False


class Variant(models.Model):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="variants")
    problem = models.ForeignKey(Problem, models.PROTECT, related_name="variants")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="variants")
    mode = models.CharField(max_length=10, choices=Mode, default=Mode.PRACTICE)
    seed = models.BigIntegerField()
    figures = models.JSONField()
    # By part number, for the parts that are posed.
    keys = models.JSONField()
    help = models.JSONField(default=dict)
    # Whether the link made of its revision and seed leads its owner here.
    linked = models.BooleanField(default=False)
    # Every part has been answered rightly.
    solved = models.BooleanField(default=False)
    opened = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["owner", "revision", "seed"],
                condition=models.Q(linked=True),
                name="one_variant_per_link",
            )
        ]

    def __str__(self) -> str:
        return f"Variant {self.pk} of {self.revision}"

    @cached_property
    def part_keys(self) -> dict[int, Key]:
        return {number: key_from_json(self.keys[str(number)]) for number in self.part_numbers}

    @property
    def part_numbers(self) -> list[int]:
        return sorted(map(int, self.keys))

    def help_on(self, part: int) -> Help:
        return Help(**self.help.get(str(part), {}))

    def save_help(self, part: int, help: Help) -> None:
        self.help[str(part)] = asdict(help)
        self.save(update_fields=["help"])


def _judgement(data: dict[str, Any]) -> Judgement:
    cells = tuple(map(_judgement, data["cells"]))
    return Judgement(**{**data, "verdict": Verdict(data["verdict"]), "cells": cells})


class Answer(models.Model):
    variant = models.ForeignKey(Variant, models.CASCADE, related_name="answers")
    part = models.PositiveSmallIntegerField()
    # The guided step that it answers, or 0 for the part itself.
    step = models.PositiveSmallIntegerField(default=0)
    # As typed. Empty where the student asked for the solution without a try.
    text = models.TextField(blank=True)
    # Which try at the part it was, or 0 if it cost none.
    try_number = models.PositiveSmallIntegerField(default=0)
    aid = models.PositiveSmallIntegerField(choices=Aid, default=Aid.NONE)
    # Spent on this try; empty where that is not known.
    seconds = models.PositiveIntegerField(null=True)
    created = models.DateTimeField(default=timezone.now)

    verdict = models.CharField(max_length=10)
    mistake = models.CharField(max_length=80, blank=True)
    # The rest of the judgement: how the text was read, and each cell's own.
    detail = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["variant", "part", "try_number"],
                condition=models.Q(try_number__gt=0),
                name="each_try_counts_once",
            )
        ]

    def __str__(self) -> str:
        return self.text

    @property
    def is_right(self) -> bool:
        return self.verdict == Verdict.RIGHT

    @property
    def judgement(self) -> Judgement:
        named = {"verdict": self.verdict, "mistake": self.mistake or None}
        return _judgement({"cells": (), **self.detail, **named})

    def record(self, judgement: Judgement) -> None:
        self.detail = asdict(judgement)
        self.verdict = self.detail.pop("verdict").value
        self.mistake = self.detail.pop("mistake") or ""
