"""A student's script as the instructor reads it: each variant, with every answer as typed."""

from dataclasses import dataclass

from django.db.models import Prefetch

from lifequiz.courses.models import Item, Submission, Task
from lifequiz.practice.display import PartDisplay, Solution, VariantDisplay, display
from lifequiz.practice.feedback import TONES, advice_on
from lifequiz.practice.models import Aid, Answer, Variant
from lifequiz.practice.policy import READ_ONLY
from lifequiz.practice.state import State
from problems.grading.verdicts import Verdict

_VERDICTS = {
    Verdict.RIGHT: "Right",
    Verdict.WRONG: "Wrong",
    Verdict.IMPRECISE: "Too few places",
    Verdict.UNREADABLE: "Not readable",
}


@dataclass(frozen=True)
class Line:
    answer: Answer
    tone: str
    verdict: str
    remarks: list[str]


@dataclass(frozen=True)
class Page:
    item: Item
    task: Task | None
    # The rest is empty for a problem that was never opened.
    display: VariantDisplay | None = None
    parts: tuple[tuple[PartDisplay, list[Line], Solution], ...] = ()


def _line(answer: Answer, variant: Variant) -> Line:
    judgement = answer.judgement
    if not answer.text.strip():
        return Line(answer, "", "Not answered", [])
    advice = advice_on(variant.revision.spec, answer.mistake)
    remarks = [
        f"Guided step {answer.step}" if answer.step else "",
        advice.name if advice else "",
        "Carried forward" if judgement.carried else "",
        "Credited by a regrade" if answer.is_right and judgement.reason else "",
        "After help" if answer.aid in (Aid.HINT, Aid.GUIDED) else "",
    ]
    verdict = judgement.verdict
    return Line(answer, TONES[verdict], _VERDICTS[verdict], list(filter(None, remarks)))


def _page(item: Item, task: Task | None, variant: Variant | None) -> Page:
    if variant is None:
        return Page(item, task)
    answers = list(variant.answers.all())
    shown = display(State(variant, answers, READ_ONLY), in_list=True)
    parts = (
        (each, [_line(a, variant) for a in answers if a.part == each.number], Solution(each.part))
        for each in shown.parts
    )
    return Page(item, task, shown, tuple(parts))


def script(submission: Submission) -> list[Page]:
    items = list(submission.assignment.items.select_related("revision__problem"))
    if submission.pk is None:
        return [Page(item, None) for item in items]
    tasks = {task.item_id: task for task in submission.tasks.all()}
    if submission.sitting:
        ids = dict(submission.sitting.questions.values_list("position", "variant"))
    else:
        ids = {item.position: tasks[item.pk].variant_id for item in items if item.pk in tasks}
    in_order = Prefetch("answers", Answer.objects.order_by("part", "pk"))
    found = Variant.objects.select_related("revision").prefetch_related(in_order)
    variants = found.in_bulk([id for id in ids.values() if id])
    return [_page(i, tasks.get(i.pk), variants.get(ids.get(i.position))) for i in items]
