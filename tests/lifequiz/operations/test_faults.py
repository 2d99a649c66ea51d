"""Real processes, and what goes wrong with them."""

import re
import sqlite3
from contextlib import closing

from django.db import connection

from lifequiz.practice.models import Answer
from tests.sites import Browser, Load, Site, administer, at_once, needs_postgresql


def test_every_acknowledged_answer_outlives_a_killed_server(site):
    with site.serve() as server, Load(server.port) as load:
        load.wait_for(30)
        server.kill()
    with site.serve() as server:
        for browser, path, text in load.acknowledged:
            returning = Browser(server.port)
            returning.cookies = browser.cookies
            assert text in returning.get(path).text


def test_a_backup_under_load_restores_to_the_same_gradebook(site, used, tmp_path):
    file, empty = tmp_path / "site.backup", Site(tmp_path / "empty")
    with site.serve() as server, Load(server.port) as load:
        load.wait_for(10)
        earlier = list(load.acknowledged)
        site.run("backup", file)
        load.wait_for(4)
    empty.run("restore", file)
    scores = site.run("export_scores", "life-tables")
    assert "Élève Un" in scores
    assert empty.run("export_scores", "life-tables") == scores
    with closing(sqlite3.connect(empty.home / "lifequiz.sqlite3")) as copy:
        restored = {text for (text,) in copy.execute("SELECT text FROM practice_answer")}
        keys = copy.execute("SELECT value FROM operations_secretkey").fetchall()
    with connection.cursor() as cursor:
        cursor.execute("SELECT value FROM operations_secretkey")
        assert cursor.fetchall() == keys
    all_answers = set(Answer.objects.values_list("text", flat=True))
    assert {text for *_, text in earlier} < restored < all_answers


def test_two_first_starts_at_once_make_one_site(new_site):
    printed = at_once(*[lambda: new_site.run("prepare")] * 2)
    [one], [other] = (re.findall(r"/set-up/\S+", text) for text in printed)
    assert one == other


def test_a_file_that_is_no_database_gets_a_plain_message(tmp_path):
    (tmp_path / "lifequiz.sqlite3").write_text("Not a database. " * 100)
    message = Site(tmp_path).run("serve", "--port", 0, status=1)
    assert message.endswith("lifequiz.sqlite3: file is not a database\n")
    assert "Traceback" not in message


@needs_postgresql
def test_a_server_outlasts_its_database_going_away(new_site):
    name = new_site.database.rpartition("/")[2].partition("?")[0]
    with new_site.serve() as server:
        browser = Browser(server.port)
        path = browser.open_problem()
        browser.answer(path, "71.5")
        administer(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        administer(
            f"SELECT pg_terminate_backend(pid, 9000) FROM pg_stat_activity WHERE datname = '{name}'"
        )
        failed = browser.answer(path, "72.25", htmx=False)
        assert (failed.status, browser.get("/healthz").status) == (503, 503)
        assert "database is not available" in failed.text
        assert ">72.25</pre>" in failed.text
        administer(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
        assert browser.answer(path, "72.25").status == 200
        assert "72.25" in browser.get(path).text
    assert "OperationalError" in (new_site.home / "lifequiz.log").read_text()
