"""What a browser with an empty cache fetches for a problem, over the whole bank."""

import re
from functools import cache
from statistics import median

from lifequiz.benchmark import people
from lifequiz.benchmark.report import Report
from lifequiz.benchmark.site import serving
from lifequiz.practice.links import link_to

MOST_KILOBYTES = 100


def run(report: Report) -> None:
    with serving() as server:
        browser = server.browser()
        fetch, sizes, files = cache(browser.get), [], set()
        for problem in people.bank():
            assert problem.current
            page = browser.get(link_to(problem.slug, problem.current.number, 1))
            linked = set(re.findall(r'"(/static/[^"]+)"', page.showing("Check").body.decode()))
            sizes.append((len(page.body) + sum(len(fetch(path).body) for path in linked)) / 1000)
            files |= linked
        kept = sum("immutable" in fetch(path).headers["Cache-Control"] for path in files)
    figures = f"median {median(sizes):.0f} KB, largest {max(sizes):.0f} KB"
    is_light = max(sizes) < MOST_KILOBYTES
    report.goal("Page and files as sent, font aside", figures, f"under {MOST_KILOBYTES}", is_light)
    report.goal(
        "Static files cached for good", f"{kept} of {len(files)}", "all", kept == len(files)
    )
