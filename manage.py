#!/usr/bin/env python3
"""Run a lifequiz command in an environment that already has the requirements."""

from lifequiz.cli import main

if __name__ == "__main__":
    main()
