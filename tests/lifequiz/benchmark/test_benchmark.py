import os
import subprocess
import sys

import pytest
from django.conf import settings
from django.core.management import CommandError, call_command

from lifequiz.benchmark.report import Report, p95


def test_the_product_never_routes_the_bare_view(client, db):
    assert client.post("/bare/", {"text": "1"}).status_code == 404


def test_an_unknown_section_is_refused_with_the_list():
    with pytest.raises(CommandError, match=r"no section speed\. Use start, answers"):
        call_command("benchmark", "speed")


def test_p95_leaves_one_value_in_twenty_above_it():
    assert p95(range(100, 0, -1)) == 95
    assert p95([7]) == 7


def test_a_goal_is_judged_on_the_ratio_of_medians(capsys):
    report = Report()
    report.ratio("Quick", [4, 8, 900], [4, 4, 4], 2)
    report.ratio("Slow", [1, 9, 9], [4, 4, 4], 2)
    assert "2.25 x bare  [at most 2: MISSED]" in capsys.readouterr().out
    assert report.summary == "Missed: Slow.\n1 of 2 goals met."


def test_a_run_leaves_the_site_alone_and_says_that_the_peer_is_absent(tmp_path):
    database = tmp_path / "own.sqlite3"
    own = {"LIFEQUIZ_HOME": str(tmp_path), "DATABASE_URL": f"sqlite:///{database}"}
    command = [sys.executable, settings.PACKAGE_DIR.parent / "manage.py", "benchmark", "engine"]
    run = subprocess.run(command, env=os.environ | own, capture_output=True, text=True, check=True)
    assert "NOT MEASURED: it is absent" in run.stdout
    assert not list(tmp_path.glob("*.sqlite3*"))
