"""What a reverse proxy knows about a request, read alike under every WSGI server."""

from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from lifequiz.middleware import Handler


def parse_address(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text.strip())
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def _is_proxy(text: str) -> bool:
    address = parse_address(text)
    return address is not None and any(address in network for network in settings.PROXIES)


def _client(peer: str, forwarded: str) -> str:
    """Each proxy adds to the right. What lies left of the first stranger is the stranger's word."""
    for earlier in reversed(forwarded.split(",")):
        if not (_is_proxy(peer) and (address := parse_address(earlier))):
            break
        peer = str(address)
    return peer


def behind_a_proxy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        meta = request.META
        if forwarded := meta.pop("HTTP_X_FORWARDED_FOR", ""):
            meta["REMOTE_ADDR"] = _client(meta.get("REMOTE_ADDR", ""), forwarded)
        # A proxy that says nothing is taken to have ended TLS, or the redirect would never end.
        if settings.SECURE_SSL_REDIRECT and meta.get("HTTP_X_FORWARDED_PROTO") != "http":
            meta["wsgi.url_scheme"] = "https"
        return get_response(request)

    return middleware
