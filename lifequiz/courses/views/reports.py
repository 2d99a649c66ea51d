"""Reporting a problem, and reading the reports."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from lifequiz.accounts.access import AccountRequest, instructor_required
from lifequiz.accounts.guests import current_user, user_or_new_guest
from lifequiz.courses import access, reports
from lifequiz.courses.forms.corrections import ReportForm
from lifequiz.courses.views.shared import page
from lifequiz.forms import posted, read_or_post
from lifequiz.practice.links import follow_link, link_to
from lifequiz.practice.models import Variant
from lifequiz.practice.variants import draw_variant
from lifequiz.progress.sources import review_urls
from lifequiz.refusals import refusal_on

PAGE_SIZE = 25


@read_or_post
@never_cache
def of_variant(request: HttpRequest, id: int) -> HttpResponse:
    user = current_user(request)
    variants = Variant.objects.select_related("revision", "problem")
    variant = get_object_or_404(variants, pk=id, owner=user.pk if user else None)
    return _form(request, variant, review_urls({id: variant.mode}).get(id, ""))


@read_or_post
@never_cache
def of_link(request: HttpRequest, slug: str, number: int, seed: int) -> HttpResponse:
    revision, saved = follow_link(current_user(request), slug, number, seed)
    return _form(request, saved or draw_variant(revision, seed), link_to(slug, number, seed))


def _form(request: HttpRequest, variant: Variant, back: str) -> HttpResponse:
    """The page gets nothing of the variant. In an exam even its title would be a hint."""
    form = ReportForm(posted(request))
    if form.is_valid():
        with refusal_on(form):
            reports.report(user_or_new_guest(request), variant, form.cleaned_data["text"])
            messages.success(request, "Thank you. Your report has been sent.")
            return redirect(request.get_full_path())
    return page(
        request,
        "report_form",
        form=form,
        readers=reports.readers(variant),
        sent=reports.made_by(current_user(request), variant).values("text", "closed"),
        a_day=reports.A_DAY,
        back=back,
        in_new_tab="tab" in request.GET,
    )


@require_safe
@never_cache
@instructor_required
def inbox(request: AccountRequest) -> HttpResponse:
    found = reports.inbox(request.user).select_related("revision__problem", "course")
    open_first = found.order_by(F("closed").desc(nulls_first=True), "-pk")
    listed = Paginator(open_first, PAGE_SIZE).get_page(request.GET.get("page"))
    return page(request, "reports", page=listed)


@read_or_post
@never_cache
@instructor_required
def report(request: AccountRequest, id: int) -> HttpResponse:
    found = reports.inbox(request.user).select_related("revision__problem", "item__assignment")
    report = get_object_or_404(found, pk=id)
    if request.method == "POST":
        reports.set_closed(report, closed=request.POST.get("closed") == "yes")
        return redirect("courses:reports")
    # Only their own instructors learn who the student is.
    course = access.taught_by(request.user).filter(pk=report.course_id or 0).first()
    student = course and course.enrolments.filter(user=report.reporter_id).first()
    exhibit = reports.exhibit(report)
    return page(request, "report", report=report, course=course, student=student, exhibit=exhibit)
