from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from lifequiz.accounts.guests import current_user, user_or_new_guest
from lifequiz.exams import marks, papers, results, service, standing
from lifequiz.exams.forms import NormalForm, PaperForm, read_changes
from lifequiz.exams.models import Question, Sitting
from lifequiz.forms import posted, read_or_post
from lifequiz.practice.display import display
from lifequiz.practice.models import Mode
from lifequiz.practice.state import State
from lifequiz.queries import first_or_404, prepared
from lifequiz.refusals import Refused, refusal_on
from problems.spec.standard_tables import TITLES


@prepared
def _sitting(id: int, owner: int) -> QuerySet[Sitting]:
    return Sitting.objects.filter(pk=id, owner=owner)


@prepared
def _question(sitting: int, position: int) -> QuerySet[Question]:
    questions = Question.objects.select_related("revision", "variant")
    return questions.filter(sitting=sitting, position=position)


def _own_sitting(request: HttpRequest, id: int) -> Sitting:
    user = current_user(request)
    sitting = first_or_404(_sitting(id, user.pk) if user else [])
    if sitting.handed_in is None and not sitting.is_running:
        service.finish_overdue(Sitting.objects.filter(pk=id))
        sitting.refresh_from_db()
    return sitting


def _own_question(request: HttpRequest, id: int, position: int) -> Question:
    sitting = _own_sitting(request, id)
    question = first_or_404(_question(id, position))
    question.sitting = sitting
    return question


def _save(request: HttpRequest, question: Question) -> None:
    parts = question.variant.part_numbers if question.variant else []
    service.save(question, read_changes(request.POST, parts))


@read_or_post
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    pool = papers.candidates()
    form = PaperForm(posted(request), pool)
    if form.is_valid():
        paper, five_choices = form.chosen_paper(), form.cleaned_data["answers"] == "choices"
        with refusal_on(form):
            owner = user_or_new_guest(request)
            started = papers.start_mock(owner, paper, five_choices=five_choices)
            return redirect("exams:question", started.pk, started.position)
    user = current_user(request)
    context = {
        "form": form,
        "shares": papers.standard_shares(pool).items(),
        "finished": marks.mock_results(user)[::-1] if user else [],
        "running": papers.running_mock(user) if user else None,
    }
    return render(request, "exams/home.html", context, status=422 if form.errors else 200)


@require_safe
@never_cache
def sitting(request: HttpRequest, id: int) -> HttpResponse:
    sitting = _own_sitting(request, id)
    if sitting.handed_in is None:
        return redirect("exams:question", id, sitting.position)
    if not sitting.is_released:
        context = {"sitting": sitting, "places": standing.places(sitting)}
        return render(request, "exams/waiting.html", context)
    return render(
        request, "exams/results.html", {"sitting": sitting, "results": results.results(sitting)}
    )


@read_or_post
@never_cache
def question(request: HttpRequest, id: int, position: int) -> HttpResponse:
    question = _own_question(request, id, position)
    if request.method == "POST":
        return _save_and_go(request, question)
    if question.sitting.is_released:
        return _review(request, question)
    if question.sitting.handed_in:
        return redirect(question.sitting)
    variant = service.open_question(question)
    shown = display(State.load(variant, question.sitting.policy))
    places = standing.places(question.sitting)
    context = _running(question.sitting, places) | {
        "question": question,
        "text": shown.text,
        "parts": [(part, places[position - 1].parts[part.number]) for part in shown.parts],
        "tables": list(TITLES),
    }
    return render(request, "exams/question.html", context)


def _running(sitting: Sitting, places: Sequence[standing.Place]) -> dict[str, Any]:
    return {"sitting": sitting, "places": places, "clock": standing.clock(sitting)}


def _review(request: HttpRequest, question: Question) -> HttpResponse:
    context = {
        "sitting": question.sitting,
        "question": question,
        "count": question.sitting.questions.count(),
        "review": results.review(question),
    }
    return render(request, "exams/review.html", context)


def _save_and_go(request: HttpRequest, question: Question) -> HttpResponse:
    """The buttons of a question's page, without JavaScript."""
    try:
        _save(request, question)
    except Refused as refusal:
        messages.warning(request, str(refusal))
        return redirect(question.sitting)
    go = request.POST.get("go", "")
    if go == "end":
        return redirect("exams:hand_in", question.sitting_id)
    positions = map(str, question.sitting.questions.values_list("position", flat=True))
    position = go if go in positions else question.position
    return redirect("exams:question", question.sitting_id, position)


@require_POST
@never_cache
def save(request: HttpRequest, id: int, position: int) -> HttpResponse:
    question = _own_question(request, id, position)
    try:
        _save(request, question)
    except Refused:
        return JsonResponse(standing.clock(question.sitting), status=409)
    return JsonResponse(standing.report(question))


@require_safe
@never_cache
def clock(request: HttpRequest, id: int) -> HttpResponse:
    return JsonResponse(standing.clock(_own_sitting(request, id)))


@read_or_post
@never_cache
def hand_in(request: HttpRequest, id: int) -> HttpResponse:
    sitting = _own_sitting(request, id)
    if request.method == "POST":
        service.hand_in(sitting)
    if sitting.handed_in:
        return redirect(sitting)
    places = standing.places(sitting)
    unfinished = sum(place.status != "answered" for place in places)
    context = _running(sitting, places) | {"unfinished": unfinished}
    return render(request, "exams/hand_in.html", context)


@require_POST
def discard(request: HttpRequest, id: int) -> HttpResponse:
    sitting = _own_sitting(request, id)
    if sitting.mode != Mode.MOCK:
        raise Http404
    if sitting.handed_in:
        return redirect(sitting)
    service.discard(sitting)
    messages.info(request, "The paper was discarded, and counts for nothing.")
    return redirect("exams:home")


@require_safe
def normal(request: HttpRequest) -> HttpResponse:
    form = NormalForm(request.GET)
    form.is_valid()
    name = "_normal_result" if "HX-Request" in request.headers else "normal"
    return render(request, f"exams/{name}.html", {"normal": form})
