"""The real server is killed in the middle of a paper."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

MANAGE = Path(__file__).parents[2] / "manage.py"


@contextmanager
def server(home, port=0):
    with subprocess.Popen(
        [sys.executable, MANAGE, "serve", "--port", str(port), "--no-browser"],
        env=os.environ | {"LIFEQUIZ_HOME": str(home), "DATABASE_URL": ""},
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield int(re.search(r"127.0.0.1:(\d+)", process.stdout.readline())[1])
        finally:
            process.kill()


def test_a_paper_resumes_after_the_server_is_killed_and_restarted(browser, tmp_path):
    with browser.new_context() as context:
        page = context.new_page()
        box, state = page.get_by_role("textbox", name="Answer"), page.locator("#save-state")
        with server(tmp_path) as port:
            page.goto(f"http://127.0.0.1:{port}/exams/")
            page.get_by_label("Your own paper").check()
            page.get_by_label("Expectation of life").check()
            page.get_by_label("Typed answers").check()
            page.get_by_role("button", name="Start the clock").click()
            box.fill("11")
            page.keyboard.press("Enter")
            expect(page.locator("h1")).to_contain_text("Question 2")
            question = page.locator("form .question").all_inner_texts()
        box.fill("22")
        expect(page.locator("#trouble")).to_contain_text("No connection to the server")
        with server(tmp_path, port):
            expect(state).to_have_text("Saved")
            page.reload()
            expect(box).to_have_value("22")
            assert page.locator("form .question").all_inner_texts() == question
            page.get_by_role("button", name="Previous").click()
            expect(box).to_have_value("11")
