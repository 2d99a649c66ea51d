"""The one error that the engine raises."""

from problems.timing import is_out_of_time


class EngineError(ValueError):
    """A question that has no answer. The message names the cause."""


def check_time() -> None:
    """For the loops whose length depends on the model."""
    if is_out_of_time():
        raise EngineError("This takes too long to work out. Use a simpler model or a shorter term.")
