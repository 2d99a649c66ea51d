from datetime import timedelta

import pytest
from django.http import Http404
from django.utils import timezone

from lifequiz.practice import service
from lifequiz.practice.display import PartDisplay
from lifequiz.practice.models import TEXTBOOK, Aid, Variant
from lifequiz.practice.policy import PRACTICE, Policy
from lifequiz.practice.variants import draw_variant, save_linked_variant
from lifequiz.refusals import Refused
from tests.samples import EVERY_KIND, stored_problem

HOMEWORK = Policy(tries=2, help=False, solutions=False, imprecise_costs_a_try=True)
EXAM = Policy(feedback=False, help=False, solutions=False)


@pytest.fixture
def variant(student):
    source = EVERY_KIND.replace("1000, 800, 400", "1000, 823, 400")
    return save_linked_variant(student, stored_problem(source), TEXTBOOK, timezone.now())


def submit_all(variant, policy, *texts, part=1):
    for text in texts:
        state = service.submit(variant, part, text, policy)
    return [(answer.verdict, answer.try_number) for answer in state.answers_to(part)]


def test_unreadable_and_imprecise_answers_cost_no_try_in_practice(variant):
    assert submit_all(variant, PRACTICE, "abc", "0.82", "0.5", ".823") == [
        ("unreadable", 0),
        ("imprecise", 0),
        ("wrong", 1),
        ("right", 2),
    ]


def test_an_imprecise_answer_costs_a_try_in_graded_work(variant):
    assert submit_all(variant, HOMEWORK, "abc", "0.82") == [("unreadable", 0), ("imprecise", 1)]


@pytest.mark.parametrize(("text", "verdict"), [("0.5", "wrong"), ("0.823", "right")])
def test_a_double_click_uses_one_try(variant, text, verdict):
    assert submit_all(variant, HOMEWORK, text, text) == [(verdict, 1)]


def test_no_answer_is_taken_after_the_last_try_or_a_right_one(variant):
    submit_all(variant, HOMEWORK, "0.1", "0.2")
    submit_all(variant, HOMEWORK, "823", part=2)
    for part in (1, 2):
        with pytest.raises(Refused, match="finished"):
            service.submit(variant, part, "0.823", HOMEWORK)
    assert variant.answers.count() == 3


def test_no_answer_is_taken_after_closing_time(variant):
    closed = Policy(closes=timezone.now() - timedelta(seconds=1))
    with pytest.raises(Refused, match="time"):
        service.submit(variant, 1, "0.823", closed)


def test_an_answer_keeps_its_text_as_typed_and_its_mistake(variant):
    service.submit(variant, 1, " 17,7 % ", PRACTICE)
    answer = variant.answers.get()
    assert (answer.text, answer.mistake) == (" 17,7 % ", "death-for-survival")
    assert answer.judgement.read_as == "0.177"


def test_an_answer_to_work_that_was_just_discarded_is_not_found(variant):
    Variant.objects.all().delete()
    with pytest.raises(Http404):
        service.submit(variant, 1, "0.823", PRACTICE)


def test_the_stored_key_decides(variant):
    variant.keys["1"]["answer"] = 0.5
    variant.save()
    assert submit_all(Variant.objects.get(), PRACTICE, "0.5") == [("right", 1)]


def test_carried_credit_does_not_show_the_earlier_key(variant):
    service.submit(variant, 1, "0.5", PRACTICE)
    state = service.submit(variant, 2, "500", PRACTICE)
    shown = PartDisplay(state, 2, "")
    assert shown.feedback.headline == "Right, carried forward."
    assert shown.solution is None


def test_help_is_recorded_with_the_answer(variant):
    service.submit(variant, 1, "0.1", PRACTICE)
    service.show_hint(variant, 1, 1, PRACTICE)
    service.submit(variant, 1, "0.2", PRACTICE)
    service.leave_step(variant, 1, 0, PRACTICE)
    service.submit(variant, 1, "0.3", PRACTICE)
    service.show_solution(variant, 1, PRACTICE)
    state = service.submit(variant, 2, "823", PRACTICE)
    assert [a.aid for a in state.answers] == [Aid.NONE, Aid.HINT, Aid.GUIDED, Aid.SOLUTION]


def test_a_double_click_shows_one_hint(variant):
    for _ in range(2):
        service.show_hint(variant, 1, 1, PRACTICE)
    assert variant.help_on(1).hints == 1


def test_giving_up_counts_as_a_try_that_earned_nothing(variant):
    state = service.show_solution(variant, 1, PRACTICE)
    assert [(a.verdict, a.try_number) for a in state.answers] == [("wrong", 1)]
    assert not state.is_open(1)


@pytest.mark.parametrize("policy", [HOMEWORK, EXAM])
def test_graded_work_gives_no_help(variant, policy):
    with pytest.raises(Refused):
        service.show_solution(variant, 1, policy)
    with pytest.raises(Refused):
        service.show_hint(variant, 1, 1, policy)


def test_in_graded_work_no_walk_prints_a_key_that_can_still_earn_points(variant):
    variant.mode, with_hints = "homework", Policy(tries=2, solutions=False)
    for part in (2, 3):
        with pytest.raises(Refused, match="give an answer away"):
            service.leave_step(variant, part, 0, with_hints)
    service.submit(variant, 1, "0.823", with_hints)
    service.leave_step(variant, 2, 0, with_hints)
    assert variant.help_on(2).step == 1


def test_without_feedback_the_last_answer_counts_when_handed_in(variant):
    assert submit_all(variant, EXAM, "0.823", "0.5", "0.8230") == [
        ("right", 0),
        ("wrong", 0),
        ("right", 0),
    ]
    for _ in range(2):
        state = service.hand_in(variant, EXAM)
    assert [a.text for a in state.answers if a.try_number] == ["0.8230", "", "", "", ""]
    assert [state.is_right(part) for part in (1, 2)] == [True, False]
    with pytest.raises(Refused):
        service.submit(variant, 2, "823", EXAM)


def test_a_variant_is_solved_when_every_part_is_right(variant):
    for part, key in variant.part_keys.items():
        assert not Variant.objects.get().solved
        service.submit(variant, part, key.printed, PRACTICE)
    assert Variant.objects.get().solved


def test_one_part_can_be_posed_as_five_choices(db):
    variant = draw_variant(stored_problem(), TEXTBOOK, parts=[2], choices=True)
    ((number, key),) = variant.part_keys.items()
    assert (number, key.values[key.right]) == (2, "800.00")


def test_a_guided_step_s_value_is_not_carried_into_the_next_part(variant):
    service.leave_step(variant, 1, 0, PRACTICE)
    service.submit_step(variant, 1, 1, "0.5", PRACTICE)
    assert submit_all(variant, PRACTICE, "500", part=2) == [("wrong", 1)]
