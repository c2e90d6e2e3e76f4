"""One HTTP request. The key travels in the address, so it goes to one place and is never quoted."""

import ipaddress
import json
from dataclasses import dataclass
from http.client import HTTPException
from importlib.metadata import version
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPRedirectHandler, ProxyHandler, Request, build_opener

from lastfm_crawler.errors import UsageError

ADDRESS = "https://ws.audioscrobbler.com/2.0/"
MOST_BYTES = 20_000_000
_TIMEOUT_SECONDS = 30


@dataclass(frozen=True)
class Response:
    """`status` is None if the connection failed, and `body` None unless it is a JSON object."""

    status: int | None
    body: dict[str, Any] | None = None
    retry_after: int = 0
    failure: str = ""


class _NoRedirects(HTTPRedirectHandler):
    def http_error_302(self, *args: Any, **kwargs: Any) -> None:
        """Leaves the reply to be raised as an error, with its `Location` unread."""

    http_error_301 = http_error_303 = http_error_307 = http_error_308 = http_error_302


class Transport:
    def __init__(self, address: str, key: str) -> None:
        check_address(address)
        self._address, self._key = address, key
        proxies = ProxyHandler({} if _is_loopback(urlsplit(address).hostname) else None)
        self._opener = build_opener(proxies, _NoRedirects)
        self._headers = {"User-Agent": f"netatlas/{version('netatlas')} (render-lastfm)"}

    def get(self, parameters: dict[str, Any]) -> Response:
        query = urlencode({**parameters, "api_key": self._key, "format": "json"}, errors="replace")
        request = Request(f"{self._address}?{query}", headers=self._headers)
        try:
            try:
                reply = self._opener.open(request, timeout=_TIMEOUT_SECONDS)
            except HTTPError as error:
                reply = error
            with reply:
                wait = reply.headers.get("Retry-After", "").strip()
                body = _json_object(reply.read(MOST_BYTES))
                return Response(reply.status, body, int(wait[:9]) if wait.isdecimal() else 0)
        except (OSError, HTTPException) as error:
            # An exception's own text may quote the address.
            cause = getattr(error, "reason", error)
            return Response(None, failure=getattr(cause, "strerror", None) or type(cause).__name__)


def check_address(address: str) -> None:
    try:
        parts = urlsplit(address)
        is_plain = parts.hostname and parts.port != 0 and not set(address) & set("?#@ ")
    except ValueError:
        is_plain = False
    if not (is_plain and address.isascii() and address.isprintable() and parts.scheme in ("http", "https")):
        raise UsageError(f"the API's address is not a plain web address\n  Write it like {ADDRESS}")
    if parts.scheme == "http" and not _is_loopback(parts.hostname):
        raise UsageError("the API's address would carry the key unencrypted\n  Use https.")


def _is_loopback(host: str | None) -> bool:
    try:
        return ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return host == "localhost"


def _json_object(content: bytes) -> dict[str, Any] | None:
    try:
        value = json.loads(content)
    except (ValueError, RecursionError):
        return None
    return value if isinstance(value, dict) else None
