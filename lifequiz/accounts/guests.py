"""Guests: people whose work is kept although they have no account."""

import secrets
from datetime import timedelta

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from lifequiz.accounts import time_zones
from lifequiz.accounts.models import User

GUEST_SESSION = timedelta(days=400)  # the longest that browsers keep a cookie
SAME_VISIT = timedelta(seconds=30)


def current_user(request: HttpRequest) -> User | None:
    """The account or guest behind a request, or None for a visitor who has saved nothing."""
    return request.user if isinstance(request.user, User) else None


def current_account(request: HttpRequest) -> User | None:
    user = current_user(request)
    return user if user and user.has_account else None


def user_or_new_guest(request: HttpRequest) -> User:
    """Whoever owns what this request is about to save. Call it on a write, never on a view."""
    if user := current_user(request):
        return user
    with transaction.atomic():
        guest = _guest_for(request)
        # auth.login() would also change the CSRF token, and so break every form on the open page.
        session = request.session
        session[auth.SESSION_KEY] = str(guest.pk)
        session[auth.BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[-1]
        session[auth.HASH_SESSION_KEY] = guest.get_session_auth_hash()
        session.set_expiry(int(GUEST_SESSION.total_seconds()))
        session.cycle_key()
    request.user = guest
    return guest


def _guest_for(request: HttpRequest) -> User:
    """Both requests of a double click come without a session; their CSRF cookie unites them."""
    fields = {
        "is_guest": True,
        "password": make_password(None),
        "time_zone": time_zones.of_browser(request),
    }
    if browser := request.META.get("CSRF_COOKIE"):
        name = "guest:" + salted_hmac("guest", browser, algorithm="sha256").hexdigest()[:32]
        guest, _ = User.objects.get_or_create(username=name, defaults=fields)
        if timezone.now() - guest.date_joined < SAME_VISIT:
            return guest
    return User.objects.create(username="guest:" + secrets.token_hex(16), **fields)
