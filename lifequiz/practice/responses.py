"""The reply to a part's form, with htmx or without."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from lifequiz.practice.actions import Outcome
from lifequiz.practice.display import PartDisplay


def respond(
    request: HttpRequest,
    outcome: Outcome,
    whole_page: Callable[[], HttpResponse],
    context: dict[str, Any],
) -> HttpResponse:
    """`context` has `onward_url` and `onward_label`: where to go when every part is finished."""
    action, here = outcome.action, request.get_full_path()
    if "HX-Request" in request.headers:
        shown = PartDisplay(outcome.state, action.part, here, outcome)
        return render(request, "practice/_work.html", {**context, "shown": shown})
    has_unsaved_text = action.verb != "check" and action.text.strip()
    if outcome.refusal or has_unsaved_text:
        return whole_page()
    return redirect(f"{here}#part-{action.part}")
