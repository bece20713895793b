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
    fields = result.model_copy(update={"file": ""}).model_dump(mode="json", exclude_none=True)
    # Not pydantic's own writer, which turns an infinite number into a null that cannot be read back.
    body = json.dumps(fields, ensure_ascii=False, separators=(",", ":"))
    return zlib.compress(body.encode("utf-8", "replace"))


def unpack_result(body: bytes) -> Result:
    return Result.from_json(zlib.decompress(body).decode("utf-8"))
