"""Where a student may go from a practice variant."""

from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from lifequiz.practice.links import link_to
from lifequiz.practice.models import Variant
from lifequiz.practice.reasons import Reason


def another_like(variant: Variant, reason: Reason | None = None) -> str:
    problem = variant.problem
    if not problem.is_in_practice:
        return ""
    if variant.revision_id != problem.current_id:
        return reverse("practice:start", args=[problem.slug])
    drill = reason.query if reason and reason.mistake else ""
    return link_to(problem.slug, variant.revision.number) + drill


def onward(variant: Variant, reason: Reason | None) -> dict[str, Any]:
    """A student goes on as they came: drilling, led by "Practise next", or by their own choice."""
    after = {"after": variant.problem.slug}
    if reason and reason.mistake:
        url = f"{reverse('progress:drill')}?{urlencode({'mistake': reason.mistake} | after)}"
        return {"onward_url": url, "onward_label": "Go on drilling"}
    if not reason and (url := another_like(variant)):
        return {"onward_url": url, "onward_label": "Another like this"}
    url = f"{reverse('progress:next')}?{urlencode(after)}"
    return {"onward_url": url, "onward_label": "Practise next"}
