"""Back up and restore a site of many answers, and print each command's time and peak memory.

.venv/bin/python -m tests.time_backups [ANSWERS] [URL of an empty PostgreSQL database]
"""

import os
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

GROW = """
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?)
INSERT INTO practice_answer
    (variant_id, part, step, text, try_number, aid, seconds, created, verdict, mistake, detail)
SELECT variant_id, part, step, '0.' || abs(random() % 1000000), 0, aid, i % 600,
    strftime('%Y-%m-%d %H:%M:%f', created, -i || ' seconds'), verdict, mistake, detail
FROM n, (SELECT * FROM practice_answer LIMIT 1)
"""


def run(label, home, database, *arguments):
    variables = os.environ | {"LIFEQUIZ_HOME": str(home), "DATABASE_URL": database}
    start = time.perf_counter()
    command = [sys.executable, ROOT / "manage.py", *arguments]
    with subprocess.Popen(command, env=variables, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    assert status == 0
    megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(
        f"{label}: {time.perf_counter() - start:.0f} s, of which "
        f"{used.ru_utime + used.ru_stime:.0f} s on the processor; {megabytes:.0f} MB",
        flush=True,
    )


def main(answers="1000000", postgresql=""):
    with tempfile.TemporaryDirectory() as name:
        site, copy, file = (Path(name, part) for part in ("site", "copy", "site.backup"))
        run("Setting up", site, "", "restore", ROOT / "tests/reference/used-site.backup")
        with closing(sqlite3.connect(site / "lifequiz.sqlite3")) as database, database:
            database.execute(GROW, [int(answers)])
        run("Backup from SQLite", site, "", "backup", file)
        print(f"The file: {file.stat().st_size / 2**20:.0f} MB", flush=True)
        run("Restore to SQLite", copy, "", "restore", file)
        if postgresql:
            run("Restore to PostgreSQL", copy, postgresql, "restore", file)
            run("Backup from PostgreSQL", copy, postgresql, "backup", file)


if __name__ == "__main__":
    main(*sys.argv[1:])
