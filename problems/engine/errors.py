"""The one error that the engine raises."""


class EngineError(ValueError):
    """A question that has no answer. The message names the cause."""
