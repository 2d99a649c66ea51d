"""How django-axes counts failed sign-ins: by account and address together."""

from typing import Any

from axes.utils import reset
from django.http import HttpRequest

from lifequiz.accounts.models import User, fold
from lifequiz.accounts.personal_data import before_deletion


def account_key(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """One key for an account, however its name or email address was typed."""
    typed = (credentials or {}).get("username") or ""
    user = User.objects.named(typed).first()
    return user.folded_username if user else fold(typed)[:255]


@before_deletion
def forget_failures(user: User) -> None:
    reset(username=user.folded_username)
