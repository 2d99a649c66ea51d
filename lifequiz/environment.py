"""Turn environment variables into settings. docs/running.md lists the variables."""

import os
import sys
from importlib.util import find_spec
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import dj_database_url
import platformdirs
from django.core.exceptions import ImproperlyConfigured
from django.utils.functional import lazy

from lifequiz.operations.secret_key import stored_key

CONNECT_SECONDS = 5


def flag(name: str) -> bool:
    return os.environ.get(name, "").strip().lower() in {"1", "true", "yes", "on"}


def home() -> Path:
    chosen = os.environ.get("LIFEQUIZ_HOME") or platformdirs.user_data_dir("lifequiz", False)
    folder = Path(chosen).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / "static").mkdir(exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error) from error
    return folder


def secret_key() -> str:
    """The site's own key is read from the database when it is first used."""
    return os.environ.get("LIFEQUIZ_SECRET_KEY") or lazy(stored_key, str)()


def database(folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": str(folder / "lifequiz.sqlite3"),
    }
    if url := os.environ.get("DATABASE_URL"):
        try:
            config = dict(dj_database_url.parse(url, conn_health_checks=True))
        except ValueError as error:
            raise ImproperlyConfigured(
                "DATABASE_URL should look like postgres://user:password@host/name."
            ) from error
    if config["ENGINE"].endswith("postgresql"):
        if not find_spec("psycopg"):
            raise ImproperlyConfigured(
                f'PostgreSQL needs its driver: {sys.executable} -m pip install "psycopg[binary]"'
            )
        config["OPTIONS"] = {"connect_timeout": CONNECT_SECONDS} | config.get("OPTIONS", {})
    elif not config["ENGINE"].endswith("sqlite3"):
        raise ImproperlyConfigured("DATABASE_URL should name a PostgreSQL or SQLite database.")
    else:
        # A deferred transaction that goes on to write fails at once if another is writing.
        config["OPTIONS"] = {
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        }
    return config | {"CONN_MAX_AGE": None}


def site_url() -> str:
    """The public address with no trailing slash, or "" for a site on one's own computer."""
    url = os.environ.get("LIFEQUIZ_URL", "").strip().rstrip("/")
    parts = urlsplit(url)
    if url and (parts.scheme not in {"http", "https"} or not parts.hostname or parts.path):
        raise ImproperlyConfigured(
            f"LIFEQUIZ_URL should look like https://quiz.example.edu, not {url}."
        )
    return url


def proxies() -> list[IPv4Network | IPv6Network]:
    text = os.environ.get("LIFEQUIZ_PROXY", "")
    try:
        return [ip_network(word, strict=False) for word in text.replace(",", " ").split()]
    except ValueError:
        raise ImproperlyConfigured(
            f"LIFEQUIZ_PROXY should list addresses, such as 127.0.0.1,10.0.0.0/8, not {text}."
        ) from None


def smtp_host(url: str) -> str:
    host = os.environ.get("LIFEQUIZ_SMTP_HOST", "").strip()
    if host and not url:
        raise ImproperlyConfigured(
            "LIFEQUIZ_SMTP_HOST needs LIFEQUIZ_URL, for the links in emails."
        )
    return host


def smtp_port() -> int:
    text = os.environ.get("LIFEQUIZ_SMTP_PORT", "587")
    if not text.isdecimal():
        raise ImproperlyConfigured(f"LIFEQUIZ_SMTP_PORT should be a number, not {text}.")
    return int(text)


def _unusable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"the data folder {folder} cannot be used ({error.strerror}). "
        "Set LIFEQUIZ_HOME to a folder that you can write to."
    )
