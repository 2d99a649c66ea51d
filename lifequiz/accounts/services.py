"""Signing up and in, resetting a password, and making the first administrator."""

import secrets
from datetime import timedelta

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import send_mail
from django.db import IntegrityError, transaction
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.http import urlsafe_base64_encode

from lifequiz.accounts import personal_data, time_zones
from lifequiz.accounts.forms import SignUpForm
from lifequiz.accounts.guests import current_user
from lifequiz.accounts.models import SitePolicy, User

BETWEEN_EMAILS = timedelta(minutes=5)


def sign_in(request: HttpRequest, account: User) -> None:
    """Start the account's session. Work done in this browser as a guest comes along."""
    previous = current_user(request)
    had_work = previous is not None and previous.is_guest
    if previous and had_work:
        personal_data.move_work(previous, account)
    auth.login(request, account, settings.AUTHENTICATION_BACKENDS[-1])
    if had_work:
        messages.success(request, "The work that you did as a guest is now in your account.")


def sign_up(request: HttpRequest, form: SignUpForm) -> bool:
    """Create the account of a valid form, unless another request has just taken its name."""
    form.instance.time_zone = time_zones.of_browser(request)
    try:
        with transaction.atomic():
            form.save()
    except IntegrityError:
        form.add_error(None, "That account has just been created. If it is yours, sign in.")
        return False
    sign_in(request, form.instance)
    return True


def reset_path(user: User) -> str:
    """A link to choose a password. It lapses once it is used, or once the person signs in."""
    uid = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("accounts:choose_password", args=[uid, default_token_generator.make_token(user)])


def email_reset_link(name_or_email: str) -> None:
    """Send a link if there is such an account. Raises OSError if the mail server fails."""
    user = User.objects.named(name_or_email).exclude(email="").first()
    if user is None:
        return
    now, row = timezone.now(), User.objects.filter(pk=user.pk)
    if not row.exclude(reset_emailed__gt=now - BETWEEN_EMAILS).update(reset_emailed=now):
        return
    # Never from the Host header, which whoever asks for the email controls.
    context = {"person": user, "link": settings.SITE_URL + reset_path(user)}
    body = render_to_string("accounts/reset_email.txt", context)
    try:
        send_mail("Choose a new lifequiz password", body, None, [user.email])
    except OSError:
        row.update(reset_emailed=None)
        raise


@transaction.atomic
def setup_path() -> str | None:
    """The link that makes the first administrator, or None if the site has one."""
    if User.objects.filter(is_administrator=True).exists():
        return None
    policy = SitePolicy.current()
    if not policy.setup_token:
        policy.setup_token = secrets.token_urlsafe(24)
        policy.save()
    return reverse("accounts:set_up", args=[policy.setup_token])


def is_setup_token(token: str) -> bool:
    return (
        constant_time_compare(token, SitePolicy.current().setup_token)
        and not User.objects.filter(is_administrator=True).exists()
    )


@transaction.atomic
def claim_site(token: str, account: User) -> None:
    """Spend the set-up token. Of two requests that race for it, one finds it gone."""
    if SitePolicy.objects.filter(setup_token=token).update(setup_token=""):
        account.is_administrator = account.is_instructor = True
        account.save()
