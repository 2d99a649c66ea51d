from datetime import timedelta

import pytest

from lifequiz.courses import assignments, enrolment, marks, scheduling, work
from lifequiz.courses.models import Submission, Task
from lifequiz.exams import service as exams
from lifequiz.practice.models import Answer
from lifequiz.refusals import Refused
from tests import sittings
from tests.courses import DAY, HOUR, answer, assign, enrol, let_pass
from tests.sittings import death, lives, survival


def stored(assignment, seat):
    marks.settle(assignment.submissions.all())
    return assignment.submissions.get(enrolment=seat)


def thousand(variant):
    return f"{1000 * lives(variant)[1] / lives(variant)[0]:.2f}"


def test_each_right_part_earns_its_share_of_the_points(homework, seat):
    answer(homework, seat, death)
    assert stored(homework, seat).earned == 0
    answer(homework, seat, survival)
    answer(homework, seat, thousand, part=2)
    assert stored(homework, seat).earned == 4


def test_a_right_answer_after_the_last_try_earns_nothing(homework, seat):
    for text in ("0.111111", "0.222222", "0.333333"):
        answer(homework, seat, text)
    assert answer(homework, seat, survival).refusal
    assert stored(homework, seat).earned == 0


def test_students_get_their_own_variants(homework, seat, outsider):
    seats = [seat, enrol(homework.course, outsider), seat]
    seeds = [work.open_task(homework.items.get(), each).variant.seed for each in seats]
    assert seeds[0] == seeds[2] != seeds[1]


def test_only_late_answers_lose_points_and_an_extension_gives_them_back(course, revision, seat):
    homework = assign(course, revision, late_days=3, late_penalty=25)
    answer(homework, seat, survival)
    let_pass(homework, DAY + 2 * HOUR)
    answer(homework, seat, thousand, part=2)
    assert (stored(homework, seat).earned, stored(homework, seat).penalty) == (3, 1)
    assert scheduling.extend(homework, seat, homework.due + 2 * DAY).earned == 4


def test_closed_homework_takes_no_answer(homework, seat):
    let_pass(homework, 2 * HOUR)
    assert "time for answers is over" in answer(homework, seat, survival).refusal
    assert stored(homework, seat).started is None


@pytest.mark.parametrize(("credit", "expected"), [("full", (12, 20)), ("dropped", (2, 10))])
def test_an_item_can_give_full_credit_or_be_dropped(course, revision, seat, credit, expected):
    homework = assign(course, revision, length=2)
    answer(homework, seat, survival)
    homework.items.filter(position=2).update(credit=credit)
    assignments.refresh(homework)
    assert (stored(homework, seat).earned, homework.points) == expected


def test_marks_follow_a_changed_verdict(homework, seat):
    answer(homework, seat, death)
    Answer.objects.update(verdict="right")
    marks.recompute(homework.submissions.all())
    assert stored(homework, seat).earned == 2


def test_a_quiz_is_marked_when_it_is_handed_in(quiz, seat):
    sitting = work.start_quiz(quiz, seat)
    assert work.start_quiz(quiz, seat) == sitting
    sittings.answer(sitting, 1, survival)
    assert stored(quiz, seat).earned == 0
    exams.hand_in(sitting)
    assert (stored(quiz, seat).earned, stored(quiz, seat).finished) == (2, True)
    assert Task.objects.get().share == 0.2


def test_an_abandoned_quiz_is_marked_when_its_time_is_up(quiz, seat):
    sittings.answer(work.start_quiz(quiz, seat), 1, survival)
    let_pass(quiz, timedelta(minutes=21))
    assert stored(quiz, seat).earned == 2


def test_a_quiz_started_late_loses_the_penalty(course, revision, seat):
    quiz = assign(course, revision, kind="quiz", late_days=1, late_penalty=50)
    let_pass(quiz, 2 * HOUR)
    sitting = work.start_quiz(quiz, seat)
    sittings.answer(sitting, 1, survival)
    exams.hand_in(sitting)
    assert stored(quiz, seat).earned == 1


def test_an_override_survives_later_answers_and_can_be_taken_back(homework, seat, instructor):
    marks.override(work.submission_of(homework, seat, save=True), instructor, "On paper", 7)
    answer(homework, seat, survival)
    assert stored(homework, seat).score == 7
    marks.override(stored(homework, seat), instructor, "Wrong student", None)
    submission = stored(homework, seat)
    assert submission.score == 2
    assert [each.reason for each in submission.overrides.all()] == ["Wrong student", "On paper"]
    with pytest.raises(Refused, match="reason"):
        marks.override(submission, instructor, " ", 3)


def test_a_preview_counts_nowhere_and_blocks_no_edit(homework, instructor):
    answer(homework, enrolment.preview_seat(homework.course, instructor), survival)
    assert not Submission.objects.counted().exists()
    assert not Task.objects.counted().exists()
    assignments.withdraw(homework)
    assert not Answer.objects.exists()


def test_a_quiz_begun_on_time_is_not_late_however_late_its_answers(course, revision, seat):
    quiz = assign(course, revision, kind="quiz", minutes=120, late_days=1, late_penalty=50)
    sitting = work.start_quiz(quiz, seat)
    let_pass(quiz, 1.5 * HOUR)
    sittings.answer(sitting, 1, survival)
    exams.hand_in(sitting)
    assert (stored(quiz, seat).earned, stored(quiz, seat).penalty) == (2, 0)
