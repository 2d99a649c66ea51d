import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.exams import service as exams
from lifequiz.practice import service
from lifequiz.practice.models import TEXTBOOK, Mode, Variant
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.variants import draw_variant
from lifequiz.progress import records, sources
from lifequiz.progress.report import report_on
from problems.loading import publish
from problems.models import Problem
from tests.samples import EVERY_KIND, number_problem, stored_problem

pytestmark = pytest.mark.django_db

SEVENTHS = number_problem("mistakes: {row-too-late: (x + 1) / 7}", "  x: integer(100, 90000)")
CHOICE = """slug: sample
title: A choice
topic: reading-tables
level: 1
parts:
  - kind: choice
    ask: Which is a probability?
    options: [{text: A half, right: true}, {text: Two}, {text: Three}, {text: Four}]
"""
HTMX = {"HX-Request": "true"}


@pytest.fixture
def sevenths():
    return stored_problem(SEVENTHS, "sevenths")


def given(user, revision, seed, **options):
    variant = draw_variant(revision, seed, **options)
    variant.owner = user
    variant.save()
    return variant


def right(variant):
    return f"{variant.figures['x']}/7"


def slip(variant):
    return f"({variant.figures['x']}+1)/7"


def answer(variant, *typists):
    for typist in typists:
        service.submit(variant, 1, typist(variant), PRACTICE)
    return variant


def sit(user, revision, typist, **options):
    deadline = timezone.now() + timedelta(hours=1)
    sitting = exams.start(
        user, [exams.Planned(revision.pk)], title="A", deadline=deadline, **options
    )
    question = sitting.questions.get()
    exams.save(question, exams.Changes({1: typist(exams.open_question(question))}))
    return sitting


def figures_on(client, url):
    return re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", client.get(url).text)


def test_a_visitor_is_told_what_to_do_and_nothing_is_stored(client, sevenths):
    with CaptureQueriesContext(connection) as queries:
        assert "Nothing answered yet" in client.get("/progress/").text
        assert "Practise next" in client.get("/progress/history/").text
        assert "not begun" in client.get("/progress/next/", follow=True).text
    assert all(query["sql"].startswith("SELECT") for query in queries)
    assert not User.objects.exists()


def test_a_guest_has_progress_from_the_first_answer(client, sevenths):
    typed = slip(draw_variant(sevenths, 5))
    client.post("/problems/sevenths/1/5/", {"part": 1, "answer": typed})
    page = client.get("/progress/").text
    assert "Too little evidence" in page
    assert "/progress/drill/?mistake=row-too-late" in page
    assert "/progress/next/" in client.get("/").text


def test_the_history_reopens_a_variant_as_it_was_after_a_revision(student, client_for, sevenths):
    variant = answer(given(student, sevenths, 1), slip, right)
    publish(sevenths.problem, sevenths.source.replace("Divide", "Share"))
    client = client_for(student)
    [entry] = client.get("/progress/history/").context["entries"]
    assert entry.outcome == ("warning", "Right on a retry")
    page = client.get(entry.url).text
    assert "Divide" in page
    assert slip(variant) in page
    assert right(variant) in page


def test_only_the_first_unaided_try_scores(student, outsider, sevenths):
    answer(given(student, sevenths, 1), right)
    answer(given(student, sevenths, 2), slip, right)
    hinted = given(student, stored_problem(), TEXTBOOK, parts=[1])
    service.show_hint(hinted, 1, 1, PRACTICE)
    service.submit(hinted, 1, "0.8", PRACTICE)
    service.show_solution(given(student, sevenths, 3), 1, PRACTICE)
    answer(given(outsider, sevenths, 4), right)
    report = report_on(student)
    assert (report.variants, report.percent) == (4, 25)
    outcomes = [entry.outcome[1] for entry in report.latest]
    assert outcomes == ["Not solved", "Right with help", "Right on a retry", "Right first time"]


def test_the_textbook_figures_count_once_across_revisions(student):
    service.show_solution(given(student, stored_problem(), TEXTBOOK), 1, PRACTICE)
    revised = stored_problem(EVERY_KIND.replace("Multiply.", "Scale it."))
    service.submit(given(student, revised, TEXTBOOK), 1, "0.8", PRACTICE)
    assert report_on(student).percent == 0


def test_shuffled_options_do_not_make_a_new_question(student):
    revision = stored_problem(CHOICE)
    variants = [given(student, revision, seed) for seed in range(4)]
    for variant in variants:
        service.submit(variant, 1, variant.part_keys[1].printed, PRACTICE)
    assert len({variant.figures["#1"] for variant in variants}) > 1
    first, *others = records.attempts_of(student)
    assert (first.earned, first.possible) == (0.75, 0.75)
    assert all(attempt.is_repeat for attempt in others)


@pytest.mark.parametrize("handed_in", [False, True])
@pytest.mark.parametrize("mode", [Mode.MOCK, Mode.QUIZ])
def test_unreleased_work_changes_nothing(student, client_for, sevenths, mode, handed_in):
    answer(given(student, sevenths, 1), right)
    client, urls = client_for(student), ["/progress/", "/progress/history/"]
    before = [figures_on(client, url) for url in urls]
    sitting = sit(student, sevenths, slip, mode=mode, release=timezone.now() + timedelta(days=1))
    if handed_in:
        exams.hand_in(sitting)
    assert [figures_on(client, url) for url in urls] == before


def test_a_finished_mock_is_charted_and_links_to_its_review(student, client_for, sevenths):
    sitting = sit(student, sevenths, right)
    exams.hand_in(sitting)
    for topic in ("", "reading-tables"):
        report = report_on(student, topic=topic)
        [series] = report.score_chart.series
        assert (series.label, series.points) == ("Mock exams", [(timezone.localdate(), 1)])
    assert report.latest[0].url == f"/exams/{sitting.pk}/1/"
    assert client_for(student).get(report.latest[0].url).status_code == 200


def test_another_app_registers_its_links_and_what_it_withholds(student, sevenths, monkeypatch):
    shown, hidden = (answer(given(student, sevenths, n, mode=Mode.HOMEWORK), right) for n in (1, 2))
    monkeypatch.setattr(sources, "_sources", {})
    source = sources.Source(lambda ids: {id: f"/set/{id}/" for id in ids}, lambda _: [hidden.pk])
    sources.register(Mode.HOMEWORK, source)
    assert [entry.url for entry in report_on(student).latest] == [f"/set/{shown.pk}/"]


def test_another_viewer_gets_the_chosen_work_and_no_links_into_it(student, sevenths):
    answer(given(student, sevenths, 1), slip)
    exams.hand_in(sit(student, sevenths, right))
    report = report_on(student, modes=[Mode.PRACTICE], is_own=False)
    assert [series.label for series in report.score_chart.series] == ["Practice"]
    assert (report.percent, [entry.url for entry in report.latest]) == (0, [""])


def test_a_drill_says_why_and_goes_on_drilling(student, client_for, sevenths):
    stored_problem(SEVENTHS, "more-sevenths")
    stored_problem(number_problem(), "no-such-mistake")
    client, url, met = client_for(student), "/progress/drill/?mistake=row-too-late", []
    for _ in range(4):
        here = client.get(url).url
        page = client.get(here)
        assert "You are drilling a mistake" in page.text
        variant = page.context["variant"]
        met.append(variant.problem.slug)
        form = page.context["display"].parts[0].url
        reply = client.post(form, {"part": 1, "answer": right(variant)}, headers=HTMX)
        assert "Go on drilling" in reply.text
        url = reply.context["onward_url"]
    assert sorted(met) == ["more-sevenths"] * 2 + ["sevenths"] * 2


def test_the_reason_lasts_through_a_form_sent_without_javascript(client, sevenths):
    reply = client.post("/problems/sevenths/1/5/?why=due", {"part": 1, "answer": "1"}, follow=True)
    assert "due for review" in reply.text


def test_a_student_can_keep_to_life_tables_and_change_their_mind(student, client_for, sevenths):
    stored_problem(SEVENTHS.replace("reading-tables", "premiums"), "priced")
    client, url = client_for(student), "/progress/next/?after=sevenths"
    assert "/priced/" in client.get(url).url
    client.post("/progress/scope/", {"life_tables_only": "on"})
    assert "/sevenths/" in client.get(url).url
    assert "/sevenths/" in client.get("/progress/drill/?mistake=row-too-late&after=sevenths").url
    client.post("/progress/scope/")
    assert "/priced/" in client.get(url).url


def test_a_retired_problem_stays_in_the_history_but_is_never_chosen(student, client_for, sevenths):
    answer(given(student, sevenths, 1), slip)
    Problem.objects.update(retired=True)
    client = client_for(student)
    page = client.get("/progress/").text
    assert "A sample" in page
    assert "Drill this" not in page
    assert "There is no problem to practise" in client.get("/progress/next/", follow=True).text


@pytest.mark.parametrize(
    "url",
    [
        "/progress/?topic=%00<b>",
        "/progress/?topic=premiums",
        "/progress/history/?topic=<b>&page=-9x",
        "/progress/drill/",
        "/progress/drill/?mistake=%00<b>",
        "/progress/next/?after=%00",
        "/problems/sevenths/1/5/?why=drill&mistake=<b>",
        "/problems/sevenths/1/5/?why=<b>",
    ],
)
def test_a_mangled_link_still_gives_a_page(student, client_for, sevenths, url):
    answer(given(student, sevenths, 1), right)
    page = client_for(student).get(url, follow=True)
    assert page.status_code == 200
    assert "drilling" not in page.text


def test_pages_only_read_and_in_no_more_queries_for_more_work(student, client_for, sevenths):
    client = client_for(student)

    def counts(seeds):
        for seed in seeds:
            revision = stored_problem(SEVENTHS, f"sevenths-{seed}")
            answer(given(student, revision, seed), slip, right)
        exams.hand_in(sit(student, sevenths, slip))
        for url in ("", "history/", "next/", "drill/?mistake=row-too-late"):
            with CaptureQueriesContext(connection) as queries:
                client.get(f"/progress/{url}")
            # PostgreSQL streams a SELECT through a cursor, which it declares.
            assert all(query["sql"].startswith(("SELECT", "DECLARE")) for query in queries)
            yield len(queries)

    assert list(counts([1])) == list(counts(range(2, 30)))
    assert len(client.get("/progress/history/?page=2").context["entries"]) == 31 - 25


def test_a_class_is_read_in_three_queries(student, outsider, sevenths, django_assert_num_queries):
    answer(given(student, sevenths, 1), right)
    answer(given(outsider, sevenths, 1), slip)
    with django_assert_num_queries(3):
        found = records.attempts_by_owner(Variant.objects.all())
    scores = {owner: [(a.score, a.counts) for a in attempts] for owner, attempts in found.items()}
    assert scores == {student.pk: [(1, True)], outsider.pk: [(0, True)]}
