"""The gradebook, and one student's work on one assignment."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from lifequiz.accounts.access import AccountRequest, account_required
from lifequiz.courses import access, marks, scheduling, scripts, standing, trends, work
from lifequiz.courses import gradebook as books
from lifequiz.courses.forms.assignments import ExtensionForm, OverrideForm
from lifequiz.courses.models import Submission
from lifequiz.courses.views.shared import page
from lifequiz.downloads import csv_response
from lifequiz.forms import read_or_post, sent
from lifequiz.refusals import refusal_on


@require_safe
@never_cache
@account_required
def gradebook(request: AccountRequest, slug: str) -> HttpResponse:
    book = books.gradebook(access.taught_course(request.user, slug))
    return page(request, "gradebook", course=book.course, book=book, chart=trends.class_trend(book))


@require_safe
@never_cache
@account_required
def export(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    return csv_response(f"{course} marks", books.csv_rows(books.gradebook(course)))


@read_or_post
@never_cache
@account_required
def submission(request: AccountRequest, slug: str, id: int, student: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    enrolment = access.student_in(assignment.course, student)
    [entry] = standing.record(enrolment, assignment).entries
    overriding = OverrideForm(sent(request, "override"))
    extending = ExtensionForm(sent(request, "extend"), entry.submission)
    if overriding.is_valid():
        saved = work.submission_of(assignment, enrolment, save=True)
        marks.override(saved, request.user, **overriding.cleaned_data)
        messages.success(request, "The mark is changed.")
        if (saved.override or 0) > assignment.points:
            messages.warning(request, "It is more than the assignment is worth.")
        return redirect(request.path)
    if extending.is_valid():
        with refusal_on(extending, "due"):
            due, minutes = (
                extending.cleaned_data["due"],
                extending.cleaned_data.get("extra_minutes"),
            )
            _report_extension(request, scheduling.extend(assignment, enrolment, due, minutes or 0))
            return redirect(request.path)
    stored = entry.submission
    return page(
        request,
        "submission",
        course=assignment.course,
        assignment=assignment,
        student=enrolment,
        entry=entry,
        pages=scripts.script(stored),
        overrides=stored.overrides.select_related("by") if stored.pk else [],
        overriding=overriding,
        extending=extending,
    )


def _report_extension(request: AccountRequest, submission: Submission) -> None:
    messages.success(request, "The student’s times are saved.")
    if submission.sitting and submission.sitting.handed_in:
        messages.warning(request, "Their quiz stays handed in. You can let them start again.")
    elif submission.sitting:
        messages.info(request, "A clock that is running is put later at once, but never earlier.")


@read_or_post
@account_required
def reset(request: AccountRequest, slug: str, id: int, student: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    enrolment = access.student_in(assignment.course, student)
    back = work.submission_of(assignment, enrolment).get_absolute_url()
    if "sure" in request.POST:
        work.discard(assignment.submissions.filter(enrolment=enrolment))
        messages.success(request, "They can start again with new figures, until their deadline.")
        return redirect(back)
    what = f"Let {enrolment} start again"
    loss = f"Their answers to {assignment}, and the points earned, will be deleted."
    return page(request, "confirm", course=assignment.course, what=what, loss=loss, back=back)
