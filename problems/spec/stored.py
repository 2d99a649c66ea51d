"""How a problem file names a stored table: by a fingerprint of its figures, so they never move."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

from problems.formulas.values import Value
from problems.spec.errors import ProblemError
from problems.spec.fields import Parsed

FINGERPRINT_LENGTH = 16


@dataclass(frozen=True)
class Pin(Parsed):
    """`name@fingerprint`. The name is for the reader; the fingerprint finds the figures."""

    name: str
    fingerprint: str
    line: int | None = None
    field: str = ""

    @classmethod
    def read(cls, node: Any) -> Self:
        text = node.strip() if isinstance(node, str) else ""
        if not (match := re.fullmatch(r"([a-z0-9-]{1,60})(?:@([0-9a-f]{1,64}))?", text)):
            raise ValueError("Choose a stored table. Its page shows how to name it here.")
        return cls(match[1], match[2] or "", node.line, node.field)

    def __str__(self) -> str:
        return f"{self.name}@{self.fingerprint}"

    def fault(self, message: str) -> ProblemError:
        return ProblemError(message, self.line, self.field)


# Gives the pinned model or scale, or raises the pin's fault.
FindTable = Callable[[Pin], Value]


def no_tables(pin: Pin) -> Value:
    raise pin.fault("Stored tables live in a site. Import this problem there, with its tables.")
