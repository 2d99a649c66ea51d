"""A person's own account: details, download and deletion. A guest has the last two."""

from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from lifequiz.accounts import personal_data
from lifequiz.accounts.access import ask_to_sign_in, open_to_all
from lifequiz.accounts.forms import DeletionForm, DetailsForm
from lifequiz.accounts.guests import current_user
from lifequiz.accounts.models import User
from lifequiz.forms import posted


@open_to_all
@never_cache
def account(request: HttpRequest) -> HttpResponse:
    if not (user := current_user(request)):
        return ask_to_sign_in(request)
    if user.is_guest:
        return render(request, "accounts/guest.html")
    # A copy, or a name that is refused would still show in the header.
    form = DetailsForm(posted(request), instance=User.objects.get(pk=user.pk))
    if form.is_valid():
        form.save()
        messages.success(request, "Your details are saved.")
        return redirect("accounts:account")
    return render(request, "accounts/account.html", {"form": form})


@open_to_all
@require_safe
@never_cache
def download(request: HttpRequest) -> HttpResponse:
    if not (user := current_user(request)):
        return ask_to_sign_in(request)
    return JsonResponse(
        personal_data.export(user),
        json_dumps_params={"indent": 2, "ensure_ascii": False},
        headers={"Content-Disposition": 'attachment; filename="lifequiz-data.json"'},
    )


@open_to_all
def delete(request: HttpRequest) -> HttpResponse:
    if not (user := current_user(request)):
        return ask_to_sign_in(request)
    form = DeletionForm(user, posted(request))
    if form.is_valid():
        try:
            personal_data.delete(user)
        except personal_data.CannotDelete as refusal:
            form.add_error(None, str(refusal))
        else:
            auth.logout(request)
            messages.success(request, "Your data has been deleted.")
            return redirect("/")
    return render(request, "accounts/delete.html", {"form": form})
