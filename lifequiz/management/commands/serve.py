import ctypes
import errno
import ipaddress
import os
import signal
import socket
import sys
import threading
import webbrowser
from argparse import ArgumentParser
from typing import Any

import waitress
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.core.management.base import BaseCommand, CommandError
from django.db import connection

from lifequiz import preparation

THREADS = 4
# Windows has only select(), which watches at most 512 sockets.
CONNECTIONS = 500 if sys.platform == "win32" else 1000
M_ARENA_MAX = -8  # from malloc.h


class Command(BaseCommand):
    help = "Set up the database, load the problem bank and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other computers in")
        parser.add_argument("--port", type=int, default=8000, help="0 takes any free port")
        parser.add_argument("--no-browser", action="store_true", help="do not open a browser")

    def handle(self, *args: Any, host: str, port: int, no_browser: bool, **options: Any) -> None:
        _share_one_heap()
        with _bind(host, port) as listener:
            application = preparation.start_application()
            address, port = listener.getsockname()[:2]
            _allow_host(address)
            url = settings.SITE_URL or _local_url(address, port)
            server = _server(application, listener)
            self.stdout.write(f"lifequiz is running at {url}/ (Ctrl+C stops it)")
            if ipaddress.ip_address(address).is_unspecified and not settings.SITE_URL:
                self.stdout.write(
                    f"Others on your network can open http://{socket.gethostname()}:{port}/, "
                    "or put this computer's IP address in place of its name."
                )
            self.stdout.write(f"Its data is in {preparation.data_location()}")
            self.stdout.write(preparation.setup_notice(url), ending="")
            self.stdout.flush()
            connection.close()
            if not no_browser and _has_desktop():
                threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
            signal.signal(signal.SIGTERM, signal.default_int_handler)
            server.run()


def _share_one_heap() -> None:
    """glibc gives each thread a heap, and each then keeps the memory of its largest request."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(M_ARENA_MAX, 1)


def _bind(host: str, port: int) -> socket.socket:
    """Take the port before any slow step, so that a busy one is reported at once."""
    if not 0 <= port <= 65535:
        raise CommandError(f"A port is a number from 0 to 65535, not {port}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=CONNECTIONS)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise CommandError(
                f"Port {port} is already in use. lifequiz may be running already; "
                f"if not, choose another port, for example with --port {port % 65535 + 1}."
            ) from error
        raise CommandError(f"Cannot serve on {host}, port {port}: {error.strerror}.") from error


def _server(application: WSGIHandler, listener: socket.socket) -> Any:
    return waitress.create_server(
        application,
        sockets=[listener],
        threads=THREADS,
        connection_limit=CONNECTIONS,
        asyncore_use_poll=True,
        max_request_body_size=settings.LARGEST_REQUEST,
        # The site's own middleware decides whom to believe.
        clear_untrusted_proxy_headers=False,
        ident="lifequiz",
    )


def _allow_host(address: str) -> None:
    """Without LIFEQUIZ_URL, a site opened to the network cannot know what it will be called."""
    if ipaddress.ip_address(address).is_loopback:
        settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, address]
    elif not settings.SITE_URL:
        settings.ALLOWED_HOSTS = ["*"]


def _local_url(address: str, port: int) -> str:
    if ipaddress.ip_address(address).is_unspecified:
        return f"http://localhost:{port}"
    return f"http://[{address}]:{port}" if ":" in address else f"http://{address}:{port}"


def _has_desktop() -> bool:
    """Without one, `webbrowser` would start a text browser in the server's terminal."""
    return sys.platform in {"win32", "darwin"} or any(
        os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
    )
