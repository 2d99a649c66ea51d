from typing import Any

from django import template
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from lifequiz.accounts.guests import current_account
from lifequiz.courses import standing
from lifequiz.courses.gradebook import Cell, Gradebook
from lifequiz.courses.models import Enrolment
from lifequiz.exams.models import Sitting
from lifequiz.practice.models import Mode

register = template.Library()

_SIGNS = {"working": "…", "late": "<sup>L</sup>", "override": "*"}
_WORDS = {"blank": "–", "missing": "missing", "sitting": "sitting", "excused": "excused"}


@register.filter
def figure(value: float | None) -> str:
    return "–" if value is None else f"{value:.2f}".rstrip("0").rstrip(".")


@register.inclusion_tag("courses/_due.html")
def due_work(request: HttpRequest) -> dict[str, Any]:
    user = current_account(request)
    return {"due": standing.due_for(user) if user else []}


@register.simple_tag
def quiz_entry(sitting: Sitting) -> standing.Entry | None:
    return standing.entry_of(sitting) if sitting.mode == Mode.QUIZ else None


def _cell_text(cell: Cell) -> str:
    return _WORDS.get(cell.state) or figure(cell.score) + _SIGNS.get(cell.state, "")


@register.simple_tag
def gradebook_rows(book: Gradebook) -> SafeString:
    """Joined here, since a template takes seconds over twenty thousand cells."""
    slug = book.course.slug

    def stem(name: str, *place: int) -> str:
        return reverse(f"courses:{name}", args=[slug, *place, 0]).removesuffix("0/")

    person, stems = stem("student"), [stem("submission", each.pk) for each in book.assignments]
    texts = {cell: _cell_text(cell) for cell in {cell for row in book.rows for cell in row.cells}}
    html = []
    for row in book.rows:
        who = row.student
        note = " (not joined)" if who.status == Enrolment.Status.INVITED else ""
        html.append(
            f'<tr><th scope="row"><a href="{person}{who.id}/">{escape(who.name)}</a>'
            f"<small>{escape(who.student_id)}{note}</small></th>"
            f"<td>{'–' if row.percent is None else f'{row.percent:.0f}%'}</td>"
        )
        html += [
            f'<td><a href="{url}{who.id}/">{texts[cell]}</a></td>'
            for url, cell in zip(stems, row.cells, strict=True)
        ]
        html.append("</tr>\n")
    return mark_safe("".join(html))
