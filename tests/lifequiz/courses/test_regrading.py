"""The question asks for x / 7, and the first key is x / 8."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lifequiz.authoring.models import Draft
from lifequiz.courses import marks, regrading, work
from lifequiz.courses.models import Regrade, Submission, Superseded
from lifequiz.courses.regrading import Remedy
from lifequiz.exams import service as exams
from lifequiz.exams.marks import total_marks
from lifequiz.exams.models import Sitting
from lifequiz.practice.actions import Action
from lifequiz.practice.models import Answer, Variant
from lifequiz.refusals import Refused
from problems.loading import publish
from problems.models import Problem
from tests.authors import checked
from tests.courses import DAY, HOUR, answer, assign, enrol, let_pass
from tests.factories import UserFactory
from tests.samples import EVERY_KIND, number_problem, stored_problem

RIGHT = number_problem(given="  x: integer(100, 500)")
WRONG = RIGHT.replace("x / 7", "x / 8")
TWO_PARTS = """    name: first
  - ask: Treble it.
    answer: 3 * first
    decimals: 3
"""


def over(divisor):
    return lambda variant: f"{int(variant.figures['x']) / divisor:.4f}"


def points(seat):
    return Submission.objects.get(enrolment=seat).earned


def url(item):
    return reverse(
        "courses:regrade", args=[item.assignment.course.slug, item.assignment_id, item.pk]
    )


def regrade(assignment, source=RIGHT, **options):
    remedy = Remedy(stored_problem(source), **options)
    by = assignment.course.instructors.get()
    return regrading.apply(assignment.items.get(), remedy, by, "The key was wrong.")


@pytest.fixture
def homework(course):
    return assign(course, stored_problem(WRONG))


@pytest.fixture
def other(course, outsider):
    return enrol(course, outsider)


def sit(quiz, seat, text):
    sitting = work.start_quiz(quiz, seat)
    question = sitting.questions.get()
    exams.save(question, exams.Changes({1: text(exams.open_question(question))}))
    exams.hand_in(sitting)
    marks.settle(quiz.submissions.all())
    return question


def test_a_preview_shows_marks_going_up_and_down_and_writes_nothing(homework, seat, other):
    answer(homework, seat, over(7))
    answer(homework, other, over(8))
    remedy = Remedy(stored_problem(RIGHT))
    with CaptureQueriesContext(connection) as queries:
        plan = regrading.plan(homework.items.get(), remedy)
    assert {r.student: (r.before, r.after) for r in plan.rows} == {seat: (0, 10), other: (10, 0)}
    assert all(query["sql"].startswith("SELECT") for query in queries)
    regrade(homework)
    assert (points(seat), points(other)) == (10, 0)


def test_the_old_revision_key_and_verdict_stay_on_record(homework, seat, instructor, client_for):
    variant = answer(homework, seat, over(7)).state.variant
    done = regrade(homework)
    old = Superseded.objects.get()
    assert (old.revision.source, old.answers[0]["verdict"]) == (WRONG, "wrong")
    assert Variant.objects.get().figures == variant.figures
    keys = f"The key was {over(8)(variant)} and is now {over(7)(variant)}"
    for address in (done.get_absolute_url(), Submission.objects.get().get_absolute_url()):
        assert keys in client_for(instructor).get(address).text
    own = client_for(seat.user).get(homework.work_url).text
    assert "was wrong; now <b>right</b>" in own
    assert keys not in own


def test_an_earlier_try_that_is_now_right_stands_and_is_not_late(course, seat, client_for):
    homework = assign(course, stored_problem(WRONG), late_days=2, late_penalty=50)
    first = answer(homework, seat, over(7)).action.text
    let_pass(homework, 2 * HOUR)
    answer(homework, seat, over(8))
    assert points(seat) == 5
    regrade(homework)
    assert points(seat) == 10
    page = client_for(seat.user).get(homework.work_url + "1/").text
    assert f'value="{first}"' in page
    assert "Not right" not in page


def test_a_student_who_stopped_on_the_old_key_can_keep_the_credit(homework, seat, client_for):
    answer(homework, seat, over(8))
    regrade(homework, keep=True)
    assert points(seat) == 10
    assert "Not right, but credited" in client_for(seat.user).get(homework.work_url + "1/").text


def test_a_student_who_loses_the_credit_can_try_again_until_it_closes(homework, seat):
    answer(homework, seat, over(8))
    [row] = regrading.plan(homework.items.get(), Remedy(stored_problem(RIGHT))).rows
    assert row.note.endswith("Can try again.")
    regrade(homework)
    answer(homework, seat, over(7))
    assert points(seat) == 10


def test_the_preview_says_who_can_no_longer_try_again(homework, seat):
    answer(homework, seat, over(8))
    let_pass(homework, DAY)
    [row] = regrading.plan(homework.items.get(), Remedy(stored_problem(RIGHT))).rows
    assert row.note.endswith("Cannot try again.")


def test_a_part_built_on_the_old_key_is_carried_forward(course, seat):
    homework = assign(course, stored_problem(WRONG + TWO_PARTS))
    answer(homework, seat, over(8))
    answer(homework, seat, over(8 / 3), part=2)
    regrade(homework, RIGHT + TWO_PARTS)
    assert points(seat) == 5
    assert Answer.objects.get(part=2).judgement.carried


@pytest.mark.parametrize("keep", [False, True])
def test_repeating_a_regrade_changes_nothing(homework, seat, instructor, keep):
    answer(homework, seat, over(8))
    done = regrade(homework, keep=keep)
    with pytest.raises(Refused, match="nothing to change"):
        regrading.apply(homework.items.get(), Remedy(done.new_revision, keep=keep), instructor, "?")
    assert Regrade.objects.count() == 1


def test_a_regrade_can_be_undone(homework, seat, instructor):
    answer(homework, seat, over(8))
    done = regrade(homework)
    regrading.apply(homework.items.get(), Remedy(done.old_revision), instructor, "Undone.")
    assert points(seat) == 10


def test_a_failure_part_way_leaves_everything_as_it_was(homework, seat, monkeypatch):
    answer(homework, seat, over(7))
    monkeypatch.setattr(marks, "recompute", lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        regrade(homework)
    assert not Regrade.objects.exists()
    assert (Answer.objects.get().verdict, Variant.objects.get().revision.number) == ("wrong", 1)


def test_an_answer_that_waited_for_a_regrade_is_judged_by_the_new_key(homework, seat):
    task = work.open_task(homework.items.get(), seat)
    assert task.variant.part_keys
    regrade(homework)
    work.act(task, Action(1, "check", 0, over(7)(task.variant), ""))
    assert points(seat) == 10


def test_a_stale_preview_is_not_applied(homework, seat, instructor):
    item, remedy = homework.items.get(), Remedy(stored_problem(RIGHT))
    seen = regrading.plan(item, remedy).fingerprint
    answer(homework, seat, over(7))
    with pytest.raises(Refused, match="since that preview"):
        regrading.apply(item, remedy, instructor, "Late.", seen)


def test_a_quiz_is_regraded_in_the_gradebook_and_in_its_results(course, seat, client_for):
    quiz = assign(course, stored_problem(WRONG), kind="quiz")
    question = sit(quiz, seat, over(7))
    regrade(quiz)
    assert points(seat) == total_marks(Sitting.objects.all())[question.sitting_id].earned == 10
    assert "regraded" not in client_for(seat.user).get(quiz.work_url).text
    let_pass(quiz, DAY)
    assert "now <b>right</b>" in client_for(seat.user).get(question.get_absolute_url()).text


def test_a_quiz_that_is_being_sat_is_not_regraded(course, seat):
    quiz = assign(course, stored_problem(WRONG), kind="quiz")
    work.start_quiz(quiz, seat)
    with pytest.raises(Refused, match="1 student is sitting"):
        regrade(quiz)


def test_five_choices_keep_their_values_and_the_key_moves_among_them(course, seat):
    quiz = assign(course, stored_problem(WRONG), kind="quiz", five_choices=True)
    question = sit(quiz, seat, lambda variant: "ABCDE"[variant.part_keys[1].right - 1])
    offered = question.variant.part_keys[1]
    regrade(quiz, WRONG.replace("x / 8", offered.values[offered.right - 1]))
    key = Variant.objects.get().part_keys[1]
    assert (key.values, key.right) == (offered.values, (offered.right - 1) % 5)
    assert points(seat) == 10


def test_with_no_right_choice_the_student_is_credited_and_shown_why(course, seat, client_for):
    quiz = assign(course, stored_problem(WRONG), kind="quiz", five_choices=True)
    question = sit(quiz, seat, lambda variant: "")
    regrade(quiz, WRONG.replace("x / 8", "x * 1000"))
    assert points(seat) == 10
    let_pass(quiz, DAY)
    page = client_for(seat.user).get(question.get_absolute_url()).text
    assert "None of the five choices was right" in page
    assert f"F, {question.variant.figures['x']},000.0000" in page


def test_a_choice_with_the_wrong_option_marked_is_regraded(course, seat):
    wrong = EVERY_KIND.replace("year, right: true", "year").replace(
        "mistake: survival-for-death", "right: true"
    )
    homework = assign(course, stored_problem(wrong))
    answer(homework, seat, lambda variant: "BA"[variant.part_keys[4].right], part=4)
    regrade(homework, EVERY_KIND)
    assert points(seat) == 2


def test_a_mistake_too_near_the_new_key_does_not_stop_the_regrade(homework, seat):
    answer(homework, seat, over(7))
    regrade(homework, RIGHT + "    mistakes: {row-too-late: x / 7 + 0.0001}\n")
    assert points(seat) == 10


@pytest.mark.parametrize(
    ("source", "why"),
    [
        (RIGHT.replace("given:", "given:\n  y: integer(1, 5)"), "no value for y"),
        (RIGHT + TWO_PARTS, "different number of parts"),
        (RIGHT.replace("decimals: 4", "decimals: 6"), "more decimal places"),
        (WRONG.replace("by 7", "by 8"), "no longer shows the figure 7"),
    ],
)
def test_a_revision_that_does_not_fit_offers_credit_or_dropping(
    homework, seat, instructor, client_for, source, why
):
    answer(homework, seat, over(7))
    asked = {"remedy": stored_problem(source).pk, "accepted": "keep"}
    page = client_for(instructor).get(url(homework.items.get()), asked).text
    assert why in page
    assert "?remedy=full" in page
    assert "?remedy=dropped" in page
    with pytest.raises(Refused, match=why):
        regrade(homework, source)


@pytest.mark.parametrize(("credit", "earned", "out_of"), [("full", 10, 10), ("dropped", 0, 0)])
def test_full_credit_and_dropping_are_previewed_and_recorded(
    homework, seat, other, instructor, credit, earned, out_of
):
    answer(homework, seat, over(7))
    answer(homework, other, over(8))
    done = regrading.apply(homework.items.get(), Remedy(credit=credit), instructor, "Unclear.")
    homework.refresh_from_db()
    assert (points(seat), points(other), homework.points) == (earned, earned, out_of)
    assert done.changes.get().after == earned


def test_a_built_in_problem_is_regraded_by_a_corrected_copy(homework, seat, instructor, client_for):
    answer(homework, seat, over(7))
    client, address = client_for(instructor), url(homework.items.get())
    client.post(address.replace("regrade", "correct"))
    assert Draft.objects.get(owner=instructor).source == WRONG
    copy = publish(Problem(slug="sample_1a", owner=instructor, visibility="private"), RIGHT)
    address += f"?remedy={copy.pk}&accepted=keep"
    seen = client.get(address).context["plan"].fingerprint
    assert client.post(address, {"seen": seen, "reason": ""}).status_code == 422
    client.post(address, {"seen": seen, "reason": "The key was wrong."})
    assert (points(seat), homework.items.get().revision) == (10, copy)
    assert Problem.objects.get(slug="sample").current.source == WRONG


def test_publishing_a_correction_returns_to_its_regrade_once(homework, instructor, client_for):
    client, address = client_for(instructor), url(homework.items.get())
    editor = client.post(address.replace("regrade", "correct")).url
    draft = Draft.objects.get(owner=instructor)
    choice = {"check": checked(draft).pk, "visibility": "private"}
    assert client.post(f"{editor}publish/", choice).url == address
    assert client.post(f"{editor}publish/", choice).url.startswith("/authoring/problems/")


def test_a_colleagues_private_revision_cannot_be_chosen(
    homework, instructor, colleague, client_for
):
    private = publish(Problem(slug="sample_2b", owner=colleague, visibility="private"), RIGHT)
    asked = {"remedy": private.pk, "accepted": "keep"}
    assert client_for(instructor).get(url(homework.items.get()), asked).status_code == 422


def test_the_preview_and_the_record_take_no_more_queries_for_more_students(
    course, homework, instructor, client_for
):
    client, counts = client_for(instructor), []
    for students, source, divisor in ((1, RIGHT, 7), (4, WRONG, 8)):
        for _ in range(students):
            answer(homework, enrol(course, UserFactory()), over(divisor))
        asked = {"remedy": stored_problem(source).pk, "accepted": "lose"}
        client.get(url(homework.items.get()), asked)
        with CaptureQueriesContext(connection) as preview:
            client.get(url(homework.items.get()), asked)
        seen, address = len(preview), regrade(homework, source).get_absolute_url()
        with CaptureQueriesContext(connection) as record:
            client.get(address)
        counts.append((seen, len(record)))
    assert counts[0] == counts[1]
