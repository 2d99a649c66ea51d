"""A variant as the student will see it, from text that has not been published."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from urllib.parse import urlencode

from lifequiz.practice.actions import Action, Outcome
from lifequiz.practice.display import PartDisplay, Solution, VariantDisplay
from lifequiz.practice.models import TEXTBOOK, Answer
from lifequiz.practice.policy import Policy
from lifequiz.practice.service import MAX_TEXT, judge_answer
from lifequiz.practice.state import State
from lifequiz.practice.variants import content, draw_variant
from problems.formulas import Context
from problems.formulas.values import FIGURES, Value
from problems.grading.verdicts import Verdict
from problems.models import Problem, Revision
from problems.spec.checker import Fault, render_strictly
from problems.spec.errors import ProblemError
from problems.spec.keys import NumberKey
from problems.spec.printing import print_number, print_value, shortened
from problems.spec.problem import ProblemSpec
from problems.spec.variants import stored_givens
from problems.timing import time_limit

SECONDS = 2.0
MAX_SHOWN = 300
# The hints and the solution are laid out below, so a part needs no buttons for them.
POLICY = Policy(help=False, solutions=False)


@dataclass(frozen=True)
class PartKey:
    letter: str
    solution: Solution
    # Each mistake's name, and what a student who makes it would type.
    mistakes: list[tuple[str, str]]


@dataclass(frozen=True)
class Preview:
    spec: ProblemSpec
    seed: int
    display: VariantDisplay
    values: list[tuple[str, str]]
    keys: list[PartKey]

    @property
    def is_textbook(self) -> bool:
        return self.seed == TEXTBOOK


@dataclass(frozen=True)
class FaultExample:
    fault: Fault
    values: list[tuple[str, str]]
    # As much of the question as these figures allow, as HTML.
    passages: list[str]


def _shown(value: Value, figure: str | None) -> str:
    return shortened(figure, MAX_SHOWN) if figure else print_value(value, FIGURES, MAX_SHOWN)


def _values(spec: ProblemSpec, figures: Mapping[str, str]) -> list[tuple[str, str]]:
    try:
        scope = stored_givens(spec, figures, Context())
    except ProblemError:
        scope = dict.fromkeys(figures)
    return [(name, _shown(scope[name], figures.get(name))) for name in spec.given if name in scope]


def _part_key(shown: PartDisplay, spec: ProblemSpec) -> PartKey:
    key, mistakes = shown.part.key, []
    if isinstance(key, NumberKey):
        for slip in key.mistakes:
            mistake = spec.mistake(slip.id)
            mistakes.append(
                (mistake.name if mistake else slip.id, print_number(slip.value, key.decimals))
            )
    return PartKey(shown.letter, Solution(shown.part), mistakes)


def _with_answers(state: State, tried: Mapping[int, str]) -> State:
    for part, text in sorted(tried.items()):
        answer = Answer(variant=state.variant, part=part, text=text)
        answer.record(judge_answer(state, part, text))
        answer.try_number = int(answer.verdict in (Verdict.RIGHT, Verdict.WRONG))
        state = replace(state, answers=[*state.answers, answer])
    return state


def make_preview(
    source: str, seed: int, url: str, query: Mapping[str, str], action: Action | None = None
) -> Preview:
    """The caller has checked that the viewer may use the source's tables. Nothing is stored:
    each part's form posts to `url` with the answers tried so far, which come back as `query`."""
    revision = Revision(problem=Problem(), source=source)
    with time_limit(SECONDS):
        variant = draw_variant(revision, seed)
        drawn = content(variant)
        render_strictly(drawn)
        numbers = variant.part_numbers
        tried = {n: query[f"tried{n}"] for n in numbers if f"tried{n}" in query}
        if action and action.part in numbers:
            tried[action.part] = action.text
        tried = {n: text[:MAX_TEXT] for n, text in tried.items()}
        state = _with_answers(State(variant, [], POLICY), tried)
        values = _values(drawn.problem, variant.figures)
    url = f"{url}?{urlencode({'seed': seed} | {f'tried{n}': text for n, text in tried.items()})}"
    parts = [
        PartDisplay(state, n, url, Outcome(state, action) if action and action.part == n else None)
        for n in numbers
    ]
    display = VariantDisplay(drawn.text, parts, drawn.problem.tables)
    keys = [_part_key(shown, drawn.problem) for shown in parts]
    return Preview(drawn.problem, seed, display, values, keys)


def fault_example(spec: ProblemSpec, fault: Fault) -> FaultExample:
    """Drawing again from the seed would pass over the faulty figures, so use those themselves."""
    figures, passages = fault.figures or {}, []
    with time_limit(SECONDS):
        values = _values(spec, figures)
        with suppress(ProblemError):
            context = Context()
            scope = stored_givens(spec, figures, context)
            for template in filter(None, (spec.text, *(part.ask for part in spec.parts))):
                passages.append(template.fill(scope, context).html)
    return FaultExample(fault, values, passages)
