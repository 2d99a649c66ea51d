"""Decorators that say who may use a view."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast
from urllib.parse import urlsplit

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase

from lifequiz.accounts.guests import current_account
from lifequiz.accounts.models import User

View = TypeVar("View", bound=Callable[..., HttpResponseBase])


class AccountRequest(HttpRequest):
    """The type of a request that has passed one of the `*_required` decorators."""

    user: User


def account_required(view: View) -> View:
    """Send visitors and guests to sign in."""
    return _guarded(view, lambda user: True, "")


def instructor_required(view: View) -> View:
    refusal = "This page is for instructors. The site’s administrator can make you one."
    return _guarded(view, lambda user: user.can_teach, refusal)


def administrator_required(view: View) -> View:
    refusal = "This page is for the site’s administrators."
    return _guarded(view, lambda user: user.is_administrator, refusal)


def open_to_all(view: View) -> View:
    """Keep a view reachable without an account even when guest access is closed."""
    view.open_to_all = True  # type: ignore[attr-defined]
    return view


def ask_to_sign_in(request: HttpRequest) -> HttpResponse:
    """Redirect to the sign-in page, and from there back to the page that the person was on."""
    if request.method == "GET" and "HX-Request" not in request.headers:
        return redirect_to_login(request.get_full_path())
    try:
        page = urlsplit(request.headers.get("HX-Current-URL") or request.headers.get("Referer", ""))
    except ValueError:
        return redirect_to_login("/")
    return redirect_to_login(page._replace(scheme="", netloc="").geturl() or "/")


def _guarded(view: View, allows: Callable[[User], bool], refusal: str) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not (user := current_account(request)):
            return ask_to_sign_in(request)
        if not allows(user):
            raise PermissionDenied(refusal)
        return view(request, *args, **kwargs)

    return cast(View, guarded)
