"""Signing in with the access token."""

from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Form, Response

from ..model.text import Text
from .context import Context, see
from .guards import ACCESS_COOKIE, is_token, pass_for

router = APIRouter()

_WRONG_TOKEN = Text("口令不正确。", "That is not the token.")


@router.get("/login")
def ask_for_token(context: Context) -> Response:
    return context.page("login", problem=None) if context.settings.token else see("/")


@router.post("/login")
def sign_in(context: Context, token: Annotated[str, Form()] = "") -> Response:
    response = see("/")
    if wanted := context.settings.token:
        if not is_token(token.strip(), wanted):
            return context.page("login", HTTPStatus.UNAUTHORIZED, here="/login", problem=_WRONG_TOKEN)
        is_encrypted = context.request.headers.get("origin", "").startswith("https:")
        response.set_cookie(ACCESS_COOKIE, pass_for(wanted), httponly=True, samesite="lax", secure=is_encrypted)
    return response
