"""The committed backup opens whole. tests/used_site.py shows what was done on that site."""

import csv
import io

from django.core.management import call_command
from django.test import Client

from lifequiz.accounts.models import SitePolicy, User
from lifequiz.authoring.models import Upload
from lifequiz.courses.models import ProblemReport
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Answer, Variant
from problems.models import StoredTable
from tests.authors import LIVES
from tests.sittings import lives
from tests.small_bank import FILES
from tests.used_site import BUILT_IN, DUMP, PASSWORD


def signed_in(name):
    client = Client()
    client.post("/accounts/sign-in/", {"username": name, "password": PASSWORD})
    return client


def test_the_used_site_opens_whole(transactional_db, settings, monkeypatch):
    monkeypatch.setattr("problems.loading.bank_files", lambda: FILES)
    settings.PASSWORD_HASHERS = ["lifequiz.accounts.hashers.Argon2"]
    call_command("restore", DUMP)
    student, instructor = signed_in("first"), signed_in("instructor")
    assert not SitePolicy.current().sign_up_open

    answers = Answer.objects.filter(variant__problem__slug=BUILT_IN).order_by("pk")
    assert list(answers.values_list("variant__owner__is_guest", "text", "verdict")) == [
        (False, "1,9 %", "wrong"),
        (False, "0,980795", "right"),
        (True, "83507/85916", "wrong"),
    ]
    page = student.get(f"/work/{answers[0].variant_id}/").text
    assert all(text in page for text in ("Élève Un", "85,916", "0,980795"))

    # The sample problem has five parts and ten points, and only part (a) was ever answered.
    call_command("export_scores", "life-tables", stdout=(scores := io.StringIO()))
    rows = csv.DictReader(io.StringIO(scores.getvalue()))
    columns = ["Name", "Homework (out of 20)", "Quiz (out of 10)", "Regraded (out of 10)"]
    assert [[row[column] for column in columns] for row in rows] == [
        ["Élève Un", "4", "2", "0"],
        ["Student Two", "0", "7.5", "10"],
    ]
    assert ProblemReport.objects.get().text == "The key is one too many."

    mock = Sitting.objects.get(mode="mock")
    drawn = lives(Variant.objects.get(question__sitting=mock))
    review = student.get(f"/exams/{mock.pk}/1/").text
    assert f"{drawn[1] / drawn[0]:.6f}" in review
    assert f"{drawn[0]:,.0f}" in review

    assert bytes(Upload.objects.get().data).decode("utf-16") == LIVES
    table = StoredTable.objects.get(title="Secret lives")
    assert "504" in instructor.get(f"/authoring/tables/{table.pk}/").text
    pinned = User.objects.get(username="instructor").problems.get(current__tables__isnull=False)
    assert "At age" in student.get(f"/problems/{pinned.slug}/", follow=True).text
    for path in ("/", "/progress/", "/progress/history/", "/exams/", "/courses/life-tables/"):
        assert student.get(path).status_code == instructor.get(path).status_code == 200
