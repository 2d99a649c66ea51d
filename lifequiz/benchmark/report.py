"""Prints figures, and keeps count of the goals."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil
from statistics import median

MOST_MEGABYTES = 200


def p95(values: Sequence[float]) -> float:
    """By nearest rank: no more than one value in twenty is larger."""
    return sorted(values)[ceil(0.95 * len(values)) - 1]


def spread(times: Sequence[float]) -> str:
    return f"median {median(times):6.1f} ms, p95 {p95(times):6.1f} ms, n = {len(times):<5}"


@dataclass
class Report:
    met: int = 0
    missed: list[str] = field(default_factory=list)
    unmeasured: list[str] = field(default_factory=list)

    def line(self, name: str, figures: str) -> None:
        print(f"  {name:<40}{figures}".rstrip(), flush=True)

    def goal(self, name: str, figures: str, goal: str, is_met: bool) -> None:
        self.line(name, f"{figures}  [{goal}: {'met' if is_met else 'MISSED'}]")
        self.met += is_met
        self.missed += [] if is_met else [name]

    def skip(self, name: str, why: str) -> None:
        self.line(name, f"NOT MEASURED: {why}")
        self.unmeasured.append(name)

    def ratio(
        self, name: str, times: Sequence[float], bare: Sequence[float], most: float | None = None
    ) -> None:
        ratio = median(times) / median(bare)
        figures = f"{spread(times)} {ratio:5.2f} x bare"
        if most is None:
            self.line(name, figures)
        else:
            self.goal(name, figures, f"at most {most}", ratio <= most)

    def memory(self, megabytes: float | None) -> None:
        name = "The server's peak memory"
        if megabytes is None:
            self.skip(name, "this needs Linux")
        else:
            is_met = megabytes < MOST_MEGABYTES
            self.goal(name, f"{megabytes:.0f} MB", f"under {MOST_MEGABYTES}", is_met)

    @property
    def summary(self) -> str:
        missed = "".join(f"Missed: {name}.\n" for name in self.missed)
        unmeasured = "".join(f"Not measured: {name}.\n" for name in self.unmeasured)
        return f"{missed}{unmeasured}{self.met} of {self.met + len(self.missed)} goals met."
