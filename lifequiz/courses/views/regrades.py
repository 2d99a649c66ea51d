"""Regrading a problem, and the record of it."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.access import AccountRequest, account_required
from lifequiz.authoring.history import changes
from lifequiz.authoring.views.common import return_after_publishing
from lifequiz.courses import access, regrade_records, regrading
from lifequiz.courses.forms.corrections import ApplyForm, RemedyForm
from lifequiz.courses.models import Item, Regrade
from lifequiz.courses.views.shared import page
from lifequiz.forms import posted, read_or_post
from lifequiz.refusals import refusal_as_message


def _item(request: AccountRequest, slug: str, id: int, item: int) -> Item:
    items = access.taught_assignment(request.user, slug, id).items
    published = items.select_related("revision__problem").exclude(assignment__published=None)
    return get_object_or_404(published, pk=item)


@read_or_post
@never_cache
@account_required
def regrade(request: AccountRequest, slug: str, id: int, item: int) -> HttpResponse:
    """The choice is in the address, so applying it posts to the very page that previewed it."""
    found = _item(request, slug, id, item)
    form, applying = (
        RemedyForm(request.GET or None, found, request.user),
        ApplyForm(posted(request)),
    )
    if form.is_valid() and applying.is_valid():
        with refusal_as_message(request):
            reason, seen = applying.cleaned_data["reason"], request.POST.get("seen", "")
            done = regrading.apply(found, form.chosen(), request.user, reason, seen)
            messages.success(request, "Regraded. The gradebook is up to date.")
            return redirect(done)
    plan = regrading.plan(found, form.chosen()) if form.is_valid() else None
    return page(
        request,
        "regrade",
        course=found.assignment.course,
        assignment=found.assignment,
        item=found,
        form=form,
        applying=applying,
        plan=plan,
        changes=plan and changes(found.revision.source, plan.after.revision.source),
        regrades=found.regrades.all(),
    )


@require_POST
@account_required
def correct(request: AccountRequest, slug: str, id: int, item: int) -> HttpResponse:
    draft = regrading.draft_to_correct(_item(request, slug, id, item), request.user)
    return_after_publishing(request, draft, reverse("courses:regrade", args=[slug, id, item]))
    messages.info(request, "Correct this and publish it. That takes you back to the regrade.")
    return redirect(draft)


@require_safe
@never_cache
@account_required
def record(request: AccountRequest, slug: str, id: int, regrade: int) -> HttpResponse:
    assignment = access.taught_assignment(request.user, slug, id)
    related = ("item__assignment", "old_revision__problem", "new_revision__problem", "by")
    regrades = Regrade.objects.filter(item__assignment=assignment).select_related(*related)
    found = get_object_or_404(regrades, pk=regrade)
    return page(
        request,
        "regrade_record",
        course=assignment.course,
        assignment=assignment,
        regrade=found,
        rows=regrade_records.rows_of(found),
        changes=changes(found.old_revision.source, found.new_revision.source),
    )
