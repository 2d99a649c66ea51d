import logging
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.views import PasswordResetConfirmView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from lifequiz.accounts import services, throttling
from lifequiz.accounts.access import AccountRequest, account_required, open_to_all
from lifequiz.accounts.forms import ChangePasswordForm, ChoosePasswordForm, ForgottenPasswordForm
from lifequiz.forms import posted

logger = logging.getLogger(__name__)


@account_required
def change(request: AccountRequest) -> HttpResponse:
    form = ChangePasswordForm(request.user, posted(request))
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, "Your password is changed, and other browsers are signed out.")
        return redirect("accounts:account")
    return render(request, "accounts/change_password.html", {"form": form})


@open_to_all
def forgotten(request: HttpRequest) -> HttpResponse:
    if not settings.EMAIL_HOST:
        return render(request, "accounts/forgotten_password.html")
    form = ForgottenPasswordForm(posted(request))
    if form.is_valid():
        try:
            services.email_reset_link(form.cleaned_data["name"])
        except OSError as error:
            logger.error("The mail server did not take a password-reset email: %s", error)
            form.add_error(None, "The email could not be sent. Ask the administrator for a link.")
        else:
            messages.info(request, "If that account has an email address, a link is on its way.")
            return redirect("accounts:sign_in")
    return render(request, "accounts/forgotten_password.html", {"form": form})


class ChoosePassword(PasswordResetConfirmView):
    form_class = ChoosePasswordForm  # type: ignore[assignment]
    template_name = "accounts/choose_password.html"

    def form_valid(self, form: Any) -> HttpResponse:
        user = form.save()
        throttling.forget_failures(user)
        services.sign_in(self.request, user)
        messages.success(self.request, "Your new password is saved, and you are signed in.")
        return redirect("/")
