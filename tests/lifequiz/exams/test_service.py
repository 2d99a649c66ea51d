from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from lifequiz.accounts import personal_data
from lifequiz.exams import marks, service
from lifequiz.exams.marks import Mark
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Answer, Variant
from lifequiz.practice.service import MAX_ANSWERS
from lifequiz.refusals import Refused
from tests.samples import EVERY_KIND, stored_problem
from tests.sittings import HOUR, answer, death, let_pass, saved_texts, sit, sit_quiz, survival

MINUTE = timedelta(minutes=1)


def total(sitting):
    return marks.total_marks(Sitting.objects.all()).get(sitting.pk)


def test_starting_draws_nothing(student, revision, django_assert_max_num_queries):
    with django_assert_max_num_queries(4):
        sitting = sit(student, revision, 40)
    assert sitting.questions.count() == 40
    assert not Variant.objects.exists()


@pytest.mark.parametrize("length", [0, 101])
def test_a_paper_has_a_stated_length(student, revision, length):
    with pytest.raises(Refused, match="from 1 to 100 questions"):
        sit(student, revision, length)


def test_a_question_is_drawn_once_and_from_the_pinned_revision(student, revision):
    sitting = sit(student, revision)
    stored_problem(EVERY_KIND.replace("A sample", "Revised"))
    one_tab, another = sitting.questions.get(position=2), sitting.questions.get(position=2)
    assert service.open_question(one_tab) == service.open_question(another)
    variant = Variant.objects.get()
    assert (variant.revision, variant.part_numbers, variant.mode) == (revision, [1], "mock")


def test_only_the_last_saved_answer_counts(student, revision):
    sitting = sit(student, revision)
    for position, texts in {1: (death, survival), 2: (survival, death)}.items():
        for text in texts:
            answer(sitting, position, text)
    assert total(sitting) is None
    assert not Answer.objects.filter(try_number__gt=0).exists()
    service.hand_in(sitting)
    assert marks.question_marks(Sitting.objects.all()) == {
        sitting.pk: [Mark(1, 1), Mark(0, 1), Mark(0, 1)]
    }


def test_saving_while_typing_never_meets_the_limit_on_answers(student, revision, monkeypatch):
    monkeypatch.setattr("lifequiz.practice.service.MAX_ANSWERS", MAX_ANSWERS // 100)
    sitting = sit(student, revision)
    for digit in "123456":
        answer(sitting, 1, digit)
    assert saved_texts(sitting) == ["6"]


def test_a_change_that_was_held_up_does_not_undo_a_later_one(student, revision):
    sitting = sit(student, revision)
    let_pass(sitting, 10 * MINUTE)
    now = timezone.now()
    answer(sitting, 1, "2", made={1: now - 2 * MINUTE})
    answer(sitting, 1, "1", made={1: now - 3 * MINUTE})
    assert saved_texts(sitting) == ["2"]
    answer(sitting, 1, "3", made={1: now + HOUR})
    answer(sitting, 1, "4")
    assert saved_texts(sitting) == ["4"]


def test_a_late_answer_is_refused_whenever_the_browser_says_it_was_made(student, revision):
    sitting = sit(student, revision)
    answer(sitting, 1, "0.5")
    let_pass(sitting, HOUR)
    with pytest.raises(Refused, match="closed"):
        answer(sitting, 1, survival, made={1: sitting.deadline - MINUTE})
    assert saved_texts(sitting) == ["0.5"]


def test_reading_marks_grades_a_paper_whose_student_never_came_back(student, revision):
    sitting = sit(student, revision, 4)
    answer(sitting, 2, survival)
    let_pass(sitting, 5 * HOUR)
    [result] = marks.mock_results(student)
    assert (result.score, result.date) == (0.25, sitting.deadline)
    assert Answer.objects.get(try_number=1).created < sitting.deadline


def test_with_nothing_overdue_finishing_is_one_query(student, revision, django_assert_num_queries):
    sit(student, revision)
    with django_assert_num_queries(1):
        service.finish_overdue(Sitting.objects.all())


def test_racing_requests_draw_once_and_hand_in_once(student, revision, transactional_db):
    sitting = sit(student, revision, 1)

    def open_and_hand_in(_):
        own = Sitting.objects.get(pk=sitting.pk)
        service.open_question(own.questions.get())
        service.hand_in(own)
        connection.close()
        return own.handed_in

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(open_and_hand_in, range(4)))) == 1
    assert (Variant.objects.count(), Answer.objects.count()) == (1, 1)


def test_time_goes_to_the_open_question_and_time_away_to_none(student, revision):
    sitting = sit(student, revision)
    for position, away, working in [(1, 0, 2), (2, 20, 5), (1, 0, 1)]:
        let_pass(sitting, away * MINUTE)
        question = sitting.questions.get(position=position)
        service.open_question(question)
        let_pass(sitting, working * MINUTE)
        service.save(question, service.Changes())
    service.hand_in(sitting)
    assert [round(q.seconds / 60) for q in sitting.questions.all()] == [3, 5, 0]
    assert [round(a.seconds / 60) for a in Answer.objects.order_by("variant")] == [3, 5]


def test_a_quiz_shares_points_among_parts_and_carries_a_slip_forward(student, revision):
    quiz = sit_quiz(student, revision)
    answer(quiz, 1, "500", part=2)
    answer(quiz, 1, "0.5", part=1)
    service.hand_in(quiz)
    assert total(quiz) == Mark(2, 10)


def test_variants_are_unreleased_until_both_handing_in_and_the_release(student, revision):
    quiz, mock = sit_quiz(student, revision), sit(student, revision)
    of_quiz, of_mock = answer(quiz, 1, survival), answer(mock, 1, survival)
    assert marks.unreleased_variants(student) == {of_quiz.pk, of_mock.pk}
    service.hand_in(quiz)
    service.hand_in(mock)
    assert marks.unreleased_variants(student) == {of_quiz.pk}
    let_pass(quiz, 2 * HOUR)
    assert marks.unreleased_variants(student) == set()
    assert [result.sitting_id for result in marks.mock_results(student)] == [mock.pk]


def test_extra_time_reopens_a_quiz_that_timed_out(student, revision):
    quiz = sit_quiz(student, revision)
    answer(quiz, 1, death)
    let_pass(quiz, HOUR + MINUTE)
    assert total(quiz) == Mark(0, 10)
    service.extend(quiz, timezone.now() + 10 * MINUTE)
    answer(quiz, 1, survival)
    service.hand_in(quiz)
    assert total(quiz) == Mark(2, 10)


def test_extra_time_is_refused_after_handing_in_or_the_release(student, revision):
    early, released = sit_quiz(student, revision), sit_quiz(student, revision)
    with pytest.raises(Refused, match="must be later"):
        service.extend(early, early.deadline - MINUTE)
    service.hand_in(early)
    let_pass(released, 3 * HOUR)
    with pytest.raises(Refused, match="handed in"):
        service.extend(early, timezone.now() + 2 * HOUR)
    with pytest.raises(Refused, match="results"):
        service.extend(released, timezone.now() + 2 * HOUR)


def test_a_guests_paper_moves_into_the_account_and_goes_with_it(guest, student, revision):
    sitting = sit(guest, revision, 2)
    answer(sitting, 1, survival)
    personal_data.move_work(guest, student)
    answer(sitting, 2, survival)
    service.hand_in(sitting)
    assert [result.score for result in marks.mock_results(student)] == [1]
    assert student.variants.count() == 2
    personal_data.delete(student)
    assert not (Sitting.objects.exists() or Variant.objects.exists())


def test_an_export_has_the_answers_but_no_verdict_before_the_release(student, revision):
    quiz = sit_quiz(student, revision)
    variant = answer(quiz, 1, death)
    service.hand_in(quiz)
    before = str(personal_data.export(student))
    assert death(variant) in before
    for secret in ("verdict", "death-for-survival", "points", "sample", str(variant.seed)):
        assert secret not in before
    let_pass(quiz, 2 * HOUR)
    [after] = personal_data.export(student)["exams"]
    assert after["questions"][0]["answers"][0]["mistake"] == "death-for-survival"


def test_an_export_has_a_mock_exam_s_mark(student, revision):
    mock = sit(student, revision)
    answer(mock, 1, survival)
    service.hand_in(mock)
    [exported] = personal_data.export(student)["exams"]
    assert (exported["points"], exported["out_of"]) == (1, 3)
