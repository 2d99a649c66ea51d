"""Find a browser: one that is installed, or else Playwright's own."""

import shutil
import subprocess
import sys
from contextlib import suppress

from playwright.sync_api import Error

PROGRAMS = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"]
DOWNLOAD_SECONDS = 60


def launch(playwright):
    """A running browser, or None if there is none to be had."""
    installed = [{"executable_path": path} for path in map(shutil.which, PROGRAMS) if path]
    for choice in [*installed, {"channel": "chrome"}, {"channel": "msedge"}, {}]:
        with suppress(Error):
            return playwright.chromium.launch(**choice)
    with suppress(Error, subprocess.SubprocessError):
        subprocess.run(
            [sys.executable, "-m", "playwright", "install", "--only-shell", "chromium"],
            check=True,
            timeout=DOWNLOAD_SECONDS,
        )
        return playwright.chromium.launch()
    return None
