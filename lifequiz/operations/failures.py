"""What a person sees when a request fails. None of it needs the database, or loses their typing."""

import errno
import sys
from collections.abc import Iterator
from contextlib import suppress

from django.conf import settings
from django.core.exceptions import BadRequest, RequestDataTooBig, SuspiciousOperation
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.http.multipartparser import MultiPartParserError
from django.template.loader import render_to_string
from django.views import defaults

# The fields of a form that hold a person's own words, by how their names begin.
TYPED = ("answer", "step", "source")
TELL = "If it keeps happening, tell whoever runs this site: the cause is in the server’s log."


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls this while it handles the exception, and logs that afterwards."""
    return _storage_failure(request, sys.exception()) or _failure(
        request, 500, "Something went wrong on our side", f"Your earlier work is safe. {TELL}"
    )


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return too_large(request, settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
    # Django reports a session that could not be saved as a bad request.
    return _storage_failure(request, exception) or defaults.bad_request(request, exception)


def too_large(request: HttpRequest, largest: int) -> HttpResponse:
    advice = f"The limit is {largest / 2**20:g} MB. Go back and send less."
    return _failure(request, 413, "That is too large to send", advice, resend=False)


def too_many(request: HttpRequest, what: str, wait: int) -> HttpResponse:
    advice = f"Try again in {wait} second{'s' * (wait != 1)}."
    if request.resolver_match and request.resolver_match.namespace != "accounts":
        advice += " People who are signed in have no such limit."
    response = _failure(request, 429, f"Too many {what} from your network", advice)
    response["Retry-After"] = wait
    return response


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        error = error.__cause__ or error.__context__


def _is_full_disk(error: BaseException) -> bool:
    return (
        getattr(error, "sqlite_errorname", "") == "SQLITE_FULL"
        or getattr(error, "sqlstate", "") == "53100"
        or getattr(error, "errno", 0) == errno.ENOSPC
    )


def _storage_failure(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    causes = list(_causes(error))
    if any(map(_is_full_disk, causes)):
        heading = "The server’s disk is full"
    elif any(isinstance(cause, OperationalError | InterfaceError) for cause in causes):
        heading = "The site’s database is not available"
    else:
        return None
    unsaved = "This may not have been saved. " if request.method == "POST" else ""
    advice = f"{unsaved}Your earlier work is safe. Try again in a moment. {TELL}"
    return _failure(request, 503, heading, advice)


def _posted(request: HttpRequest) -> list[tuple[str, str]]:
    """With the CSRF token as it was sent: a fresh one would bless a forged form."""
    with suppress(BadRequest, SuspiciousOperation, MultiPartParserError, OSError):
        if not request.FILES and not any("password" in name for name in request.POST):
            return [(name, value) for name, values in request.POST.lists() for value in values]
    return []


def _failure(
    request: HttpRequest, status: int, heading: str, advice: str, *, resend: bool = True
) -> HttpResponse:
    if "HX-Request" in request.headers:
        kept = " What you typed is still here." if request.method == "POST" else ""
        text = f"{heading}.{kept} {advice}"
        return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)
    fields = _posted(request) if resend else []
    context = {
        "status": status,
        "heading": heading,
        "advice": advice,
        "fields": fields,
        "typed": [value for name, value in fields if name.startswith(TYPED) and value.strip()],
    }
    return HttpResponse(render_to_string("failure.html", context), status=status)
