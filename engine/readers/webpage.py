"""HTML files, and Word's single-file web pages (MHTML)."""

import re

from ..model.document import Document
from . import limits
from .encoding import decode_text
from .grid import SlotBudget
from .markup import MarkupReader, without_comments

_CHARSET = re.compile(rb"""charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_MHTML = re.compile(rb"(?:[\w-]+:.*\n(?:[ \t].*\n)*)*?mime-version:", re.IGNORECASE)
# Scripts may hold anything that looks like a tag.
_SCRIPT = re.compile(r"<script\b.*?(?:</script\s*>|\Z)", re.DOTALL | re.IGNORECASE)


def is_mhtml(data: bytes) -> bool:
    return bool(_MHTML.match(data[:1024]))


def text_of(data: bytes) -> str:
    """The text of a file that may be a web page, held to the limits."""
    text = html_in_mhtml(data) if is_mhtml(data) else decode_text(data, declared_charset(data))
    limits.PIECES.enforce(max(text.count("\n"), text.count("|"), text.count("\t"), text.count("<") // 2))
    return text


def declared_charset(data: bytes) -> str | None:
    found = _CHARSET.search(data, 0, 4096)
    return found[1].decode() if found else None


def read_html(text: str) -> Document:
    reader = MarkupReader(SlotBudget())
    reader.line = 1
    reader.feed(_SCRIPT.sub(lambda script: "\n" * script[0].count("\n"), without_comments(text)))
    return Document("html", reader.finish())


def html_in_mhtml(data: bytes) -> str:
    import email

    pages = []
    for part in email.message_from_bytes(data).walk():
        if part.get_content_type() == "text/html" and isinstance(page := part.get_payload(decode=True), bytes):
            pages.append(decode_text(page, part.get_content_charset() or declared_charset(page)))
    return "\n".join(pages)
