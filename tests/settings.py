"""The real settings, with a data folder that is thrown away and nothing slow for safety's sake."""

import atexit
import os
import shutil
import tempfile

_home = tempfile.mkdtemp(prefix="lifequiz-tests-")
atexit.register(shutil.rmtree, _home, ignore_errors=True)
for _name in [name for name in os.environ if name.startswith(("LIFEQUIZ_", "DATABASE_URL"))]:
    del os.environ[_name]
os.environ["LIFEQUIZ_HOME"] = _home
if "TEST_DATABASE_URL" in os.environ:
    os.environ["DATABASE_URL"] = os.environ["TEST_DATABASE_URL"]

from lifequiz.settings import *  # noqa: E402, F403
from lifequiz.settings import DATABASES  # noqa: E402

SECRET_KEY = "for the tests alone"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # or every test client lists the static files anew

DATABASES["default"]["CONN_MAX_AGE"] = 0
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, so that each thread of a live server has its own connection, as in real use.
    DATABASES["default"]["TEST"] = {"NAME": f"{_home}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = (
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
    )
