"""Markdown with $maths$, to HTML. Raw HTML stays text, and no image is loaded."""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token

from problems.spec.errors import ProblemError
from problems.spec.maths import as_heading, render_maths
from problems.spec.typography import curled

# Maths is lifted out before Markdown sees it: a bar in it would split a table cell, and a line
# that starts with + would start a list. As in "$100 or $5", a dollar sign opens maths only
# before a character that is not a space, and closes it only after one and not before a digit.
_MATHS = re.compile(
    r"""(?P<skip>\\.|(?P<ticks>`+)[^`]*(?P=ticks))
      | \$\$(?P<display>(?:\\.|[^\\$])+)\$\$
      | \$(?![\s$])(?P<inline>(?:\\.|[^\\$\n]|\n(?!\s*\n))+)(?<!\s)\$(?![0-9])""",
    re.VERBOSE | re.DOTALL,
)
_SLOT = re.compile("\ue000([0-9]+)\ue001([.,;:?!)]*)")
# A slot that has come through Markdown as text. No author can spell it, since < is escaped.
_PLACE = re.compile("<slot ([0-9]+)([.,;:?!)]*)>")
_HEADING = re.compile(r"(<th\b[^>]*>)(.*?)(?=</th>)")
_STRAY = re.compile(r"\\[A-Za-z]{2,}|\$(?![0-9])|[_^]\{")

_markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["image", "code"])


def _placed(slot: re.Match[str], maths: dict[str, str]) -> str:
    """Browsers would break a line between maths and the punctuation that follows it."""
    # An entity such as &#xe000; can spell a slot that holds nothing.
    html, punctuation = maths.get(slot[1], ""), slot[2]
    if not (punctuation and html.endswith("</math>")):
        return html + punctuation
    start, wrap, last = html.rpartition("<wbr>")
    return f'{start}{wrap}<span class="nowrap">{last}{punctuation}</span>'


def _text(self: Any, tokens: Sequence[Token], at: int, options: Any, env: dict[str, Any]) -> str:
    text = tokens[at].content
    if env["strict"] and (stray := _STRAY.search(text)):
        near = _SLOT.sub("…", text[stray.start() :])[:30]
        raise ProblemError(
            f'"{near}" is outside maths. Put maths between $ signs, with no space just inside them.'
        )
    return _SLOT.sub(r"<slot \1\2>", escape(curled(text), quote=False))


def _cell(self: Any, tokens: Sequence[Token], at: int, options: Any, env: dict[str, Any]) -> str:
    token = tokens[at]
    if not tokens[at + 1].content:
        token.tag = tokens[at + 2].tag = "td"
    align = str(token.attrs.get("style", "")).partition(":")[2]
    return f'<{token.tag} class="align-{align}">' if align else f"<{token.tag}>"


_markdown.add_render_rule("text", _text)
_markdown.add_render_rule("th_open", _cell)
_markdown.add_render_rule("td_open", _cell)
_markdown.add_render_rule(
    "table_open", lambda *_: '<div class="figures" tabindex="0"><table class="figures-table">'
)
_markdown.add_render_rule("table_close", lambda *_: "</table></div>\n")


@lru_cache(maxsize=2048)
def _prose(source: str, inline: bool, strict: bool) -> str:
    """With its maths lifted out, a text is mostly the same from one variant to the next."""
    render = _markdown.renderInline if inline else _markdown.render
    return str(render(source, {"strict": strict}))


def render_markup(source: str, *, inline: bool = False, strict: bool = False) -> str:
    """HTML for an author's text. `strict` also refuses LaTeX left outside dollar signs."""
    maths: dict[str, str] = {}

    def lift(match: re.Match[str]) -> str:
        if match["skip"]:
            return match[0]
        slot = str(len(maths))
        display = match["display"] is not None
        maths[slot] = render_maths(match["display"] or match["inline"], display=display)
        return f"\ue000{slot}\ue001"

    prose = _prose(_MATHS.sub(lift, source), inline, strict)
    html = _PLACE.sub(lambda slot: _placed(slot, maths), prose)
    return _HEADING.sub(lambda heading: heading[1] + as_heading(heading[2]), html)
