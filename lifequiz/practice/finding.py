"""Lists of problems, with how far the student has got on each."""

import re
from dataclasses import dataclass

from django.db.models import TextChoices

from lifequiz.accounts.models import User
from lifequiz.practice.models import Mode, Variant
from problems.models import Problem, Topic
from problems.spec import catalogue

MAX_WORDS = 10
# A first problem on a real table, which needs nothing learnt beforehand.
FIRST_PROBLEM = "national-table-adult"


class Status(TextChoices):
    NEW = "new", "Not tried"
    TRIED = "tried", "Tried"
    SOLVED = "solved", "Solved"


@dataclass(frozen=True)
class Listed:
    problem: Problem
    status: Status


@dataclass(frozen=True)
class TopicCard:
    topic: catalogue.Topic
    problems: int
    solved: int


def _statuses(user: User | None) -> dict[int, Status]:
    if user is None:
        return {}
    mine = Variant.objects.filter(owner=user, mode=Mode.PRACTICE)
    rows = mine.values_list("problem", "solved").distinct().order_by("solved")
    return {problem: Status.SOLVED if solved else Status.TRIED for problem, solved in rows}


def find_problems(
    user: User | None,
    *,
    words: str = "",
    topic: str = "",
    level: int | None = None,
    status: str = "",
) -> list[Listed]:
    problems = Problem.objects.in_practice().select_related("topic").defer("search_text")
    for word in re.findall(r"\w+", words.casefold())[:MAX_WORDS]:
        problems = problems.filter(search_text__contains=word)
    if topic:
        problems = problems.filter(topic=topic)
    if level:
        problems = problems.filter(level=level)
    statuses = _statuses(user)
    listed = [Listed(problem, statuses.get(problem.pk, Status.NEW)) for problem in problems]
    return [entry for entry in listed if status in ("", entry.status)]


def topic_sections(user: User | None) -> dict[str, list[TopicCard]]:
    """The topics that have problems, under the heading of their section."""
    statuses = _statuses(user)
    ids: dict[str, list[int]] = {}
    for topic, id in Problem.objects.in_practice().values_list("topic", "pk"):
        ids.setdefault(topic, []).append(id)
    sections: dict[str, list[TopicCard]] = {}
    for slug, topic_ids in ids.items():
        entry = catalogue.topics()[slug]
        solved = sum(statuses.get(id) is Status.SOLVED for id in topic_ids)
        heading = str(Topic.Section(entry.section).label)
        sections.setdefault(heading, []).append(TopicCard(entry, len(topic_ids), solved))
    return sections
