"""The checker: draws many variants of a problem and reports what would trouble a student."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Self

from problems.formulas import Context
from problems.formulas.values import as_list, to_decimal
from problems.spec.errors import ProblemError, Unmet, Unsuitable
from problems.spec.figures import Figures
from problems.spec.keys import CellsKey, NumberKey
from problems.spec.markup import render_markup
from problems.spec.printing import places_of
from problems.spec.problem import ProblemSpec
from problems.spec.variants import Variant, draw, draw_textbook, restore
from problems.timing import is_out_of_time

DEFAULT_VARIANTS = 200
# Redrawing is slow when a variant takes more draws than this on average ...
MOST_DRAWS = 20
# ... or more than this of those that meet the conditions.
MOST_SUITABLE_DRAWS = 4
# Shares mean little in a smaller sample.
SMALLEST_SAMPLE = 20
FEWEST_ANSWERS = 5
MAX_FAULTS = 10


@dataclass(frozen=True)
class Fault:
    message: str
    line: int | None
    field: str
    # None for the textbook variant, or for a fault of the whole problem.
    seed: int | None = None
    # The figures that show the fault. A seed alone may lead on to a redraw without it.
    figures: Figures | None = None

    def __str__(self) -> str:
        seed = "" if self.seed is None else f" (seed {self.seed})"
        return f"line {self.line or 1}{seed}: {self.message}"


@dataclass
class Report:
    faults: list[Fault] = field(default_factory=list)
    variants: int = 0
    draws: int = 0
    # The keys of each number part, by the part's number from 1.
    answers: dict[int, list[float]] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"answers": list(self.answers.items())}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        faults = [Fault(**fault) for fault in data["faults"]]
        return cls(faults, data["variants"], data["draws"], dict(data["answers"]))


def render_strictly(variant: Variant) -> None:
    for text in (variant.text, *(text for part in variant.parts for text in part.texts)):
        if is_out_of_time():
            raise ProblemError("The texts take too long to lay out.", text.line, text.field)
        text.render(strict=True)


def _reproduces(key: NumberKey, expected: object) -> bool:
    """The expected value is a rounding of the key, and one that would be marked right."""
    if not isinstance(expected, float):
        return False
    reach = max(10.0 ** -places_of(expected), 1e-9 * abs(expected))
    near = any(abs(route - expected) < reach for route in key.routes)
    return near and key.accepts(to_decimal(expected))


class Check:
    """A check in progress: `run` may be called for a few variants at a time."""

    def __init__(self, problem: ProblemSpec) -> None:
        self.problem = problem
        self.report = Report()
        self.stopped = False
        self._refusals: Counter[tuple[int | None, str, bool]] = Counter()
        self._examples: dict[tuple[int | None, str, bool], Fault] = {}
        self._printed: dict[int, Counter[str]] = {}

    def to_json(self) -> dict[str, Any]:
        """Pairs, not objects, since a database may reorder an object's keys."""
        return {
            "report": self.report.to_json(),
            "stopped": self.stopped,
            "refusals": [[p, n, asdict(self._examples[p])] for p, n in self._refusals.items()],
            "printed": [[part, list(counts.items())] for part, counts in self._printed.items()],
        }

    @classmethod
    def resume(cls, problem: ProblemSpec, state: Mapping[str, Any]) -> Self:
        """Go on from what `to_json` gave, or from the start if that is empty."""
        check = cls(problem)
        if state:
            check.report, check.stopped = Report.from_json(state["report"]), state["stopped"]
            for (line, name, unmet), count, example in state["refusals"]:
                check._refusals[line, name, unmet] = count
                check._examples[line, name, unmet] = Fault(**example)
            check._printed = {part: Counter(dict(counts)) for part, counts in state["printed"]}
        return check

    def _add(self, fault: Fault) -> None:
        faults = self.report.faults
        if len(faults) < MAX_FAULTS and all(
            (known.line, known.field) != (fault.line, fault.field) for known in faults
        ):
            faults.append(fault)

    def run(self, seeds: range) -> None:
        for seed in seeds:
            if self.stopped:
                return
            self._variant(seed)

    def _variant(self, seed: int) -> None:
        def on_redraw(error: ProblemError, figures: Figures) -> None:
            self.report.draws += 1
            fault = Fault(error.message, error.line, error.field, seed, figures)
            if not isinstance(error, Unsuitable):
                self._add(fault)
                return
            place = (error.line, error.field, isinstance(error, Unmet))
            self._refusals[place] += 1
            self._examples.setdefault(place, fault)

        variant = None
        try:
            variant = draw(self.problem, seed, on_redraw)
            render_strictly(variant)
            if seed < SMALLEST_SAMPLE:
                restore(self.problem, seed, variant.figures)
        except ProblemError as error:
            figures = dict(variant.figures) if variant else None
            self._add(Fault(error.message, error.line, error.field, seed, figures))
        self.report.draws += 1
        if variant is None or self.report.draws > MOST_DRAWS * (self.report.variants + 50):
            self.stopped = True
        if variant is None:
            return
        self.report.variants += 1
        for number, part in enumerate(variant.parts, 1):
            if isinstance(part.key, NumberKey):
                self.report.answers.setdefault(number, []).append(part.key.answer)
            if isinstance(part.key, NumberKey | CellsKey):
                self._printed.setdefault(number, Counter())[part.key.printed] += 1

    def _check_redraws(self) -> None:
        variants = self.report.variants
        unsuitable = Counter({place: n for place, n in self._refusals.items() if not place[2]})
        for refusals, most in ((unsuitable, MOST_SUITABLE_DRAWS), (self._refusals, MOST_DRAWS)):
            draws = variants + refusals.total()
            if draws > most * variants:
                place, count = refusals.most_common(1)[0]
                example = self._examples[place]
                message = f"{example.message} That is so in {count / draws:.0%} of draws."
                self._add(Fault(message, *place[:2], example.seed, example.figures))

    def _check_variety(self) -> None:
        for number, printed in self._printed.items():
            answer, count = printed.most_common(1)[0]
            if len(printed) < FEWEST_ANSWERS or count > 0.6 * self.report.variants:
                part = self.problem.parts[number - 1]
                message = (
                    f"The answer hardly varies: it is {answer} in {count} of "
                    f"{self.report.variants} variants. Draw from wider ranges."
                )
                self._add(Fault(message, part.line, part.field, 0))

    def _check_textbook(self) -> None:
        if not (textbook := self.problem.textbook):
            return
        variant = draw_textbook(self.problem)
        render_strictly(variant)
        if not (answers := textbook.answers):
            return
        expected = answers.get({}, Context(), as_list)
        if len(expected) > len(variant.parts):
            raise answers.fault("There are more answers than parts.")
        for number, (part, answer) in enumerate(zip(variant.parts, expected, strict=False), 1):
            key = part.key
            if isinstance(key, NumberKey):
                right = _reproduces(key, answer)
            elif isinstance(key, CellsKey):
                right = isinstance(answer, tuple) and len(answer) == len(key.cells)
                right = right and all(map(_reproduces, key.cells, answer))
            else:
                right = answer == key.printed
            if answer is not None and not right:
                raise answers.fault(f"Part {number} comes to {key.printed}, not {answer}.")

    def finish(self) -> Report:
        if self.report.variants >= SMALLEST_SAMPLE or (self.stopped and self.report.variants):
            self._check_redraws()
        if self.report.variants >= SMALLEST_SAMPLE:
            self._check_variety()
        try:
            self._check_textbook()
        except ProblemError as error:
            self._add(Fault(f"In the textbook variant: {error.message}", error.line, error.field))
        for own in self.problem.own_mistakes.values():
            try:
                render_markup(own.advice, strict=True)
            except ProblemError as error:
                self._add(Fault(error.message, own.line, own.field))
        return self.report


def check(problem: ProblemSpec, variants: int = DEFAULT_VARIANTS) -> Report:
    checking = Check(problem)
    checking.run(range(variants))
    return checking.finish()
