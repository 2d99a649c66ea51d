"""What the views of this app have in common."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from lifequiz.practice.service import Refused

read_or_post = require_http_methods(["GET", "HEAD", "POST"])


def sent(request: HttpRequest, name: str) -> QueryDict | None:
    """The data of one of a page's several forms, named by its `do` field."""
    return request.POST if request.POST.get("do") == name else None


@contextmanager
def refusal_on(form: BaseForm, field: str | None = None) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        form.add_error(field, str(refusal))


@contextmanager
def refusal_as_message(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))


def page(request: HttpRequest, name: str, **context: Any) -> HttpResponse:
    has_errors = any(isinstance(each, BaseForm) and each.errors for each in context.values())
    return render(request, f"courses/{name}.html", context, status=422 if has_errors else 200)
