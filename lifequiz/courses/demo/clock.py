"""A clock that the simulation sets, so that the real services stamp and judge past work."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from unittest.mock import patch


@dataclass
class Clock:
    moment: datetime

    def now(self, tz: object = None) -> datetime:
        return self.moment.astimezone(UTC)

    def wait(self, seconds: float) -> None:
        self.moment += timedelta(seconds=seconds)


@contextmanager
def simulated_clock(start: datetime) -> Iterator[Clock]:
    """For the whole process, so for a command and never for a server."""
    clock = Clock(start)
    # Model defaults hold `timezone.now` itself, so it is the name it reads that is replaced.
    with patch("django.utils.timezone.datetime", clock):
        yield clock
