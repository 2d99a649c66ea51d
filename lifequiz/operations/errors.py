from django.core.management import CommandError


class CannotProceed(CommandError):
    """Says what stands in the way, and what to do. A command prints it and exits with 1."""
