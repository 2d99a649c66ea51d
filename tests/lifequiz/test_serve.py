"""The real command line, on an empty data folder."""

import ast
import os
import re
import socket
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

import run

ROOT = Path(__file__).parents[2]


def manage(home, *arguments):
    return subprocess.Popen(
        [sys.executable, "-m", "tests.small_bank", *arguments],
        cwd=ROOT,
        env=os.environ | {"LIFEQUIZ_HOME": str(home), "DATABASE_URL": ""},
        stdout=subprocess.PIPE,
        text=True,
    )


def get(port, path):
    with closing(HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        connection.request("GET", path, headers={"Accept-Encoding": "gzip"})
        response = connection.getresponse()
        return response, response.read()


def test_a_new_site_serves_pages_lasting_static_files_and_a_set_up_link(tmp_path):
    with manage(tmp_path, "serve", "--port", "0", "--no-browser") as server:
        try:
            port = int(re.search(r"127.0.0.1:(\d+)", server.stdout.readline())[1])
            link = next(line for line in server.stdout if "/set-up/" in line)
            _, page = get(port, link.strip().partition(str(port))[2])
            styles, _ = get(port, re.search(r"/static/css/site\.\w+\.css", page.decode())[0])
            assert get(port, "/healthz")[0].status == 200
        finally:
            server.terminate()
    assert b"Become the administrator" in page
    assert "immutable" in styles.headers["Cache-Control"]
    assert styles.headers["Content-Encoding"] == "gzip"


def test_a_command_that_needs_no_database_makes_none(tmp_path):
    with manage(tmp_path, "check") as command:
        assert "no issues" in command.stdout.read()
    assert not list(tmp_path.glob("*.sqlite3"))


def test_a_busy_port_gets_a_plain_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(CommandError, match=f"Port {port} is already in use"):
            call_command("serve", port=port)


def test_an_old_python_gets_a_plain_message(monkeypatch):
    tree = ast.parse((ROOT / "run.py").read_text(), feature_version=(3, 5))
    assert not any(isinstance(node, ast.JoinedStr) for node in ast.walk(tree))
    monkeypatch.setattr(run, "OLDEST_PYTHON", (3, 99))
    with pytest.raises(SystemExit, match=r"needs Python 3\.99 or later"):
        run.main([])
