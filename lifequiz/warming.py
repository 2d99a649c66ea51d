"""Does once, while the server is quiet, what the first students would otherwise wait for."""

import gc
import logging
import threading
import time

from django.db import connection

from problems.models import Problem

# Between problems, so that requests come first.
PAUSE_SECONDS = 0.02
# Python's own 700 is less than one request allocates, so every request paid for several sweeps.
OBJECTS_BETWEEN_SWEEPS = 20_000

logger = logging.getLogger(__name__)


def warm_up() -> None:
    gc.set_threshold(OBJECTS_BETWEEN_SWEEPS)
    # The delay leaves the first page to itself.
    timer = threading.Timer(1, _parse_the_bank)
    timer.daemon = True
    timer.start()


def _parse_the_bank() -> None:
    try:
        built_in = Problem.objects.in_practice().filter(built_in=True)
        for problem in list(built_in.select_related("current")):
            _ = problem.current and problem.current.spec
            time.sleep(PAUSE_SECONDS)
    except Exception:
        logger.exception("The problems were not parsed ahead. Each will be when it is asked for.")
    finally:
        connection.close()
    # What is loaded by now stays for good, so the collector need not look at it again.
    gc.collect()
    gc.freeze()
