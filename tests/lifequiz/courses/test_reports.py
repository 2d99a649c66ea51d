import pytest
from django.urls import reverse

from lifequiz.courses import reports, work
from lifequiz.courses.models import ProblemReport, Submission
from lifequiz.exams import service as exams
from lifequiz.practice.models import Variant
from problems.models import Problem
from tests.courses import answer, enrol

PRACTICE = "/problems/sample/1/textbook/"
FORM = "/courses/reports/new/sample/1/textbook/"


def form_for(variant):
    return reverse("courses:report_variant", args=[variant.pk])


def test_a_visitor_reports_a_practice_variant_to_the_administrators(
    client, revision, administrator, instructor, client_for
):
    assert FORM in client.get(PRACTICE).text
    for _ in range(2):
        client.post(FORM, {"text": "<b>Odd</b>"})
    address = ProblemReport.objects.get().get_absolute_url()
    page = client_for(administrator).get(address).text
    assert "&lt;b&gt;Odd" in page
    assert "Solution to (a): 0.800000" in page
    assert client_for(instructor).get(address).status_code == 404
    assert not Variant.objects.exists()


def test_course_work_reaches_the_instructors_and_the_author_with_that_variant(
    homework, seat, instructor, colleague, administrator, client_for
):
    Problem.objects.update(owner=colleague, built_in=False)
    seat.name = "Student 07"
    seat.save()
    variant = answer(homework, seat, "0.123456").state.variant
    own = client_for(seat.user)
    assert form_for(variant) in own.get(homework.work_url + "1/").text
    key = variant.part_keys[1].printed
    assert key not in own.post(form_for(variant), {"text": "Odd"}, follow=True).text
    work.discard(Submission.objects.all())
    address = ProblemReport.objects.get().get_absolute_url()
    for reader, sees_name in ((instructor, True), (colleague, False)):
        page = client_for(reader).get(address).text
        assert key in page
        assert "0.123456" in page
        assert ("Student 07" in page) == sees_name
        assert "1 report of a problem" in client_for(reader).get("/courses/").text
    assert client_for(administrator).get(address).status_code == 404
    assert own.get(address).status_code == 403
    client_for(instructor).post(address, {"closed": "yes"})
    assert "Dealt with" in client_for(colleague).get("/courses/reports/").text


def test_an_administrator_who_sits_a_quiz_cannot_read_the_key_in_their_own_report(
    quiz, administrator, instructor, client_for
):
    question = work.start_quiz(quiz, enrol(quiz.course, administrator)).questions.get()
    variant, client = exams.open_question(question), client_for(administrator)
    assert form_for(variant) in client.get(question.get_absolute_url()).text
    client.post(form_for(variant), {"text": "Odd"})
    report = ProblemReport.objects.get()
    assert report.item == quiz.items.get()
    assert client.get(report.get_absolute_url()).status_code == 404
    assert client_for(instructor).get(report.get_absolute_url()).status_code == 200


def test_nobody_reports_another_students_variant(homework, seat, outsider, client_for):
    variant = answer(homework, seat, "1").state.variant
    assert client_for(outsider).post(form_for(variant), {"text": "Odd"}).status_code == 404


@pytest.mark.parametrize("text", ["", "  ", "x" * 2001, "a\0b"])
def test_a_report_must_have_words_within_the_limit(revision, student, client_for, text):
    assert client_for(student).post(FORM, {"text": text}).status_code == 422


def test_a_report_past_the_daily_limit_is_refused_and_its_words_kept(
    revision, student, client_for, monkeypatch
):
    monkeypatch.setattr(reports, "A_DAY", 1)
    client_for(student).post(FORM, {"text": "One"})
    page = client_for(student).post(FORM, {"text": "My long account"}).text
    assert "in 24 hours. Send this one tomorrow" in page
    assert "My long account" in page
