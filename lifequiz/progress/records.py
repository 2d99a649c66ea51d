"""Reads the plain rows from the database, in a number of queries that does not depend on them."""

import json
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from math import factorial
from typing import Any

from django.db.models import Q, QuerySet, TextField
from django.db.models.functions import Cast
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.practice.models import Aid, Answer, Variant
from lifequiz.progress.attempts import Attempt, ProblemRow, TryRow, VariantRow, score_attempts
from lifequiz.progress.models import Preference
from lifequiz.progress.sources import withheld_variants
from problems.grading.verdicts import Verdict
from problems.models import Problem, Topic
from problems.spec import catalogue


@dataclass(frozen=True)
class Record:
    """All that is known of one student."""

    attempts: list[Attempt]
    # Those that may be chosen for them, in the order of study.
    problems: list[ProblemRow]
    life_tables_only: bool


def problem_rows(problems: QuerySet[Problem]) -> list[ProblemRow]:
    fields = problems.values_list("pk", "slug", "title", "topic", "level", "mistake_ids")
    return [ProblemRow(*row[:5], tuple(row[5])) for row in fields]


def _chance(key: dict[str, Any]) -> float:
    if key["kind"] == "choice":
        return 1 / len(key["mistakes"])
    return 1 / factorial(len(key["order"])) if key["kind"] == "order" else 0


def _givens(figures: str) -> str:
    """Without the order of the options: shuffling them does not make a new question."""
    if '"#' not in figures:
        return figures
    return json.dumps({name: v for name, v in json.loads(figures).items() if name[0] != "#"})


def _tries(variants: QuerySet[Variant]) -> dict[int, list[TryRow]]:
    rows = Answer.objects.filter(variant__in=variants, try_number__gt=0).values_list(
        "variant", "part", "try_number", "created", "verdict", "aid", "mistake", "seconds"
    )
    right, blank, unaided = Verdict.RIGHT.value, Verdict.UNREADABLE.value, Aid.NONE.value
    tries: dict[int, list[TryRow]] = defaultdict(list)
    for variant, part, number, when, verdict, aid, mistake, seconds in rows.iterator(500):
        marks = (verdict == right, aid != unaided, verdict == blank)
        tries[variant].append(TryRow(part, number, when, *marks, mistake, seconds))
    return tries


def attempts_by_owner(
    variants: QuerySet[Variant], withheld: Collection[int] = ()
) -> dict[int, list[Attempt]]:
    """By user id. The caller answers for leaving out what its reader may not see."""
    # As text: thousands of parsed keys, all held at once, keep the garbage collector busy.
    texts = Cast("figures", TextField()), Cast("keys", TextField())
    rows = list(variants.values_list("pk", "owner", "problem", "mode", "opened", *texts))
    tries = _tries(variants)
    worked_on = Problem.objects.filter(pk__in={row[2] for row in rows})
    problems = {problem.id: problem for problem in problem_rows(worked_on)}
    owned: dict[int, list[VariantRow]] = defaultdict(list)
    for id, owner, problem, mode, opened, figures, keys in rows:
        if id not in withheld:
            chances = {int(part): _chance(key) for part, key in json.loads(keys).items()}
            row = VariantRow(
                id, problems[problem], mode, opened, _givens(figures), chances, tries[id]
            )
            owned[owner].append(row)
    zone = timezone.get_current_timezone()
    return {owner: score_attempts(found, zone) for owner, found in owned.items()}


def attempts_of(
    user: User | None, modes: Collection[str] | None = None, within: Q | None = None
) -> list[Attempt]:
    """Without anything that is not yet released. `within` is a condition on the variants."""
    if user is None:
        return []
    variants = user.variants.all() if modes is None else user.variants.filter(mode__in=modes)
    return attempts_by_owner(variants.filter(within or Q()), withheld_variants(user)).get(
        user.pk, []
    )


def keeps_to_life_tables(user: User | None) -> bool:
    return bool(user) and Preference.objects.filter(owner=user, life_tables_only=True).exists()


def record_of(
    user: User | None, modes: Collection[str] | None = None, within: Q | None = None
) -> Record:
    problems = problem_rows(Problem.objects.in_practice())
    if life_tables_only := keeps_to_life_tables(user):
        topics = catalogue.topics()
        problems = [p for p in problems if topics[p.topic].section == Topic.Section.LIFE_TABLES]
    return Record(attempts_of(user, modes, within), problems, life_tables_only)
