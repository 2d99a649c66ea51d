"""The time zones that a person may choose."""

import zoneinfo
from functools import cache

from django.http import HttpRequest

COOKIE = "lifequiz_zone"  # set by site.js
REGIONS = {
    *("Africa", "America", "Antarctica", "Arctic", "Asia"),
    *("Atlantic", "Australia", "Europe", "Indian", "Pacific"),
}


@cache
def names() -> list[str]:
    places = (name for name in zoneinfo.available_timezones() if name.split("/")[0] in REGIONS)
    return ["UTC", *sorted(places)]


def choices() -> list[tuple[str, str]]:
    return [(name, name.replace("_", " ")) for name in names()]


def of_browser(request: HttpRequest) -> str:
    name = request.COOKIES.get(COOKIE, "UTC")
    return name if name == "UTC" or name in names() else "UTC"
