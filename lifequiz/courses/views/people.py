"""The roster, and each student's page."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.access import AccountRequest, account_required
from lifequiz.courses import access, enrolment, rosters, standing, trends
from lifequiz.courses.forms.courses import MatchForm, RosterForm, StudentForm
from lifequiz.courses.gradebook import gradebook
from lifequiz.courses.models import Enrolment
from lifequiz.courses.views.shared import page
from lifequiz.downloads import csv_response
from lifequiz.forms import posted, read_or_post, sent
from lifequiz.refusals import refusal_as_message, refusal_on

Status = Enrolment.Status


def _join_url(request: HttpRequest) -> str:
    return request.build_absolute_uri(reverse("courses:join"))


@require_safe
@never_cache
@account_required
def people(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    students = rosters.students(course)
    return page(
        request,
        "people",
        course=course,
        students=students,
        invited=sum(each.status == Status.INVITED for each in students),
        unmatched=sum(each.is_unmatched for each in students),
        join_url=_join_url(request),
    )


@require_POST
@account_required
def change_code(request: AccountRequest, slug: str) -> HttpResponse:
    enrolment.change_join_code(access.taught_course(request.user, slug))
    messages.success(request, "The old join code no longer works.")
    return redirect("courses:people", slug)


@read_or_post
@account_required
def roster(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    form = RosterForm(posted(request), request.FILES or None)
    if form.is_valid():
        if not sent(request, "add"):
            changes = rosters.plan(course, form.roster.people)
            return page(request, "roster_check", course=course, roster=form.roster, changes=changes)
        with refusal_on(form):
            count = rosters.add(course, form.roster.people)
            messages.success(request, f"Added {count} student{pluralize(count)} to the roster.")
            return redirect("courses:people", slug)
    return page(request, "roster", course=course, form=form)


@require_safe
@never_cache
@account_required
def codes(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    return csv_response(f"{course} personal codes", rosters.code_rows(course, _join_url(request)))


@read_or_post
@never_cache
@account_required
def student(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    student = access.student_in(course, id)
    form = StudentForm(sent(request, "save"), instance=access.student_in(course, id))
    matching = MatchForm(sent(request, "match"), course)
    if form.is_valid():
        enrolment.save(form.instance)
        messages.success(request, "Saved.")
        return redirect(student)
    if matching.is_valid():
        with refusal_on(matching, "place"):
            enrolment.match(student, matching.cleaned_data["place"])
            messages.success(request, f"{student} now has that place on the roster.")
            return redirect(student)
    record, book = standing.record(student), gradebook(course)
    assignments = [entry.assignment for entry in record.entries]
    return page(
        request,
        "student",
        course=course,
        student=student,
        record=record,
        chart=trends.student_trend(assignments, record.row.cells, book),
        form=form,
        matching=matching,
        join_url=_join_url(request),
    )


@require_POST
@account_required
def remove(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    student = access.student_in(access.taught_course(request.user, slug), id)
    enrolment.end(student, Status.REMOVED)
    return redirect(student)


@require_POST
@account_required
def restore(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    student = access.student_in(access.taught_course(request.user, slug), id)
    with refusal_as_message(request):
        enrolment.restore(student)
        messages.success(request, f"{student} is on the roster again.")
    return redirect(student)
