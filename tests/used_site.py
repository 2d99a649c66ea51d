"""Makes the small used site whose backup every later release has to open.

    .venv/bin/python -m tests.used_site

Run this only while no release has gone out. After one, keep its file and add another beside it.
"""

import os
import tempfile
from pathlib import Path

DUMP = Path(__file__).parent / "reference" / "used-site.backup"
PASSWORD = "curtate-lifetime-42"
BUILT_IN = "fractional-udd"


def use_the_site():
    # Imported late, so that `main` can choose the data folder first.
    from django.test import Client

    from lifequiz.accounts.models import SitePolicy, User
    from lifequiz.authoring import drafts, uploads
    from lifequiz.courses import marks, regrading, reports, work
    from lifequiz.exams import service as exams
    from lifequiz.progress.models import Preference
    from problems.loading import load_bank
    from problems.spec.bank import bank_files
    from tests import authors, courses, samples, sittings

    load_bank({BUILT_IN: bank_files()[BUILT_IN]})
    SitePolicy(pk=1, sign_up_open=False).save()
    instructor = User.objects.create_superuser("instructor", PASSWORD)
    first = User.objects.create_user("first", PASSWORD, full_name="Élève Un")
    second = User.objects.create_user("second", PASSWORD, full_name="Student Two")
    Preference.objects.create(owner=first, life_tables_only=True)

    uploads.start_upload(instructor, "lives.csv", authors.LIVES.encode("utf-16"))
    authors.published(instructor, authors.on_table(authors.store(instructor).pin))
    authors.checked(drafts.start_draft(instructor, authors.PLAIN))
    sample = authors.published(instructor, samples.EVERY_KIND).current

    for user, typed in [(first, ["1,9 %", "0,980795"]), (None, ["83507/85916"])]:
        browser = Client(SERVER_NAME="localhost")
        if user:
            browser.force_login(user)
        page = browser.get(f"/problems/{BUILT_IN}/textbook/").url
        for text in typed:
            browser.post(page, {"part": 1, "answer": text})

    mock = sittings.sit(first, sample, 2)
    sittings.answer(mock, 1, sittings.survival)
    exams.hand_in(mock)

    course = courses.make_course(instructor, "Life tables")
    seats = [courses.enrol(course, student) for student in (first, second)]
    homework = courses.assign(course, sample, length=2, title="Homework")
    quiz = courses.assign(course, sample, title="Quiz", kind="quiz", minutes=30)
    for position in (1, 2):
        courses.answer(homework, seats[0], sittings.survival, position=position)
    courses.answer(homework, seats[1], sittings.death)
    sitting = work.start_quiz(quiz, seats[0])
    sittings.answer(sitting, 1, sittings.survival)
    exams.hand_in(sitting)
    marks.override(work.submission_of(quiz, seats[1], save=True), instructor, "Sat on paper", 7.5)

    # The key adds 101 where the question says 100. A student is right, and reports it.
    faulty = authors.published(instructor, authors.PLAIN.replace("x + 100", "x + 101"))
    regraded = courses.assign(course, faulty.current, title="Regraded")
    outcome = courses.answer(regraded, seats[1], lambda v: str(int(v.figures["x"]) + 100))
    reports.report(second, outcome.state.variant, "The key is one too many.")
    remedy = regrading.Remedy(authors.published(instructor).current)
    regrading.apply(regraded.items.get(), remedy, instructor, "The key was wrong.")

    # Long over, so that what the pages show does not depend on today's date.
    courses.let_pass(homework, 4000 * courses.DAY)


def main():
    import django

    with tempfile.TemporaryDirectory() as home:
        os.environ.update(LIFEQUIZ_HOME=home, DATABASE_URL="")
        os.environ["DJANGO_SETTINGS_MODULE"] = "lifequiz.settings"
        django.setup()
        from lifequiz import preparation
        from lifequiz.operations.backups import back_up

        preparation.prepare_database(bank=False)
        use_the_site()
        back_up(DUMP)
    print(f"Wrote {DUMP}")


if __name__ == "__main__":
    main()
