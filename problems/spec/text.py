"""An author's text with its holes filled: Markdown, and the tables shown in it."""

from dataclasses import dataclass
from functools import cached_property

from problems.formulas.library.display import TableView
from problems.spec.errors import ProblemError
from problems.spec.markup import render_markup
from problems.spec.maths import as_heading
from problems.spec.tableviews import table_html, table_markdown


@dataclass(frozen=True)
class Text:
    blocks: tuple[str | TableView, ...] = ()
    line: int | None = None
    field: str = ""

    def __bool__(self) -> bool:
        return bool(self.blocks)

    @property
    def tables(self) -> list[TableView]:
        return [block for block in self.blocks if isinstance(block, TableView)]

    @property
    def markdown(self) -> str:
        return "\n\n".join(b if isinstance(b, str) else table_markdown(b) for b in self.blocks)

    @cached_property
    def html(self) -> str:
        return self.render()

    @cached_property
    def inline_html(self) -> str:
        """Without a paragraph around it, for a label or a table cell."""
        return self.render(inline=True)

    @cached_property
    def heading_html(self) -> str:
        return as_heading(self.inline_html)

    def render(self, *, inline: bool = False, strict: bool = False) -> str:
        try:
            return "".join(
                render_markup(block, inline=inline, strict=strict)
                if isinstance(block, str)
                else table_html(block)
                for block in self.blocks
            )
        except ProblemError as error:
            raise ProblemError(error.message, self.line, self.field) from None
