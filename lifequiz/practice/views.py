from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from lifequiz.accounts.guests import current_user, user_or_new_guest
from lifequiz.forms import read_or_post
from lifequiz.practice import finding
from lifequiz.practice.actions import Action, Outcome, perform
from lifequiz.practice.display import display
from lifequiz.practice.forms import SearchForm
from lifequiz.practice.links import current_number, follow_link, link_to
from lifequiz.practice.models import TEXTBOOK, Mode, Variant
from lifequiz.practice.onward import another_like, onward
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.reasons import Reason
from lifequiz.practice.responses import respond
from lifequiz.practice.state import State
from lifequiz.practice.variants import draw_variant, save_linked_variant
from problems.models import Topic
from problems.spec import catalogue


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = current_user(request)
    first_problem = "" if user and user.variants.exists() else finding.FIRST_PROBLEM
    context = {"sections": finding.topic_sections(user), "first_problem": first_problem}
    return render(request, "practice/home.html", context)


@require_safe
def topic(request: HttpRequest, slug: str) -> HttpResponse:
    topic = get_object_or_404(Topic, slug=slug)
    listed = finding.find_problems(current_user(request), topic=slug)
    return render(request, "practice/topic.html", {"topic": topic, "listed": listed})


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    user = current_user(request)
    listed = finding.find_problems(user, **form.cleaned_data) if form.is_valid() else []
    return render(request, "practice/search.html", {"form": form, "listed": listed})


@require_safe
@never_cache
def start(request: HttpRequest, slug: str, seed: int | None = None) -> HttpResponse:
    return redirect(link_to(slug, current_number(slug), seed))


# Never cached, or Back would show the page as it was before the answers.
@read_or_post
@never_cache
def variant(request: HttpRequest, slug: str, number: int, seed: int) -> HttpResponse:
    revision, saved = follow_link(current_user(request), slug, number, seed)
    if request.method != "POST":
        return _page(request, State.load(saved or draw_variant(revision, seed), PRACTICE))
    action = Action.read(request.POST, range(1, len(revision.spec.parts) + 1))
    if saved is None:
        saved = save_linked_variant(user_or_new_guest(request), revision, seed, _opened(request))
    return _act(request, saved, action)


@read_or_post
@never_cache
def saved(request: HttpRequest, id: int) -> HttpResponse:
    user = current_user(request)
    variants = Variant.objects.select_related("revision", "problem").filter(mode=Mode.PRACTICE)
    variant = get_object_or_404(variants, pk=id, owner=user.pk if user else None)
    if request.method != "POST":
        return _page(request, State.load(variant, PRACTICE))
    return _act(request, variant, Action.read(request.POST, variant.part_numbers))


def _opened(request: HttpRequest) -> datetime:
    """When the page was served, which only the page itself remembers."""
    now, stamp = timezone.now(), request.POST.get("opened", "")
    if not (stamp.isascii() and stamp.isdigit() and len(stamp) == 10):
        return now
    return min(now, datetime.fromtimestamp(int(stamp), UTC))


def _act(request: HttpRequest, variant: Variant, action: Action) -> HttpResponse:
    outcome = perform(variant, action, PRACTICE)
    links = onward(variant, _reason(request, variant))
    return respond(request, outcome, lambda: _page(request, outcome.state, outcome), links)


def _reason(request: HttpRequest, variant: Variant) -> Reason | None:
    return Reason.read(request.GET, variant.revision.spec)


def _page(request: HttpRequest, state: State, outcome: Outcome | None = None) -> HttpResponse:
    variant = state.variant
    reason = _reason(request, variant)
    link = link_to(variant.problem.slug, variant.revision.number, variant.seed)
    context = {
        "variant": variant,
        "spec": variant.revision.spec,
        "topic": catalogue.topics()[variant.revision.spec.topic],
        "is_textbook": variant.seed == TEXTBOOK,
        "link": request.build_absolute_uri(link),
        "display": display(state, request.get_full_path(), outcome),
        "reason": reason,
        "why": reason and reason.line(variant.revision.spec),
        "another_url": another_like(variant, reason),
    }
    return render(request, "practice/problem.html", context | onward(variant, reason))
