"""Versions of an assignment for paper. Nothing is stored: the same request draws them again."""

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property

from django.utils.crypto import salted_hmac

from lifequiz.courses.assignments import revision_to_pin
from lifequiz.courses.models import Assignment, Item
from lifequiz.practice.display import PartDisplay, Solution, VariantDisplay, display
from lifequiz.practice.models import Variant
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.state import State
from lifequiz.practice.variants import GRADED_SEEDS, PRACTICE_SEEDS, draw_variant
from lifequiz.refusals import Refused
from problems.spec.standard_tables import sheet_html, sheets_of

MAX_VERSIONS = 40
MAX_QUESTIONS = 400
MAX_SET = 999
# Some problems have few different figures, so the search for new ones must end.
REDRAWS = 5


@dataclass(frozen=True)
class PrintedQuestion:
    item: Item
    variant: Variant
    display: VariantDisplay

    @cached_property
    def parts(self) -> list[tuple[PartDisplay, Solution]]:
        return [(shown, Solution(shown.part)) for shown in self.display.parts]


@dataclass(frozen=True)
class Version:
    number: int
    questions: list[PrintedQuestion]

    @cached_property
    def code(self) -> str:
        """Of the figures. A key belongs to a paper just when their codes agree."""
        figures = [
            (each.variant.figures, [key.get("values") for key in each.variant.keys.values()])
            for each in self.questions
        ]
        return hashlib.sha256(json.dumps(figures).encode()).hexdigest()[:6].upper()


@dataclass(frozen=True)
class Printout:
    versions: list[Version]
    # The problems that had to repeat their figures.
    repeated: list[Item]

    @property
    def sheets(self) -> list[tuple[str, str]]:
        """The title and HTML of each standard table that the problems need."""
        names = dict.fromkeys(n for q in self.versions[0].questions for n in q.display.tables)
        return [(sheet.title, sheet_html(sheet)) for name in names for sheet in sheets_of(name)]


def _seed(*place: int) -> int:
    """Out of the reach of practice links, and not to be guessed without the site's secret."""
    digest = salted_hmac("paper", repr(place), algorithm="sha256").digest()
    return PRACTICE_SEEDS + int.from_bytes(digest) % GRADED_SEEDS


def _draws(item: Item, count: int, set_number: int) -> list[Variant]:
    choices = item.assignment.is_quiz and item.assignment.five_choices
    drawn: list[Variant] = []
    for version in range(count):
        for attempt in range(REDRAWS):
            seed = _seed(item.pk, set_number, version, attempt)
            variant = draw_variant(item.revision, seed, choices=choices)
            if all(variant.figures != other.figures for other in drawn):
                break
        drawn.append(variant)
    return drawn


def printout(assignment: Assignment, count: int, set_number: int = 1) -> Printout:
    """A version is the same however many follow it. Dropped problems are left out."""
    kept = assignment.items.exclude(credit=Item.Credit.DROPPED)
    items = list(kept.select_related("revision__problem__current"))
    if not items:
        raise Refused("The assignment has no problems to print.")
    if count * len(items) > MAX_QUESTIONS:
        most = f"{MAX_QUESTIONS // len(items)} versions of {len(items)} problems"
        raise Refused(f"Print at most {most} at once. For more, print another set.")
    versions, repeated = [Version(number, []) for number in range(1, count + 1)], []
    for item in items:
        if not assignment.published:
            item.revision = revision_to_pin(item)
        drawn = _draws(item, count, set_number)
        if len({json.dumps(variant.figures) for variant in drawn}) < count:
            repeated.append(item)
        for version, variant in zip(versions, drawn, strict=True):
            shown = display(State(variant, [], PRACTICE))
            version.questions.append(PrintedQuestion(item, variant, shown))
    return Printout(versions, repeated)
