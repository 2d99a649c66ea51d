"""Time the table lab's heaviest requests, at its size limits: python -m benchmarks.lab"""

import os
import tempfile
import time

import problems  # noqa: F401  (before numpy, as on the site: it sets the number of threads)

# isort: split
import django
import numpy as np
from django.core.management import call_command
from django.test import Client

REPEATS = 3


def lines(rows, separator=" "):
    return "\n".join(separator.join(map(str, row)) for row in rows)


def requests():
    draw, ages, years = np.random.RandomState(0), np.arange(151), range(1925, 2025)
    rates = np.minimum(2e-4 * 1.055**ages, 0.7)
    surface = rates[:, None] * draw.uniform(0.8, 1.2, (151, 100)) * 0.995 ** np.arange(100)
    grid = [["Age", *years], *([x, *(f"{m:.10f}" for m in surface[x])] for x in ages)]
    by_year = lines(grid).replace(" 0.", " .")
    listed = [(t, x, f"{surface[x, t - 1925]:.6f}") for t in years[:39] for x in ages]
    noise = lines(zip(ages, draw.randint(0, 999, 151), [1000] * 151, strict=True))
    table = {"model-source": "pasted", "model-column": "q"}
    table["model-pasted"] = lines(zip(ages, rates, strict=True))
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
            {"rates": "year age m\n" + lines(listed), "ahead": 50},
        ),
        ("A paste of 100,000 cells", "forecast/", {"rates": lines(draw.randint(0, 9, (400, 249)))}),
        (
            "A paste of 66,000 words",
            "forecast/",
            {"rates": "1 ab cd ef gh ij kl mn op qr 2\n" * 5999},
        ),
    ]


def main():
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(LIFEQUIZ_HOME=home, DJANGO_SETTINGS_MODULE="lifequiz.settings")
        django.setup()
        call_command("migrate", verbosity=0)
        client = Client(headers={"host": "localhost"})
        client.get("/lab/")
        print(f"{'Request':<38}{'Status':>7}{'Wall s':>8}{'CPU s':>8}   (worst of {REPEATS})")
        for name, path, fields in requests():
            times = []
            for _ in range(REPEATS):
                wall, cpu = time.perf_counter(), time.process_time()
                status = client.post(f"/lab/{path}", fields).status_code
                times.append((time.perf_counter() - wall, time.process_time() - cpu))
            wall, cpu = np.max(times, axis=0)
            print(f"{name:<38}{status:>7}{wall:>8.2f}{cpu:>8.2f}")


if __name__ == "__main__":
    main()
