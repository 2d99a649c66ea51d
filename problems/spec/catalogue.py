"""The topics, and the one catalogue of named mistakes (kept as a file for each topic)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from problems.spec.errors import ProblemError
from problems.spec.source import read_yaml
from problems.spec.typography import curled

HOME = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Topic:
    slug: str
    title: str
    summary: str
    # "life-tables" or "pricing".
    section: str


@dataclass(frozen=True)
class Mistake:
    id: str
    # Plain text.
    name: str
    # Markdown with maths.
    advice: str
    # The topic whose notes explain it, and the heading there. Empty for an author's own.
    topic: str = ""
    anchor: str = ""


@cache
def topics() -> Mapping[str, Topic]:
    """In the order of study."""
    entries = read_yaml((HOME / "topics.yaml").read_text(encoding="utf-8"))
    fields = ("title", "summary", "section")
    return {
        str(slug): Topic(str(slug), *(curled(str(entry[key])) for key in fields))
        for slug, entry in entries.items()
    }


@cache
def mistakes() -> Mapping[str, Mistake]:
    found: dict[str, Mistake] = {}
    for path in sorted((HOME / "mistakes").glob("*.yaml")):
        try:
            entries = read_yaml(path.read_text(encoding="utf-8"))
        except ProblemError as error:
            raise ValueError(f"{path}, {error}") from None
        for id, entry in entries.items():
            name, advice, anchor = (str(entry[key]).strip() for key in ("name", "advice", "notes"))
            found[str(id)] = Mistake(str(id), curled(name), advice, path.stem, anchor)
    return found
