"""Prose and whole results, as the columns of the database hold them."""

import json
import zlib

from ..model.result import Result
from ..model.text import Text


def pack_text(text: Text | None) -> str | None:
    return json.dumps([text.zh, text.en], ensure_ascii=False) if text and text.zh else None


def unpack_text(packed: str | None) -> Text | None:
    return Text(*json.loads(packed)) if packed else None


def pack_result(result: Result) -> bytes:
    """Under no name, since files with the same content share the result."""
    body = result.model_copy(update={"file": ""}).model_dump_json(exclude_none=True)
    return zlib.compress(body.encode("utf-8"))


def unpack_result(body: bytes) -> Result:
    return Result.from_json(zlib.decompress(body).decode("utf-8"))
