"""The command line behind `manage.py`, `run.py` and the installed `lifequiz` script."""

import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import (
    CommandError,
    execute_from_command_line,
    get_commands,
    load_command_class,
)
from django.db import DatabaseError

from lifequiz import preparation


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "lifequiz.settings"
    arguments = sys.argv[1:]
    if not arguments or (arguments[0].startswith("-") and not _asks_for_help(arguments)):
        arguments.insert(0, "serve")
    try:
        django.setup()
        if _needs_database(arguments[0]) and not _asks_for_help(arguments):
            preparation.prepare_database(bank=arguments[0] != "load_bank")
        execute_from_command_line([sys.argv[0], *arguments])
        sys.stdout.flush()
    except (ImproperlyConfigured, CommandError) as error:
        sys.exit(f"lifequiz cannot start: {error}")
    except DatabaseError as error:
        if "--traceback" in arguments:
            raise
        sys.exit(f"lifequiz cannot use {preparation.data_location()}: {error}")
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
