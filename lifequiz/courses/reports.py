"""Reports of faults in problems: making one, and who reads it."""

from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses import access
from lifequiz.courses.models import Item, ProblemReport
from lifequiz.courses.rejudging import in_words
from lifequiz.exams.marks import unreleased_variants
from lifequiz.exams.models import Question
from lifequiz.practice.display import Solution, VariantDisplay, display
from lifequiz.practice.feedback import part_letter
from lifequiz.practice.models import Mode, Variant
from lifequiz.practice.policy import READ_ONLY
from lifequiz.practice.state import State
from lifequiz.queries import lock
from lifequiz.refusals import Refused

A_DAY = 20
# A guest can start afresh at will, so guests also share one allowance.
A_DAY_FROM_GUESTS = 100
ANSWERS_KEPT = 30


@dataclass(frozen=True)
class Exhibit:
    """The reported variant, with its keys."""

    display: VariantDisplay
    solutions: list[tuple[str, Solution]]


def item_of(variant: Variant) -> Item | None:
    items = Item.objects.select_related("assignment__course")
    if variant.mode == Mode.HOMEWORK:
        return items.filter(tasks__variant=variant).first()
    if variant.mode == Mode.QUIZ:
        for question in Question.objects.filter(variant=variant):
            place = Q(assignment__submissions__sitting=question.sitting_id)
            return items.filter(place, position=question.position).first()
    return None


def readers(variant: Variant) -> str:
    """In words, for the reporter."""
    is_course_work = variant.mode in (Mode.HOMEWORK, Mode.QUIZ)
    owner = "the problem’s author" if variant.problem.owner_id else "the site’s administrators"
    return f"your course’s instructors and {owner}" if is_course_work else owner


def made_by(user: User | None, variant: Variant) -> QuerySet[ProblemReport]:
    same = Q(revision=variant.revision_id, seed=variant.seed)
    if variant.pk:
        same |= Q(variant=variant)
    return ProblemReport.objects.filter(same, reporter=user.pk if user else None)


def _answers(variant: Variant) -> list[dict[str, str]]:
    latest = variant.answers.filter(step=0).order_by("-pk")[:ANSWERS_KEPT] if variant.pk else []
    return [
        {"part": part_letter(answer.part), "text": answer.text, "verdict": in_words(answer)}
        for answer in reversed(list(latest))
    ]


@transaction.atomic
def report(user: User, variant: Variant, text: str) -> ProblemReport:
    """The same words about the same variant count once, so a double click makes one report."""
    lock(user)
    if same := made_by(user, variant).filter(text=text).first():
        return same
    today = ProblemReport.objects.filter(created__gt=timezone.now() - timedelta(days=1))
    if today.filter(reporter=user).count() >= A_DAY:
        raise Refused(f"You can send {A_DAY} reports in 24 hours. Send this one tomorrow.")
    if user.is_guest and today.filter(reporter__is_guest=True).count() >= A_DAY_FROM_GUESTS:
        raise Refused("Guests have sent all the reports allowed today. Sign in to send this one.")
    item = item_of(variant)
    return ProblemReport.objects.create(
        reporter=user,
        text=text,
        revision=variant.revision,
        mode=variant.mode,
        seed=variant.seed,
        figures=variant.figures,
        keys=variant.keys,
        answers=_answers(variant),
        variant=variant if variant.pk else None,
        course=item.assignment.course if item else None,
        item=item,
    )


def inbox(user: User) -> QuerySet[ProblemReport]:
    if not user.can_teach:
        return ProblemReport.objects.none()
    taught = Q(course__in=access.taught_by(user))
    addressed = taught | Q(revision__problem__owner=user)
    if user.is_administrator:
        addressed |= Q(revision__problem__owner=None)
    # A report shows its key, and one who reads reports may be a student elsewhere.
    as_a_student = Q(course__isnull=False) & ~taught
    too_early = Q(reporter=user) & (as_a_student | Q(variant__in=unreleased_variants(user)))
    return ProblemReport.objects.filter(addressed).exclude(too_early)


def exhibit(report: ProblemReport) -> Exhibit:
    # With an id, a variant is shown from its stored figures and not drawn from its seed.
    variant = Variant(pk=0, revision=report.revision, figures=report.figures, keys=report.keys)
    shown = display(State(variant, [], READ_ONLY))
    return Exhibit(shown, [(part.letter, Solution(part.part)) for part in shown.parts])


def set_closed(report: ProblemReport, *, closed: bool) -> None:
    report.closed = timezone.now() if closed else None
    report.save(update_fields=["closed"])
