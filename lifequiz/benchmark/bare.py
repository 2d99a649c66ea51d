"""The floor that goals are ratios to: a session, a user, one read, one insert, one template."""

from typing import ClassVar

from django.db import connection, models
from django.http import HttpRequest, HttpResponse
from django.template import engines
from django.urls import path

from lifequiz import urls

TEMPLATE = engines["django"].from_string("<p>{{ name }} sent {{ new.text }} after {{ old.text }}")


class Note(models.Model):
    text = models.TextField()

    objects: ClassVar[models.Manager["Note"]] = models.Manager()

    class Meta:
        # No such app is installed, so no real site ever has this table.
        app_label = "benchmark"

    def __str__(self) -> str:
        return self.text


def make_table() -> None:
    with connection.schema_editor() as editor:
        editor.create_model(Note)
    Note.objects.create(text="nothing")


def view(request: HttpRequest) -> HttpResponse:
    old = Note.objects.get(pk=1)
    new = Note.objects.create(text=request.POST["text"])
    context = {"name": request.user.get_username(), "old": old, "new": new}
    return HttpResponse(TEMPLATE.render(context))


urlpatterns = [path("bare/", view), *urls.urlpatterns]
