"""Time a student's progress pages, alone and among others: python -m benchmarks.progress"""

import os
import tempfile
import time
from datetime import timedelta
from random import Random

import problems  # noqa: F401  (before numpy, as on the site: it sets the number of threads)

# isort: split
import django
from django.core.management import call_command
from django.db import connection, transaction
from django.test import Client
from django.utils import timezone

REPEATS = 7
PAGES = ["/", "/progress/", "/progress/history/", "/progress/next/"]
OTHERS = 200


def add_student(name, answers, drawn):
    """Half a year's work, of which seven first tries in ten are right."""
    from lifequiz.accounts.models import User
    from lifequiz.practice.models import Answer, Variant

    user, chance, rows = User.objects.create(username=name), Random(name), []
    while len(rows) < answers:
        like = chance.choice(drawn)
        when = timezone.now() - timedelta(days=180 * (1 - len(rows) / answers))
        variant = Variant.objects.create(
            owner=user,
            problem=like.problem,
            revision=like.revision,
            seed=len(rows),
            figures=like.figures | {"apart": str(len(rows))},
            keys=like.keys,
            opened=when,
        )
        for part in like.part_numbers:
            slips = (
                [] if chance.random() < 0.7 else [chance.choice(like.problem.mistake_ids or [""])]
            )
            for number, mistake in enumerate([*slips, None], 1):
                verdict = "right" if mistake is None else "wrong"
                marks = {"verdict": verdict, "mistake": mistake or "", "try_number": number}
                rows.append(Answer(variant=variant, part=part, created=when, seconds=200, **marks))
    Answer.objects.bulk_create(rows)
    return user


def copy_work(user, times):
    """In SQL, which is many times quicker. A copy's ids are the original's plus a multiple."""
    from lifequiz.accounts.models import User
    from lifequiz.practice.models import Answer, Variant

    answers = Answer.objects.filter(variant__owner=user)
    for copy in range(1, times + 1):
        other, shift = User.objects.create(username=f"other{copy}"), copy * 10**5
        changed = {
            "id": f"id + {shift}",
            "variant_id": f"variant_id + {shift}",
            "owner_id": other.pk,
        }
        for model, rows in ((Variant, user.variants), (Answer, answers)):
            columns = [field.column for field in model._meta.fields]
            table, (first, *_, last) = (
                model._meta.db_table,
                sorted(rows.values_list("pk", flat=True)),
            )
            values = ", ".join(str(changed.get(column, column)) for column in columns)
            with connection.cursor() as cursor:
                cursor.execute(
                    f"INSERT INTO {table} ({', '.join(columns)}) "
                    f"SELECT {values} FROM {table} WHERE id BETWEEN {first} AND {last}"
                )


def time_pages(users):
    from lifequiz.practice.models import Answer

    print(f"{Answer.objects.count():,} answers in all. Median milliseconds of CPU:")
    for user in users:
        client = Client(SERVER_NAME="localhost")
        client.force_login(user)
        for page in PAGES:
            times = []
            for _ in range(REPEATS):
                start = time.process_time()
                assert client.get(page).status_code in (200, 302)
                times.append(1000 * (time.process_time() - start))
            print(f"  {user.username:14}{page:20}{sorted(times)[REPEATS // 2]:6.0f}")


def main():
    from lifequiz.practice.variants import draw_variant
    from problems.loading import load_bank
    from problems.models import Problem

    call_command("migrate", verbosity=0)
    load_bank()
    drawn = [draw_variant(problem.current, 1) for problem in Problem.objects.in_practice()]
    with transaction.atomic():
        users = [add_student(f"{count}-answers", count, drawn) for count in (200, 5000)]
    time_pages(users)
    with transaction.atomic():
        copy_work(users[1], OTHERS)
    time_pages(users)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(LIFEQUIZ_HOME=home, DJANGO_SETTINGS_MODULE="lifequiz.settings")
        django.setup()
        main()
        connection.close()
