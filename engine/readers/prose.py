"""Where a paragraph that was cut into lines starts and ends."""

import re

_OPENS_ITEM = re.compile(
    r"[（(]\s*(?:\d{1,2}|[一二三四五六七八九十]+|[a-z])\s*[)）]|[①-⒛•●■◆]|\d{1,2}\s*[)）]|\d{1,2}\s*[、．](?!\s*\d)"
    r"|\d{1,2}\.\s*[\u4e00-\u9fff]|[一二三四五六七八九十]+、|第\s*[\d一二三四五六七八九十]+\s*[章节]|备?注\s*\d?[:：]"
    r"|[续附]?[表图]\s*[A-Z]?[\d.\-—]+\s+(?![可中所的。，])[^。，]+$|\d{1,2}(?:\.\d{1,2}){2,}\s*[\u4e00-\u9fff]"
)
_CAPTION = re.compile(r"[续附]?表\s*[A-Z]?\.?\s*\d[\d.\-—－ ]*+(?![可中所的。，])[^。，]*")
_ENDS_SENTENCE = re.compile(r"[。！？][”）)]?$")


def opens_item(line: str) -> bool:
    """Whether ``line`` starts like a list item, a heading, a caption or a note."""
    return bool(_OPENS_ITEM.match(line))


def is_caption(line: str) -> bool:
    """Whether ``line`` is a table's numbered title, and not a sentence that starts with its number."""
    return bool(_CAPTION.fullmatch(line))


def ends_sentence(line: str) -> bool:
    return bool(_ENDS_SENTENCE.search(line[-2:]))


def joint(before: str, after: str) -> str:
    """What stood where a line was cut: a space between two Latin words, otherwise nothing."""
    edge = before[-2:] + after[:2]
    return " " if edge.isascii() and edge.isalpha() and edge[:2].islower() else ""


def columns_taken(text: str) -> int:
    """In a fixed-width font, where Chinese characters take two."""
    return 2 * len(text) - len(text.encode("ascii", "ignore"))
