"""From the command to the first page."""

import time
from statistics import median

from django.conf import settings

from lifequiz.benchmark.report import Report
from lifequiz.benchmark.site import AS_SHIPPED, serving

MOST_SECONDS = 3


def _seconds() -> float:
    began = time.perf_counter()
    with serving(settings.LIFEQUIZ_HOME.with_name("start"), AS_SHIPPED) as server:
        server.browser().get("/").showing("lifequiz")
        return time.perf_counter() - began


def run(report: Report) -> None:
    report.line("First start, in an empty folder", f"{_seconds():.1f} s")
    later = median(_seconds() for _ in range(3))
    name = "A later start, median of 3"
    report.goal(name, f"{later:.1f} s", f"under {MOST_SECONDS}", later < MOST_SECONDS)
