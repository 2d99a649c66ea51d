"""Starting, saving and reading drafts."""

import re
from contextlib import suppress
from pathlib import Path

from django.db import transaction
from django.db.models import F, Q
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.authoring.models import Draft
from lifequiz.authoring.tables import finder_for
from lifequiz.refusals import Refused
from problems.models import Problem, Revision
from problems.spec.errors import ProblemError
from problems.spec.problem import ProblemSpec, load_problem
from problems.spec.source import MAX_CHARACTERS, read_yaml

SKELETON = Path(__file__).with_name("skeleton.yaml")
# Above the limit of a problem file, so that an author can cut a long draft down.
MAX_DRAFT = 2 * MAX_CHARACTERS


class Conflict(Refused):
    """The draft has been saved from another page since this one last saw it."""


def tidy(text: str) -> str:
    """Plain line ends, and none of the control characters that a word processor pastes."""
    text = re.sub("\r\n?|[\v\f\x85\u2028\u2029]", "\n", text)
    return re.sub("[\0-\x08\x0e-\x1f\x7f-\x9f\ufeff\ufffe\uffff]", "", text)


def _title(source: str, otherwise: str) -> str:
    if len(source) > MAX_DRAFT:
        raise Refused(f"Not saved: a draft may have at most {MAX_DRAFT:,} characters.")
    # Only its own line is parsed, so that a draft that is broken elsewhere still has a name.
    line = re.search(r"^title:.*(?:\n +\S.*)*", source, re.MULTILINE)
    with suppress(ProblemError):
        title = read_yaml(line[0] if line else source).get("title")
        if isinstance(title, str) and title.strip():
            return " ".join(tidy(title).split())[:120]
    return otherwise


def start_draft(owner: User, source: str | None = None) -> Draft:
    source = SKELETON.read_text(encoding="utf-8") if source is None else source
    return Draft.objects.create(owner=owner, source=source, title=_title(source, "Untitled"))


def draft_of(problem: Problem, owner: User) -> Draft:
    assert problem.current is not None
    fields = {"owner": owner, "source": problem.current.source, "title": problem.title}
    return Draft.objects.get_or_create(problem=problem, defaults=fields)[0]


def save_draft(draft: Draft, source: str, seen: int | None, writer: str = "") -> None:
    """`seen` is the version that the page started from, or None to replace whatever is there."""
    if source == draft.source:
        return
    rows = Draft.objects.filter(pk=draft.pk, version=draft.version)
    if seen is not None:
        rows = rows.filter(Q(version=seen) | Q(writer=writer) if writer else Q(version=seen))
    title, now = _title(source, draft.title), timezone.now()
    if not rows.update(
        source=source, title=title, updated=now, writer=writer, version=F("version") + 1
    ):
        raise Conflict("Not saved: this draft has been changed in another tab or window.")
    draft.source, draft.title, draft.version = source, title, draft.version + 1


def close_page(draft: Draft) -> None:
    """A save that arrives late from a page that has been left must not undo what came after."""
    Draft.objects.filter(pk=draft.pk).update(writer="")


@transaction.atomic
def go_back(revision: Revision, owner: User) -> tuple[Draft, Draft | None]:
    """Put an old revision in the editor. Unpublished changes move to a draft of their own."""
    draft = draft_of(revision.problem, owner)
    is_known = revision.problem.revisions.filter(source=draft.source).exists()
    set_aside = None if is_known else start_draft(owner, draft.source)
    save_draft(draft, revision.source, None)
    return draft, set_aside


def read_problem(source: str, author: User) -> ProblemSpec:
    """The one way in for an author's text: it may name only the tables that they may use."""
    return load_problem(source, finder_for(author))
