"""What an instructor does, for tests that need it done."""

from lifequiz.authoring import checks, drafts, tables
from problems.models import Visibility
from problems.pinning import Figures
from problems.tablefiles import read_tables
from tests.samples import HEAD

LIVES = "age,lx\n60,1000\n61,900\n62,720\n63,504\n64,300\n65,150\n66,60\n67,0\n"
# The answer is x + 100.
PLAIN = (
    HEAD
    + """given:
  x: integer(1, 50)
parts:
  - ask: Add 100 to << x >>.
    answer: x + 100
    count: true
"""
)


def on_table(pin, answer="l(T, x)"):
    return (
        f"{HEAD}stored_tables:\n  T: {pin}\ngiven:\n  x: integer(60, 65)\n"
        f"parts:\n  - ask: At age << x >>?\n    answer: {answer}\n    decimals: 6\n"
    )


def store(owner, text=LIVES, table=None, assumption=""):
    figures = Figures.of(read_tables(text).tables[0], assumption)
    return tables.add_version(table or tables.new_table(owner, "Secret lives"), figures, "A test.")


def checked(draft):
    run = checks.start_check(draft)
    while not run.finished:
        checks.advance(run)
    return run


def publish(draft, visibility=Visibility.OPEN):
    problem = checks.publish_draft(draft, checked(draft).pk, visibility).problem
    draft.refresh_from_db()
    return problem


def published(owner, source=PLAIN, visibility=Visibility.OPEN):
    return publish(drafts.start_draft(owner, source), visibility)
