"""Fit words into a box. SVG does not wrap text, and the reader's fonts are unknown, so widths are generous guesses."""

import re
import unicodedata

# What stays on one line: a phrase, or else a word or a character, with any one-letter symbol or unit after it.
_PHRASE = re.compile(r"\S+(?: [A-Za-z]\b)? ?")
_PIECE = re.compile(r"(?:[!-~]{1,20}|.)(?: [A-Za-z]\b)?[），]? ?")
_NARROW = frozenset(" .,:;'|!()/-fijlrtI")
_BROAD = frozenset("mwMW@%<>=+")


def width_of(words: str, size: float) -> float:
    return size * sum(map(_ems, words))


def fitted(words: str, size: float, room: float, most_lines: int) -> list[str]:
    """Lines of even length, none wider than ``room``. The last ends in an ellipsis if words were left over."""
    # No character is narrower than a third of the size, so the rest of a very long name cannot show.
    words = " ".join(words.split())[: int(4 * most_lines * room / size)]
    # A space is the better place to break Chinese too, unless that takes a line more.
    choices = (_pieces(pattern, words, size, room) for pattern in (_PHRASE, _PIECE))
    pieces = min(choices, key=lambda pieces: len(_wrapped(pieces, size, room)))
    lines = _wrapped(pieces, size, room)
    if len(lines) > most_lines:
        last = lines[most_lines - 1] + lines[most_lines]
        while last and width_of(last + "…", size) > room:
            last = last[:-1]
        lines[most_lines - 1 :] = [last.rstrip() + "…"]
    elif len(lines) > 1:
        while (room := room - size / 2) > 0 and len(tighter := _wrapped(pieces, size, room)) == len(lines):
            lines = tighter
    return [line.strip() for line in lines]


def _pieces(pattern: re.Pattern[str], words: str, size: float, room: float) -> list[str]:
    """A piece that is too wide for any line falls apart into its characters."""
    found = pattern.findall(words)
    return [part for piece in found for part in ([piece] if width_of(piece.rstrip(), size) <= room else piece)]


def _wrapped(pieces: list[str], size: float, room: float) -> list[str]:
    lines = [""]
    for piece in pieces:
        if lines[-1] and width_of((lines[-1] + piece).rstrip(), size) > room:
            lines.append("")
        lines[-1] += piece
    return lines


def _ems(character: str) -> float:
    if not character.isascii():
        return 0.65 if unicodedata.east_asian_width(character) in ("N", "Na") else 1
    if character in _NARROW:
        return 0.34
    return 0.9 if character in _BROAD else 0.7 if character.isupper() else 0.59
