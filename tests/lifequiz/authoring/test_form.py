import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifequiz.authoring.drafts import tidy
from lifequiz.authoring.form.controls import Box, Named, Unshowable
from lifequiz.authoring.form.editing import apply_form, show_form
from lifequiz.authoring.form.layout import PARTS, problem_form
from problems.spec.bank import bank_files, read_file
from problems.spec.errors import ProblemError
from problems.spec.kinds import KINDS, cells, choice, order
from problems.spec.problem import ProblemSpec, TextbookSpec, load_problem
from problems.spec.source import read_yaml
from problems.spec.steps import StepSpec
from problems.spec.timeline import TimelineSpec
from problems.spec.variants import draw
from tests.samples import EVERY_KIND

COMMENTED = """# At the top.
slug: sample
title: A sample  # beside the title
topic: reading-tables
level: 1

given:  # beside given
  # above x
  x: integer(1, 50)
  v: [1, 2]  # beside v
require:
  - x > 2  # beside a condition
  - x < 40
textbook:
  given: {x: 7}  # beside brackets
parts:
# above the first part
- ask: |  # beside the bar
    Add 100 to << x >>.
    # A heading, not a comment
  answer: x + 100
  count: true
      # oddly indented
- ask: Second
  answer: x + 200
  count: true
# At the end.
"""


def boxes(shown):
    """What a browser would send for the form, untouched."""
    data = {shown.place.name: shown.value} if isinstance(shown.control, Box) else {}
    for child in shown.children:
        if isinstance(shown.control, Named) and child.control is shown.control:
            data[child.place.name] = child.name
        data |= boxes(child)
    return data


def edited(source, command="", **changes):
    typed = {f"f-{name.replace('__', '-')}": value for name, value in changes.items()}
    return apply_form(source, boxes(show_form(source)) | typed, command).source


@pytest.mark.parametrize("path", bank_files().values(), ids=lambda path: path.stem)
def test_the_form_rewrites_only_the_lines_that_change_in_a_bank_problem(path):
    source = read_file(path)
    data = boxes(show_form(source)) | {"f-level": "9", "f-parts-0-timeline-when": "marker"}
    before, after = source.split("\n"), apply_form(source, data).source.split("\n")
    lost = [line for line in before if line not in after]
    assert "level: 9" in after
    assert "when: marker" in map(str.strip, after)
    assert all(line.strip().startswith(("level:", "timeline:", "when:")) for line in lost)
    assert len(before) <= len(after) <= len(before) + 7


def test_the_form_has_a_control_for_every_field_of_the_file():
    schemas = {"": ProblemSpec, "textbook": TextbookSpec, "timeline": TimelineSpec, **KINDS}
    schemas |= {"step": StepSpec, "column": cells.ColumnSpec}
    schemas |= {"option": choice.OptionSpec, "item": order.ItemSpec}
    groups = [problem_form()]
    for group in groups:
        fields = {f.alias or name for name, f in schemas[group.key].model_fields.items()}
        assert {control.key for control in group.controls} == fields - {"line", "field", "kind"}
        for control in group.controls:
            groups += [control] if hasattr(control, "controls") else getattr(control, "kinds", ())
    assert [part.key for part in PARTS] == list(KINDS)


@pytest.mark.parametrize("source", [COMMENTED, EVERY_KIND])
def test_an_untouched_form_gives_back_the_same_text(source):
    assert edited(source) == source


def test_a_problem_with_every_kind_of_part_can_be_typed_into_an_empty_form():
    wanted, source = boxes(show_form(EVERY_KIND)), "title:\n"
    for n, part in enumerate(read_yaml(EVERY_KIND)["parts"]):
        source = edited(source, f"add:f-parts:{part.get('kind', 'number')}")
        for name in ("steps", "columns", "options", "items"):
            for _ in part.get(name, ())[0 if name == "steps" else 2 :]:
                source = edited(source, f"add:f-parts-{n}-{name}:{name[:-1]}")
    for _ in range(4):  # Each round fills the one blank row.
        source = apply_form(source, wanted).source
    assert boxes(show_form(source)) == wanted
    typed, original = (draw(load_problem(text), 3) for text in (source, EVERY_KIND))
    assert [part.key for part in typed.parts] == [part.key for part in original.parts]


def test_comments_survive_edits_to_the_fields_that_they_are_on():
    source = edited(
        COMMENTED,
        title="New: title",
        given__0="y",
        given__1__value="[3, 4]",
        require="y > 3\nx < 40",
        textbook__given__0__value="8",
        parts__0__ask="Short",
        parts__0__count="one\ntwo",
    )
    comments = [line[line.index("#") :] for line in COMMENTED.split("\n") if "#" in line]
    assert [c for c in comments if c not in source] == ["# A heading, not a comment"]
    assert "title: 'New: title'  # beside the title\n" in source
    assert "  # above x\n  y: integer(1, 50)\n" in source
    assert "  - y > 3  # beside a condition\n" in source
    assert read_yaml(source)["parts"][0]["count"] == "one\ntwo\n"


def test_parts_move_and_go_with_their_comments():
    moved = edited(COMMENTED, "up:f-parts-1")
    assert moved.index("Second") < moved.index("# above the first part") < moved.index("Add 100")
    assert [part["ask"] for part in read_yaml(edited(moved, "remove:f-parts-1"))["parts"]] == [
        "Second"
    ]


def test_the_file_name_follows_the_title_until_it_is_set_by_hand():
    assert "slug: sample\n" in edited(COMMENTED, title="Other")
    assert "slug: l-and-d\n" in edited("slug: a-b\ntitle: A b\n", title="L and d!")


def test_a_name_typed_twice_stays_in_the_form_and_an_unknown_field_in_the_file():
    source = edited("colour: red\n" + COMMENTED, given__1="x")
    assert boxes(show_form(source))["f-given-1"] == "x"
    assert source.startswith("colour: red\n")


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.text(max_size=12) | st.text("a -:#'\"|>[]{}\n\t\\&*!%?", max_size=12))
def test_any_text_typed_in_a_box_comes_back_as_typed(text):
    text = tidy(text)
    data = {"f-text": text, "f-given-0": text, "f-parts-0-ask": text}
    shown = boxes(show_form(apply_form("given: {x: 1}\nparts:\n- ask: a\n", data).source))
    assert shown["f-text"] == shown["f-parts-0-ask"] == text.strip()
    assert shown["f-given-0"] == " ".join(text.split())


PIECES = [*COMMENTED.splitlines(keepends=True), "- ", "? ", ": ", "[", "{", "}", "\n", "  ", "&a "]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=9).map("".join))
def test_garbage_gives_a_problem_and_a_form_or_our_own_errors(source):
    with contextlib.suppress(ProblemError):
        assert load_problem(source).parts
    with contextlib.suppress(Unshowable):
        assert edited(source) == source
        assert read_yaml(edited(source, level="3"), allow_repeats=True)["level"] == "3"
