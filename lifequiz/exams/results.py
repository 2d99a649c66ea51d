"""What a student sees once the results are out."""

from dataclasses import dataclass
from datetime import timedelta

from lifequiz.charts import Axis, Chart, Reference, Series
from lifequiz.exams.marks import NO_MARK, Mark, question_marks
from lifequiz.exams.models import Question, Sitting
from lifequiz.exams.service import variant_of
from lifequiz.practice.display import Solution, VariantDisplay, display
from lifequiz.practice.feedback import Advice, advice_on
from lifequiz.practice.models import Answer, Variant
from lifequiz.practice.state import State
from lifequiz.practice.variants import content
from lifequiz.times import minutes_and_seconds
from problems.grading.carrying import parts_used
from problems.grading.verdicts import Verdict
from problems.models import Topic
from problems.spec.keys import LETTERS, ChoiceKey

MINUTE = timedelta(minutes=1)


@dataclass(frozen=True)
class Row:
    question: Question
    mark: Mark
    tone: str
    outcome: str
    mistakes: list[str]

    @property
    def time(self) -> str:
        return minutes_and_seconds(self.question.seconds)


@dataclass(frozen=True)
class Results:
    total: Mark
    minutes_used: float
    minutes_allowed: float
    by_topic: list[tuple[Topic, Mark]]
    rows: list[Row]
    time_chart: Chart


@dataclass(frozen=True)
class Distractor:
    letter: str
    value: str
    # None for a value that no named mistake gives.
    advice: Advice | None


@dataclass(frozen=True)
class Review:
    row: Row
    display: VariantDisplay
    # Parts that were not asked, whose results the worked solution uses.
    groundwork: list[Solution]
    distractors: list[Distractor]


def _outcome(answers: list[Answer]) -> tuple[str, str]:
    verdicts = {answer.verdict for answer in answers}
    if not any(answer.text.strip() or answer.is_right for answer in answers):
        return "", "Not answered"
    if Verdict.RIGHT in verdicts:
        return ("right", "Right") if len(verdicts) == 1 else ("warning", "Partly right")
    if verdicts == {Verdict.IMPRECISE}:
        return "wrong", "Too few places"
    return "wrong", "Not readable" if verdicts == {Verdict.UNREADABLE} else "Wrong"


def _row(question: Question, mark: Mark) -> Row:
    variant = question.variant
    answers = [answer for answer in variant.answers.all() if answer.try_number] if variant else []
    named = (advice_on(question.revision.spec, a.mistake) for a in answers if a.mistake)
    mistakes = list(dict.fromkeys(advice.name for advice in named if advice))
    return Row(question, mark, *_outcome(answers), mistakes)


def _marks(sitting: Sitting) -> list[Mark]:
    assert sitting.is_released
    return question_marks(Sitting.objects.filter(pk=sitting.pk))[sitting.pk]


def _time_chart(rows: list[Row], pace: float) -> Chart:
    minutes = [(str(row.question.position), row.question.seconds / 60) for row in rows]
    # Leaves room for the label above the line of the pace.
    high = None if any(height > pace for _, height in minutes) else pace * 4 / 3
    return Chart(
        "Minutes on each question",
        [Series("Minutes", minutes, kind="bars")],
        x=Axis("Question", scale="category"),
        y=Axis("Minutes", low=0, high=high),
        reference=Reference(pace, f"An even pace: {minutes_and_seconds(60 * pace)}"),
        table=False,
    )


def results(sitting: Sitting) -> Results:
    questions = sitting.questions.select_related("variant", "revision__problem__topic")
    marks = _marks(sitting)
    rows = list(map(_row, questions.prefetch_related("variant__answers"), marks))
    by_topic: dict[Topic, Mark] = {}
    for row in rows:
        topic = row.question.revision.problem.topic
        by_topic[topic] = by_topic.get(topic, NO_MARK) + row.mark
    assert sitting.handed_in
    allowed = (sitting.deadline - sitting.started) / MINUTE
    return Results(
        total=sum(marks, NO_MARK),
        minutes_used=(sitting.handed_in - sitting.started) / MINUTE,
        minutes_allowed=allowed,
        by_topic=sorted(by_topic.items(), key=lambda entry: entry[0].position),
        rows=rows,
        time_chart=_time_chart(rows, allowed / len(rows)),
    )


def _distractors(variant: Variant) -> list[Distractor]:
    [key, *others] = variant.part_keys.values()
    if others or not isinstance(key, ChoiceKey):
        return []
    return [
        Distractor(letter, value.replace("-", "−"), advice_on(variant.revision.spec, mistake))
        for letter, value, mistake in zip(LETTERS, key.values, key.mistakes, strict=False)
        if letter != key.printed
    ]


def review(question: Question) -> Review:
    """A question that was never opened is drawn now, so that it too has a solution."""
    sitting = question.sitting
    mark = _marks(sitting)[question.position - 1]
    variant = variant_of(question)
    posed = set(variant.part_numbers)
    used = {earlier for part in posed for earlier in parts_used(variant.revision.spec, part)}
    return Review(
        row=_row(question, mark),
        display=display(State.load(variant, sitting.policy)),
        groundwork=[Solution(content(variant).parts[part - 1]) for part in sorted(used - posed)],
        distractors=_distractors(variant),
    )
