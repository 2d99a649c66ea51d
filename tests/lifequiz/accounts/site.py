"""The site with a few stand-in views, as another app would write them."""

from django.http import HttpResponse
from django.urls import path
from django.utils import timezone

from lifequiz import urls
from lifequiz.accounts.access import account_required, administrator_required, instructor_required
from lifequiz.accounts.guests import user_or_new_guest


def read(request):
    return HttpResponse(timezone.get_current_timezone_name())


def write(request):
    return HttpResponse(str(user_or_new_guest(request).pk))


urlpatterns = [
    path("test/read/", read),
    path("test/write/", write),
    path("test/account/", account_required(read)),
    path("test/instructor/", instructor_required(read)),
    path("test/administrator/", administrator_required(read)),
    *urls.urlpatterns,
]
