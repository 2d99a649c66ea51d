"""The kinds of control. Each shows a node of the outline, and reads back what was typed over it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_lowercase
from typing import Literal

from lifequiz.authoring.form.outline import Branch, Entry, Node

Choices = Sequence[tuple[str, str]]


class Unshowable(Exception):
    """The file has a shape that the form has no controls for."""


@dataclass(frozen=True)
class Place:
    # The control's name and id. It counts entries, so it stays while their names are retyped.
    name: str = "f"
    # The field as a ProblemError names it.
    path: str = ""
    words: tuple[str, ...] = ()

    def at(self, name: object, path: object, words: str) -> "Place":
        inner = f"{self.path}.{path}".lstrip(".")
        return Place(f"{self.name}-{name}", inner, (*self.words, words) if words else self.words)

    @property
    def label(self) -> str:
        return ", ".join(self.words)


@dataclass
class Posted:
    """What was sent, and what is learned in reading it. A control that is not sent is unchanged."""

    data: Mapping[str, str]
    # A button's value, such as "add:f-parts:choice".
    command: str = ""
    places: dict[str, Place] = field(default_factory=dict)
    # The id of the control to go to next.
    focus: str = ""


@dataclass(frozen=True)
class Shown:
    control: "Control"
    place: Place
    value: str = ""
    children: tuple["Shown", ...] = ()
    # A row's own name, or an item's heading.
    name: str = ""

    @property
    def is_filled(self) -> bool:
        return bool(self.value or self.name) or any(child.is_filled for child in self.children)

    @property
    def is_tucked_away(self) -> bool:
        return self.control.rare and (self.control.key == "slug" or not self.is_filled)

    @property
    def rows(self) -> int:
        return self.value.count("\n") + 1 + len(self.value) // 80

    @property
    def size(self) -> int:
        return 1 + bool(self.name) + sum(child.size for child in self.children)

    @property
    def usual(self) -> list["Shown"]:
        return [child for child in self.children if not child.is_tucked_away]

    @property
    def rare(self) -> list["Shown"]:
        return [child for child in self.children if child.is_tucked_away]


@dataclass(frozen=True)
class Control:
    key: str
    label: str
    help: str = ""
    # Kept under "More" until it is used.
    rare: bool = field(default=False, kw_only=True)

    @property
    def template(self) -> str:
        return f"authoring/form/{type(self).__name__.lower()}.html"

    def show(self, node: Node, place: Place) -> Shown:
        raise NotImplementedError

    def read(self, node: Node, place: Place, posted: Posted) -> Node:
        """The same node, if nothing in it was changed."""
        raise NotImplementedError


def _branch(node: Node, place: Place, *, is_list: bool) -> Branch:
    if node == "":
        return Branch(is_list=is_list)
    if isinstance(node, str) or node.is_list != is_list:
        raise Unshowable(f"{place.path} must be {'a list' if is_list else 'a set of fields'}.")
    return node


def _as_text(node: Node, place: Place) -> str:
    if isinstance(node, str):
        return node.strip()
    items = _branch(node, place, is_list=True).entries
    return node.typed or f"[{', '.join(_as_text(item.value, place) for item in items)}]"


def _rearranged(entries: list[tuple[str, Entry]], owner: Place, posted: Posted) -> list[Entry]:
    """The entries after any "remove" or "up" button that names one of them."""
    verb, _, target = posted.command.partition(":")
    names, kept = [name for name, _ in entries], [entry for _, entry in entries]
    if target in names and verb in ("remove", "up"):
        at = names.index(target)
        entry = kept.pop(at)
        posted.focus = owner.name
        if verb == "up":
            kept.insert(max(at - 1, 0), entry)
            posted.focus = f"{owner.name}-{max(at - 1, 0)}"
    return kept


@dataclass(frozen=True)
class Box(Control):
    """One value. A box of "lines" holds a list, an item to a line."""

    kind: Literal["line", "formula", "text", "lines", "select", "mistake", "table"] = "formula"
    choices: Choices = ()

    def _text(self, node: Node, place: Place) -> str:
        # Brackets round `also` hold a formula, whose commas YAML does not understand.
        is_formula = isinstance(node, Branch) and node.typed and self.key == "also"
        if self.kind == "lines" and isinstance(node, Branch) and node.is_list and not is_formula:
            return "\n".join(" ".join(_as_text(e.value, place).split()) for e in node.entries)
        text = _as_text(node, place)
        return text if self.kind in ("formula", "text") else " ".join(text.split())

    def show(self, node: Node, place: Place) -> Shown:
        text = self._text(node, place)
        if self.kind == "select" and text not in dict(self.choices):
            return Shown(
                replace(self, choices=((text, text or "Choose"), *self.choices)), place, text
            )
        return Shown(self, place, text)

    def read(self, node: Node, place: Place, posted: Posted) -> Node:
        posted.places[place.path] = place
        before = self._text(node, place)
        text = posted.data.get(place.name, before).strip()
        if text == before:
            return node
        if self.kind == "select" and text.startswith("[") and text in dict(self.choices):
            return Branch(tuple(Entry(None, item) for item in text[1:-1].split(", ")), True, text)
        if self.kind != "lines" or not text:
            return text
        lines = [line.strip() for line in text.split("\n") if line.strip()]
        if len(lines) == 1 and (isinstance(node, str) or text.startswith("[")):
            return text
        return self._list(node if isinstance(node, Branch) else Branch(is_list=True), lines)

    def _list(self, old: Branch, lines: list[str]) -> Branch:
        """Each line keeps the comments of the item that it was, or that it was typed over."""
        same = {entry.value: entry for entry in old.entries if entry.value in lines}
        spare = (entry for entry in old.entries if entry.value not in lines)
        items = [same.pop(line) if line in same else next(spare, Entry(None, "")) for line in lines]
        return old.holding([e.edited(None, line) for e, line in zip(items, lines, strict=True)])


@dataclass(frozen=True)
class Group(Control):
    """Fields with fixed names. Any that it has no control for are left as they are."""

    controls: tuple[Control, ...] = ()

    def show(self, node: Node, place: Place) -> Shown:
        branch = _branch(node, place, is_list=False)
        shown = (c.show(branch.get(c.key), place.at(c.key, c.key, c.label)) for c in self.controls)
        return Shown(self, place, children=tuple(shown))

    def read(self, node: Node, place: Place, posted: Posted) -> Node:
        posted.places[place.path] = place
        branch = _branch(node, place, is_list=False)
        entries = list(branch.entries)
        # A new field goes after the one that comes before it in the form.
        at = int(bool(entries) and entries[0].key == "kind")
        for control in self.controls:
            key = control.key
            value = control.read(branch.get(key), place.at(key, key, control.label), posted)
            found = next((n for n, entry in enumerate(entries) if entry.key == key), None)
            if found is None:
                if value != "":
                    entries.insert(at, Entry(key, value))
                    at += 1
            elif value == "" != entries[found].value and not entries[found].has_comments:
                del entries[found]
                at = found
            else:
                entries[found], at = entries[found].edited(key, value), found + 1
        return _settled(node, branch, entries)


def _settled(node: Node, branch: Branch, entries: list[Entry]) -> Node:
    if tuple(entries) == branch.entries:
        return node
    return branch.holding(entries) if entries else ""


@dataclass(frozen=True)
class Named(Control):
    """Rows whose names the author chooses, such as the givens. A blank row is always on offer."""

    noun: str = ""
    name_label: str = "Name"
    value: Control = Box("", "Formula")
    suggests_mistakes: bool = False

    def _rows(self, branch: Branch) -> list[Entry]:
        return [*branch.entries, Entry("", "")]

    def show(self, node: Node, place: Place) -> Shown:
        rows = []
        for n, entry in enumerate(self._rows(_branch(node, place, is_list=False))):
            row = place.at(n, entry.key, f"row {n + 1}")
            value = self.value.show(entry.value, replace(row, name=f"{row.name}-value"))
            rows.append(Shown(self, row, children=(value,), name=entry.key or ""))
        return Shown(self, place, children=tuple(rows))

    def read(self, node: Node, place: Place, posted: Posted) -> Node:
        posted.places[place.path] = place
        branch, kept = _branch(node, place, is_list=False), []
        for n, entry in enumerate(self._rows(branch)):
            name = f"{place.name}-{n}"
            key = " ".join(posted.data.get(name, entry.key or "").split())
            row = place.at(f"{n}-value", key, key or f"row {n + 1}")
            value = self.value.read(entry.value, row, posted)
            if key or value != "":
                kept.append((name, entry.edited(key, value)))
        entries = _rearranged(kept, place, posted)
        if posted.command == f"add:{place.name}":
            posted.focus = f"{place.name}-{len(entries)}"
        return _settled(node, branch, entries)


@dataclass(frozen=True)
class Many(Control):
    """A list of groups. Where there are several kinds, the first is that of an item with none."""

    noun: str = ""
    kinds: tuple[Group, ...] = ()
    # How many blank items a new part starts with.
    fewest: int = 0

    def _blank(self, group: Group) -> Entry:
        fields = [] if group is self.kinds[0] else [Entry("kind", group.key)]
        fields.append(Entry(group.controls[0].key, ""))
        for inner in group.controls:
            if isinstance(inner, Many) and inner.fewest:
                items = (inner._blank(inner.kinds[0]),) * inner.fewest
                fields.append(Entry(inner.key, Branch(items, is_list=True)))
        return Entry(None, Branch(tuple(fields)))

    def _item(self, entry: Entry, n: int, place: Place) -> tuple[Group, Place]:
        number = f"({ascii_lowercase[n % 26]})" if self.key == "parts" else n + 1
        item = replace(place, words=place.words[:-1]).at(n, n, f"{self.noun.capitalize()} {number}")
        kind = _branch(entry.value, item, is_list=False).get("kind") or self.kinds[0].key
        for group in self.kinds:
            if group.key == kind or len(self.kinds) == 1:
                return group, item
        raise Unshowable(f"{item.path} is of a kind that does not exist.")

    def show(self, node: Node, place: Place) -> Shown:
        items = []
        for n, entry in enumerate(_branch(node, place, is_list=True).entries):
            group, item = self._item(entry, n, place)
            items.append(replace(group.show(entry.value, item), name=item.words[-1]))
        return Shown(self, place, children=tuple(items))

    def read(self, node: Node, place: Place, posted: Posted) -> Node:
        posted.places[place.path] = place
        branch, kept = _branch(node, place, is_list=True), []
        for n, entry in enumerate(branch.entries):
            group, item = self._item(entry, n, place)
            value = group.read(entry.value, item, posted)
            kept.append((item.name, entry.edited(None, Branch() if value == "" else value)))
        entries = _rearranged(kept, place, posted)
        for group in self.kinds:
            if posted.command == f"add:{place.name}:{group.key}":
                posted.focus = f"{place.name}-{len(entries)}-{group.controls[0].key}"
                entries.append(self._blank(group))
        return _settled(node, branch, entries)
