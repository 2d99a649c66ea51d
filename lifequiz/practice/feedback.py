"""A judgement in words."""

from dataclasses import dataclass
from functools import lru_cache
from string import ascii_lowercase

from django.urls import reverse

from problems.grading.verdicts import Judgement, Verdict
from problems.spec.keys import CellsKey, Key, NumberKey
from problems.spec.markup import render_markup
from problems.spec.problem import ProblemSpec

TONES = {
    Verdict.RIGHT: "right",
    Verdict.WRONG: "wrong",
    Verdict.IMPRECISE: "warning",
    Verdict.UNREADABLE: "warning",
}


@dataclass(frozen=True)
class Advice:
    name: str
    html: str
    notes_url: str


@dataclass(frozen=True)
class Feedback:
    tone: str
    headline: str
    sentences: str
    advice: tuple[Advice, ...] = ()


def part_letter(number: int) -> str:
    return ascii_lowercase[number - 1]


_advice_html = lru_cache(maxsize=1024)(render_markup)


def advice_on(problem: ProblemSpec, id: str | None) -> Advice | None:
    mistake = problem.mistake(id) if id else None
    if mistake is None:
        return None
    url = (
        f"{reverse('notes:topic', args=[mistake.topic])}#{mistake.anchor}" if mistake.topic else ""
    )
    return Advice(mistake.name, _advice_html(mistake.advice), url)


def _reading(judgement: Judgement, key: Key) -> str:
    if isinstance(key, CellsKey):
        right = sum(cell.verdict is Verdict.RIGHT for cell in judgement.cells)
        return f"{right} of {len(judgement.cells)} cells {'is' if right == 1 else 'are'} right."
    if isinstance(key, NumberKey):
        return f"Read as {judgement.read_as.replace('-', '−')}{'%' * key.percent}."
    return f"You chose {judgement.read_as}."


def feedback_on(judgement: Judgement, key: Key, problem: ProblemSpec, *, free: bool) -> Feedback:
    """`free` says that the answer cost no try."""
    tone, no_try = TONES[judgement.verdict], " This does not count as a try." * free
    if judgement.verdict is Verdict.UNREADABLE:
        return Feedback(tone, "Not marked.", judgement.reason + no_try)
    if judgement.verdict is Verdict.RIGHT and judgement.reason:
        return Feedback("warning", "Not right, but credited.", judgement.reason)
    reading = _reading(judgement, key)
    if judgement.verdict is Verdict.IMPRECISE:
        wanted = f"Give it {key.precision}." if isinstance(key, NumberKey) else "Give more places."
        return Feedback(tone, "Nearly: too few places.", f"{reading} {wanted}{no_try}")
    if judgement.carried:
        follows = "It follows correctly from your earlier answer, so it earns this part’s credit."
        return Feedback(tone, "Right, carried forward.", f"{reading} {follows}")
    if judgement.verdict is Verdict.RIGHT:
        return Feedback(tone, "Right.", reading)
    ids = dict.fromkeys(j.mistake for j in (judgement, *judgement.cells))
    advice = tuple(filter(None, (advice_on(problem, id) for id in ids)))
    return Feedback(tone, "Not right.", reading, advice)
