"""An assignment's times and rules as they apply to one student. Nothing here makes a query."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property

from django.utils import timezone

from lifequiz.courses.models import Assignment, Submission
from lifequiz.practice.policy import Policy

MINUTE = timedelta(minutes=1)


@dataclass(frozen=True)
class Terms:
    """With only an assignment, the terms of the class as a whole."""

    assignment: Assignment
    extended_to: datetime | None = None
    extra_minutes: int = 0
    extra_percent: int = 0
    # A preview is always open and never late, and its solutions do not wait.
    is_preview: bool = False

    @classmethod
    def of(cls, submission: Submission) -> "Terms":
        enrolment = submission.enrolment
        return cls(
            submission.assignment,
            submission.due,
            submission.extra_minutes,
            enrolment.extra_time,
            enrolment.is_preview,
        )

    @property
    def extra(self) -> timedelta:
        if not self.assignment.is_quiz:
            return timedelta()
        share = self.assignment.minutes * self.extra_percent / 100
        return timedelta(minutes=self.extra_minutes + share)

    @property
    def time_allowed(self) -> timedelta:
        return timedelta(minutes=self.assignment.minutes) + self.extra

    @property
    def minutes(self) -> float:
        return self.time_allowed / MINUTE

    @property
    def minutes_from_now(self) -> float:
        now = timezone.now()
        return (self.deadline(now) - now) / MINUTE

    @cached_property
    def due(self) -> datetime:
        """Extra time runs past the class's due time, or it would be no use in a quiz in class."""
        due = self.assignment.due
        return max(due, self.extended_to or due).astimezone(UTC) + self.extra

    def _days_after_due(self, days: int) -> datetime:
        """By the course's clocks, so 23:59 stays 23:59 across a daylight-saving change."""
        if not days:
            return self.due
        local = self.due.astimezone(self.assignment.course.zone)
        return (local + timedelta(days=days)).astimezone(UTC)

    @cached_property
    def closes(self) -> datetime:
        return self._days_after_due(self.assignment.late_days)

    @property
    def release(self) -> datetime | None:
        """Never while this student can still answer. None if solutions follow on finishing."""
        release = None if self.is_preview else self.assignment.release
        return release and max(release, self.closes)

    @property
    def is_released(self) -> bool:
        return self.release is None or self.release <= timezone.now()

    @property
    def has_opened(self) -> bool:
        return self.is_preview or self.assignment.opens <= timezone.now()

    @property
    def is_late(self) -> bool:
        return not self.is_preview and self.due <= timezone.now()

    @property
    def has_closed(self) -> bool:
        return not self.is_preview and self.closes <= timezone.now()

    def kept(self, moment: datetime) -> float:
        """The share of its points that work done at this moment keeps."""
        if self.is_preview:
            return 1
        days = sum(moment >= self._days_after_due(day) for day in range(self.assignment.late_days))
        return max(0, 100 - days * self.assignment.late_penalty) / 100

    @property
    def percent_kept_now(self) -> int:
        return round(100 * self.kept(timezone.now()))

    def deadline(self, started: datetime) -> datetime:
        """Of a quiz that is started at this moment."""
        end = started + self.time_allowed
        return end if self.is_preview else min(end, self.closes)

    @property
    def policy(self) -> Policy:
        """For homework. A quiz has its sitting's."""
        return Policy(
            tries=self.assignment.tries,
            help=self.assignment.hints,
            solutions=self.is_released,
            imprecise_costs_a_try=True,
            closes=None if self.is_preview else self.closes,
        )
