"""Put the routes and the guards together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from http import HTTPStatus
from importlib.resources import files

from fastapi import FastAPI, HTTPException, Response

from ..auditing.database import open_audit
from ..render.page import stylesheet
from ..version import VERSION
from . import access, api, audits, reports, review
from .check_queue import CheckQueue
from .failures import EXPLAINED, explain_failure
from .guards import Guard
from .settings import Settings

_ASSETS = {"web.css": "text/css", "web.js": "text/javascript", "icon.svg": "image/svg+xml"}


def create_app(settings: Settings) -> FastAPI:
    """Raises EnvriskError for a bad rule pack, data folder or audit database."""
    if settings.audit:
        with open_audit(settings.audit):
            pass
    queue = CheckQueue(settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        queue.resume()
        try:
            yield
        finally:
            queue.close()

    app = FastAPI(
        title="envrisk",
        version=VERSION,
        lifespan=lifespan,
        openapi_url=f"{api.PREFIX}/openapi.json",
        # FastAPI's documentation pages load scripts from a network, and its telemetry could send to one.
        docs_url=None,
        redoc_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.settings, app.state.queue = settings, queue
    app.add_middleware(Guard, settings=settings, refuse=explain_failure)
    for failure in EXPLAINED:
        app.add_exception_handler(failure, explain_failure)
    app.include_router(api.router)
    for pages in (access, reports, review, audits):
        app.include_router(pages.router, include_in_schema=False)
    app.add_api_route("/static/{name}", _asset, include_in_schema=False)
    return app


def _asset(name: str) -> Response:
    """From a fixed list, with fixed types: on Windows the registry may call a script plain text."""
    if name not in _ASSETS:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    content = files(__package__).joinpath("static", name).read_text("utf-8")
    return Response(stylesheet() + content if name == "web.css" else content, media_type=_ASSETS[name])
