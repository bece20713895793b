"""What every route needs: the server's parts, the visitor's language, and the templates."""

from __future__ import annotations

from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass
from functools import cache
from http import HTTPStatus
from typing import Annotated, Generic, TypeVar
from urllib.parse import urlencode

from fastapi import Depends, Query, Request
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import Environment, PackageLoader
from starlette.datastructures import FormData

from ..model.text import Language
from ..render.page.templating import environment_for
from ..version import VERSION
from .check_queue import CheckQueue
from .corrections import unit_shown
from .settings import Settings

Item = TypeVar("Item")

PAGE_LENGTH = 50

_LANGUAGE_COOKIE = "envrisk_language"
_YEAR_SECONDS = 365 * 24 * 3600
_MOST_FIELDS = 20_000


class RequestContext:
    """One request."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.settings: Settings = request.app.state.settings
        self.queue: CheckQueue = request.app.state.queue
        self._chosen = _language(request.query_params.get("lang"))
        self.language = self._chosen or _language(request.cookies.get(_LANGUAGE_COOKIE)) or self.settings.language

    def page(self, template: str, status: int = HTTPStatus.OK, *, here: str = "", **values: object) -> HTMLResponse:
        """``here`` is the address that shows this page again, where that is not the one requested."""
        if not here:
            is_repeatable = self.request.method == "GET" and status == HTTPStatus.OK
            here = self.request.scope["path"] if is_repeatable else "/"
        query = {key: value for key, value in self.request.query_params.items() if key in ("page", "run")}
        other_language = urlencode(query | {"lang": "en" if self.language == "zh" else "zh"})
        values |= {"settings": self.settings, "here": here, "other_language": f"{here}?{other_language}"}
        response = HTMLResponse(_environment(self.language).get_template(f"{template}.html").render(values), status)
        if self._chosen:
            response.set_cookie(_LANGUAGE_COOKIE, self._chosen, _YEAR_SECONDS, httponly=True, samesite="lax")
        return response


@dataclass(frozen=True, slots=True)
class Paged(Generic[Item]):
    """One page of a list, made from up to ``PAGE_LENGTH + 1`` items so that the list need not be counted."""

    number: int
    fetched: Sequence[Item]

    @property
    def shown(self) -> Sequence[Item]:
        return self.fetched[:PAGE_LENGTH]

    @property
    def has_more(self) -> bool:
        return len(self.fetched) > PAGE_LENGTH


def window(number: int) -> tuple[int, int]:
    """The offset and the limit that fetch a page."""
    return (number - 1) * PAGE_LENGTH, PAGE_LENGTH + 1


def see(address: str) -> RedirectResponse:
    return RedirectResponse(address, HTTPStatus.SEE_OTHER)


async def _form(request: Request) -> AsyncIterator[FormData]:
    async with request.form(max_fields=_MOST_FIELDS) as form:
        yield form


def _language(written: str | None) -> Language | None:
    return "zh" if written == "zh" else "en" if written == "en" else None


@cache
def _environment(language: Language) -> Environment:
    """The result page's, which escapes and makes inert all that is printed, over our own templates."""
    environment = environment_for(language).overlay(loader=PackageLoader(__package__))
    environment.globals = environment.globals | {"version": VERSION, "unit_shown": unit_shown}
    return environment


Context = Annotated[RequestContext, Depends()]
WholeForm = Annotated[FormData, Depends(_form)]
PageNumber = Annotated[int, Query(ge=1, le=10**6)]
