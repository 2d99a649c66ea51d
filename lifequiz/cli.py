"""The command line behind `manage.py`, `run.py` and the installed `lifequiz` script."""

import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands, load_command_class
from django.db import OperationalError

from lifequiz import preparation


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "lifequiz.settings"
    arguments = sys.argv[1:]
    if not arguments or (arguments[0].startswith("-") and not _asks_for_help(arguments)):
        arguments.insert(0, "serve")
    try:
        django.setup()
        if _needs_database(arguments[0]) and not _asks_for_help(arguments):
            preparation.migrate()
            if arguments[0] != "load_bank":
                preparation.load_bank()
    except ImproperlyConfigured as error:
        sys.exit(f"lifequiz cannot start: {error}")
    except OperationalError as error:
        sys.exit(f"lifequiz cannot open its database: {error}")
    try:
        execute_from_command_line([sys.argv[0], *arguments])
        sys.stdout.flush()
    except BrokenPipeError:
        # Whatever was reading, such as `head`, has had enough. Python would flush again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def _asks_for_help(arguments: list[str]) -> bool:
    return not {"-h", "--help", "--version"}.isdisjoint(arguments)


def _needs_database(name: str) -> bool:
    """A command asks for a ready database by setting `requires_migrations_checks`."""
    app = get_commands().get(name)
    return app is not None and load_command_class(app, name).requires_migrations_checks
