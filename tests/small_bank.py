"""`manage.py` with one built-in problem, since loading them all is most of a first start."""

from lifequiz.cli import main
from problems.spec import bank

SLUG = "fractional-udd"
FILES = {SLUG: bank.bank_files()[SLUG]}


def application():
    """For `granian --factory`."""
    bank.bank_files = lambda: FILES
    from lifequiz.wsgi import application

    return application


if __name__ == "__main__":
    bank.bank_files = lambda: FILES
    main()
