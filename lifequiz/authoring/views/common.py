"""What the views share: finding what an instructor may see, and reading small numbers."""

import re

from django.db.models import Q
from django.shortcuts import get_object_or_404

from lifequiz.accounts.access import AccountRequest
from lifequiz.authoring.models import Draft
from problems.models import Problem


def own_draft(request: AccountRequest, id: int) -> Draft:
    return get_object_or_404(request.user.drafts.select_related("problem__current"), pk=id)


def visible_problem(request: AccountRequest, slug: str) -> Problem:
    """An author also sees their own retired problems."""
    usable = Q(pk__in=Problem.objects.usable_by(request.user)) | Q(owner=request.user)
    return get_object_or_404(Problem.objects.select_related("current"), usable, slug=slug)


def whole(text: object, default: int = 0) -> int:
    return int(text) if isinstance(text, str) and re.fullmatch("-1|[0-9]{1,9}", text) else default


def return_after_publishing(request: AccountRequest, draft: Draft, url: str) -> None:
    """For a page that sends the author off to correct a problem, and needs them back."""
    request.session[f"return-from-draft-{draft.pk}"] = url


def take_return(request: AccountRequest, draft: Draft) -> str:
    return str(request.session.pop(f"return-from-draft-{draft.pk}", ""))
