"""The administrator's pages: who may come in, and who is what."""

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from lifequiz.accounts import services
from lifequiz.accounts.access import AccountRequest, administrator_required
from lifequiz.accounts.forms import PersonForm, PolicyForm, RolesForm
from lifequiz.accounts.models import SitePolicy, User
from lifequiz.forms import posted

PEOPLE_PER_PAGE = 50


@administrator_required
def site(request: AccountRequest) -> HttpResponse:
    form = PolicyForm(posted(request), instance=SitePolicy.current())
    if form.is_valid():
        form.save()
        messages.success(request, "The site’s access is saved.")
        return redirect("accounts:site")
    search = request.GET.get("q", "").replace("\0", "").strip()[:100]
    page = Paginator(User.objects.search(search), PEOPLE_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "accounts/site.html", {"form": form, "page": page, "search": search})


@administrator_required
def add_person(request: AccountRequest) -> HttpResponse:
    form = PersonForm(posted(request), instance=User(time_zone=request.user.time_zone))
    if form.is_valid():
        form.instance.set_unusable_password()
        return redirect("accounts:person", form.save().pk)
    return render(request, "accounts/add_person.html", {"form": form})


@administrator_required
def person(request: AccountRequest, pk: int) -> HttpResponse:
    user = get_object_or_404(User.objects.accounts(), pk=pk)
    form = RolesForm(posted(request), instance=user)
    if form.is_valid():
        form.save()
        messages.success(request, f"The roles of {user} are saved.")
        stepped_down = user == request.user and not user.is_administrator
        return redirect("accounts:account" if stepped_down else "accounts:site")
    return render(request, "accounts/person.html", {"form": form, "person": user})


@administrator_required
@require_POST
@never_cache
def password_link(request: AccountRequest, pk: int) -> HttpResponse:
    user = get_object_or_404(User.objects.accounts(), pk=pk)
    link = request.build_absolute_uri(settings.SITE_URL + services.reset_path(user))
    return render(request, "accounts/password_link.html", {"person": user, "link": link})
