"""Where a student stands during a paper: what is saved, and never how it is judged."""

from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from lifequiz.exams.echo import Echo, echo
from lifequiz.exams.models import Question, Sitting
from lifequiz.practice.feedback import part_letter
from lifequiz.practice.models import Answer
from lifequiz.queries import prepared

STATUSES = {
    "unopened": "Not opened",
    "blank": "Not answered",
    "partly": "Partly answered",
    "unreadable": "Needs a second look",
    "answered": "Answered",
}


@dataclass(frozen=True)
class Saved:
    text: str
    echo: Echo


@dataclass(frozen=True)
class Place:
    """A question in the navigator."""

    question: Question
    # By part number. Empty until the question is opened.
    parts: dict[int, Saved]

    @property
    def status(self) -> str:
        filled = [bool(saved.text.strip()) for saved in self.parts.values()]
        if not any(filled):
            return "blank" if filled else "unopened"
        if any(saved.echo.is_unreadable for saved in self.parts.values()):
            return "unreadable"
        return "answered" if all(filled) else "partly"

    @property
    def label(self) -> str:
        return STATUSES[self.status]

    @property
    def listed(self) -> list[tuple[str, str]]:
        """Each part's letter, if there are several, and its answer on one line."""
        return [
            (part_letter(part) * (len(self.parts) > 1), saved.text.strip().replace("\n", "; "))
            for part, saved in self.parts.items()
        ]


@prepared
def _questions(sitting: int) -> QuerySet[Question]:
    questions = Question.objects.filter(sitting=sitting)
    return questions.select_related("variant").defer("variant__figures")


@prepared
def _texts(sitting: int) -> QuerySet[Answer, tuple[int, int, str]]:
    answers = Answer.objects.filter(variant__question__sitting=sitting).order_by("pk")
    return answers.values_list("variant", "part", "text")


def _places(sitting: Sitting, questions: list[Question]) -> list[Place]:
    texts = {(variant, part): text for variant, part, text in _texts(sitting.pk)}
    places = []
    for question in questions:
        question.sitting = sitting
        keys = question.variant.part_keys if question.variant else {}
        typed = {part: texts.get((question.variant_id or 0, part), "") for part in keys}
        parts = {part: Saved(text, echo(keys[part], text)) for part, text in typed.items()}
        places.append(Place(question, parts))
    return places


def places(sitting: Sitting) -> list[Place]:
    return _places(sitting, _questions(sitting.pk))


def clock(sitting: Sitting) -> dict[str, Any]:
    """Times are in milliseconds, for the page's script."""
    now = timezone.now()
    minutes, seconds = divmod(max(0, int((sitting.deadline - now).total_seconds())), 60)
    return {
        "running": sitting.is_running,
        "now": int(now.timestamp() * 1000),
        "deadline": int(sitting.deadline.timestamp() * 1000),
        "left": f"{minutes // 60}:{minutes % 60:02}:{seconds:02}",
    }


def report(question: Question) -> dict[str, Any]:
    """The reply to a save, from which the page puts itself right."""
    [place] = _places(question.sitting, [question])
    parts = {
        part: {"text": saved.text, "echo": saved.echo.words, "unreadable": saved.echo.is_unreadable}
        for part, saved in place.parts.items()
    }
    own = {"parts": parts, "marked": question.marked, "status": place.status, "label": place.label}
    return clock(question.sitting) | own
