"""From a problem file to the form, and from the form back to the file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from django.utils.text import slugify

from lifequiz.authoring.form.controls import Place, Posted, Shown, Unshowable
from lifequiz.authoring.form.layout import problem_form
from lifequiz.authoring.form.outline import Branch, read_outline, write_outline
from problems.spec.errors import ProblemError

# Django takes 1,000 fields in a request.
MAX_CONTROLS = 950
# Errors speak of the file's fields, which someone who uses the form has never seen.
_FORM_WORDS = {
    r"^parts is missing\.": "Add at least one part.",
    r"^\w+ is missing\.": "Fill this in.",
    r"^.{0,40}?: (?=A name is|Use lower-case|Choose a stored|Input should|String should)": "",
    "under own_mistakes": "among your own",
    "either decimals,? or count: true( for a whole number)?": (
        "either decimal places, or Precision (under More) set to a whole number"
    ),
}


@dataclass(frozen=True)
class Edit:
    source: str
    places: Mapping[str, Place]
    focus: str = ""

    def place_of(self, field: str) -> Place | None:
        """The control for a field, or else for the nearest field that holds it."""
        while field and field not in self.places:
            field = field.rpartition(".")[0]
        return self.places[field] if field else None


def in_form_words(message: str) -> str:
    for pattern, words in _FORM_WORDS.items():
        message = re.sub(pattern, words, message)
    return message


def slug_for(title: str) -> str:
    return slugify(title.replace("_", " "))[:80].strip("-") or "problem"


def show_form(source: str) -> Shown:
    """Raises Unshowable, with the reason, if this text can be edited only as YAML."""
    try:
        shown = problem_form().show(read_outline(source).root, Place())
    except ProblemError:
        raise Unshowable("The YAML cannot be read yet.") from None
    if shown.size > MAX_CONTROLS:
        raise Unshowable(f"The problem needs more than {MAX_CONTROLS} boxes.")
    return shown


def apply_form(base: str, data: Mapping[str, str], command: str = "") -> Edit:
    """`base` is the text that the form was drawn from. What was not edited stays as it is there."""
    try:
        outline = read_outline(base)
    except ProblemError:
        raise Unshowable("The YAML cannot be read yet.") from None
    slug, title = outline.root.get("slug"), outline.root.get("title")
    if isinstance(title, str) and data.get("f-slug") == slug == slug_for(title):
        data = {**data, "f-slug": slug_for(data.get("f-title", title))}
    posted = Posted(data, command)
    root = problem_form().read(outline.root, Place(), posted)
    if root == outline.root:
        return Edit(base, posted.places, posted.focus)
    edited = replace(outline, root=root if isinstance(root, Branch) else Branch())
    return Edit(write_outline(edited), posted.places, posted.focus)
