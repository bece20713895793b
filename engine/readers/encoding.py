"""Bytes to text, in the encodings that Chinese Windows and its editors write."""

import codecs
import re

from ..model.errors import UnreadableError
from . import causes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 65536
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f\ufffd]")
# ASCII, Latin and Greek letters, punctuation, symbols and the common Chinese characters.
_EVERYDAY = re.compile("[\t\n\r -\u03ff\u2000-\u27bf\u3000-\u303f\u3380-\u33df\u4e00-\u9fa5\uff00-\uffef]")
_TOLERATED_DAMAGE = 0.01
_EVERYDAY_SHARE = 0.9


def decode_text(data: bytes, declared: str | None = None) -> str:
    """The text of ``data``, with ``\\n`` for line ends. ``declared`` is an encoding that the file claims to have."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    text = data.decode(marked, "replace") if marked else _guess(data, declared)
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    sample = text[:_SAMPLE]
    if len(_NOT_TEXT.findall(sample)) > 1 + _TOLERATED_DAMAGE * len(sample):
        raise UnreadableError(causes.NOT_A_DOCUMENT)
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\x00", "")


def _guess(data: bytes, declared: str | None) -> str:
    if b"\0" in data[:_SAMPLE].rstrip(b"\0") and (wide := _unmarked_utf16(data)):
        return wide
    as_utf8 = data.decode("utf-8", "replace")
    # Other encodings are almost never valid UTF-8 by chance, so a few bad bytes mean a damaged UTF-8 file.
    beyond_ascii = len(as_utf8) - len(as_utf8.encode("ascii", "ignore"))
    if as_utf8.count("\ufffd") <= 0.05 * beyond_ascii:
        return as_utf8
    if declared and declared.lower().startswith("big5"):
        return data.decode("cp950", "replace")
    as_gb = data.decode("gb18030", "replace")
    if "\ufffd" not in as_gb[:-1]:
        return as_gb
    if declared and declared.lower() in {"windows-1252", "iso-8859-1"}:
        return data.decode("cp1252", "replace")
    return _unmarked_utf16(data) or min(as_gb, as_utf8, key=lambda text: text.count("\ufffd"))


def _unmarked_utf16(data: bytes) -> str | None:
    def everyday_share(encoding: str) -> float:
        sample = data[:_SAMPLE].decode(encoding, "replace")
        # Digits read in the wrong byte order also look Chinese, so ASCII breaks the tie.
        return (len(_EVERYDAY.findall(sample)) + len(sample.encode("ascii", "ignore")) / 100) / len(sample)

    best = max(("utf-16-le", "utf-16-be"), key=everyday_share)
    return data.decode(best, "replace") if everyday_share(best) > _EVERYDAY_SHARE else None
