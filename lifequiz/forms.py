"""What the forms of every app share."""

from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict
from django.views.decorators.http import require_http_methods

read_or_post = require_http_methods(["GET", "HEAD", "POST"])


class Renderer(TemplatesSetting):
    """Draws `{{ form }}` and `{{ form.name.as_field_group }}`."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


def posted(request: HttpRequest) -> QueryDict | None:
    """A form's data. Unlike `request.POST or None`, it binds a form whose boxes are all clear."""
    return request.POST if request.method == "POST" else None


def sent(request: HttpRequest, name: str) -> QueryDict | None:
    """The data of one of a page's several forms, named by its `do` field."""
    return request.POST if request.POST.get("do") == name else None
