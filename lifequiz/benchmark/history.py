"""Past work in bulk, written straight into the scratch database."""

from collections.abc import Sequence
from datetime import timedelta
from functools import cache
from itertools import cycle
from pathlib import Path
from random import Random

from django.db import connection, transaction
from django.db.models import Max, Min
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.benchmark import people
from lifequiz.courses.models import Course, Submission
from lifequiz.practice.models import Answer, Variant
from lifequiz.practice.variants import draw_variant


@cache
def _drawn() -> list[Variant]:
    return [draw_variant(problem.current, 1) for problem in people.bank() if problem.current]


@transaction.atomic
def practise(user: User, answers: int) -> None:
    """Half a year's work, in which seven first tries in ten are right."""
    chance = Random(user.username)
    rows: list[Answer] = []
    while len(rows) < answers:
        like = chance.choice(_drawn())
        when = timezone.now() - timedelta(days=180 * (1 - len(rows) / answers))
        variant = Variant.objects.create(
            owner=user,
            problem=like.problem,
            revision=like.revision,
            seed=len(rows),
            figures=like.figures | {"apart": str(len(rows))},
            keys=like.keys,
            solved=True,
            opened=when,
        )
        for part in like.part_numbers:
            slip = ("wrong", chance.choice(like.problem.mistake_ids or [""]))
            tries = [("right", "")] if chance.random() < 0.7 else [slip, ("right", "")]
            for number, (verdict, mistake) in enumerate(tries, 1):
                marks = {"verdict": verdict, "mistake": mistake, "try_number": number}
                rows.append(Answer(variant=variant, part=part, created=when, seconds=200, **marks))
    Answer.objects.bulk_create(rows)


@transaction.atomic
def copy_until(total: int, user: User, others: Sequence[User]) -> None:
    """Give others copies of this user's work, in SQL, which is many times quicker."""
    answers = Answer.objects.filter(variant__owner=user)
    own = {Variant: user.variants.all(), Answer: answers}
    spans = {model: rows.aggregate(low=Min("pk"), high=Max("pk")) for model, rows in own.items()}
    copies = range(Answer.objects.count(), total, answers.count())
    for _, other in zip(copies, cycle(others), strict=False):
        shift = Variant.objects.aggregate(high=Max("pk"))["high"]
        changed = {"variant_id": f"variant_id + {shift}", "owner_id": str(other.pk)}
        for model, span in spans.items():
            table, columns = model._meta.db_table, [str(f.column) for f in model._meta.fields]
            changed["id"] = f"id + {shift}" if model is Variant else "NULL"
            values = ", ".join(changed.get(column, column) for column in columns)
            with connection.cursor() as cursor:
                cursor.execute(
                    f"INSERT INTO {table} ({', '.join(columns)}) SELECT {values} FROM {table} "
                    f"WHERE id BETWEEN {span['low']} AND {span['high']}"
                )


def copy_site(home: Path) -> Path:
    copy = home.with_name("copy")
    copy.mkdir()
    with connection.cursor() as cursor:
        cursor.execute("VACUUM INTO %s", [str(copy / Path(connection.settings_dict["NAME"]).name)])
    return copy


@transaction.atomic
def marked_course(title: str, students: Sequence[User], assignments: int) -> Course:
    """Of every twenty cells, one is not started, one in progress and two are late."""
    course, chance, now = people.add_course(title, students), Random(title), timezone.now()
    seats, bank = list(course.enrolments.all()), people.bank()
    for column in range(assignments):
        assignment = people.assign(course, chance.sample(bank, 5))
        Submission.objects.bulk_create(
            Submission(
                assignment=assignment,
                enrolment=seat,
                started=now,
                earned=chance.randint(0, int(assignment.points)) * (0.9 if kind in (2, 3) else 1),
                penalty=0.5 * (kind in (2, 3)),
                finished=kind > 1,
            )
            for number, seat in enumerate(seats, column)
            if (kind := number % 20)
        )
    return course
