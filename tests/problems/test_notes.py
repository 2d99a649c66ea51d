import re

import pytest

from problems.spec import catalogue
from problems.spec.bank import BANK
from problems.spec.markup import render_markup
from problems.spec.notes import Figure, formula_sheet, notes

TOPICS = sorted(path.parent.name for path in BANK.glob("*/notes.md"))


@pytest.mark.parametrize("topic", TOPICS)
def test_every_mistake_links_to_a_heading_in_the_notes(topic):
    anchors = [section.anchor for section in notes(topic)]
    assert len(set(anchors)) == len(anchors)
    for mistake in catalogue.mistakes().values():
        if mistake.topic == topic:
            assert mistake.anchor in anchors, mistake.id
            assert render_markup(mistake.advice, strict=True)
            assert not set("$\\") & set(mistake.name)


@pytest.mark.parametrize("topic", TOPICS)
def test_the_notes_have_a_figure_and_a_formula_sheet(topic):
    figures = [b for section in notes(topic) for b in section.blocks if isinstance(b, Figure)]
    assert figures
    for figure in figures:
        assert all(len(points) > 2 for points in figure.points().values())
    assert "<table" in formula_sheet(topic)


def test_no_two_topics_name_the_same_mistake():
    files = (catalogue.HOME / "mistakes").glob("*.yaml")
    ids = [id for file in files for id in re.findall(r"^([\w-]+):", file.read_text("utf-8"), re.M)]
    assert sorted(ids) == sorted(catalogue.mistakes())
