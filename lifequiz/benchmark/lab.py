"""The table lab's heaviest requests, at its size limits. Each time is the worst of three."""

from collections.abc import Iterable, Mapping

import numpy as np

from lifequiz.benchmark import people
from lifequiz.benchmark.report import Report
from lifequiz.benchmark.site import serving

REPEATS = 3


def _lines(rows: Iterable[Iterable[object]]) -> str:
    return "\n".join(" ".join(map(str, row)) for row in rows)


def _requests() -> list[tuple[str, str, Mapping[str, object]]]:
    draw, ages, years = np.random.RandomState(0), np.arange(151), range(1925, 2025)
    rates = np.minimum(2e-4 * 1.055**ages, 0.7)
    surface = rates[:, None] * draw.uniform(0.8, 1.2, (151, 100)) * 0.995 ** np.arange(100)
    grid: list[list[object]] = [
        ["Age", *years],
        *([x, *(f"{m:.10f}" for m in surface[x])] for x in ages),
    ]
    by_year = _lines(grid).replace(" 0.", " .")
    listed = [(t, x, f"{surface[x, t - 1925]:.6f}") for t in years[:39] for x in ages]
    noise = _lines(zip(ages, draw.randint(0, 999, 151), [1000] * 151, strict=True))
    table = {"model-source": "pasted", "model-column": "q"}
    table["model-pasted"] = _lines(zip(ages, rates, strict=True))
    slow_law = {"model-source": "weibull", "model-weibull_k": "0.3", "model-weibull_lam": "0.1"}
    slow_sum = "sum([e_complete(weibull(0.3, 0.1), x / 20) for x in 1..2000])\n" * 20
    scale = {"kind": "by-year", "scale": by_year, "base_year": 1924, "year": 2074, "age": 0}
    return [
        ("Life table, 151 pasted ages", "", table),
        ("Life table, heavy-tailed law", "", slow_law),
        ("Compare", "compare/", table | {"other-source": "constant_force"}),
        ("Improvement, 151 ages by 100 years", "improvement/", table | scale),
        ("Formulas that run out of time", "formula/", {"formulas": slow_sum}),
        ("Heligman-Pollard on noise", "fit/", {"observed": noise, "method": "heligman_pollard"}),
        ("Graduation, 151 ages", "fit/", {"observed": noise, "method": "whittaker"}),
        ("Lee-Carter, 151 ages by 100 years", "forecast/", {"rates": by_year, "ahead": 50}),
        ("The same by CBD", "forecast/", {"rates": by_year, "ahead": 50, "method": "cbd"}),
        (
            "Lee-Carter, 5,889 lines",
            "forecast/",
            {"rates": "year age m\n" + _lines(listed), "ahead": 50},
        ),
        (
            "A paste of 100,000 cells",
            "forecast/",
            {"rates": _lines(draw.randint(0, 9, (400, 249)))},
        ),
        (
            "A paste of 66,000 words",
            "forecast/",
            {"rates": "1 ab cd ef gh ij kl mn op qr 2\n" * 5999},
        ),
    ]


def run(report: Report) -> None:
    [user] = people.add_users("lab", 1)
    with serving() as server:
        browser = server.browser(user.username)
        for name, path, fields in _requests():
            replies = [browser.post(f"/lab/{path}", fields) for _ in range(REPEATS)]
            worst = max(reply.milliseconds for reply in replies)
            report.line(name, f"{worst:6.0f} ms{', refused' * (replies[0].status == 422)}")
        report.memory(server.peak_megabytes)
