"""The standard tables: pages of their own, and the fragment that opens beside a question."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from problems.spec.standard_tables import TITLES, sheet_html, sheets_of


def _context(slug: str) -> dict[str, Any]:
    name = slug.upper()
    if name not in TITLES:
        raise Http404
    sheets = [(sheet, sheet_html(sheet)) for sheet in sheets_of(name)]
    return {"name": name, "title": TITLES[name], "titles": TITLES, "sheets": sheets}


@require_safe
def page(request: HttpRequest, slug: str = "sult") -> HttpResponse:
    return render(request, "notes/tables.html", _context(slug))


@require_safe
def sheets(request: HttpRequest, slug: str) -> HttpResponse:
    return render(request, "notes/_sheets.html", _context(slug))


app_name = "tables"
urlpatterns = [
    path("", page, name="index"),
    path("<slug:slug>/", page, name="page"),
    path("<slug:slug>/sheets/", sheets, name="sheets"),
]
