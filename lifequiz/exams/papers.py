"""Chooses the questions of a mock exam. It reads only the problems' list, never their files."""

import random
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import timedelta
from itertools import cycle, islice, zip_longest

from django.db import transaction
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.exams import service
from lifequiz.exams.models import Sitting
from lifequiz.exams.service import Planned
from lifequiz.practice.models import Mode
from lifequiz.queries import lock
from lifequiz.refusals import Refused
from problems.models import Problem, Topic

MINUTES_A_QUESTION = 6
EXAM_LEVEL = 3
# Half of FAM's 34.
STANDARD_LENGTH = 17
LIFE_TABLES_LENGTH = 10


@dataclass(frozen=True)
class Area:
    name: str
    # The middle of its range in the syllabus, in per cent of the whole exam.
    weight: float
    topics: tuple[str, ...]


# Fitting and mortality improvement are not part of FAM.
MORTALITY = Area(
    "mortality models",
    12.5,
    (
        "reading-tables",
        "force-of-mortality",
        "expectation",
        "survivor-counts",
        "fractional-ages",
        "select-tables",
        "mortality-laws",
    ),
)
AREAS = (
    MORTALITY,
    Area("present values", 16.25, ("insurance", "annuities")),
    Area("premiums and policy values", 18.75, ("premiums", "policy-values")),
    Area("products", 3.75, ("products",)),
)
# In those topics, but not in the syllabus.
BEYOND_FAM = {"balducci-assumption", "law-heligman-pollard-terms", "law-logistic-plateau"}


@dataclass(frozen=True)
class Candidate:
    revision_id: int
    slug: str
    topic: str
    level: int
    # The parts that can be a question by themselves.
    parts: tuple[int, ...]


@dataclass(frozen=True)
class Paper:
    title: str
    note: str
    # A revision's id and one of its parts, for each question.
    questions: Sequence[tuple[int, int]]


def _parts_to_pose(kinds: Sequence[str]) -> tuple[int, ...]:
    wanted = "number" if "number" in kinds else "choice"
    return tuple(number for number, kind in enumerate(kinds, 1) if kind == wanted)


def candidates() -> list[Candidate]:
    # Only the built-in problems are written so that each part stands alone.
    problems = Problem.objects.in_practice().filter(built_in=True)
    rows = problems.values_list("current", "slug", "topic", "level", "part_kinds")
    return [
        Candidate(revision, slug, topic, level, parts)
        for revision, slug, topic, level, kinds in rows
        if revision and (parts := _parts_to_pose(kinds))
    ]


def topics_on_offer(pool: Sequence[Candidate]) -> list[Topic]:
    return list(Topic.objects.filter(pk__in={candidate.topic for candidate in pool}))


def _dealt(pool: Sequence[Candidate], chance: random.Random) -> list[Candidate]:
    """In a random order in which the topics take turns."""
    decks: dict[str, list[Candidate]] = {}
    for candidate in chance.sample(pool, len(pool)):
        decks.setdefault(candidate.topic, []).append(candidate)
    rounds = zip_longest(*chance.sample(list(decks.values()), len(decks)))
    return [candidate for round in rounds for candidate in round if candidate]


def _pick(
    pool: Sequence[Candidate], count: int, chance: random.Random, *, exam_level: bool
) -> list[tuple[int, int]]:
    """No problem comes twice until all have come once, and then with another part if it has one."""
    first = [c for c in pool if c.level >= EXAM_LEVEL or not exam_level]
    order = _dealt(first, chance) + _dealt([c for c in pool if c not in first], chance)
    picked: list[tuple[int, int]] = []
    for candidate in islice(cycle(order), count):
        id = candidate.revision_id
        parts = [part for part in candidate.parts if (id, part) not in picked] or candidate.parts
        # Later parts are the more exam-like.
        weights = [rank**2 for rank in range(1, len(parts) + 1)]
        picked.append((id, chance.choices(parts, weights)[0]))
    return picked


def _in_syllabus(pool: Sequence[Candidate], area: Area) -> list[Candidate]:
    return [c for c in pool if c.topic in area.topics and c.slug not in BEYOND_FAM]


def standard_shares(pool: Sequence[Candidate]) -> dict[Area, int]:
    """Each question goes to the area that is furthest below its weight and has problems left."""
    sizes = {area: size for area in AREAS if (size := len(_in_syllabus(pool, area)))}
    shares = dict.fromkeys(sizes, 0)
    for _ in range(STANDARD_LENGTH if sizes else 0):
        unspent = [area for area in sizes if shares[area] < sizes[area]] or list(sizes)
        shares[max(unspent, key=lambda area: area.weight / (shares[area] + 0.5))] += 1
    return shares


def standard_paper(pool: Sequence[Candidate], chance: random.Random) -> Paper:
    shares = standard_shares(pool)
    questions = [
        question
        for area, count in shares.items()
        for question in _pick(_in_syllabus(pool, area), count, chance, exam_level=True)
    ]
    chance.shuffle(questions)
    note = "This paper covers only the long-term half of Exam FAM, not short-term insurance."
    if missing := [area.name for area in AREAS if area not in shares]:
        note += f" This site has no problems on {' or on '.join(missing)}."
    return Paper("Standard paper", note, questions)


def life_tables_paper(pool: Sequence[Candidate], chance: random.Random) -> Paper:
    pool = _in_syllabus(pool, MORTALITY)
    questions = _pick(pool, LIFE_TABLES_LENGTH, chance, exam_level=True)
    note = "This paper covers only mortality models, which are 10% to 15% of Exam FAM."
    return Paper("Life tables paper", note, questions)


def own_paper(
    pool: Sequence[Candidate],
    chance: random.Random,
    topics: Collection[str],
    length: int,
    *,
    exam_level: bool,
) -> Paper:
    pool = [candidate for candidate in pool if candidate.topic in topics]
    questions = _pick(pool, length, chance, exam_level=exam_level)
    chance.shuffle(questions)
    return Paper("Your own paper", "", questions)


def running_mock(user: User) -> Sitting | None:
    mocks = user.sittings.filter(mode=Mode.MOCK, handed_in=None, deadline__gt=timezone.now())
    return mocks.order_by("pk").first()


@transaction.atomic
def start_mock(user: User, paper: Paper, *, five_choices: bool) -> Sitting:
    """One mock runs at a time, so a double click starts one."""
    lock(user)
    if running := running_mock(user):
        return running
    if not paper.questions:
        raise Refused("This site has no problems for that paper. Choose your own topics instead.")
    plan = [Planned(revision, [part], five_choices) for revision, part in paper.questions]
    deadline = timezone.now() + timedelta(minutes=MINUTES_A_QUESTION * len(plan))
    return service.start(user, plan, title=paper.title, note=paper.note, deadline=deadline)
