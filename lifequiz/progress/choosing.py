"""What to practise next. Chance plays a part, so that asking again gives something else."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from random import Random

from lifequiz.practice.reasons import Why
from lifequiz.progress.attempts import Attempt, ProblemRow
from lifequiz.progress.mastery import Mastery, mastery_by_topic, standings
from lifequiz.progress.schedule import due_dates

# How often each kind is chosen, when there is something of every kind.
DUE_SHARE, WEAK_SHARE, NEW_SHARE = 0.35, 0.35, 0.3
WEAK_BELOW = 0.6
# One bad problem does not make a weak topic.
WEAK_AFTER_PROBLEMS = 2
# The problems done last are left out.
RESTED = 3
TOP_LEVEL = 4


@dataclass(frozen=True)
class Pick:
    problem: ProblemRow
    why: Why


def fitting_levels(attempts: Iterable[Attempt]) -> Mapping[str, int]:
    """By topic: a level up after a problem wholly right, a level down after one mostly missed."""
    levels: dict[str, int] = defaultdict(lambda: 1)
    for attempt in attempts:
        topic, level = attempt.problem.topic, attempt.problem.level
        if attempt.counts and attempt.score == 1 and level >= levels[topic]:
            levels[topic] = min(TOP_LEVEL, level + 1)
        elif attempt.counts and attempt.score < 0.5:
            levels[topic] = max(1, levels[topic] - (level <= levels[topic]))
    return levels


def _rested(
    problems: Sequence[ProblemRow], attempts: Sequence[Attempt], after: str
) -> Sequence[ProblemRow]:
    """Without the problem just left and those done last, as far as that leaves any."""
    for slug in [after, *(attempt.problem.slug for attempt in reversed(attempts[-RESTED:]))]:
        problems = [problem for problem in problems if problem.slug != slug] or problems
    return problems


def _fitting(
    problems: Sequence[ProblemRow], levels: Mapping[str, int], chance: Random
) -> ProblemRow:
    """One of those nearest the student's level; of two as near, the easier."""

    def distance(problem: ProblemRow) -> float:
        return abs(problem.level - levels[problem.topic] + 0.1)

    nearest = min(map(distance, problems))
    return chance.choice([problem for problem in problems if distance(problem) == nearest])


def _by_topic(problems: Iterable[ProblemRow]) -> dict[str, list[ProblemRow]]:
    topics: dict[str, list[ProblemRow]] = defaultdict(list)
    for problem in problems:
        topics[problem.topic].append(problem)
    return topics


def _needy(topics: Collection[str], mastery: Mapping[str, Mastery], chance: Random) -> str:
    weights = [(1.1 - mastery.get(topic, Mastery()).estimate) ** 2 for topic in topics]
    return chance.choices(list(topics), weights)[0]


def _is_weak(mastery: Mastery) -> bool:
    return mastery.problems >= WEAK_AFTER_PROBLEMS and mastery.estimate < WEAK_BELOW


def choose_next(
    attempts: Sequence[Attempt],
    problems: Sequence[ProblemRow],
    today: date,
    chance: Random,
    after: str = "",
) -> Pick | None:
    """`problems` are in the order of study. `after` is the slug of the one being left."""
    if not problems:
        return None
    mastery, records = mastery_by_topic(attempts, problems), standings(attempts)
    due, levels = due_dates(attempts), fitting_levels(attempts)
    pool = _rested(problems, attempts, after)
    options: dict[Pick, float] = {}

    if waiting := _by_topic(p for p in pool if p.id in due and due[p.id] <= today):
        problem = min(waiting[_needy(waiting, mastery, chance)], key=lambda p: due[p.id])
        options[Pick(problem, Why.DUE)] = DUE_SHARE

    # A problem that has run out of new figures cannot be passed, however often it is chosen.
    spent = {attempt.problem.id: attempt.is_repeat for attempt in attempts}
    passed = {id for id, record in records.items() if record.is_passed}
    unpassed = (p for p in pool if p.id not in passed and not spent.get(p.id))
    if weak := _by_topic(p for p in unpassed if _is_weak(mastery.get(p.topic, Mastery()))):
        problem = _fitting(weak[_needy(weak, mastery, chance)], levels, chance)
        options[Pick(problem, Why.WEAK)] = WEAK_SHARE

    if new := _by_topic(p for p in pool if p.id not in due):
        unknown = (topic for topic in new if mastery.get(topic, Mastery()).share is None)
        topic = next(unknown, None) or _needy(new, mastery, chance)
        why = Why.NEW if topic in mastery else Why.NEW_TOPIC
        options[Pick(_fitting(new[topic], levels, chance), why)] = NEW_SHARE

    if not options:
        return Pick(min(pool, key=lambda p: due[p.id]), Why.AHEAD)
    return chance.choices(list(options), list(options.values()))[0]


def drill_problems(
    mistake: str, attempts: Iterable[Attempt], problems: Sequence[ProblemRow]
) -> list[ProblemRow]:
    """Those that name the mistake. None names a slip such as a flipped sign: then, where it was."""
    if naming := [problem for problem in problems if mistake in problem.mistakes]:
        return naming
    made = {a.problem.id for a in attempts for row in a.variant.tries if row.mistake == mistake}
    return [problem for problem in problems if problem.id in made]


def choose_drill(
    mistake: str,
    attempts: Sequence[Attempt],
    problems: Sequence[ProblemRow],
    chance: Random,
    after: str = "",
) -> Pick | None:
    """Keeps to the topics that the student has begun, where the mistake can occur in those."""
    found = drill_problems(mistake, attempts, problems)
    begun = {attempt.problem.topic for attempt in attempts}
    pool = _rested([p for p in found if p.topic in begun] or found, attempts, after)
    return Pick(_fitting(pool, fitting_levels(attempts), chance), Why.DRILL) if pool else None
