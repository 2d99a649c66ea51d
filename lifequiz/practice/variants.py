"""Makes stored variants, and turns them back into something to show."""

import secrets
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import datetime
from functools import lru_cache

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from lifequiz.accounts.models import User
from lifequiz.practice.models import TEXTBOOK, Mode, Variant
from lifequiz.queries import prepared
from problems.models import Revision
from problems.spec import variants
from problems.spec.choices import five_choices, with_choices
from problems.spec.keys import ChoiceKey, NumberKey, key_to_json
from problems.spec.parts import Part

# Links take seeds below this, and graded work seeds above it, so no link opens a graded variant.
PRACTICE_SEEDS = 10**9
GRADED_SEEDS = 2**62


def practice_seed() -> int:
    return secrets.randbelow(PRACTICE_SEEDS)


def graded_seed() -> int:
    return PRACTICE_SEEDS + secrets.randbelow(GRADED_SEEDS)


@dataclass
class _Kept:
    content: variants.Variant | None = None


@lru_cache(maxsize=512)
def _kept(source: str, figures: frozenset[tuple[str, str]]) -> _Kept:
    """Found by what it is made from, never by an id, so nothing in the database can outdate it."""
    return _Kept()


@lru_cache(maxsize=256)
def _drawn(source: str, seed: int) -> variants.Variant:
    spec = Revision(source=source).spec
    if seed == TEXTBOOK:
        return variants.draw_textbook(spec)
    drawn = variants.draw(spec, seed)
    # Once it is stored, it need not be solved again.
    _kept(source, frozenset(drawn.figures.items())).content = drawn
    return drawn


def draw_variant(
    revision: Revision,
    seed: int,
    *,
    mode: Mode = Mode.PRACTICE,
    parts: Collection[int] | None = None,
    choices: bool = False,
) -> Variant:
    """An unsaved variant with no owner. `choices` poses each number as five choices."""
    drawn = _drawn(revision.source, seed)
    keys = {}
    for number, part in enumerate(drawn.parts, 1):
        if parts is None or number in parts:
            key = part.key
            if choices and isinstance(key, NumberKey):
                key = five_choices(key, f"{drawn.problem.slug}/{drawn.seed}/{number}")
            keys[str(number)] = key_to_json(key)
    variant = Variant(
        problem_id=revision.problem_id,
        revision=revision,
        mode=mode,
        seed=seed,
        figures=dict(drawn.figures),
        keys=keys,
    )
    if Revision.problem.is_cached(revision):
        variant.problem = revision.problem
    return variant


def content(variant: Variant) -> variants.Variant:
    """The text and solutions, from the stored figures."""
    if variant.pk is None:
        return _drawn(variant.revision.source, variant.seed)
    kept = _kept(variant.revision.source, frozenset(variant.figures.items()))
    if kept.content is None:
        kept.content = variants.restore(variant.revision.spec, None, variant.figures)
    return kept.content


def posed_part(variant: Variant, number: int) -> Part:
    """A part with its stored key, which stands even if the engine has changed since."""
    part, key = content(variant).parts[number - 1], variant.part_keys[number]
    if isinstance(key, ChoiceKey) and key.values:
        return with_choices(part, key)
    return replace(part, key=key)


@prepared
def _linked(owner: int, revision: int, seed: int) -> QuerySet[Variant]:
    return Variant.objects.filter(owner=owner, revision=revision, seed=seed, linked=True)


def linked_variant(user: User | None, revision: Revision, seed: int) -> Variant | None:
    """The user's saved work behind a practice link."""
    if user is None:
        return None
    found = _linked(user.pk, revision.pk, seed)
    for variant in found:
        variant.revision, variant.problem = revision, revision.problem
    return found[0] if found else None


def save_linked_variant(user: User, revision: Revision, seed: int, opened: datetime) -> Variant:
    """Store a practice variant when its student first acts on it, never for a mere look."""
    variant = draw_variant(revision, seed)
    variant.owner, variant.linked, variant.opened = user, True, opened
    try:
        with transaction.atomic():
            variant.save()
    except IntegrityError:
        # The other half of a double click came first.
        if (saved := linked_variant(user, revision, seed)) is None:
            raise
        return saved
    return variant
