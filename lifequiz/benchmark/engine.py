"""100,000 survival probabilities between fractional ages, in processor time."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import numpy as np

from lifequiz.benchmark.report import Report
from problems.engine.fractional import udd
from problems.engine.quantities import p
from problems.engine.standard import SULT

COUNT, REPEATS, LEAST_RATIO = 100_000, 5, 20
PEER = Path(__file__).with_name("peer.py")


def run(report: Report) -> None:
    chance = np.random.RandomState(0)
    ages, years = chance.uniform(20, 90, COUNT), chance.uniform(0, 10, COUNT)
    times = []
    for _ in range(REPEATS):
        began = time.process_time()
        ours = p(udd(SULT), ages, years)
        times.append(time.process_time() - began)
    report.line("The engine", f"{1000 * median(times):.1f} ms")
    name, folder = "actuarialmath", os.environ["LIFEQUIZ_BENCHMARK_PEER"]
    if not folder:
        report.skip(name, "it is absent. Install it in a folder, and name that with --peer")
        return
    lives = list(enumerate(SULT.l.tolist(), SULT.first_age))
    peer = subprocess.run(
        # -P keeps this folder's modules from hiding the standard library's.
        [sys.executable, "-P", PEER],
        input=json.dumps([lives, ages.tolist(), years.tolist()]),
        env=os.environ | {"PYTHONPATH": folder, "MPLBACKEND": "agg"},
        capture_output=True,
        text=True,
    )
    if peer.returncode:
        report.skip(name, f"it did not run from {folder}. {peer.stderr.strip().splitlines()[-1]}")
        return
    version, seconds, theirs = json.loads(peer.stdout)
    ratio = seconds / median(times)
    figures = f"{1000 * seconds:.0f} ms, {ratio:.0f} x as long"
    report.goal(f"{name} {version}", figures, f"at least {LEAST_RATIO}", ratio >= LEAST_RATIO)
    report.line(
        "Largest difference between the two", f"{np.abs(ours - np.array(theirs)).max():.1e}"
    )
