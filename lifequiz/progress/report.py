"""Everything on the progress page, for the student or for someone they share it with."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from django.db.models import Q
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.charts import Chart
from lifequiz.exams.marks import mock_results
from lifequiz.practice.feedback import Advice, advice_on
from lifequiz.practice.models import Mode, Variant
from lifequiz.progress import charts, figures, history
from lifequiz.progress.attempts import Attempt
from lifequiz.progress.choosing import drill_problems
from lifequiz.progress.mastery import Mastery, mastery_by_topic
from lifequiz.progress.records import Record, record_of
from lifequiz.progress.schedule import due_dates
from lifequiz.times import minutes_and_seconds
from problems.models import Topic
from problems.spec import catalogue

# Pace and mistakes are read from this many of the latest variants, so that old habits drop out.
LATELY = 200
SCORED = 20
MISTAKES_SHOWN = 5
ENTRIES_SHOWN = 5


@dataclass(frozen=True)
class TopicLine:
    topic: catalogue.Topic
    mastery: Mastery
    time: str
    due: int

    @property
    def section(self) -> str:
        return str(Topic.Section(self.topic.section).label)

    @property
    def percent(self) -> int | None:
        return None if self.mastery.share is None else round(100 * self.mastery.share)


@dataclass(frozen=True)
class MistakeLine:
    habit: figures.Habit
    advice: Advice
    can_drill: bool


@dataclass(frozen=True)
class Report:
    # Only its owner gets links to past work, and buttons.
    is_own: bool
    life_tables_only: bool
    variants: int
    scored: int
    percent: int | None
    time: str
    topics: list[TopicLine]
    # The slug of the topic that the score chart keeps to, if any.
    charted: str
    score_chart: Chart | None
    pace_chart: Chart | None
    mistakes: list[MistakeLine]
    latest: list[history.Entry]

    @property
    def due(self) -> int:
        return sum(line.due for line in self.topics)

    @property
    def begun(self) -> list[TopicLine]:
        return [line for line in self.topics if line.mastery.problems]

    @property
    def not_begun(self) -> list[TopicLine]:
        return [line for line in self.topics if not line.mastery.problems]


def _time(attempts: Sequence[Attempt]) -> str:
    pace = figures.pace(attempts[-LATELY:])
    return minutes_and_seconds(pace.seconds) if pace else ""


def _topic_lines(record: Record) -> list[TopicLine]:
    mastery = mastery_by_topic(record.attempts, record.problems)
    dates, today = due_dates(record.attempts), timezone.localdate()
    due = [p.topic for p in record.problems if p.id in dates and dates[p.id] <= today]
    work: dict[str, list[Attempt]] = {problem.topic: [] for problem in record.problems}
    for attempt in record.attempts:
        work.setdefault(attempt.problem.topic, []).append(attempt)
    return [
        TopicLine(topic, mastery.get(slug, Mastery()), _time(work[slug]), due.count(slug))
        for slug, topic in catalogue.topics().items()
        if slug in work
    ]


def _mistake_lines(record: Record) -> list[MistakeLine]:
    lately = record.attempts[-LATELY:]
    habits = figures.habits(lately)[:MISTAKES_SHOWN]
    # An author's own mistake is named only in the revision that was answered.
    ids = [habit.last.variant.id for habit in habits]
    variants = Variant.objects.select_related("revision").in_bulk(ids)
    return [
        MistakeLine(habit, advice, bool(drill_problems(habit.mistake, lately, record.problems)))
        for habit in habits
        if (advice := advice_on(variants[habit.last.variant.id].revision.spec, habit.mistake))
    ]


def report_on(
    user: User | None,
    *,
    topic: str = "",
    modes: Collection[str] | None = None,
    within: Q | None = None,
    is_own: bool = True,
) -> Report:
    """`modes` keeps to some kinds of work. A `topic` that does not exist means all topics."""
    record = record_of(user, modes, within)
    attempts, listed = record.attempts, history.listed(record.attempts)
    if charted := catalogue.topics().get(topic):
        on_topic = [attempt for attempt in attempts if attempt.problem.topic == topic]
        score_chart = charts.score_chart(on_topic, None, charted.title)
    else:
        mocks = mock_results(user) if user and (modes is None or Mode.MOCK in modes) else []
        score_chart = charts.score_chart(attempts, mocks, "all topics")
    scored = [attempt for attempt in attempts if attempt.counts][-SCORED:]
    score = figures.score(scored)
    return Report(
        is_own=is_own,
        life_tables_only=record.life_tables_only,
        variants=len(listed),
        scored=len(scored),
        percent=None if score is None else round(100 * score),
        time=_time(attempts),
        topics=_topic_lines(record),
        charted=topic if charted else "",
        score_chart=score_chart,
        pace_chart=charts.pace_chart(attempts[-LATELY:]),
        mistakes=_mistake_lines(record),
        latest=history.entries(listed[:ENTRIES_SHOWN], with_links=is_own),
    )
