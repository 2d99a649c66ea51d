"""Practice links, which name a problem, a revision and a seed."""

from django.db.models import QuerySet
from django.http import Http404
from django.urls import reverse

from lifequiz.accounts.models import User
from lifequiz.practice.models import TEXTBOOK, Variant
from lifequiz.practice.variants import linked_variant, practice_seed
from lifequiz.queries import first_or_404, prepared
from problems.models import Problem, Revision


class SeedConverter:
    # Nine digits cannot spell the seed of graded work.
    regex = "textbook|[0-9]{1,9}"

    def to_python(self, value: str) -> int:
        return TEXTBOOK if value == "textbook" else int(value)

    def to_url(self, value: int) -> str:
        return "textbook" if value == TEXTBOOK else str(value)


def link_to(slug: str, revision_number: int, seed: int | None = None) -> str:
    """With no seed, a link to a new variant."""
    seed = practice_seed() if seed is None else seed
    return reverse("practice:variant", args=[slug, revision_number, seed])


def current_number(slug: str) -> int:
    problems = Problem.objects.in_practice().filter(slug=slug)
    for number in problems.order_by().values_list("current__number", flat=True):
        return int(number)
    raise Http404


@prepared
def _revision(slug: str, number: int) -> QuerySet[Revision]:
    return Revision.objects.select_related("problem").filter(problem__slug=slug, number=number)


def follow_link(
    user: User | None, slug: str, number: int, seed: int
) -> tuple[Revision, Variant | None]:
    """The revision, and the user's saved work on that variant. Saved work always opens."""
    revision = first_or_404(_revision(slug, number))
    saved = linked_variant(user, revision, seed)
    if saved is None and not revision.is_in_practice:
        raise Http404
    if seed == TEXTBOOK and revision.spec.textbook is None:
        raise Http404
    return revision, saved
