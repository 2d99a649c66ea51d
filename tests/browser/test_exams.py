"""The ways in which a timed paper could lose work, each in a real browser."""

import re
from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from lifequiz.exams import marks, service
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Answer, Variant
from tests.samples import stored_problem
from tests.sittings import HOUR, death, let_pass, saved_texts, sit, sit_quiz, survival


@pytest.fixture
def revision(live_server):
    return stored_problem()


@pytest.fixture
def sitting(student, revision):
    return sit(student, revision)


@pytest.fixture
def page(new_page, student, sitting):
    page = new_page(student)
    page.goto(sitting.get_absolute_url())
    return page


def box(page):
    return page.get_by_role("textbox", name="Answer")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def expect_saved(page):
    expect(page.locator("#save-state")).to_have_text("Saved")


def type_answer(page, text):
    box(page).fill(text)
    expect_saved(page)


def expect_question(page, position):
    expect(page.locator("h1")).to_contain_text(f"Question {position} of")


def variant_at(sitting, position):
    return sitting.questions.get(position=position).variant


def test_a_guest_sits_a_paper_from_start_to_solutions(new_page, revision, assert_accessible):
    page = new_page(viewport={"width": 375, "height": 700})
    page.goto("/exams/")
    page.get_by_label("Your own paper").check()
    page.get_by_label("Reading a life table").check()
    page.get_by_label("Questions").fill("2")
    assert_accessible(page)
    press(page, "Start the clock")
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"0:1[12]:"))
    [key] = Variant.objects.get().part_keys.values()
    page.get_by_role("radio").nth(key.right).check()
    page.get_by_label("Mark for review").check()
    expect(page.locator("[aria-current]")).to_have_accessible_name(
        re.compile("Answered ?, marked for review")
    )
    page.get_by_text("Normal distribution").click()
    page.locator("[name=z]").fill("1.645")
    page.keyboard.press("Enter")
    expect(page.locator("#normal-result")).to_have_text("Φ(1.645) = 0.95002")
    assert_accessible(page)
    page.get_by_text("Standard Select Survival Model").click()
    expect(page.locator(".exam-tables")).to_contain_text("99,327.82")
    press(page, "Next")
    press(page, "Check and hand in")
    expect(page.get_by_text("1 question is unfinished")).to_be_visible()
    press(page, "Hand in")
    expect(page.locator(".stats")).to_contain_text("1 of 2")
    assert_accessible(page)
    page.get_by_role("link", name="Go through the solutions").click()
    expect(page.get_by_role("heading", name="The wrong choices")).to_be_visible()
    assert_accessible(page)


def test_an_answer_is_saved_as_it_is_typed_and_survives_a_reload(page, sitting):
    type_answer(page, "3/4")
    assert saved_texts(sitting) == ["3/4"]
    expect(page.locator(".echo")).to_have_text("Read as 0.75.")
    question = page.locator("form .question").first.inner_text()
    page.reload()
    expect(box(page)).to_have_value("3/4")
    assert page.locator("form .question").first.inner_text() == question
    box(page).fill("0.8")
    page.keyboard.press("Enter")
    expect_question(page, 2)
    assert saved_texts(sitting) == ["0.8"]


def test_a_second_tab_resumes_and_the_first_undoes_nothing(page, sitting):
    type_answer(page, "0.1")
    second = page.context.new_page()
    second.goto(sitting.get_absolute_url())
    expect(box(second)).to_have_value("0.1")
    type_answer(second, "0.2")
    press(page, "Next")
    expect_question(page, 2)
    assert saved_texts(sitting) == ["0.2"]
    press(page, "Previous")
    expect_question(page, 1)
    type_answer(page, "0.3")
    second.evaluate("dispatchEvent(new Event('focus'))")
    expect(box(second)).to_have_value("0.3")


def test_a_closed_browser_resumes_where_it_was_with_less_time(page, new_page, student, sitting):
    press(page, "Next")
    expect_question(page, 2)
    type_answer(page, "0.4")
    page.context.close()
    let_pass(sitting, timedelta(minutes=20))
    page = new_page(student)
    page.goto("/exams/")
    page.get_by_role("link", name="Go on with it").click()
    expect_question(page, 2)
    expect(box(page)).to_have_value("0.4")
    expect(page.get_by_role("timer")).to_have_text(re.compile("0:39:"))


def test_a_dropped_connection_is_shown_and_retried(page, sitting):
    page.route("**/save/", lambda route: route.abort())
    box(page).fill("0.5")
    press(page, "Next")
    expect(page.locator("#trouble")).to_contain_text("Your last change is not saved yet")
    expect(box(page)).to_have_value("0.5")
    assert saved_texts(sitting) == []
    page.unroute("**/save/")
    expect_saved(page)
    expect(page.locator("#trouble")).to_be_empty()
    assert saved_texts(sitting) == ["0.5"]


def test_an_answer_typed_offline_is_sent_by_the_next_page_to_open(page, sitting):
    context = page.context
    context.set_offline(True)
    box(page).fill("0.6")
    expect(page.locator("#save-state")).to_have_text("Not saved")
    page.close()
    context.set_offline(False)
    page = context.new_page()
    page.goto(f"/exams/{sitting.pk}/hand-in/")
    expect(page.get_by_role("row", name="Question 1")).to_contain_text("0.6")


def test_the_servers_clock_decides_whatever_the_browsers_says(page, sitting):
    page.clock.set_system_time(datetime.now() + 5 * HOUR)
    type_answer(page, survival(variant_at(sitting, 1)))
    expect(page.get_by_role("timer")).to_have_text(re.compile("0:59:"))
    page.clock.set_system_time(datetime.now() - 5 * HOUR)
    let_pass(sitting, HOUR)
    box(page).fill("0.1")
    expect(page.get_by_text("Time ran out")).to_be_visible()
    expect(page.locator(".stats")).to_contain_text("1 of 3")


def test_a_change_counts_although_the_computers_clock_was_put_back(page, sitting):
    type_answer(page, "0.1")
    page.reload()
    page.clock.set_system_time(datetime.now() - HOUR)
    type_answer(page, "0.2")
    assert saved_texts(sitting) == ["0.2"]


def test_at_time_out_an_open_page_moves_on_to_the_results(page, sitting):
    type_answer(page, survival(variant_at(sitting, 1)))
    let_pass(sitting, sitting.deadline - datetime.now().astimezone() - timedelta(seconds=1.5))
    page.reload()
    expect(page.get_by_text("Time ran out")).to_be_visible()
    expect(page.locator(".stats")).to_contain_text("1 of 3")


def test_a_page_whose_time_is_up_learns_of_an_extension(page, sitting):
    service.extend(sitting, sitting.deadline + HOUR)
    page.clock.set_system_time(datetime.now() + HOUR)
    expect(page.get_by_role("timer")).to_have_text(re.compile("1:59:"))


def test_saved_answers_are_graded_though_the_browser_never_returns(page, student, sitting):
    type_answer(page, survival(variant_at(sitting, 1)))
    page.context.close()
    let_pass(sitting, 2 * HOUR)
    assert [result.mark.earned for result in marks.mock_results(student)] == [1]


def test_a_late_answer_and_a_repeated_hand_in_change_nothing(page, sitting):
    variant = variant_at(sitting, 1)
    type_answer(page, death(variant))
    first, second = page.context.new_page(), page.context.new_page()
    for tab in (first, second):
        tab.goto(f"/exams/{sitting.pk}/hand-in/")
    press(first, "Hand in")
    expect(first.locator(".stats")).to_contain_text("0 of 3")
    record = list(Sitting.objects.values()), list(Answer.objects.values())
    box(page).fill(survival(variant))
    second.evaluate("document.querySelector('form').submit()")
    for tab in (page, second):
        expect(tab.locator(".stats")).to_contain_text("0 of 3")
    assert (list(Sitting.objects.values()), list(Answer.objects.values())) == record


def test_every_kind_of_part_saves_and_no_response_holds_a_secret(new_page, student, revision):
    quiz, page, bodies = sit_quiz(student, revision), new_page(student), []

    def keep(route):
        response = route.fetch(max_redirects=0)
        bodies.append(f"{response.headers}{response.text()}")
        route.fulfill(response=response)

    page.route("**/exams/**", keep)
    page.goto(f"/exams/{quiz.pk}/1/")
    variant = variant_at(quiz, 1)
    page.locator("#part-1-answer").fill(death(variant))
    for cell, text in zip(page.locator(".cells input").all(), "12", strict=True):
        cell.fill(text)
    page.get_by_role("radio").last.check()
    for place, letter in zip(page.get_by_role("combobox").all(), "CAB", strict=True):
        place.select_option(letter)
    press(page, "Check and hand in")
    press(page, "Hand in")
    expect(page.get_by_text("Marks and solutions appear here")).to_be_visible()
    assert saved_texts(quiz) == [death(variant), "", "1\n2", "B", "C\nA\nB"]
    secrets = [survival(variant)[:7], str(variant.seed), "Find the deaths", "sample", "verdict"]
    assert len(bodies) > 3
    assert not [secret for secret in secrets if secret in "".join(bodies)]


def test_a_paper_can_be_sat_without_javascript(new_page, student, sitting):
    page = new_page(student, java_script_enabled=False)
    page.goto(sitting.get_absolute_url())
    box(page).fill(survival(variant_at(sitting, 1)))
    page.keyboard.press("Enter")
    expect_question(page, 2)
    press(page, "Check and hand in")
    press(page, "Hand in")
    expect(page.locator(".stats")).to_contain_text("1 of 3")
