"""What applies to every view of every app: the person's time zone, and closed guest access."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from lifequiz.accounts.access import ask_to_sign_in
from lifequiz.accounts.guests import current_account, current_user
from lifequiz.accounts.models import SitePolicy


class AccountMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        user = current_user(request)
        with timezone.override(user.time_zone if user else None):
            return self.get_response(request)

    def process_view(self, request: HttpRequest, view: Any, *_: Any) -> HttpResponse | None:
        if (
            current_account(request)
            or getattr(view, "open_to_all", False)
            or SitePolicy.current().guests_allowed
        ):
            return None
        return ask_to_sign_in(request)
