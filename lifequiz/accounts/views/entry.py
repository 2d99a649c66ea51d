"""The ways in: signing up, signing in and the first administrator's link."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache

from lifequiz.accounts import services
from lifequiz.accounts.access import open_to_all
from lifequiz.accounts.forms import SignInForm, SignUpForm
from lifequiz.accounts.guests import current_account
from lifequiz.accounts.models import SitePolicy
from lifequiz.forms import posted


@open_to_all
@never_cache
def sign_in(request: HttpRequest) -> HttpResponse:
    if current_account(request):
        return redirect(_destination(request))
    form = SignInForm(request, posted(request))
    if form.is_valid():
        services.sign_in(request, form.get_user())
        return redirect(_destination(request))
    return _page(request, "sign_in", form=form)


def locked_out(request: HttpRequest, *_: Any) -> HttpResponse:
    """What django-axes answers in place of the sign-in page."""
    minutes = settings.AXES_COOLOFF_TIME.seconds // 60
    return render(request, "accounts/locked_out.html", {"minutes": minutes}, status=429)


@open_to_all
@never_cache
def sign_up(request: HttpRequest) -> HttpResponse:
    if current_account(request):
        return redirect(_destination(request))
    if not SitePolicy.current().sign_up_open:
        return _page(request, "sign_up_closed", status=403)
    form = SignUpForm(posted(request))
    if form.is_valid() and services.sign_up(request, form):
        return redirect(_destination(request))
    return _page(request, "sign_up", form=form)


@open_to_all
@never_cache
def set_up(request: HttpRequest, token: str) -> HttpResponse:
    if not services.is_setup_token(token):
        return _page(request, "set_up_spent", status=404)
    account, form = current_account(request), SignUpForm(posted(request))
    if request.method == "POST":
        with transaction.atomic():
            if account or (form.is_valid() and services.sign_up(request, form)):
                services.claim_site(token, account or form.instance)
                messages.success(request, "You are now this site’s administrator.")
                return redirect("accounts:site")
    return _page(request, "set_up", form=form)


def _destination(request: HttpRequest) -> str:
    path = request.GET.get("next", "")
    return path if path.startswith("/") and url_has_allowed_host_and_scheme(path, None) else "/"


def _page(request: HttpRequest, name: str, status: int = 200, **context: Any) -> HttpResponse:
    context |= {"next": _destination(request), "policy": SitePolicy.current()}
    return render(request, f"accounts/{name}.html", context, status=status)
