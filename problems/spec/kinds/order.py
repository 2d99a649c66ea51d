"""A part whose answer is an ordering: the items by their values, smallest first."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise
from math import isclose
from typing import Annotated, Literal

from pydantic import Field

from problems.formulas.library.display import TableView
from problems.spec.errors import Unsuitable
from problems.spec.fields import Expression, Schema, as_finite, check_all
from problems.spec.keys import LETTERS, Key, OrderKey
from problems.spec.parts import Option, Part, PartSpec, Setting
from problems.spec.template import Template

# Closer values could swap places on a calculator.
TIE = 1e-7


class ItemSpec(Schema):
    text: Template
    value: Expression


class OrderSpec(PartSpec):
    kind: Literal["order"]
    items: Annotated[list[ItemSpec], Field(min_length=2, max_length=len(LETTERS))]

    def check(self, givens: Collection[str], known: Collection[str]) -> None:
        super().check(givens, known)
        for item in self.items:
            check_all(givens, item.text)
            check_all(known, item.value)

    def _shown(self, setting: Setting) -> list[ItemSpec]:
        return [self.items[k] for k in setting.shuffle(len(self.items))]

    def key(self, setting: Setting) -> OrderKey:
        items = self._shown(setting)
        values = [item.value.get(setting.scope, setting.context, as_finite) for item in items]
        if any(isclose(a, b, rel_tol=TIE) for a, b in pairwise(sorted(values))):
            raise self.fault("Two items have the same value, so no one order is right.", Unsuitable)
        return OrderKey(tuple(sorted(range(len(values)), key=values.__getitem__)))

    def pose(self, key: Key, setting: Setting, tables: Sequence[TableView]) -> Part:
        texts = [item.text.fill(setting.scope, setting.context) for item in self._shown(setting)]
        if len({text.blocks for text in texts}) < len(texts):
            raise self.fault("Two items read the same.", Unsuitable)
        return replace(self.pose_steps(key, setting, tables)[0], options=tuple(map(Option, texts)))
