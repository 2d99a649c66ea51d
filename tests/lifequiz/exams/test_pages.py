import re

import pytest

from lifequiz.exams import service
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Variant
from tests.sittings import HOUR, answer, death, let_pass, saved_texts, sit, sit_quiz, survival

OWN = {"paper": "own", "topics": ["reading-tables"], "length": 4, "answers": "choices"}


@pytest.fixture
def browser(client_for, student):
    return client_for(student)


def words(response):
    return " ".join(re.sub(r"<[^>]+>", " ", response.text).split())


def test_a_visitor_starts_one_paper_as_a_guest_at_six_minutes_a_question(client, revision):
    assert "only the long-term half of Exam FAM" in client.get("/exams/").text
    first, second = client.post("/exams/", OWN), client.post("/exams/", OWN)
    sitting = Sitting.objects.get()
    assert first.url == second.url == f"/exams/{sitting.pk}/1/"
    assert sitting.owner.is_guest
    assert round((sitting.deadline - sitting.started).total_seconds() / 60) == 24
    assert client.get(first.url).text.count('type="radio"') == 5
    assert "Go on with it" in client.get("/exams/").text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"topics": []}, "Choose at least one topic."),
        ({"topics": ["annuities"]}, "not one of the available choices"),
        ({"length": 41}, "Choose from 1 to 40 questions."),
        ({"length": ""}, "Choose from 1 to 40 questions."),
        ({"length": "many"}, "Enter a whole number."),
        ({"paper": "other"}, "Choose one of the papers."),
    ],
)
def test_a_bad_choice_of_paper_says_why(client, revision, change, message):
    response = client.post("/exams/", OWN | change)
    assert (response.status_code, message in response.text) == (422, True)
    assert not Sitting.objects.exists()


def test_without_javascript_each_button_saves_and_moves(browser, student, revision):
    sitting = sit(student, revision)
    base = sitting.get_absolute_url()
    browser.get(f"{base}1/")
    form = {"answer-1": "3/4", "was-1": "", "marked": "1", "was-marked": "0", "go": "3"}
    assert browser.post(f"{base}1/", form, follow=True).redirect_chain == [(f"{base}3/", 302)]
    assert browser.get(base).url == f"{base}3/"
    assert browser.post(f"{base}3/", {"go": "99"}).url == f"{base}3/"
    summary = words(browser.post(f"{base}3/", {"go": "end"}, follow=True))
    assert "Question 1 3/4 Answered For review Question 2 – Not opened" in summary


def test_moving_on_from_a_stale_page_undoes_nothing(browser, student, revision):
    sitting = sit(student, revision)
    answer(sitting, 1, "newer", marked=True)
    stale = {"answer-1": "older", "was-1": "older", "was-marked": "0", "go": "2"}
    browser.post(f"/exams/{sitting.pk}/1/", stale)
    assert saved_texts(sitting) == ["newer"]
    assert sitting.questions.first().marked


def test_a_right_and_a_wrong_answer_get_the_same_pages_until_the_release(
    browser, student, revision
):
    quiz = sit_quiz(student, revision)
    base = quiz.get_absolute_url()
    variant = service.open_question(quiz.questions.get())

    def seen(text):
        saved = browser.post(f"{base}1/save/", {"answer-1": text}).text
        pages = [browser.get(base + path, follow=True).text for path in ("1/", "hand-in/", "")]
        changing = r'\d{13}|\d:\d\d:\d\d|value="\w{64}"|' + text.rstrip("0") + "0*"
        return re.sub(changing, "", saved + "".join(pages))

    assert seen(survival(variant)) == seen(death(variant))
    answer(quiz, 1, death)
    service.hand_in(quiz)
    for path in ("", "1/", "hand-in/"):
        page = browser.get(base + path, follow=True).text
        assert "Marks and solutions appear here on" in page
        assert not re.search(f"Wrong|Score|A sample|{survival(variant)}", page)
    let_pass(quiz, 2 * HOUR)
    assert survival(variant) in browser.get(f"{base}1/").text


def test_practice_pages_do_not_open_an_exams_variant(browser, student, revision):
    variant = answer(sit(student, revision), 1, "1")
    for url in (f"/work/{variant.pk}/", f"/problems/sample/1/{variant.seed}/"):
        assert browser.get(url).status_code == 404
        assert browser.post(url, {"part": 1, "do": "solution"}).status_code == 404


@pytest.mark.parametrize("path", ["", "1/", "1/save/", "clock/", "hand-in/", "discard/"])
def test_only_its_owner_reaches_a_paper(client, client_for, student, outsider, revision, path):
    sitting = sit(student, revision)
    url = sitting.get_absolute_url() + path
    for other in (client, client_for(outsider)):
        assert {other.get(url).status_code, other.post(url).status_code} in ({404}, {404, 405})
    assert Sitting.objects.get().is_running


def test_results_give_topics_mistakes_and_every_solution(browser, student, revision):
    sitting = sit(student, revision, 4)
    answer(sitting, 1, survival)
    answer(sitting, 2, death)
    answer(sitting, 3, "<b>x</b>")
    page = words(browser.post(f"/exams/{sitting.pk}/hand-in/", follow=True))
    mistake = revision.spec.mistake("death-for-survival").name
    assert "Points 1 of 4 Score 25%" in page
    assert "Reading a life table 1 of 4" in page
    assert f"2. A sample Likely mistake: {mistake} Wrong" in page
    assert "<b>x</b>" not in browser.get(f"/exams/{sitting.pk}/3/").text
    never_opened = words(browser.get(f"/exams/{sitting.pk}/4/"))
    assert f"Answer: {survival(sitting.questions.last().variant)}" in never_opened
    assert "A paper" in browser.get("/exams/").text


def test_a_finished_mock_is_on_the_progress_chart(browser, student, revision):
    sitting = sit(student, revision, 8)
    answer(sitting, 1, survival)
    let_pass(sitting, HOUR)
    assert re.search(r"Mock exams .* 1[23](\.5)?%", words(browser.get("/progress/")))


def test_a_solution_includes_the_earlier_part_that_it_builds_on(browser, student, revision):
    sitting = sit(student, revision, 1, parts=[2], choices=True)
    service.hand_in(sitting)
    page = words(browser.get(f"/exams/{sitting.pk}/1/"))
    assert "Results that the solution uses" in page
    assert "Find the deaths." in page
    assert "The wrong choices" in page


def test_only_a_running_mock_can_be_discarded(browser, student, revision):
    running, done, quiz = (
        sit(student, revision),
        sit(student, revision),
        sit_quiz(student, revision),
    )
    answer(running, 1, "1")
    service.hand_in(done)
    for sitting in (running, done, quiz):
        browser.post(f"/exams/{sitting.pk}/discard/")
    assert set(Sitting.objects.all()) == {done, quiz}
    assert not Variant.objects.exists()


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"z": "1.96"}, "= 0.97500"),
        ({"z": "−1"}, "= 0.15866"),
        ({"z": "0,5"}, "= 0.69146"),
        ({"p": "95%"}, "z = 1.64485"),
        ({"p": "0.5"}, "z = 0.00000"),
        ({"p": "1"}, "above 0 and below 1"),
        ({"z": "1/0"}, "unreadable"),
        ({}, "Fill in either box."),
    ],
)
def test_the_normal_calculator_agrees_with_printed_tables(client, db, query, shown):
    assert shown in client.get("/exams/normal/", query).text
