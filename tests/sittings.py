"""Papers on the sample problem, and ways to answer them that do not read the keys."""

import re
from datetime import timedelta

from django.db.models import F
from django.utils import timezone

from lifequiz.exams import service
from lifequiz.exams.models import Sitting
from lifequiz.exams.service import Planned
from lifequiz.practice.models import Answer, Mode

HOUR = timedelta(hours=1)


def sit(owner, revision, length=3, *, parts=(1,), choices=False, points=1, **options):
    plan = [Planned(revision.pk, parts, choices, points)] * length
    options = {"title": "A paper", "deadline": timezone.now() + HOUR} | options
    return service.start(owner, plan, **options)


def sit_quiz(owner, revision, length=1):
    """Every part is posed, for ten points a question, with results in two hours."""
    release = timezone.now() + 2 * HOUR
    return sit(owner, revision, length, parts=None, points=10, mode=Mode.QUIZ, release=release)


def let_pass(sitting, time):
    """Moves all that has happened into the past."""
    times = ("started", "deadline", "release", "handed_in", "last_seen")
    Sitting.objects.filter(pk=sitting.pk).update(**{name: F(name) - time for name in times})
    Answer.objects.filter(variant__question__sitting=sitting).update(created=F("created") - time)
    sitting.refresh_from_db()


def lives(variant):
    listed = re.search(r"l=\[(.*?)\]", variant.figures["M"])[1]
    return [float(figure) for figure in listed.split(",")]


def survival(variant):
    """The answer to part (a), from the table."""
    return f"{lives(variant)[1] / lives(variant)[0]:.6f}"


def death(variant):
    """What the mistake death-for-survival gives in part (a)."""
    return f"{1 - lives(variant)[1] / lives(variant)[0]:.6f}"


def answer(sitting, position, text, part=1, **changes):
    """`text` may be a function of the variant."""
    question = sitting.questions.get(position=position)
    variant = service.open_question(question)
    text = text(variant) if callable(text) else text
    service.save(question, service.Changes({part: text}, **changes))
    return variant


def saved_texts(sitting):
    answers = Answer.objects.filter(variant__question__sitting=sitting)
    return list(answers.order_by("variant__question", "part").values_list("text", flat=True))
