import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lifequiz.courses import marks, rosters, work
from lifequiz.courses.models import Assignment, Course, Submission
from lifequiz.courses.roster_files import Person
from lifequiz.exams import service as exams
from tests import sittings
from tests.courses import HOUR, answer, assign, enrol, let_pass
from tests.factories import UserFactory
from tests.sittings import death, survival


def url(name, course, *place):
    return reverse(f"courses:{name}", args=[course.slug, *place])


def test_the_front_page_lists_what_is_due_and_not_what_is_done(
    homework, quiz, revision, seat, student, client_for
):
    assign(homework.course, revision, title="A draft", publish=False)
    exams.hand_in(work.start_quiz(quiz, seat))
    text = client_for(student).get("/").text
    assert [title in text for title in ("Week 1", "Quiz 1", "A draft")] == [True, False, False]
    let_pass(homework, 2 * HOUR)
    assert "Due in your courses" not in client_for(student).get("/").text


def test_homework_is_marked_at_once_and_keeps_its_key(homework, seat, student, client_for):
    client, page = client_for(student), f"{homework.work_url}1/"
    variant = work.open_task(homework.items.get(), seat).variant
    for text in (death(variant), "0.111111", "0.222222"):
        reply = client.post(page, {"part": 1, "answer": text}, headers={"HX-Request": "true"})
        assert "Not right." in reply.text
    for verb in ("solution", "hint:1", "next:0"):
        assert "not available" in client.post(page, {"part": 2, "do": verb}).text
    shown = reply.text + client.get(page).text
    assert survival(variant) not in shown
    assert str(variant.seed) not in shown


def test_nothing_of_an_assignment_shows_before_it_opens(homework, seat, student, client_for):
    let_pass(homework, -2 * HOUR)
    reply = client_for(student).get(f"{homework.work_url}1/", follow=True)
    assert "not opened yet" in reply.text
    assert "A sample" not in reply.text
    assert not Submission.objects.exists()


def test_a_draft_is_previewed_by_its_instructor_alone(
    course, revision, seat, student, instructor, client_for
):
    draft = assign(course, revision, kind="quiz", publish=False)
    start, client = url("start", course, draft.pk), client_for(instructor)
    assert client_for(student).post(start).status_code == 404
    assert "Question 1" in client.post(start, follow=True).text
    assert "instructor" not in client.get(url("export", course)).text
    assert "Start the quiz" in client.post(url("clear_preview", course, draft.pk), follow=True).text


def test_the_instructor_reads_every_answer_as_typed(homework, quiz, seat, instructor, client_for):
    for text in ("<b>1,2,3", death, "1 / 7"):
        answer(homework, seat, text)
    sittings.answer(work.start_quiz(quiz, seat), 1, "2 / 7")
    client = client_for(instructor)
    text = client.get(url("submission", quiz.course, homework.pk, seat.pk)).text
    assert all(words in text for words in ("&lt;b&gt;1,2,3", "Not readable", "1 / 7"))
    assert "2 / 7" in client.get(url("submission", quiz.course, quiz.pk, seat.pk)).text


def test_an_override_needs_a_reason_which_the_student_sees(
    homework, seat, student, instructor, client_for
):
    page, client = url("submission", homework.course, homework.pk, seat.pk), client_for(instructor)
    assert client.post(page, {"do": "override", "points": 7.5}).status_code == 422
    client.post(page, {"do": "override", "points": 7.5, "reason": "Done on paper"})
    text = client_for(student).get(homework.work_url).text
    assert "7.5 of 10" in text
    assert "Done on paper" in text


def test_a_student_can_be_extended_and_started_again(quiz, seat, instructor, client_for):
    page, client = url("submission", quiz.course, quiz.pk, seat.pk), client_for(instructor)
    exams.hand_in(work.start_quiz(quiz, seat))
    assert client.post(page, {"do": "extend", "due": "2001-01-01T10:00"}).status_code == 422
    reply = client.post(page, {"do": "extend", "extra_minutes": 15}, follow=True)
    assert "stays handed in" in reply.text
    client.post(f"{page}reset/", {"sure": "on"})
    sitting = work.start_quiz(quiz, seat)
    assert round((sitting.deadline - sitting.started).total_seconds() / 60) == 35


def test_following_a_join_link_joins_nothing_yet(course, student, client_for):
    client, page = client_for(student), reverse("courses:join")
    assert "Join MATH 210/211" in client.get(page, {"code": course.printed_code}).text
    assert not course.enrolments.exists()
    assert client.post(page, {"code": "WRONG"}).status_code == 422


def test_two_students_cannot_be_given_one_id(course, seat, instructor, client_for):
    rosters.add(course, [Person("Other", "0429")])
    details = {"do": "save", "name": "One", "student_id": "0429", "extra_time": 0}
    assert "Other has that ID" in client_for(instructor).post(seat.get_absolute_url(), details).text


def test_names_stay_text_in_the_gradebook(homework, instructor, client_for):
    rosters.add(homework.course, [Person("<i>One", "<u>")])
    text = client_for(instructor).get(url("gradebook", homework.course)).text
    assert "&lt;i&gt;One</a><small>&lt;u&gt;" in text


def test_deleting_waits_for_the_tick(homework, instructor, client_for):
    client, course = client_for(instructor), homework.course
    for page, model in [
        (url("delete_assignment", course, homework.pk), Assignment),
        (url("delete", course), Course),
    ]:
        client.post(page)
        assert model.objects.exists()
        client.post(page, {"sure": "on"})
        assert not model.objects.exists()


@pytest.mark.parametrize("kind", ["homework", "quiz"])
def test_no_page_makes_more_queries_for_more_rows(
    kind, course, revision, seat, student, instructor, client_for
):
    def grow(length):
        assignment = assign(course, revision, kind=kind, length=length)
        assign(course, revision, title="Still to do")
        rosters.add(course, [Person(f"Listed {length}")])
        for each in [seat, *(enrol(course, UserFactory(guest=True)) for _ in range(length))]:
            if kind == "quiz":
                sitting = work.start_quiz(assignment, each)
                for position in range(1, length + 1):
                    sittings.answer(sitting, position, survival)
                exams.hand_in(sitting)
            else:
                for position in range(1, length + 1):
                    answer(assignment, each, survival, position=position)
        marks.settle(assignment.submissions.all())
        return assignment

    def counts(assignment):
        whole = ("course", "gradebook", "export", "people", "codes", "settings")
        taught = [url(name, course) for name in whole]
        taught += [url(name, course, assignment.pk) for name in ("assignment", "add_problems")]
        taught += [seat.get_absolute_url(), url("submission", course, assignment.pk, seat.pk)]
        own = ["/", "/courses/", course.get_absolute_url(), assignment.work_url]
        found = []
        for user, pages in ((instructor, taught), (student, own)):
            client = client_for(user)
            for page in pages:
                with CaptureQueriesContext(connection) as queries:
                    assert client.get(page).status_code == 200
                found.append(len(queries))
        return found

    assert counts(grow(1)) == counts(grow(3))


def test_homework_in_the_history_leads_back_to_its_page(homework, seat, student, client_for):
    answer(homework, seat, survival)
    assert f'"{homework.work_url}1/"' in client_for(student).get(reverse("progress:history")).text


def test_an_instructor_matches_removes_and_restores_a_student(course, seat, instructor, client_for):
    rosters.add(course, [Person("Listed One"), Person("Listed Two")])
    client, page = client_for(instructor), seat.get_absolute_url()
    place = course.enrolments.get(name="Listed One")
    text = client.post(page, {"do": "match", "place": place.pk}, follow=True).text
    assert "<h1>Listed One</h1>" in text
    assert "Match with the roster" not in text
    assert "was removed" in client.post(f"{page}remove/", follow=True).text
    assert "on the roster again" in client.post(f"{page}restore/", follow=True).text


def test_an_added_instructor_can_change_the_course_and_its_assignments(
    homework, instructor, colleague, client_for
):
    course, client = homework.course, client_for(colleague)
    assert client.get(url("settings", course)).status_code == 404
    client_for(instructor).post(url("settings", course), {"do": "add", "username": "colleague"})
    client.post(url("settings", course), {"do": "save", "title": "A", "time_zone": "Asia/Tokyo"})
    times = {"opens": "2030-01-01T09:00", "due": "2030-01-08T09:00", "solutions": "everyone"}
    settings = {"title": "B", "late_days": 1, "late_penalty": 5} | times
    client.post(url("edit_assignment", course, homework.pk), settings)
    points = {f"points-{homework.items.get().pk}": "2.5"}
    client.post(homework.get_absolute_url(), points)
    homework.refresh_from_db()
    assert (homework.release.isoformat(), homework.points) == ("2030-01-09T00:00:00+00:00", 2.5)
