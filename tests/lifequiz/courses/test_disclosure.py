"""What course work tells a student or a colleague, and what it keeps back."""

import pytest
from django.utils.html import strip_tags

from lifequiz.accounts import personal_data
from lifequiz.courses import assignments, enrolment, marks, printing, work
from lifequiz.exams import service as exams
from lifequiz.progress.records import attempts_of
from problems.loading import publish
from problems.models import Problem, Visibility
from tests import sittings
from tests.authors import PLAIN
from tests.courses import DAY, HOUR, answer, assign, let_pass
from tests.sittings import survival


def sit(quiz, seat):
    """One part of five is right."""
    sitting = work.start_quiz(quiz, seat)
    sittings.answer(sitting, 1, survival)
    exams.hand_in(sitting)
    return sitting


def words(response):
    return " ".join(strip_tags(response.text.replace("</dt>", " ")).split())


def test_previews_stay_out_of_an_instructor_s_progress(homework, quiz, instructor, seat):
    for each in (enrolment.preview_seat(homework.course, instructor), seat):
        answer(homework, each, survival)
        sit(quiz, each)
    let_pass(quiz, DAY)
    assert (len(attempts_of(instructor)), len(attempts_of(seat.user))) == (0, 2)


def test_a_late_quiz_s_results_lead_with_the_mark_that_counts(course, revision, seat, client_for):
    quiz = assign(course, revision, kind="quiz", late_days=1, late_penalty=25, solutions="once")
    let_pass(quiz, 2 * HOUR)
    page = words(client_for(seat.user).get(sit(quiz, seat).get_absolute_url()))
    assert "Your mark 1.5 of 10 Score 15%" in page
    assert "Your answers scored 2 of 10, as listed below. Starting late cost 0.5 of" in page
    exported = personal_data.export(seat.user)
    assert exported["courses"]["enrolments"][0]["work"][0]["points"] == 1.5
    assert "points" not in exported["exams"][0]


@pytest.mark.parametrize(
    ("change", "mark", "why"),
    [
        ("none", "2 of 10", None),
        ("override", "7 of 10", "Your instructor set your mark: Ill."),
        ("excuse", "Excused", "Your instructor excused you from this: Ill."),
        ("full", "10 of 10", "Question 1 gives everyone full credit."),
    ],
)
def test_a_quiz_s_results_explain_a_changed_mark(
    quiz, seat, instructor, client_for, change, mark, why
):
    sitting = sit(quiz, seat)
    let_pass(quiz, DAY)
    if change == "full":
        quiz.items.update(credit="full")
        assignments.refresh(quiz)
    elif change != "none":
        marks.override(quiz.submissions.get(), instructor, "Ill.", 7, excused=change == "excuse")
    page = words(client_for(seat.user).get(sitting.get_absolute_url()))
    assert f"Your mark {mark}" in page
    assert why in page if why else "Your answers scored" not in page


def test_giving_up_one_part_does_not_reveal_the_key_of_another(course, revision, seat, client_for):
    homework, client = assign(course, revision, tries=1, solutions="once"), client_for(seat.user)
    key = survival(answer(homework, seat, "1.23", part=2).state.variant).rstrip("0")
    page = client.get(f"{homework.work_url}1/").text
    assert key not in page
    assert "Finish the earlier parts" in page
    answer(homework, seat, "0.123456")
    assert client.get(f"{homework.work_url}1/").text.count("Worked solution") == 2


@pytest.mark.parametrize(("is_co_instructor", "number"), [(False, 1), (True, 2)])
def test_a_draft_takes_a_private_revision_only_from_the_course_s_own_instructors(
    course, revision, colleague, is_co_instructor, number
):
    problem = Problem(slug="theirs", owner=colleague, visibility=Visibility.SHARED)
    draft = assign(course, publish(problem, PLAIN), publish=False)
    problem.visibility = Visibility.PRIVATE
    publish(problem, PLAIN.replace("100", "200"))
    if is_co_instructor:
        course.instructors.add(colleague)
    assert printing.printout(draft, 1).versions[0].questions[0].variant.revision.number == number
    assignments.publish(draft)
    assert draft.items.get().revision.number == number
