"""The WSGI application, for a server of your own. Any number of processes may start at once."""

import os

import django

from lifequiz import preparation

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "lifequiz.settings")
django.setup(set_prefix=False)
application = preparation.start_application()
