"""Runs the named sections, in the scratch site that the `benchmark` command has set up."""

import os
import platform
import sys
import time
from importlib import import_module

import django

NEED_NO_SITE = {"start", "engine", "choices"}


def main(sections: list[str]) -> int:
    django.setup()
    from lifequiz import preparation
    from lifequiz.benchmark import bare
    from lifequiz.benchmark.report import Report

    began, report = time.monotonic(), Report()
    load = f", load average {os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else ""
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores{load}", flush=True)
    if not NEED_NO_SITE.issuperset(sections):
        preparation.prepare_site()
        bare.make_table()
    for name in sections:
        section = import_module(f"lifequiz.benchmark.{name}")
        print(f"\n{name}: {section.__doc__}", flush=True)
        section.run(report)
    print(f"\n{report.summary} The run took {time.monotonic() - began:.0f} s.")
    return bool(report.missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
