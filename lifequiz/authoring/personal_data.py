"""An instructor's problems and tables in "Download my data", and when their account goes."""

from typing import Any

from lifequiz.accounts import personal_data
from lifequiz.accounts.models import User
from lifequiz.authoring.removal import remove_problem, remove_table


@personal_data.exports("problems")
def published(user: User) -> dict[str, Any]:
    problems = [
        {
            "address": problem.slug,
            "visibility": problem.visibility,
            "retired": problem.retired,
            "revisions": list(
                problem.revisions.order_by("number").values("number", "created", "source")
            ),
        }
        for problem in user.problems.order_by("pk")
    ]
    tables = [
        {
            "title": table.title,
            "visibility": table.visibility,
            "versions": list(
                table.versions.order_by("number").values(
                    "number", "created", "origin", "figures__data"
                )
            ),
        }
        for table in user.tables.all()
    ]
    return {"problems": problems, "tables": tables}


@personal_data.exports("authoring")
def unpublished(user: User) -> dict[str, Any]:
    return {
        "drafts": list(user.drafts.order_by("pk").values("title", "updated", "source")),
        "uploads": list(user.uploads.order_by("pk").values("name", "created")),
    }


@personal_data.before_deletion
def leave_answered_problems(user: User) -> None:
    """They stay, retired and with no author, so that students' work on them still opens."""
    for problem in user.problems.all():
        remove_problem(problem)
    for table in user.tables.all():
        remove_table(table)
