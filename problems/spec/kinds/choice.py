"""A part whose answer is one choice among statements."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from problems.formulas.library.display import TableView
from problems.formulas.values import as_truth
from problems.spec.errors import Unsuitable
from problems.spec.fields import Expression, Schema, check_all, holds
from problems.spec.keys import LETTERS, ChoiceKey, Key
from problems.spec.parts import Option, Part, PartSpec, Setting
from problems.spec.template import Template
from problems.spec.text import Text

MAX_LISTED = 40


class OptionSpec(Schema):
    text: Template
    right: Expression | None = None
    mistake: str | None = None
    why: Template | None = None
    when: Expression | None = None


class ChoiceSpec(PartSpec):
    kind: Literal["choice"]
    options: Annotated[list[OptionSpec], Field(min_length=2, max_length=MAX_LISTED)]
    shuffle: bool = True

    def check(self, givens: Collection[str], known: Collection[str]) -> None:
        super().check(givens, known)
        for option in self.options:
            check_all(givens, option.text, option.right, option.when)
            check_all(known, option.why)

    def mistake_ids(self) -> Iterable[str]:
        return (option.mistake for option in self.options if option.mistake)

    def _shown(self, setting: Setting) -> list[OptionSpec]:
        options = [o for o in self.options if holds(o.when, setting.scope, setting.context)]
        if not 2 <= len(options) <= len(LETTERS):
            raise self.fault(
                f"A choice shows from 2 to {len(LETTERS)} options, not {len(options)}."
            )
        return [options[k] for k in setting.shuffle(len(options))] if self.shuffle else options

    def key(self, setting: Setting) -> ChoiceKey:
        options = self._shown(setting)
        right = [
            index
            for index, option in enumerate(options)
            if option.right and option.right.get(setting.scope, setting.context, as_truth)
        ]
        if len(right) != 1:
            raise self.fault(f"Exactly one option must be right, but {len(right)} are.")
        mistakes = [str(option.mistake) if option.mistake else None for option in options]
        mistakes[right[0]] = None
        return ChoiceKey(right[0], tuple(mistakes))

    def pose(self, key: Key, setting: Setting, tables: Sequence[TableView]) -> Part:
        results, context = setting.results, setting.context
        options = tuple(
            Option(
                option.text.fill(results.exact, context),
                option.why.fill(results.printed, context, results.places) if option.why else Text(),
            )
            for option in self._shown(setting)
        )
        if len({option.text.blocks for option in options}) < len(options):
            raise self.fault("Two options read the same.", Unsuitable)
        return replace(self.pose_steps(key, setting, tables)[0], options=options)
