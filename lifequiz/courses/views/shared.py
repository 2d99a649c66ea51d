"""What the views of this app have in common."""

from typing import Any

from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def page(request: HttpRequest, name: str, **context: Any) -> HttpResponse:
    has_errors = any(isinstance(each, BaseForm) and each.errors for each in context.values())
    return render(request, f"courses/{name}.html", context, status=422 if has_errors else 200)
