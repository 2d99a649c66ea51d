"""What progress must know of each mode of work. An app registers its own in `AppConfig.ready`."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from django.urls import reverse

from lifequiz.accounts.models import User
from lifequiz.exams.marks import unreleased_variants
from lifequiz.exams.models import Question
from lifequiz.practice.models import Mode


@dataclass(frozen=True)
class Source:
    # From variant ids to the pages on which their owner reviews them, in a fixed number of queries.
    review_urls: Callable[[Collection[int]], Mapping[int, str]]
    # The ids of a student's variants that must not count, such as those not yet released.
    withheld: Callable[[User], Collection[int]] | None = None


def _practice_urls(ids: Collection[int]) -> dict[int, str]:
    return {id: reverse("practice:saved", args=[id]) for id in ids}


def _question_urls(ids: Collection[int]) -> dict[int, str]:
    questions = Question.objects.filter(variant__in=ids)
    return {q.variant_id: q.get_absolute_url() for q in questions if q.variant_id}


SITTINGS = Source(_question_urls, unreleased_variants)
_sources: dict[str, Source] = {
    Mode.PRACTICE: Source(_practice_urls),
    Mode.MOCK: SITTINGS,
    Mode.QUIZ: SITTINGS,
}


def register(mode: Mode, source: Source) -> None:
    _sources[mode] = source


def withheld_variants(user: User) -> set[int]:
    finders = {source.withheld for source in _sources.values() if source.withheld}
    return {id for find in finders for id in find(user)}


def review_urls(modes: Mapping[int, str]) -> dict[int, str]:
    """`modes` gives each variant's mode by its id. A mode with no source has no links."""
    urls: dict[int, str] = {}
    for mode, source in _sources.items():
        if ids := [id for id in modes if modes[id] == mode]:
            urls.update(source.review_urls(ids))
    return urls
