from collections.abc import Sequence

from django.utils import timezone

from lifequiz.charts import Axis, Chart, Reference, Series
from lifequiz.exams.marks import MockResult
from lifequiz.practice.models import Mode
from lifequiz.progress import figures
from lifequiz.progress.attempts import Attempt
from problems.models import LEVELS

EXAM_MINUTES = 6


def score_chart(
    attempts: Sequence[Attempt], mocks: Sequence[MockResult] | None, about: str
) -> Chart | None:
    """Without `mocks`, as for one topic, the mock questions among the attempts stand for them."""
    period = figures.fitting_period(attempts)
    practice = figures.scores_over_time(
        (a for a in attempts if a.variant.mode != Mode.MOCK), period
    )
    if mocks is None:
        sat = figures.scores_over_time((a for a in attempts if a.variant.mode == Mode.MOCK), "day")
    else:
        sat = [(timezone.localdate(mock.date), mock.score) for mock in mocks]
    series = [Series("Practice", practice, "line+points"), Series("Mock exams", sat, "points")]
    if not (practice or sat):
        return None
    return Chart(
        f"Score by {period}: {about}",
        [one for one in series if one.points],
        x=Axis("Day" if period == "day" else f"Start of the {period}", scale="date"),
        y=Axis("Score", low=0, high=1, format="{:.0%}".format),
    )


def pace_chart(attempts: Sequence[Attempt]) -> Chart | None:
    paces = {
        level: figures.pace(a for a in attempts if a.problem.level == level) for level in LEVELS
    }
    if not any(paces.values()):
        return None
    minutes = [(str(level), pace.seconds / 60 if pace else None) for level, pace in paces.items()]
    # Leaves room for the label above the exam's line.
    high = None if any((height or 0) > EXAM_MINUTES for _, height in minutes) else EXAM_MINUTES + 2
    return Chart(
        "Median minutes to a right answer, by level",
        [Series("Minutes", minutes, "bars")],
        x=Axis("Level (3 is as on the exam)", scale="category"),
        y=Axis("Minutes", low=0, high=high, format="{:.1f}".format),
        reference=Reference(EXAM_MINUTES, "The exam’s six minutes"),
    )
