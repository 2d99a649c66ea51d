"""Checking a draft a little at a time, and publishing it once it is clean."""

import secrets
import time

from django.db import transaction

from lifequiz.authoring.drafts import read_problem
from lifequiz.authoring.models import CheckRun, Draft
from lifequiz.refusals import Refused
from problems.loading import publish
from problems.models import Problem, Revision, Visibility
from problems.spec.checker import DEFAULT_VARIANTS, Check, Fault, Report
from problems.spec.errors import ProblemError
from problems.timing import time_limit

# A request starts no new variant after this long.
SLICE_SECONDS = 0.5
# For one variant, with its redraws. A sound one takes milliseconds.
VARIANT_SECONDS = 2.0


@transaction.atomic
def start_check(draft: Draft) -> CheckRun:
    CheckRun.objects.filter(draft=draft).delete()
    return CheckRun.objects.create(draft=draft, source=draft.source)


def current_check(draft: Draft) -> CheckRun | None:
    """A check says nothing about any other text."""
    return CheckRun.objects.filter(draft=draft, source=draft.source).first()


def report_of(run: CheckRun) -> Report:
    return Report.from_json(run.state["report"]) if run.state else Report()


def is_clean(run: CheckRun) -> bool:
    report = report_of(run)
    return run.finished and not report.faults and report.variants == DEFAULT_VARIANTS


def advance(run: CheckRun) -> None:
    if run.finished:
        return
    start = run.seeds_done
    try:
        _run_slice(run, Check.resume(read_problem(run.source, run.draft.owner), run.state))
    except ProblemError as error:
        report = Report([Fault(error.message, error.line, error.field)])
        run.state, run.finished = {"report": report.to_json()}, True
    # If two pages drive one check, each slice still counts once.
    CheckRun.objects.filter(pk=run.pk, seeds_done=start, finished=False).update(
        seeds_done=run.seeds_done, state=run.state, finished=run.finished
    )


def _run_slice(run: CheckRun, check: Check) -> None:
    until = time.monotonic() + SLICE_SECONDS
    while not run.finished:
        with time_limit(VARIANT_SECONDS):
            if run.seeds_done < DEFAULT_VARIANTS and not check.stopped:
                check.run(range(run.seeds_done, run.seeds_done + 1))
                run.seeds_done += 1
            else:
                check.finish()
                run.finished = True
        if time.monotonic() > until:
            break
    run.state = check.to_json()


def _address(slug: str) -> str:
    return f"{slug[:70]}_{secrets.token_hex(4)}"


@transaction.atomic
def publish_draft(draft: Draft, check_id: int | None, visibility: Visibility) -> Revision:
    """`check_id` names the check that the author saw, so that unseen text is never published."""
    draft = Draft.objects.select_for_update().get(pk=draft.pk)
    run = current_check(draft)
    if run is None or run.pk != check_id:
        raise Refused("The draft has changed since that check. Check it again.")
    if not is_clean(run):
        raise Refused("Only a draft whose check is clean can be published.")
    try:
        spec = read_problem(draft.source, draft.owner)
    except ProblemError as error:
        raise Refused(f"Not published. {error.message}") from None
    problem = draft.problem or Problem(slug=_address(spec.slug), owner=draft.owner)
    problem.visibility, problem.retired = visibility, False
    if draft.is_published and problem.current:
        problem.save(update_fields=["visibility", "retired"])
        return problem.current
    revision = publish(problem, draft.source)
    draft.problem = problem
    draft.save(update_fields=["problem"])
    return revision
