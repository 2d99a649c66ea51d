"""The WSGI application, for running under a server of your own after `lifequiz prepare`."""

import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "lifequiz.settings")
application = get_wsgi_application()
