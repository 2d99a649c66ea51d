"""Past variants, each with its outcome in words and a way back to it."""

from collections.abc import Sequence
from dataclasses import dataclass

from lifequiz.practice.models import Mode
from lifequiz.progress.attempts import Attempt
from lifequiz.progress.sources import review_urls
from lifequiz.times import minutes_and_seconds
from problems.spec import catalogue


@dataclass(frozen=True)
class Entry:
    attempt: Attempt
    url: str

    @property
    def topic(self) -> str:
        return catalogue.topics()[self.attempt.problem.topic].title

    @property
    def mode(self) -> str:
        mode = Mode(self.attempt.variant.mode)
        return "" if mode is Mode.PRACTICE else str(mode.label)

    @property
    def time(self) -> str:
        times = [row.seconds for row in self.attempt.variant.tries]
        return minutes_and_seconds(sum(filter(None, times))) if times and None not in times else ""

    @property
    def outcome(self) -> tuple[str, str]:
        """A badge's tone and its words."""
        variant, right = self.attempt.variant, self.attempt.right
        posed, solved = len(variant.chances), sum(row.right for row in variant.tries)
        if all(row.blank for row in variant.tries):
            return "", "Not answered"
        if right == posed:
            return "right", "Right first time"
        if right:
            return "warning", f"{right} of {posed} right first time"
        if not solved:
            return "wrong", "Not solved"
        how = "with help" if any(row.aided and row.right for row in variant.tries) else "on a retry"
        return "warning", f"Right {how}" if solved == posed else f"{solved} of {posed} right {how}"


def listed(attempts: Sequence[Attempt], topic: str = "") -> list[Attempt]:
    """Newest first. A graded variant with no try was never the student's work."""
    return [
        attempt
        for attempt in reversed(attempts)
        if topic in ("", attempt.problem.topic)
        and (attempt.parts or attempt.variant.mode == Mode.PRACTICE)
    ]


def entries(attempts: Sequence[Attempt], *, with_links: bool = True) -> list[Entry]:
    urls = review_urls({a.variant.id: a.variant.mode for a in attempts}) if with_links else {}
    return [Entry(attempt, urls.get(attempt.variant.id, "")) for attempt in attempts]
