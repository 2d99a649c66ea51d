"""The entries in the site's header."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from django.http import HttpRequest
from django.urls import reverse


@dataclass(frozen=True)
class Entry:
    label: str
    url_name: str
    needs: str = ""  # an attribute that must be true of the user, such as "can_teach"
    also: str = ""  # a second URL namespace that the entry stands for

    def covers(self, namespace: str | None) -> bool:
        return bool(namespace) and namespace in (self.url_name.partition(":")[0], self.also)


@dataclass(frozen=True)
class Link:
    label: str
    url: str
    is_current: bool


# An entry is marked as current on every page in its URL namespace.
ENTRIES: list[Entry] = [
    Entry("Practise", "practice:home"),
    Entry("Exams", "exams:home"),
    Entry("Progress", "progress:home"),
    Entry("Courses", "courses:home", needs="has_account"),
    Entry("Notes", "notes:index", also="tables"),
    Entry("Lab", "lab:table"),
    Entry("Write", "authoring:home", needs="can_teach"),
]

_url = cache(reverse)


def navigation(request: HttpRequest) -> dict[str, Callable[[], list[Link]]]:
    """A context processor. It hands over a function, so that fragments do not pay for it."""

    def links() -> list[Link]:
        here = request.resolver_match.namespace if request.resolver_match else None
        user = getattr(request, "user", None)
        return [
            Link(entry.label, _url(entry.url_name), entry.covers(here))
            for entry in ENTRIES
            if not entry.needs or getattr(user, entry.needs, False)
        ]

    return {"navigation": links}
