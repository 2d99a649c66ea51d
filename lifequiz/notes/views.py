from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from lifequiz.accounts.guests import current_user
from lifequiz.notes.pages import sections_of
from lifequiz.practice.finding import find_problems
from problems.models import Topic
from problems.spec.notes import formula_sheet


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "notes/index.html", {"topics": Topic.objects.all()})


@require_safe
def topic(request: HttpRequest, slug: str) -> HttpResponse:
    context = {
        "topic": get_object_or_404(Topic, slug=slug),
        "sections": sections_of(slug),
        "listed": find_problems(current_user(request), topic=slug),
    }
    return render(request, "notes/topic.html", context)


@require_safe
def sheet(request: HttpRequest) -> HttpResponse:
    sheets = [(topic, formula_sheet(topic.slug)) for topic in Topic.objects.all()]
    return render(request, "notes/sheet.html", {"sheets": sheets})
