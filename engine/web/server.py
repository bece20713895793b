"""Listen on an address, and serve until stopped."""

import errno
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from ..model.errors import EnvriskError
from ..model.text import Text
from .app import create_app
from .guards import is_loopback
from .settings import Settings

_GRACE_SECONDS = 3
_NEEDS_TOKEN = Text(
    "{host} 不是本机回环地址，其他电脑也能访问。须先用 --token 或环境变量 ENVRISK_TOKEN 设置访问口令。",
    "{host} is not a loopback address, so other machines could reach it. Set an access token first, with --token or "
    "the variable ENVRISK_TOKEN.",
)
_IN_USE = Text(
    "端口 {port} 已被占用，envrisk 可能已在运行。请用 --port 另选一个端口。",
    "Port {port} is in use; envrisk may be running already. Choose another with --port.",
)
_CANNOT_LISTEN = Text("无法监听 {host} 的 {port} 端口：{why}", "Cannot listen on {host}, port {port}: {why}")


def run_server(settings: Settings, on_ready: Callable[[str], None]) -> None:
    """``on_ready`` gets the address to open. Raises EnvriskError if the server cannot start."""
    with _listen(settings) as listener:
        app = create_app(settings)
        config = uvicorn.Config(
            app,
            log_level="warning",
            server_header=False,
            proxy_headers=False,
            ws="none",
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        on_ready(_address_of(listener))
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listen(settings: Settings) -> socket.socket:
    for host in (settings.host, *settings.names):
        if not (is_loopback(host) or settings.token):
            raise EnvriskError(_NEEDS_TOKEN.fill(host=host or '""'))
    host = "127.0.0.1" if settings.host.lower() == "localhost" else settings.host
    try:
        return socket.create_server((host, settings.port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError, UnicodeError) as error:
        code = getattr(error, "errno", None)
        cause = _IN_USE if code == errno.EADDRINUSE else _CANNOT_LISTEN
        why = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise EnvriskError(cause.fill(host=host, port=settings.port, why=why)) from None


def _address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
