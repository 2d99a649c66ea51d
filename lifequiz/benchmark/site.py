"""The server in a process of its own, and a browser that talks to it on loopback."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from http.cookies import SimpleCookie
from pathlib import Path
from urllib.parse import urlencode

from django.conf import settings
from django.urls import reverse

from lifequiz.practice.links import link_to
from lifequiz.warming import PAUSE_SECONDS
from problems.models import Problem

PASSWORD = "a scratch password"
PATIENCE_SECONDS = 120
# The product's own command line always takes the product's settings, which lack the bare view.
WITH_BARE_VIEW = ("-m", "django")
AS_SHIPPED = ("-c", "from lifequiz.cli import main; main()")


class Failure(Exception):
    """The site did not answer as it should, so a time would mean nothing."""


@dataclass(frozen=True)
class Reply:
    status: int
    headers: HTTPMessage
    body: bytes
    milliseconds: float

    @property
    def location(self) -> str:
        return str(self.headers["Location"])

    def showing(self, text: str) -> "Reply":
        if text.encode() not in self.body:
            raise Failure(f"Expected “{text}” in a reply with status {self.status}.")
        return self


class Browser:
    """One person: their cookies, and a connection that is kept alive."""

    def __init__(self, port: int) -> None:
        self.connection = HTTPConnection("127.0.0.1", port, timeout=PATIENCE_SECONDS)
        self.cookies: dict[str, str] = {}

    def _send(self, path: str, body: bytes | None, headers: Mapping[str, str]) -> Reply:
        cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        method = "GET" if body is None else "POST"
        began = time.perf_counter()
        self.connection.request(method, path, body, {"Cookie": cookies, **headers})
        response = self.connection.getresponse()
        content = response.read()
        milliseconds = 1000 * (time.perf_counter() - began)
        for header in response.headers.get_all("Set-Cookie", []):
            self.cookies |= {name: sent.coded_value for name, sent in SimpleCookie(header).items()}
        if response.status >= 400 and response.status != 422:
            raise Failure(f"{method} {path} gave status {response.status}.")
        return Reply(response.status, response.headers, content, milliseconds)

    def get(self, path: str) -> Reply:
        return self._send(path, None, {"Accept-Encoding": "gzip"})

    def post(self, path: str, fields: Mapping[str, object], *, htmx: bool = False) -> Reply:
        form = {"csrfmiddlewaretoken": self.cookies[settings.CSRF_COOKIE_NAME], **fields}
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        headers |= {"HX-Request": "true"} if htmx else {}
        return self._send(path, urlencode(form, doseq=True).encode(), headers)

    def sign_in(self, username: str) -> Reply:
        path = reverse("accounts:sign_in")
        self.get(path)
        reply = self.post(path, {"username": username, "password": PASSWORD})
        if reply.status != 302:
            raise Failure(f"{username} could not sign in.")
        return reply

    def bare(self) -> float:
        return self.post("/bare/", {"text": "0.9808"}).showing("0.9808").milliseconds


@dataclass(frozen=True)
class Server:
    pid: int
    port: int

    def browser(self, username: str = "") -> Browser:
        browser = Browser(self.port)
        if username:
            browser.sign_in(username)
        return browser

    def open_every_problem(self) -> list[float]:
        """Then waits out the server's own warming up, which would disturb what is timed next."""
        visitor, current = self.browser(), Problem.objects.in_practice()
        links = [link_to(*place) for place in current.values_list("slug", "current__number")]
        times = [visitor.get(link).milliseconds for link in links]
        time.sleep(len(links) * PAUSE_SECONDS)
        return times

    @property
    def peak_megabytes(self) -> float | None:
        status = Path(f"/proc/{self.pid}/status")
        peak = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
        return int(peak[1]) * 1024 / 1e6 if peak else None


@contextmanager
def serving(home: Path | None = None, entry: tuple[str, str] = WITH_BARE_VIEW) -> Iterator[Server]:
    command = [sys.executable, *entry, "serve", "--port", "0", "--no-browser"]
    environment = os.environ | {"LIFEQUIZ_HOME": str(home or settings.LIFEQUIZ_HOME)}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            ports = (re.search(r"http://127.0.0.1:(\d+)", line) for line in process.stdout)
            if not (port := next(filter(None, ports), None)):
                raise Failure("The server did not start.")
            yield Server(process.pid, int(port[1]))
        finally:
            process.terminate()
