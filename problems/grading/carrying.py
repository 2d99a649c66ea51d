"""Credit for a part that follows correctly from the student's own earlier results."""

from collections.abc import Mapping
from dataclasses import replace

from problems.formulas import Context
from problems.grading.verdicts import Judgement, Verdict, judge, judge_number
from problems.spec.errors import ProblemError
from problems.spec.keys import Key, NumberKey
from problems.spec.kinds.number import NumberSpec
from problems.spec.problem import ProblemSpec
from problems.spec.variants import DRAWING_SECONDS, stored_givens
from problems.timing import time_limit


def parts_used(problem: ProblemSpec, number: int) -> set[int]:
    """The earlier parts whose results this one builds on, directly or through another."""
    part = problem.parts[number - 1]
    used: set[int] = set()
    names = set(part.names_read) if isinstance(part, NumberSpec) else set()
    for earlier in range(number - 1, 0, -1):
        other = problem.parts[earlier - 1]
        if isinstance(other, NumberSpec) and other.name in names:
            used.add(earlier)
            names |= other.names_read
    return used


@time_limit(DRAWING_SECONDS)
def _routes(
    problem: ProblemSpec, figures: Mapping[str, str], number: int, own: Mapping[int, float]
) -> list[float]:
    context = Context()
    scope = dict(stored_givens(problem, figures, context))
    routes: list[float] = []
    for current in (*sorted(parts_used(problem, number)), number):
        part = problem.parts[current - 1]
        assert isinstance(part, NumberSpec)
        routes = [own[current]] if current in own else part.routes(scope, context)
        # The last route is by the steps, which is the one that builds on earlier results.
        scope[part.name or ""] = routes[-1]
    return routes


def judge_part(
    problem: ProblemSpec,
    figures: Mapping[str, str],
    number: int,
    key: Key,
    text: str,
    earlier: Mapping[int, Judgement],
) -> Judgement:
    """Judge part `number` (from 1), given how the student last answered the parts before it."""
    judgement = judge(key, text)
    if not isinstance(key, NumberKey) or judgement.verdict in (Verdict.RIGHT, Verdict.UNREADABLE):
        return judgement
    used = {n: earlier[n] for n in parts_used(problem, number) if n in earlier}
    # Zero times anything is zero, so carrying a zero shows no method.
    own = {n: answer.value for n, answer in used.items() if answer.value}
    if not own:
        return judgement
    try:
        again = judge_number(key, text, _routes(problem, figures, number, own))
    except ProblemError:
        # The earlier result leads nowhere: a probability above 1, say.
        return judgement
    from_a_slip = any(a.verdict is not Verdict.RIGHT or a.carried for a in used.values())
    return replace(again, carried=again.carried and from_a_slip)
