"""Who may ask the server for what. Every request passes these checks before any of its body is read."""

from __future__ import annotations

import hmac
import ipaddress
import socket
from collections.abc import Callable
from http import HTTPStatus
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..model.text import Text
from .settings import MEGABYTE, Settings

ACCESS_COOKIE = "envrisk_access"

_READING_METHODS = ("GET", "HEAD")
_UPLOAD_PATHS = ("/reports", "/api/v1/check")
_FORM_BYTES = MEGABYTE
# Room for the boundaries and names around the files of an upload.
_ENVELOPE_BYTES = 2**16
_HEADERS = {
    # Inline styles are for the charts; no script runs but our one file.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}

_WRONG_HOST = Text(
    "本服务不接受以该主机名访问。请使用启动时显示的地址，或用 --allow-host 添加该名称。",
    "The server does not answer to this host name. Use the address shown when it started, or add the name with "
    "--allow-host.",
)
_WRONG_ORIGIN = Text("该请求来自其他网站，已拒绝。", "The request came from another site, and was refused.")
_NO_TOKEN = Text("需要访问口令。", "The access token is needed.")
TOO_LARGE = Text("提交的内容超过 {most:g} MB 的上限。", "What was sent is over the limit of {most:g} MB.")


class Refusal(HTTPException):
    """A request that is not carried out, with the reason in both languages."""

    def __init__(self, status: HTTPStatus, cause: Text) -> None:
        super().__init__(status, cause.en)
        self.cause = cause


def is_loopback(host: str) -> bool:
    """Decided without asking a resolver, whose answer an outsider may control."""
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def is_token(offered: str, token: str) -> bool:
    return hmac.compare_digest(pass_for(offered), pass_for(token))


def pass_for(token: str) -> str:
    """What a browser keeps in its cookie in place of the token."""
    return hmac.new(token.encode("utf-8", "replace"), b"envrisk browser", "sha256").hexdigest()


class Guard:
    """ASGI middleware. ``refuse`` makes the response to a Refusal."""

    def __init__(self, app: ASGIApp, settings: Settings, refuse: Callable[[Request, Refusal], Response]) -> None:
        self._app, self._settings, self._refuse = app, settings, refuse
        own_names = (settings.host, socket.gethostname()) if settings.token else ()
        self._names = {name.lower() for name in (*own_names, *settings.names)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self._app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope)
        try:
            self._check_host(request)
            _check_origin(request)
            self._check_token(request)
            receive = self._limited(request, receive)
        except Refusal as refusal:
            await self._refuse(request, refusal)(scope, receive, send_with_headers)
        else:
            await self._app(scope, receive, send_with_headers)

    def _check_host(self, request: Request) -> None:
        """Against DNS rebinding, in which another site's name is made to lead to this machine."""
        written = request.headers.get("host", "")
        try:
            parts = urlsplit(f"//{written}")
            name = parts.hostname if parts.netloc == written and "@" not in written and parts.port != 0 else None
        except ValueError:
            name = None
        if not (name and (is_loopback(name) or name in self._names or (self._settings.token and _address(name)))):
            raise Refusal(HTTPStatus.BAD_REQUEST, _WRONG_HOST)

    def _check_token(self, request: Request) -> None:
        token, path = self._settings.token, request.scope["path"]
        if not token or path == "/login" or path.startswith("/static/"):
            return
        scheme, _, offered = request.headers.get("authorization", "").partition(" ")
        has_token = scheme.lower() == "bearer" and is_token(offered.strip(), token)
        if not (has_token or is_token(request.cookies.get(ACCESS_COOKIE, ""), pass_for(token))):
            raise Refusal(HTTPStatus.UNAUTHORIZED, _NO_TOKEN)

    def _limited(self, request: Request, receive: Receive) -> Receive:
        """The declared length is only a hint, so the bytes are counted as they come."""
        most = self._settings.upload_bytes if request.scope["path"] in _UPLOAD_PATHS else _FORM_BYTES
        too_large = Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, TOO_LARGE.fill(most=most / MEGABYTE))
        left = most + _ENVELOPE_BYTES
        declared = request.headers.get("content-length", "")
        if declared.isdecimal() and float(declared) > left:
            raise too_large

        async def counted() -> Message:
            nonlocal left
            message = await receive()
            left -= len(message.get("body", b""))
            if left < 0:
                raise too_large
            return message

        return counted


def _check_origin(request: Request) -> None:
    """Browsers say where a request comes from. Other programs say nothing, and no site can speak through them."""
    origin, host = request.headers.get("origin"), request.headers["host"].lower()
    if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
        raise Refusal(HTTPStatus.FORBIDDEN, _WRONG_ORIGIN)
    site = request.headers.get("sec-fetch-site", "none")
    if request.method not in _READING_METHODS and site not in ("same-origin", "none"):
        raise Refusal(HTTPStatus.FORBIDDEN, _WRONG_ORIGIN)


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
