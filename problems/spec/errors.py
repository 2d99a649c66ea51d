"""The one error that a problem file raises."""


class ProblemError(ValueError):
    """A fault in a problem, with its line in the file and its field where they are known."""

    def __init__(self, message: str, line: int | None = None, field: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.line = line
        # A dotted path such as "parts.0.answer".
        self.field = field

    def __str__(self) -> str:
        return f"line {self.line}: {self.message}" if self.line else self.message


class Unsuitable(ProblemError):
    """These figures make a poor question. No fault unless it happens often: draw again."""


class Unmet(Unsuitable):
    """The figures do not meet a `require` condition."""
