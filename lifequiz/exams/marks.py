"""Marks, for the pages of other apps too. Each function first finishes what is overdue."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.exams.models import Question, Sitting, released
from lifequiz.exams.service import finish_overdue
from lifequiz.practice.models import Answer, Mode
from problems.grading.verdicts import Verdict


@dataclass(frozen=True)
class Mark:
    earned: float
    possible: float

    @property
    def share(self) -> float:
        return self.earned / self.possible if self.possible else 0

    def __add__(self, other: "Mark") -> "Mark":
        return Mark(self.earned + other.earned, self.possible + other.possible)


NO_MARK = Mark(0, 0)


@dataclass(frozen=True)
class MockResult:
    sitting_id: int
    title: str
    date: datetime
    mark: Mark

    @property
    def score(self) -> float:
        """From 0 to 1."""
        return self.mark.share

    @property
    def url(self) -> str:
        return reverse("exams:sitting", args=[self.sitting_id])


def question_marks(sittings: QuerySet[Sitting]) -> dict[int, list[Mark]]:
    """By sitting id and in the paper's order, for those handed in, released or not.

    Marks are read from the answers each time, so they follow a regrade.
    """
    finish_overdue(sittings)
    questions = Question.objects.filter(sitting__in=sittings.exclude(handed_in=None))
    tries = Answer.objects.filter(variant__question__in=questions, try_number=1)
    posed: Counter[int] = Counter()
    right: Counter[int] = Counter()
    for variant, verdict in tries.values_list("variant", "verdict"):
        posed[variant] += 1
        right[variant] += verdict == Verdict.RIGHT
    marks: dict[int, list[Mark]] = {}
    for sitting, variant, points in questions.values_list("sitting", "variant", "points"):
        earned = points * right[variant] / posed[variant] if posed[variant] else 0
        marks.setdefault(sitting, []).append(Mark(earned, points))
    return marks


def total_marks(sittings: QuerySet[Sitting]) -> dict[int, Mark]:
    return {id: sum(marks, NO_MARK) for id, marks in question_marks(sittings).items()}


def unreleased_variants(user: User) -> set[int]:
    """The ids of the variants whose verdicts, keys and solutions their owner may not see yet."""
    finish_overdue(user.sittings.all())
    questions = Question.objects.filter(sitting__owner=user, variant__isnull=False)
    waiting = questions.exclude(released(timezone.now(), "sitting__"))
    return set(waiting.values_list("variant", flat=True))


def mock_results(user: User) -> list[MockResult]:
    """Finished mock exams, oldest first."""
    mocks = user.sittings.filter(mode=Mode.MOCK)
    totals = total_marks(mocks)
    finished = mocks.filter(released(timezone.now()), pk__in=totals).order_by("handed_in")
    return [MockResult(s.pk, s.title, s.handed_in, totals[s.pk]) for s in finished if s.handed_in]
