"""The route for other systems."""

from typing import Annotated

from fastapi import APIRouter, File, Query, Response, UploadFile

from ..model.result import Result
from ..model.text import Language
from .context import Context
from .names import label_of

PREFIX = "/api/v1"

router = APIRouter(prefix=PREFIX)


@router.post("/check", response_model=Result)
def check(
    context: Context,
    file: Annotated[UploadFile, File(description="A report or a facts file.")],
    lang: Annotated[Language | None, Query(description="Of the prose. By default, the server's.")] = None,
    derivation: Annotated[bool, Query(description="Whether to add `derivation` and `charts`.")] = False,
) -> Response:
    """Check one file, and answer as `envrisk check --format json` does. Nothing is stored.

    A file that cannot be read is no failure of the request: its verdict is `unreadable`.
    """
    result = context.queue.check(file.file.read(), label_of(file.filename or ""))
    answer = result.to_json(lang or context.settings.language, derivation=derivation)
    return Response(answer.encode("utf-8", "replace"), media_type="application/json")
