"""A variant as JSON and as plain text, for the command line."""

from dataclasses import asdict
from typing import Any

from problems.spec.choices import five_choices
from problems.spec.keys import LETTERS, CellsKey, ChoiceKey, NumberKey
from problems.spec.parts import Part
from problems.spec.printing import print_number
from problems.spec.standard_tables import tables_at_hand
from problems.spec.variants import Variant


def question(part: Part) -> str:
    """All that a student is shown of a part, as Markdown."""
    blocks = [part.ask.markdown]
    if part.grid and isinstance(part.key, CellsKey):
        cells = part.key.cells
        lines = [[head.markdown for head in part.grid.heads], ["--:"] * len(part.grid.heads)]
        lines += [
            [f"? ({cells[c].precision})" if isinstance(c, int) else c.markdown for c in row]
            for row in part.grid.rows
        ]
        blocks.append("\n".join(f"| {' | '.join(line)} |" for line in lines))
    if part.options:
        options = zip(LETTERS, part.options, strict=False)
        blocks.append("\n".join(f"({letter}) {option.text.markdown}" for letter, option in options))
    return "\n\n".join(blocks)


def _choices(variant: Variant, number: int) -> ChoiceKey | None:
    key = variant.parts[number - 1].key
    if not isinstance(key, NumberKey):
        return None
    return five_choices(key, f"{variant.problem.slug}/{variant.seed}/{number}")


def _part_json(part: Part, choices: ChoiceKey | None) -> dict[str, Any]:
    data: dict[str, Any] = {"kind": part.kind, "ask": question(part)}
    match key := part.key:
        case NumberKey():
            data |= {"answer": key.answer, "decimals": key.decimals, "count": key.count}
            data |= {"also": key.also, "mistakes": [asdict(slip) for slip in key.mistakes]}
        case CellsKey(cells):
            data |= {"answer": [c.answer for c in cells], "decimals": [c.decimals for c in cells]}
            data["mistakes"] = [
                asdict(slip) | {"cell": number}
                for number, cell in enumerate(cells, 1)
                for slip in cell.mistakes
            ]
        case _:
            named = zip(LETTERS, key.mistakes if isinstance(key, ChoiceKey) else (), strict=False)
            data |= {"answer": key.printed, "decimals": None}
            data["mistakes"] = [{"id": id, "value": letter} for letter, id in named if id]
    data["steps"] = [
        {"hint": step.hint.markdown, "value": step.value, "work": step.work.markdown}
        for step in part.steps
    ]
    if choices:
        data |= {"choices": choices.values, "key": choices.printed}
    return data


def variant_json(variant: Variant, *, choices: bool = False) -> dict[str, Any]:
    return {
        "slug": variant.problem.slug,
        "seed": variant.seed,
        "text": variant.text.markdown,
        "tables": variant.problem.tables,
        "parts": [
            _part_json(part, _choices(variant, number) if choices else None)
            for number, part in enumerate(variant.parts, 1)
        ],
    }


def _solution(part: Part) -> list[str]:
    lines = [part.timeline.description] if part.timeline else []
    for number, step in enumerate(part.steps, 1):
        lines.append(f"Step {number}. {step.hint.markdown}\n{step.work.markdown}".strip())
    options = zip(LETTERS, part.options, strict=False)
    lines += [f"({letter}) {option.why.markdown}" for letter, option in options if option.why]
    answer = f"Answer: {part.key.printed}"
    if isinstance(key := part.key, NumberKey):
        answer += "".join(f"\nAlso accepted: {number}" for number in key.printed_also)
        for slip in key.mistakes:
            answer += f"\nMistake {slip.id}: {print_number(slip.value, key.decimals)}"
    return [*lines, answer]


def variant_text(variant: Variant, *, choices: bool = False, solutions: bool = True) -> str:
    label = "textbook" if variant.seed is None else f"seed {variant.seed}"
    blocks = [f"# {variant.problem.title} ({variant.problem.slug}, {label})", variant.text.markdown]
    blocks.append(tables_at_hand(variant.problem.tables))
    for number, part in enumerate(variant.parts, 1):
        blocks.append(f"Part {number}. {question(part)}")
        posed = _choices(variant, number) if choices else None
        if posed:
            blocks.append("  ".join(f"({LETTERS[k]}) {v}" for k, v in enumerate(posed.values)))
        elif isinstance(part.key, NumberKey):
            blocks.append(f"Answer {part.key.precision}{f' ({part.unit})' * bool(part.unit)}.")
        if solutions:
            blocks += _solution(part) + ([f"Key: {posed.printed}"] if posed else [])
    return "\n\n".join(filter(None, blocks)) + "\n"
