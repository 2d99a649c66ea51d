"""Sittings in "Download my data". Marks and verdicts wait for the release, as on the pages."""

from typing import Any

from lifequiz.accounts import personal_data
from lifequiz.accounts.models import User
from lifequiz.exams.marks import Mark, total_marks
from lifequiz.exams.models import Question, Sitting
from lifequiz.practice.models import Mode, Variant
from lifequiz.practice.personal_data import export_variants


def _question(question: Question, work: dict[str, Any], *, is_released: bool) -> dict[str, Any]:
    own = {
        "number": question.position,
        "marked_for_review": question.marked,
        "seconds": round(question.seconds),
    }
    # A problem's name is a hint.
    return own | (work if is_released else {"answers": work.get("answers", [])})


def _sitting(sitting: Sitting, mark: Mark | None) -> dict[str, Any]:
    is_released = sitting.is_released
    variants = Variant.objects.filter(question__sitting=sitting)
    ids = variants.order_by("pk").values_list("pk", flat=True)
    work = dict(zip(ids, export_variants(variants, with_verdicts=is_released), strict=False))
    data = {name: getattr(sitting, name) for name in ("title", "started", "deadline", "handed_in")}
    data["questions"] = [
        _question(question, work.get(question.variant_id or 0, {}), is_released=is_released)
        for question in sitting.questions.all()
    ]
    # A quiz's mark, with any penalty or override, is exported with its course.
    if is_released and mark and sitting.mode == Mode.MOCK:
        data |= {"points": mark.earned, "out_of": mark.possible}
    return data


@personal_data.exports("exams")
def sittings(user: User) -> list[dict[str, Any]]:
    totals = total_marks(user.sittings.all())
    return [_sitting(sitting, totals.get(sitting.pk)) for sitting in user.sittings.order_by("pk")]
