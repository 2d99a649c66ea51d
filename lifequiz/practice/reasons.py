"""Why a problem was chosen for a student. It travels in the link, so nothing is stored."""

from dataclasses import dataclass
from enum import StrEnum
from urllib.parse import urlencode

from django.http import QueryDict

from problems.spec import catalogue
from problems.spec.problem import ProblemSpec


class Why(StrEnum):
    DUE = "due"
    WEAK = "weak"
    NEW = "new"
    NEW_TOPIC = "new-topic"
    AHEAD = "ahead"
    DRILL = "drill"


LINES = {
    Why.DUE: "You have met this problem before, and it is due for review.",
    Why.WEAK: "“{topic}” has been costing you marks, so here is more of it.",
    Why.NEW: "It is new to you, and the nearest to your level in this topic.",
    Why.NEW_TOPIC: "“{topic}” is the next topic that you have not begun.",
    Why.AHEAD: "Nothing else is waiting, and this is the next to fall due for review.",
    Why.DRILL: "You are drilling a mistake that can occur here: “{mistake}”.",
}


@dataclass(frozen=True)
class Reason:
    why: Why
    # The id of the mistake that is being drilled.
    mistake: str = ""

    @classmethod
    def read(cls, query: QueryDict, problem: ProblemSpec) -> "Reason | None":
        why, mistake = query.get("why", ""), query.get("mistake", "")
        if why == Why.DRILL:
            return cls(Why.DRILL, mistake) if problem.mistake(mistake) else None
        return cls(Why(why)) if why in LINES else None

    @property
    def query(self) -> str:
        return "?" + urlencode(
            {"why": self.why} | ({"mistake": self.mistake} if self.mistake else {})
        )

    @property
    def suggests_notes(self) -> bool:
        return self.why in (Why.WEAK, Why.NEW_TOPIC)

    def line(self, problem: ProblemSpec) -> str:
        topic, mistake = catalogue.topics()[problem.topic], problem.mistake(self.mistake)
        return LINES[self.why].format(topic=topic.title, mistake=mistake and mistake.name)
