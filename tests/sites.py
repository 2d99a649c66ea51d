"""Real lifequiz processes on loopback, and a browser's worth of HTTP to use them with."""

import os
import re
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from itertools import cycle
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest
from django.conf import settings
from django.db import connection

from tests.small_bank import SLUG

ROOT = Path(__file__).parents[1]
PATIENCE = 120
MANAGE = ["-m", "tests.small_bank"]
PROBLEM = f"/problems/{SLUG}/"
ON_POSTGRESQL = "postgresql" in settings.DATABASES["default"]["ENGINE"]

needs_postgresql = pytest.mark.skipif(not ON_POSTGRESQL, reason="TEST_DATABASE_URL is not set")


def database_url(name):
    """Another database on the server that the tests use."""
    if not ON_POSTGRESQL:
        return f"sqlite:///{name}"
    return urlsplit(os.environ["TEST_DATABASE_URL"])._replace(path=f"/{name}").geturl()


def administer(statement):
    with connection._nodb_cursor() as cursor:
        cursor.execute(statement)


@dataclass
class Site:
    home: Path
    # Empty for SQLite in the home.
    database: str = ""

    def start(self, *command, stderr=None, **variables):
        variables |= {"LIFEQUIZ_HOME": str(self.home), "DATABASE_URL": self.database}
        variables["DJANGO_SETTINGS_MODULE"] = "lifequiz.settings"
        return subprocess.Popen(
            [sys.executable, *map(str, command)],
            cwd=ROOT,
            env=os.environ | variables,
            stdout=subprocess.PIPE,
            stderr=stderr,
            encoding="utf-8",
        )

    def run(self, *arguments, status=0, **variables):
        """The command's output, or its errors if it is expected to fail."""
        process = self.start(*MANAGE, *arguments, stderr=subprocess.PIPE, **variables)
        output, errors = process.communicate(timeout=PATIENCE)
        assert process.returncode == status, errors
        return errors if status else output

    @contextmanager
    def serve(self, *options, **variables):
        """Gives the process, with its `port`."""
        command = [*MANAGE, "serve", "--port", 0, "--no-browser", *options]
        with self.start(*command, **variables) as process:
            try:
                process.port = int(re.search(r":(\d+)/", process.stdout.readline())[1])
                yield process
            finally:
                process.kill()

    @contextmanager
    def granian(self):
        """Gives the port at once, while the process may still be starting."""
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        options = f"--interface wsgi --blocking-threads 4 --factory --no-log --port {port}".split()
        with self.start("-m", "granian", *options, "tests.small_bank:application") as process:
            try:
                yield port
            finally:
                process.terminate()


@dataclass(frozen=True)
class Reply:
    status: int
    text: str
    location: str


class Browser:
    """Keeps cookies, and sends each request to the next of its ports."""

    def __init__(self, *ports, **headers):
        self.ports, self.headers, self.cookies = cycle(ports), headers, {}

    def request(self, method, path, body=None, **headers):
        headers["Cookie"] = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        with closing(HTTPConnection("127.0.0.1", next(self.ports), timeout=PATIENCE)) as link:
            link.request(method, path, body, self.headers | headers)
            response = link.getresponse()
            for header in response.headers.get_all("Set-Cookie", []):
                self.cookies = self.cookies | {k: v.value for k, v in SimpleCookie(header).items()}
            return Reply(response.status, response.read().decode(), response.getheader("Location"))

    def get(self, path):
        return self.request("GET", path)

    def post(self, path, data=(), htmx=False):
        body = urlencode({"csrfmiddlewaretoken": self.cookies["lifequiz_csrf"], **dict(data)})
        headers = {"HX-Request": "true"} if htmx else {}
        headers["Content-Type"] = "application/x-www-form-urlencoded"
        return self.request("POST", path, body, **headers)

    def open_problem(self):
        """The address of a new variant."""
        path = self.get(PROBLEM).location
        assert self.get(path).status == 200
        return path

    def answer(self, path, text, htmx=True):
        return self.post(path, {"part": 1, "answer": text}, htmx)


def at_once(*jobs):
    """Their results, after running them in threads that set off together."""
    gate = threading.Barrier(len(jobs))

    def run(job):
        gate.wait()
        try:
            return job()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


class Load:
    """Four guests who answer as fast as they can, until the block ends or the server does."""

    MOST_EACH = 2000

    def __init__(self, port):
        self.port = port
        # The browser, address and text of each answer that the server said it had.
        self.acknowledged = []
        self._progress, self._stop = threading.Condition(), threading.Event()

    def __enter__(self):
        self._pool = ThreadPoolExecutor(4)
        self._guests = [self._pool.submit(self._practise, number) for number in range(4)]
        return self

    def __exit__(self, *_):
        self._stop.set()
        self._pool.shutdown()
        for guest in self._guests:
            guest.result()

    def wait_for(self, more):
        with self._progress:
            goal = len(self.acknowledged) + more
            assert self._progress.wait_for(lambda: len(self.acknowledged) >= goal, PATIENCE)

    def _practise(self, number):
        browser = Browser(self.port)
        with suppress(ConnectionError, HTTPException):
            for count in range(self.MOST_EACH):
                if self._stop.is_set():
                    return
                path, text = browser.open_problem(), f"7{number}.{count:04}1"
                assert browser.answer(path, text).status == 200
                with self._progress:
                    self.acknowledged.append((browser, path, text))
                    self._progress.notify_all()
