"""Puts problem files into the database as revisions."""

import re
from collections.abc import Mapping
from pathlib import Path

from django.db import transaction
from django.db.models import Max

from problems.models import Problem, Revision, TableFigures, Topic
from problems.spec import catalogue
from problems.spec.bank import bank_files, read_file
from problems.spec.errors import ProblemError
from problems.spec.kinds import KINDS
from problems.spec.problem import ProblemSpec


def _search_text(spec: ProblemSpec) -> str:
    templates = [spec.text, *(part.ask for part in spec.parts)]
    prose = " ".join(template.prose for template in templates if template)
    words = f"{spec.slug} {spec.title} {catalogue.topics()[spec.topic].title} {prose}"
    return " ".join(dict.fromkeys(re.findall(r"\w+", re.sub(r"\\\w+", " ", words).casefold())))


@transaction.atomic
def publish(problem: Problem, source: str) -> Revision:
    """Make this file the problem's current revision. The problem may be new."""
    revision = Revision(source=source)
    spec = revision.spec
    if problem.pk:
        # As it is stored: the caller may be changing who can see it.
        outgoing = Problem.objects.in_practice().filter(pk=problem.pk).values("current")
        Revision.objects.filter(pk__in=outgoing).update(was_in_practice=True)
    kinds = {kind: name for name, kind in KINDS.items()}
    problem.title, problem.topic_id, problem.level = spec.title, spec.topic, spec.level
    problem.part_kinds = [kinds[type(part)] for part in spec.parts]
    problem.mistake_ids = spec.mistake_ids
    problem.has_textbook = spec.textbook is not None
    problem.search_text = _search_text(spec)
    problem.save()
    revision.problem = problem
    revision.number = (problem.revisions.aggregate(last=Max("number"))["last"] or 0) + 1
    revision.save()
    if spec.stored_tables:
        pinned = [pin.fingerprint for pin in spec.stored_tables.values()]
        revision.tables.set(TableFigures.objects.filter(pk__in=pinned))
    problem.current = revision
    problem.save(update_fields=["current"])
    return revision


def load_topics() -> None:
    fields = ["title", "summary", "section", "position"]
    topics = [
        Topic(topic.slug, topic.title, topic.summary, topic.section, position)
        for position, topic in enumerate(catalogue.topics().values())
    ]
    Topic.objects.bulk_create(
        topics, update_conflicts=True, update_fields=fields, unique_fields=["slug"]
    )


@transaction.atomic
def load_bank(files: Mapping[str, Path] | None = None) -> int:
    """Returns how many revisions were added. A problem whose file has gone is retired."""
    files = bank_files() if files is None else files
    load_topics()
    built_in = Problem.objects.filter(built_in=True)
    stored = {problem.slug: problem for problem in built_in.select_related("current")}
    added = 0
    for slug, path in files.items():
        source = read_file(path)
        problem = stored.get(slug) or Problem(slug=slug, built_in=True)
        if problem.current is None or problem.current.source != source:
            try:
                publish(problem, source)
            except ProblemError as error:
                raise ProblemError(f"{path}, {error}") from None
            added += 1
    built_in.filter(retired=False).exclude(slug__in=files).update(retired=True)
    built_in.filter(retired=True, slug__in=files).update(retired=False)
    return added
