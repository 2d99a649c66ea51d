import pytest
from django.urls import reverse

from lifequiz.courses import assignments, work
from lifequiz.practice.models import Variant
from lifequiz.refusals import Refused
from problems.models import Problem, Topic
from tests.courses import answer, assign
from tests.samples import EVERY_KIND, stored_problem
from tests.sittings import survival


def revised(word):
    return stored_problem(EVERY_KIND.replace("Multiply.", word))


def test_publishing_pins_the_revision_of_that_moment(course, revision, seat):
    homework = assign(course, revision, publish=False)
    second = revised("Scale it.")
    assignments.publish(homework)
    revised("Times it.")
    assert work.open_task(homework.items.get(), seat).variant.revision == second


def test_publishing_keeps_points_that_were_typed_but_not_saved(
    course, revision, instructor, client_for
):
    draft = assign(course, revision, publish=False)
    url = reverse("courses:publish", args=[course.slug, draft.pk])
    client_for(instructor).post(url, {f"points-{draft.items.get().pk}": "7.5"})
    draft.refresh_from_db()
    assert draft.published
    assert draft.items.get().points == 7.5


def test_problems_from_a_topic_are_distinct_and_new_to_the_course_first(
    homework, revision, instructor
):
    for slug in ("second", "third"):
        stored_problem(slug=slug)
    draft = assign(homework.course, revision, length=0, publish=False)
    topic = Topic.objects.get(pk="reading-tables")
    assignments.add_from_topic(draft, instructor, topic, 2)
    assert {item.revision.problem.slug for item in draft.items.all()} == {"second", "third"}
    assert draft.points == 10
    with pytest.raises(Refused, match="has 1 such problem"):
        assignments.add_from_topic(draft, instructor, topic, 2)


def test_a_course_can_keep_to_life_tables(course, revision, instructor):
    stored_problem(EVERY_KIND.replace("reading-tables", "annuities"), slug="pricing")
    assert assignments.problems_for(course, instructor).count() == 2
    course.life_tables_only = True
    assert list(assignments.problems_for(course, instructor)) == [revision.problem]


def test_a_colleague_s_private_problem_cannot_be_set(homework, instructor, colleague, client_for):
    secret = stored_problem(slug="secret").problem
    Problem.objects.filter(pk=secret.pk).update(owner=colleague, visibility="private")
    url = f"{homework.get_absolute_url()}problems/"
    reply = client_for(instructor).post(url, {"do": "pick", "pick-problems": secret.pk})
    assert (reply.status_code, homework.items.count()) == (422, 1)


def test_items_can_be_moved_and_removed_until_a_student_starts(course, revision, seat):
    homework = assign(course, revision, length=3)
    first, second, third = homework.items.all()
    assignments.move_up(third)
    assignments.remove_item(first)
    assert list(homework.items.values_list("pk", "position")) == [(third.pk, 1), (second.pk, 2)]
    answer(homework, seat, survival)
    for change in (assignments.move_up, assignments.remove_item):
        with pytest.raises(Refused, match="Students have started"):
            change(second)
    with pytest.raises(Refused, match="Students have started"):
        assignments.withdraw(homework)


def test_changed_points_reach_the_marks(homework, seat):
    answer(homework, seat, survival)
    item = homework.items.get()
    item.points = 25
    assignments.save_items(homework, [item])
    assert (homework.points, homework.submissions.get().earned) == (25, 5)


def test_a_started_quiz_takes_no_more_problems(quiz, seat, revision):
    work.start_quiz(quiz, seat)
    with pytest.raises(Refused, match="no more problems"):
        assignments.add_problems(quiz, [revision.problem])


def test_an_empty_assignment_is_not_published(course, revision):
    with pytest.raises(Refused, match="Add a problem"):
        assign(course, revision, length=0)


def test_deleting_an_assignment_leaves_no_variant_behind(homework, seat):
    answer(homework, seat, survival)
    assignments.delete(homework)
    assert not Variant.objects.exists()
