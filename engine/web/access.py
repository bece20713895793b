"""Signing in with the access token."""

from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Form, Response

from ..model.text import Text
from .guards import ACCESS_COOKIE, is_token, pass_for
from .visit import Visiting, see

router = APIRouter()

_WRONG_TOKEN = Text("口令不正确。", "That is not the token.")


@router.get("/login")
def ask_for_token(visit: Visiting) -> Response:
    return visit.page("login", problem=None) if visit.settings.token else see("/")


@router.post("/login")
def sign_in(visit: Visiting, token: Annotated[str, Form()] = "") -> Response:
    response = see("/")
    if wanted := visit.settings.token:
        if not is_token(token.strip(), wanted):
            return visit.page("login", HTTPStatus.UNAUTHORIZED, here="/login", problem=_WRONG_TOKEN)
        is_encrypted = visit.request.headers.get("origin", "").startswith("https:")
        response.set_cookie(ACCESS_COOKIE, pass_for(wanted), httponly=True, samesite="lax", secure=is_encrypted)
    return response
