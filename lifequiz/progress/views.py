from random import Random

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.guests import current_user, user_or_new_guest
from lifequiz.practice.links import current_number, link_to
from lifequiz.practice.reasons import Reason
from lifequiz.progress import history
from lifequiz.progress.choosing import Pick, choose_drill, choose_next
from lifequiz.progress.models import Preference
from lifequiz.progress.records import attempts_of, record_of
from lifequiz.progress.report import report_on
from problems.spec import catalogue

PAGE_SIZE = 25


@require_safe
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    report = report_on(current_user(request), topic=request.GET.get("topic", ""))
    return render(request, "progress/home.html", {"report": report})


@require_safe
@never_cache
def past_work(request: HttpRequest) -> HttpResponse:
    attempts = attempts_of(current_user(request))
    begun = {attempt.problem.topic for attempt in attempts}
    topic = request.GET["topic"] if request.GET.get("topic") in begun else ""
    page = Paginator(history.listed(attempts, topic), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "entries": history.entries(list(page)),
        "topics": [entry for slug, entry in catalogue.topics().items() if slug in begun],
        "chosen": topic,
    }
    return render(request, "progress/history.html", context)


def _go_to(request: HttpRequest, pick: Pick | None, mistake: str = "") -> HttpResponse:
    if pick is None:
        messages.info(request, "There is no problem to practise for that. Choose a topic instead.")
        return redirect("practice:home")
    slug = pick.problem.slug
    return redirect(link_to(slug, current_number(slug)) + Reason(pick.why, mistake).query)


@require_safe
@never_cache
def practise_next(request: HttpRequest) -> HttpResponse:
    record, after = record_of(current_user(request)), request.GET.get("after", "")
    pick = choose_next(record.attempts, record.problems, timezone.localdate(), Random(), after)
    return _go_to(request, pick)


@require_safe
@never_cache
def drill(request: HttpRequest) -> HttpResponse:
    record = record_of(current_user(request))
    mistake, after = request.GET.get("mistake", ""), request.GET.get("after", "")
    pick = choose_drill(mistake, record.attempts, record.problems, Random(), after)
    return _go_to(request, pick if mistake else None, mistake)


@require_POST
def scope(request: HttpRequest) -> HttpResponse:
    only = "life_tables_only" in request.POST
    owner = user_or_new_guest(request)
    Preference.objects.update_or_create(owner=owner, defaults={"life_tables_only": only})
    what = "keeps to life tables" if only else "chooses from every topic"
    messages.success(request, f"“Practise next” now {what}.")
    return redirect("progress:home")
