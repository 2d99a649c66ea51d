"""The instructor's pages for setting an assignment."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.defaultfilters import pluralize
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from lifequiz.accounts.access import AccountRequest, account_required
from lifequiz.courses import access, assignments, scheduling
from lifequiz.courses.forms.assignments import AssignmentForm, PickForm, PointsForm, TopicForm
from lifequiz.courses.gradebook import STATES, gradebook
from lifequiz.courses.models import Assignment
from lifequiz.courses.terms import Terms
from lifequiz.courses.views.shared import page
from lifequiz.forms import posted, read_or_post, sent
from lifequiz.refusals import refusal_as_message, refusal_on


@read_or_post
@account_required
def new(request: AccountRequest, slug: str, kind: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    now = timezone.localtime(timezone=course.zone).replace(second=0, microsecond=0)
    due = now.replace(hour=23, minute=59) + timedelta(days=7)
    form = AssignmentForm(posted(request), Assignment(course=course, kind=kind, opens=now, due=due))
    if form.is_valid():
        with refusal_on(form):
            return redirect("courses:add_problems", slug, assignments.save(form.instance).pk)
    return page(request, "assignment_form", course=course, form=form, heading=f"New {kind}")


@read_or_post
@account_required
def edit(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    heading, is_started = (
        f"Settings of {assignment}",
        assignments.students_work(assignment).exists(),
    )
    form = AssignmentForm(posted(request), assignment)
    if is_started and assignment.is_quiz:
        form.fields["five_choices"].disabled = True
    if form.is_valid():
        messages.success(request, "Saved.")
        return redirect(assignments.save(assignment))
    course = assignment.course
    return page(
        request, "assignment_form", course=course, form=form, heading=heading, is_started=is_started
    )


@read_or_post
@never_cache
@account_required
def assignment(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    items = list(assignment.items.select_related("revision__problem__topic"))
    form = PointsForm(posted(request), items)
    if form.is_valid():
        assignments.save_items(assignment, form.changed_items())
        messages.success(request, "The points are saved.")
        return redirect(assignment)
    book = gradebook(assignment.course, assignment=assignment)
    granted = {each.enrolment_id: each for each in scheduling.extensions(assignment)}
    students = [
        (row.student, row.cells[0], STATES[row.cells[0].state], granted.get(row.student.id))
        for row in book.rows
    ]
    return page(
        request,
        "assignment",
        course=assignment.course,
        assignment=assignment,
        terms=Terms(assignment),
        form=form,
        students=students,
        mean=book.means[0],
        is_started=assignments.students_work(assignment).exists(),
    )


@read_or_post
@account_required
def add_problems(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    problems = assignments.problems_for(assignment.course, request.user)
    picking = PickForm(sent(request, "pick"), problems)
    drawing = TopicForm(sent(request, "draw"), problems)
    if picking.is_valid():
        with refusal_on(picking):
            assignments.add_problems(assignment, **picking.cleaned_data)
            return redirect(assignment)
    if drawing.is_valid():
        with refusal_on(drawing):
            assignments.add_from_topic(assignment, request.user, **drawing.cleaned_data)
            return redirect(assignment)
    return page(
        request,
        "add_problems",
        course=assignment.course,
        assignment=assignment,
        picking=picking,
        drawing=drawing,
        problems=problems.select_related("topic").defer("search_text"),
        ticked=request.POST.getlist("pick-problems"),
        used=assignments.problems_set(assignment.course),
    )


@require_POST
@account_required
def change_item(request: AccountRequest, slug: str, id: int, item: int, verb: str) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    change = {"remove": assignments.remove_item, "up": assignments.move_up}[verb]
    with refusal_as_message(request):
        change(get_object_or_404(assignment.items, pk=item))
    return redirect(f"{assignment.get_absolute_url()}#problems")


@require_POST
@account_required
def publish(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    points = PointsForm(request.POST, list(assignment.items.all()))
    with refusal_as_message(request):
        if points.is_valid():
            assignments.save_items(assignment, points.changed_items())
        assignments.publish(assignment)
        start = "now" if Terms(assignment).has_opened else "once it opens"
        messages.success(request, f"Published. Students can start {start}.")
    return redirect(assignment)


@require_POST
@account_required
def withdraw(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    with refusal_as_message(request):
        assignments.withdraw(assignment)
        messages.success(request, "It is a draft again, and students cannot see it.")
    return redirect(assignment)


@read_or_post
@account_required
def delete(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    course, what = assignment.course, f"Delete “{assignment}”"
    if "sure" in request.POST:
        assignments.delete(assignment)
        messages.success(request, f"“{assignment}” was deleted.")
        return redirect(course)
    count = assignments.students_work(assignment).count()
    started = f"{count or 'No'} student{pluralize(count, ' has,s have')} started it."
    loss = f"{started} Any answers and marks are deleted with it."
    back = assignment.get_absolute_url()
    return page(request, "confirm", course=course, what=what, loss=loss, back=back)
