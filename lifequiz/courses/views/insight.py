"""What a class gets wrong, one student's progress, and assignments on paper."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.access import AccountRequest, account_required
from lifequiz.courses import access, drills, item_analysis, printing, sharing
from lifequiz.courses.forms.corrections import PrintForm
from lifequiz.courses.insight import insight as insight_into
from lifequiz.courses.views.shared import page
from lifequiz.refusals import refusal_as_message, refusal_on


@require_safe
@never_cache
@account_required
def insight(request: AccountRequest, slug: str) -> HttpResponse:
    course, fewest = access.taught_course(request.user, slug), item_analysis.FEWEST_STUDENTS
    return page(request, "insight", course=course, insight=insight_into(course), fewest=fewest)


@require_POST
@account_required
def drill(request: AccountRequest, slug: str) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    with refusal_as_message(request):
        mistake = request.POST.get("mistake", "").replace("\0", "")
        draft = drills.draft_drill(course, request.user, mistake)
        messages.success(request, "These problems invite that mistake. Publish to assign them.")
        return redirect(draft)
    return redirect("courses:insight", slug)


@require_safe
@never_cache
@account_required
def progress(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    course = access.taught_course(request.user, slug)
    student = access.student_in(course, id)
    report = sharing.progress_of(student, request.GET.get("topic", ""))
    return page(request, "student_progress", course=course, student=student, report=report)


@require_POST
@account_required
def share(request: AccountRequest, slug: str) -> HttpResponse:
    own = access.own_enrolment(request.user, slug)
    sharing.share_practice(own, shares=request.POST.get("shares") == "yes")
    can = "can now" if own.shares_practice else "can no longer"
    messages.success(request, f"This course’s instructors {can} see your own practice.")
    return redirect(own.course)


@require_safe
@never_cache
@account_required
def paper(request: AccountRequest, slug: str, id: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    form, printout = PrintForm(request.GET or None), None
    if form.is_valid():
        with refusal_on(form, "versions"):
            asked = form.cleaned_data
            printout = printing.printout(assignment, asked["versions"], asked["set"])
    course = assignment.course
    return page(
        request, "paper", course=course, assignment=assignment, form=form, printout=printout
    )
