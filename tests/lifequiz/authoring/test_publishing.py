import pytest

from lifequiz.accounts import personal_data
from lifequiz.authoring import checks
from lifequiz.authoring.drafts import save_draft, start_draft
from lifequiz.authoring.models import Draft
from lifequiz.practice.models import Answer
from lifequiz.refusals import Refused
from problems.loading import load_bank
from problems.models import Problem, StoredTable, Visibility
from problems.spec.checker import check
from problems.spec.problem import load_problem
from tests.authors import PLAIN, checked, on_table, publish, published, store

pytestmark = pytest.mark.usefixtures("author")

RARE_FAULT = PLAIN.replace("x + 100", "x + 100 + 0 / (x - 17)")


def answer(client, problem):
    url = f"/problems/{problem.slug}/1/5/"
    client.post(url, {"part": 1, "answer": "1"})
    return url


def test_a_check_in_slices_finds_what_one_run_finds(instructor, monkeypatch):
    monkeypatch.setattr(checks, "SLICE_SECONDS", 0)
    source = RARE_FAULT.replace("parts:", "require: x < 19 and x > 15\nparts:")
    run = checks.start_check(start_draft(instructor, source))
    for _ in range(5):
        checks.advance(run)
        run.refresh_from_db()
    assert run.seeds_done == 5
    monkeypatch.setattr(checks, "SLICE_SECONDS", 60)
    checks.advance(run)
    assert checks.report_of(run) == check(load_problem(source))
    assert len(checks.report_of(run).faults) == 3


def test_a_problem_is_written_checked_and_published_with_plain_form_posts(author, instructor):
    url = author.post("/authoring/start/").url
    data = {"base": Draft.objects.get().source, "version": 1, "f-title": "Mine", "do": "check"}
    page = author.post(url, data, follow=True)
    while not page.context["run"].finished:
        page = author.post(f"{url}check/", follow=True)
    assert "Answers to part (a)" in page.text
    author.post(f"{url}publish/", page.context["form"].initial)
    assert list(instructor.problems.values_list("title", "visibility")) == [("Mine", "private")]


def test_a_fault_links_to_the_figures_that_show_it(author, instructor):
    draft = start_draft(instructor, RARE_FAULT)
    checked(draft)
    page = author.get(f"{draft.get_absolute_url()}check/").text
    assert "Division by zero" in page
    assert "?fault=0" in page
    assert "Add 100 to 17." in author.get(f"{draft.get_absolute_url()}?fault=0").text


def test_a_variant_that_outruns_its_deadline_ends_the_check(instructor, monkeypatch):
    monkeypatch.setattr(checks, "VARIANT_SECONDS", -1)
    run = checked(start_draft(instructor, PLAIN))
    assert run.seeds_done == 1
    assert "takes too long" in checks.report_of(run).faults[0].message


def test_publishing_needs_a_finished_clean_check_of_that_very_text(instructor):
    draft = start_draft(instructor, PLAIN)
    unfinished = checks.start_check(draft)
    with pytest.raises(Refused, match="clean"):
        checks.publish_draft(draft, unfinished.pk, Visibility.OPEN)
    clean = checked(draft)
    save_draft(draft, RARE_FAULT, None)
    with pytest.raises(Refused, match="changed"):
        checks.publish_draft(draft, clean.pk, Visibility.OPEN)
    with pytest.raises(Refused, match="clean"):
        publish(draft)
    assert not Problem.objects.exists()


@pytest.mark.parametrize(
    ("visibility", "to_colleague", "to_student"),
    [("private", False, False), ("shared", True, False), ("open", True, True)],
)
def test_who_may_use_a_problem(
    instructor, colleague, client, client_for, visibility, to_colleague, to_student
):
    problem, other = published(instructor, visibility=visibility), client_for(colleague)
    assert problem in Problem.objects.usable_by(instructor)
    assert (problem in Problem.objects.usable_by(colleague)) == to_colleague
    assert (problem in Problem.objects.in_practice()) == problem.is_in_practice == to_student
    assert (client.get(f"/problems/{problem.slug}/1/5/").status_code == 200) == to_student
    url = f"/authoring/problems/{problem.slug}/"
    for page in ("", "preview/", "export/"):
        assert (other.get(url + page).status_code == 200) == to_colleague
    other.post("/authoring/start/", {"copy": problem.slug})
    assert colleague.drafts.exists() == to_colleague
    assert other.post(url, {"retired": "yes"}).status_code == 404
    assert other.get(f"{url}1/").status_code == 404


def test_one_file_name_serves_two_instructors_and_a_later_bank(instructor, colleague, tmp_path):
    own = [published(user) for user in (instructor, colleague)]
    (tmp_path / "sample.yaml").write_text(PLAIN + "# built in\n")
    load_bank({"sample": tmp_path / "sample.yaml"})
    assert Problem.objects.in_practice().count() == 3
    assert [Problem.objects.get(pk=p.pk).current.source for p in own] == [PLAIN, PLAIN]


def test_revisions_have_a_diff_and_a_way_back_and_served_variants_keep_theirs(
    author, instructor, client
):
    problem = published(instructor)
    served, draft = answer(client, problem), Draft.objects.get()
    save_draft(draft, PLAIN.replace("100", "300"), None)
    publish(draft)
    assert "Add 100" in client.get(served).text
    url = f"/authoring/problems/{problem.slug}/"
    assert "<del>    answer: x + 100</del>" in author.get(f"{url}2/").text
    save_draft(draft, "unpublished: work", None)
    author.post(f"{url}1/")
    assert [d.source for d in Draft.objects.order_by("pk")] == [PLAIN, "unpublished: work"]
    draft.refresh_from_db()
    assert publish(draft).current.number == 3


def test_an_answered_problem_is_retired_and_another_is_deleted(author, instructor, client):
    answered, _ = published(instructor), published(instructor)
    url = answer(client, answered)
    for draft in Draft.objects.all():
        author.post(f"{draft.get_absolute_url()}delete/")
    assert list(Problem.objects.values_list("pk", "retired")) == [(answered.pk, True)]
    assert client.get(url).status_code == 200


def test_students_work_outlives_the_authors_account_and_table(instructor, client):
    source = on_table(store(instructor).pin)
    url = answer(client, published(instructor, source))
    data = personal_data.export(instructor)
    assert data["problems"]["problems"][0]["revisions"][0]["source"] == source
    assert data["authoring"]["drafts"][0]["source"] == source
    personal_data.delete(instructor)
    problem = Problem.objects.get()
    assert (problem.owner, problem.retired, problem.current.tables.count()) == (None, True, 1)
    assert (Answer.objects.count(), StoredTable.objects.count()) == (1, 0)
    assert client.get(url).status_code == 200


@pytest.mark.parametrize(
    ("before", "status"),
    [(Visibility.PRIVATE, 404), (Visibility.SHARED, 404), (Visibility.OPEN, 200)],
)
def test_a_link_opens_an_earlier_revision_only_if_students_had_it(
    instructor, student, client_for, before, status
):
    problem = published(instructor, visibility=before)
    save_draft(problem.draft, PLAIN.replace("100", "200"), None)
    publish(problem.draft, Visibility.OPEN)
    client = client_for(student)
    assert client.get(f"/problems/{problem.slug}/1/5/").status_code == status
    assert client.get(f"/courses/reports/new/{problem.slug}/1/5/").status_code == status
    assert client.get(f"/problems/{problem.slug}/2/5/").status_code == 200
