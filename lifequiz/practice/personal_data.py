"""Practice work in "Download my data", and when a guest signs in."""

from typing import Any

from django.db.models import Exists, OuterRef, QuerySet

from lifequiz.accounts import personal_data
from lifequiz.accounts.models import User
from lifequiz.practice.models import Answer, Mode, Variant


def _answer(answer: Answer, *, with_verdict: bool) -> dict[str, Any]:
    data = {"part": answer.part, "step": answer.step, "text": answer.text, "time": answer.created}
    verdict = {"try": answer.try_number, "verdict": answer.verdict, "mistake": answer.mistake}
    return data | verdict if with_verdict else data


def export_variants(variants: QuerySet[Variant], *, with_verdicts: bool) -> list[dict[str, Any]]:
    """Never a key or a seed, since either may not be due."""
    variants = variants.select_related("problem", "revision").prefetch_related("answers")
    return [
        {
            "problem": variant.problem.slug,
            "revision": variant.revision.number,
            "opened": variant.opened,
            "help": variant.help,
            "answers": [_answer(a, with_verdict=with_verdicts) for a in variant.answers.all()],
        }
        for variant in variants.defer("revision__source", "keys", "figures").order_by("pk")
    ]


@personal_data.exports("practice")
def practice(user: User) -> list[dict[str, Any]]:
    return export_variants(user.variants.filter(mode=Mode.PRACTICE), with_verdicts=True)


@personal_data.before_move
def keep_both_of_one_link(guest: User, account: User) -> None:
    """The link leads on to the guest's work, which is the newer; the other stays in the history."""
    twin = guest.variants.filter(linked=True, revision=OuterRef("revision"), seed=OuterRef("seed"))
    account.variants.filter(Exists(twin), linked=True).update(linked=False)
