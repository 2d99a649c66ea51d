"""What the buttons of a part's form do. Any page that shows a part can post here."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import BadRequest
from django.http import QueryDict

from lifequiz.practice import service
from lifequiz.practice.models import Variant
from lifequiz.practice.policy import Policy
from lifequiz.practice.state import State
from lifequiz.refusals import Refused

_VERBS = ("check", "hint", "step", "next", "solution")


@dataclass(frozen=True)
class Action:
    part: int
    verb: str
    # The hint or step that the verb is about.
    number: int
    text: str
    step_text: str

    @classmethod
    def read(cls, data: QueryDict, parts: Iterable[int]) -> "Action":
        """`parts` are the numbers of the variant's parts."""
        part = next((number for number in parts if str(number) == data.get("part")), None)
        verb, _, number = data.get("do", "check").partition(":")
        if part is None or verb not in _VERBS or not re.fullmatch("[0-9]{0,2}", number):
            raise BadRequest("The form did not say what to do.")
        boxes = [" ".join(box.splitlines()) for box in data.getlist("answer")]
        return cls(part, verb, int(number or 0), "\n".join(boxes), data.get("step", ""))


@dataclass(frozen=True)
class Outcome:
    state: State
    action: Action
    refusal: str = ""


def perform(variant: Variant, action: Action, policy: Policy) -> Outcome:
    part, number = action.part, action.number
    try:
        match action.verb:
            case "check":
                state = service.submit(variant, part, action.text, policy)
            case "hint":
                state = service.show_hint(variant, part, number, policy)
            case "step":
                state = service.submit_step(variant, part, number, action.step_text, policy)
            case "next":
                state = service.leave_step(variant, part, number, policy)
            case _:
                state = service.show_solution(variant, part, policy)
    except Refused as refusal:
        return Outcome(State.load(variant, policy), action, str(refusal))
    return Outcome(state, action)
