"""How much may be sent, and how often people without an account may ask for something costly.

A class shares one address, so each allowance has room for 300 people. The counts are in memory:
a page view writes nothing, and each process has an allowance of its own.
"""

import logging
import math
import threading
import time
from collections import OrderedDict
from dataclasses import dataclass
from ipaddress import ip_network
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from lifequiz.accounts.guests import current_account, current_user
from lifequiz.middleware import Handler
from lifequiz.operations import failures
from lifequiz.operations.proxy import parse_address

MOST_REMEMBERED = 10_000

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Rate:
    what: str
    at_once: int
    a_minute: int


PROBLEMS = Rate("problems", at_once=3000, a_minute=3600)
LAB = Rate("lab requests", at_once=1500, a_minute=1800)
GUESTS = Rate("new guests", at_once=1000, a_minute=20)
MOCK_EXAMS = Rate("new mock exams", at_once=1000, a_minute=20)
SIGN_UPS = Rate("sign-ups", at_once=1500, a_minute=60)
SIGN_INS = Rate("sign-ins", at_once=3000, a_minute=600)

# By a view's name, or by its app's. Saving an exam answer is never limited.
_ANY_REQUEST = {
    "lab": LAB,
    "practice:variant": PROBLEMS,
    "progress:next": PROBLEMS,
    "progress:drill": PROBLEMS,
}
_POSTS = {
    "exams:home": MOCK_EXAMS,
    "accounts:sign_up": SIGN_UPS,
    "accounts:sign_in": SIGN_INS,
    "accounts:forgotten_password": SIGN_INS,
}


@dataclass
class _Bucket:
    tokens: float
    filled: float
    logged: float = -math.inf


class Allowances:
    """A token bucket for each rate and address."""

    def __init__(self) -> None:
        self._buckets: OrderedDict[tuple[Rate, str], _Bucket] = OrderedDict()
        self._lock = threading.Lock()

    def take(self, rate: Rate, address: str, now: float) -> int:
        """Returns 0 if the request may go ahead, or else the seconds to wait."""
        with self._lock:
            bucket = self._buckets.setdefault((rate, address), _Bucket(rate.at_once, now))
            self._buckets.move_to_end((rate, address))
            if len(self._buckets) > MOST_REMEMBERED:
                self._buckets.popitem(last=False)
            earned = max(0, now - bucket.filled) * rate.a_minute / 60
            bucket.tokens, bucket.filled = min(rate.at_once, bucket.tokens + earned), now
            if bucket.tokens >= 1:
                bucket.tokens -= 1
                return 0
            if now - bucket.logged > 60:
                bucket.logged = now
                logger.warning("%s is over the limit on %s.", address, rate.what)
            return math.ceil((1 - bucket.tokens) * 60 / rate.a_minute)


def _source(request: HttpRequest) -> str:
    """One IPv6 customer has a whole /64 to send from."""
    address = parse_address(request.META.get("REMOTE_ADDR", ""))
    if address and address.version == 6:
        return str(ip_network((int(address), 64), strict=False))
    return str(address)


def _rates(request: HttpRequest) -> list[Rate]:
    match = request.resolver_match
    assert match
    rates = [_ANY_REQUEST.get(match.view_name) or _ANY_REQUEST.get(match.namespace)]
    if request.method == "POST":
        rates.append(_POSTS.get(match.view_name))
        if current_user(request) is None and match.namespace not in {"accounts", "lab"}:
            rates.append(GUESTS)
    return [rate for rate in rates if rate]


class LimitsMiddleware:
    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response
        self.allowances = Allowances()

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or ""
        size = int(length) if length.isdecimal() else 0
        if size > (largest := settings.DATA_UPLOAD_MAX_MEMORY_SIZE):
            # Only people with an account send files.
            largest = settings.LARGEST_REQUEST if current_account(request) else largest
            if size > largest:
                return failures.too_large(request, largest)
        return self.get_response(request)

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        if not current_account(request):
            for rate in _rates(request):
                if wait := self.allowances.take(rate, _source(request), time.monotonic()):
                    return failures.too_many(request, rate.what, wait)
        return None
