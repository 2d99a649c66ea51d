"""Making, joining, leaving and configuring a course."""

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.access import AccountRequest, account_required, instructor_required
from lifequiz.courses import access, enrolment, lifecycle, standing, trends
from lifequiz.courses.forms.courses import CourseForm, InstructorForm, JoinForm
from lifequiz.courses.gradebook import gradebook
from lifequiz.courses.models import Course, Enrolment
from lifequiz.courses.terms import Terms
from lifequiz.courses.views.shared import page
from lifequiz.forms import posted, read_or_post, sent
from lifequiz.refusals import refusal_as_message, refusal_on


@require_safe
@account_required
def home(request: AccountRequest) -> HttpResponse:
    students = Count("enrolments", filter=Q(enrolments__status=Enrolment.Status.ACTIVE))
    taught = access.taught_by(request.user).annotate(students=students).order_by("-created")
    own = Enrolment.objects.active().filter(user=request.user).select_related("course")
    return page(request, "home", taught=taught, enrolments=own.order_by("-pk"), form=JoinForm())


@read_or_post
@instructor_required
def new(request: AccountRequest) -> HttpResponse:
    form = CourseForm(posted(request), instance=Course(time_zone=request.user.time_zone))
    if form.is_valid():
        return redirect(lifecycle.create_course(form.instance, request.user))
    return page(request, "new", form=form)


@read_or_post
@account_required
def join(request: AccountRequest) -> HttpResponse:
    """A code first shows what it is for, so that nobody takes a place by following a link."""
    form = JoinForm(posted(request) or request.GET or None)
    if form.is_valid():
        with refusal_on(form, "code"):
            code = form.cleaned_data["code"]
            if request.method != "POST":
                course, place = enrolment.find_code(code)
                return page(request, "join", code=code, course=course, place=place)
            course = enrolment.join(request.user, code).course
            messages.success(request, f"You are in {course}.")
            return redirect(course)
    return page(request, "join", form=form)


@require_safe
@never_cache
@account_required
def course(request: AccountRequest, slug: str) -> HttpResponse:
    if taught := access.taught_by(request.user).filter(slug=slug).first():
        return _for_instructor(request, taught)
    own = access.own_enrolment(request.user, slug)
    record = standing.own_record(own)
    chart = trends.student_trend([entry.assignment for entry in record.entries], record.row.cells)
    return page(request, "own_course", course=own.course, enrolment=own, record=record, chart=chart)


def _for_instructor(request: AccountRequest, course: Course) -> HttpResponse:
    book = gradebook(course)
    means = dict(zip(book.assignments, book.means, strict=True))
    listed = [(each, Terms(each), means.get(each)) for each in course.assignments.all()]
    return page(request, "course", course=course, listed=listed, students=len(book.rows))


@read_or_post
@account_required
def leave(request: AccountRequest, slug: str) -> HttpResponse:
    own = access.own_enrolment(request.user, slug)
    if request.method != "POST":
        return page(request, "leave", course=own.course)
    enrolment.end(own, Enrolment.Status.LEFT)
    messages.info(request, f"You have left {own.course}.")
    return redirect("courses:home")


@read_or_post
@account_required
def settings(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    # A copy, or a refused title would show in the heading.
    form = CourseForm(sent(request, "save"), instance=Course.objects.get(pk=course.pk))
    adding = InstructorForm(sent(request, "add"))
    if form.is_valid():
        lifecycle.save_course(form.instance)
        messages.success(request, "Saved.")
        if "time_zone" in form.changed_data and course.assignments.exists():
            messages.info(request, "Deadlines stay at the same moments, shown in the new zone.")
        return redirect(request.path)
    if adding.is_valid():
        with refusal_on(adding, "username"):
            added = enrolment.add_instructor(course, adding.cleaned_data["username"])
            messages.success(request, f"{added} now teaches this course too.")
            return redirect(request.path)
    instructors = course.instructors.order_by("folded_username")
    return page(
        request, "settings", course=course, form=form, adding=adding, instructors=instructors
    )


@require_POST
@account_required
def remove_instructor(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    user = get_object_or_404(course.instructors, pk=id)
    with refusal_as_message(request):
        enrolment.remove_instructor(course, user)
        messages.success(request, f"{user} no longer teaches {course}.")
        if user == request.user:
            return redirect("courses:home")
    return redirect("courses:settings", slug)


@read_or_post
@account_required
def delete(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    if "sure" in request.POST:
        lifecycle.delete_course(course)
        messages.success(request, f"“{course}” was deleted.")
        return redirect("courses:home")
    loss = "Its roster, its assignments and every student’s answers and marks will be deleted."
    back = reverse("courses:settings", args=[slug])
    return page(request, "confirm", course=course, what=f"Delete “{course}”", loss=loss, back=back)
