#!/usr/bin/env python3
"""Set lifequiz up in .venv, and run it.

    python3 run.py              serve the site
    python3 run.py test         run the tests
    python3 run.py COMMAND ...  any other command; `help` lists them

This file uses only the standard library, and only syntax that Python 2.7 can read,
so that an old Python gets as far as being told that it is too old.
"""

import hashlib
import os
import subprocess
import sys

OLDEST_PYTHON = (3, 11)
ROOT = os.path.dirname(os.path.abspath(__file__))
VENV = os.path.join(ROOT, ".venv")
WINDOWS = os.name == "nt"
PYTHON = os.path.join(VENV, "Scripts\\python.exe" if WINDOWS else "bin/python")
WHOLE_SUITE = ["--numprocesses", "2", "--dist", "loadfile"]


def say(text):
    sys.stderr.write(text + "\n")
    sys.stderr.flush()


def succeeds(command):
    """Run a set-up step. Standard input and output are kept for the command that follows."""
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr) == 0


def check_python():
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(
            "lifequiz needs Python %d.%d or later, and this is Python %d.%d.\n"
            "Install a newer one from https://www.python.org/downloads/ and run this file with it."
            % (OLDEST_PYTHON + tuple(sys.version_info[:2]))
        )


def make_environment():
    # pip arrives last, so an environment without it was left half made.
    pip = os.path.join(os.path.dirname(PYTHON), "pip.exe" if WINDOWS else "pip")
    if os.path.exists(PYTHON) and os.path.exists(pip):
        return
    say("Making a Python environment in %s ..." % VENV)
    if not succeeds([sys.executable, "-m", "venv", "--clear", VENV]):
        sys.exit(
            "The environment could not be made. Check that you can write to this folder.\n"
            "On Debian and Ubuntu, first run: sudo apt install python3-venv"
        )


def install(requirements):
    """Install a requirements file, unless these very contents have been installed already."""
    path = os.path.join(ROOT, requirements)
    with open(path, "rb") as file:
        digest = hashlib.sha256(file.read()).hexdigest()
    stamp = os.path.join(VENV, "installed-" + requirements.replace("/", "-"))
    if os.path.exists(stamp):
        with open(stamp) as file:
            if file.read() == digest:
                return
    say("Installing the packages in %s. This needs the network, once ..." % requirements)
    options = ["--quiet", "--prefer-binary", "--disable-pip-version-check", "-r", path]
    if not succeeds([PYTHON, "-m", "pip", "install"] + options):
        sys.exit("The packages could not be installed. Check your connection and run this again.")
    with open(stamp, "w") as file:
        file.write(digest)


def hand_over(arguments):
    arguments.insert(0, PYTHON)
    if WINDOWS:  # where exec would give the prompt back while the command still runs
        sys.exit(subprocess.call(arguments))
    os.execv(PYTHON, arguments)


def main(arguments):
    check_python()
    make_environment()
    install("requirements.txt")
    if arguments[:1] == ["test"]:
        install("tests/requirements.txt")
        os.chdir(ROOT)
        hand_over(["-m", "pytest"] + (arguments[1:] or WHOLE_SUITE))
    else:
        hand_over([os.path.join(ROOT, "manage.py")] + arguments)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
