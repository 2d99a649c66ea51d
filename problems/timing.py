"""One limit on processor time, which formulas, the engine and the table readers all observe.

It is in processor time so that a busy server does not make sound work look slow.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# Readings of the wall clock and of this thread's processor time.
_ends: ContextVar[tuple[float, float] | None] = ContextVar("time_limit", default=None)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Limit all the work inside, however deep in the calls. It cannot extend an outer limit."""
    wall, processor = time.monotonic() + seconds, time.thread_time() + seconds
    if outer := _ends.get():
        wall, processor = min(wall, outer[0]), min(processor, outer[1])
    token = _ends.set((wall, processor))
    try:
        yield
    finally:
        _ends.reset(token)


def is_out_of_time() -> bool:
    ends = _ends.get()
    # The wall clock is far cheaper to read, and always runs out first.
    return ends is not None and time.monotonic() > ends[0] and time.thread_time() > ends[1]
