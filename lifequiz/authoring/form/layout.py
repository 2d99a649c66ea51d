"""The form's fields, in its order and its words. A test holds them to the file's schema."""

from functools import cache

from lifequiz.authoring.form.controls import Box, Group, Many, Named
from problems.models import LEVELS
from problems.spec import catalogue

_WHEN = Box("when", "Only when", "A condition, such as n > 1.", rare=True)
_DECIMALS = Box("decimals", "Decimal places")
_COUNT = Box(
    "count",
    "Precision",
    kind="select",
    choices=[("", "To those decimal places"), ("true", "An exact whole number, with no places")],
    rare=True,
)
_MISTAKES = Named(
    "mistakes",
    "Mistakes",
    "Optional. Pick a likely mistake and say what it gives. A student who makes it is told so.",
    noun="mistake",
    name_label="Mistake",
    value=Box("", "Gives"),
    suggests_mistakes=True,
)
_ASK = Box("ask", "Question", kind="text")
_STEP = Group(
    "step",
    "step",
    controls=(
        Box("hint", "Hint", "Say which quantity to find, but not its value.", "text"),
        Box("name", "Name", "Later steps can use the value by this name.", "line", rare=True),
        Box("value", "Value", "By hand arithmetic. The last step must reach the answer."),
        Box("decimals", "Decimal places", "The last step takes those of the part.", rare=True),
        Box("work", "Working", "<< value >> prints this step’s value.", "text"),
        _WHEN,
    ),
)
_STEPS = Many(
    "steps", "Steps", "Optional. Each is a hint and a line of the solution.", "step", (_STEP,)
)
_TIMELINE = Group(
    "timeline",
    "Timeline",
    "Draws these ages beside the solution.",
    (
        Box("now", "Age now"),
        Box("dies_from", "Dies from age"),
        Box("to", "To age"),
        Box("select_until", "Select until age"),
        Box("symbol", "Ages as", "", "select", [("", "Numbers"), ("x", "x + 1"), ("y", "y + 1")]),
        _WHEN,
    ),
    rare=True,
)
_NUMBER = (
    Box("answer", "Answer", "A formula, such as p(M, x, n)."),
    _DECIMALS,
    _COUNT,
    Box("unit", "Unit", "Shown after the box, such as years or %.", "line", rare=True),
    Box("name", "Name", "Later parts can use the result by this name.", "line", rare=True),
    Box("also", "Other fair routes", "A formula a line. Each is accepted too.", "lines", rare=True),
    _MISTAKES,
)
_COLUMN = (
    Box("head", "Heading", kind="text"),
    Box("value", "Value"),
    Box("blank", "Left blank", "true, or a condition such as k > 0. Not in the first column."),
    _DECIMALS,
    _COUNT,
    _MISTAKES,
)
_CELLS = (
    Box("rows", "Rows", "k in 0..3 makes four rows, and the columns can use k."),
    Many("columns", "Columns", "", "column", (Group("column", "column", "", _COLUMN),), fewest=2),
)
_OPTION = (
    Box("text", "Statement", kind="text"),
    Box("right", "Is right", "Type true for the right option, or a condition."),
    Box("mistake", "Mistake that it shows", kind="mistake", rare=True),
    Box("why", "Why", "For the solution.", "text", rare=True),
    _WHEN,
)
_CHOICE = (
    Box("shuffle", "Order", "", "select", [("", "Shuffled"), ("false", "As written")], rare=True),
    Many("options", "Options", "", "option", (Group("option", "option", "", _OPTION),), fewest=2),
)
_ITEM = Group("item", "item", "", (Box("text", "Text", kind="text"), Box("value", "Value")))
_ORDER = (
    Many("items", "Items", "The key is by value, smallest first.", "item", (_ITEM,), fewest=2),
)
PARTS = (
    Group("number", "number", "", (_ASK, *_NUMBER, _STEPS, _TIMELINE)),
    Group("cells", "table to fill in", "", (_ASK, *_CELLS, _STEPS, _TIMELINE)),
    Group("choice", "choice", "", (_ASK, *_CHOICE, _STEPS, _TIMELINE)),
    Group("order", "ranking", "", (_ASK, *_ORDER, _STEPS, _TIMELINE)),
)
_TEXTBOOK = (
    Named("given", "Figures", "A value for every given that is drawn.", noun="figure"),
    Box("answers", "Known answers", "One for each part, as in [0.98, 1200]."),
)
_OWN_MISTAKE = (Box("name", "What it is called", kind="line"), Box("advice", "Advice", kind="text"))
_STANDARD_TABLES = [
    ("", "None"),
    ("[SULT]", "The Standard Ultimate Life Table"),
    ("[SSSM]", "The Standard Select Survival Model"),
    ("[SULT, SSSM]", "Both"),
]


@cache
def problem_form() -> Group:
    topics = [(topic.slug, topic.title) for topic in catalogue.topics().values()]
    levels = [(str(level), f"{level}, {name.lower()}") for level, name in LEVELS.items()]
    controls = (
        Box(
            "slug",
            "File name",
            "Lower-case words joined by hyphens. It follows the title.",
            "line",
            rare=True,
        ),
        Box("title", "Title", kind="line"),
        Box("topic", "Topic", kind="select", choices=topics),
        Box("level", "Level", kind="select", choices=levels),
        Box("tables", "Standard tables at hand", "", "select", _STANDARD_TABLES, rare=True),
        Named(
            "stored_tables",
            "Stored tables",
            "Optional. Give one of your tables a short name, such as T, to use in formulas.",
            noun="table",
            value=Box("", "Table", kind="table"),
        ),
        Named(
            "given",
            "Givens",
            "The figures, worked out in order. integer(40, 80) and choice(2, 5) draw at random.",
            noun="given",
        ),
        Box("require", "Conditions", "One a line, such as x + n <= 90.", "lines", rare=True),
        Group("textbook", "Textbook variant", "One fixed set of figures.", _TEXTBOOK, rare=True),
        Box("text", "Text", "What all parts share. << x >> prints x, and $q_x$ is maths.", "text"),
        Many("parts", "Parts", "", "part", PARTS),
        Named(
            "own_mistakes",
            "Mistakes of your own",
            "Give each a short name with hyphens, such as wrong-column, then pick it in a part.",
            noun="mistake of your own",
            name_label="Short name",
            value=Group("", "", controls=_OWN_MISTAKE),
            rare=True,
        ),
    )
    return Group("", "", controls=controls)
