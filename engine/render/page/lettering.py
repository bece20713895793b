"""Fit words into a box. SVG does not wrap text, and the reader's fonts are unknown, so widths are generous guesses."""

import re
import unicodedata

_PIECE = re.compile(r"[!-~]{1,14}(?: [A-Z]\b)? ?|. [A-Z]\b ?|.[）， ]?")
_NARROW = frozenset(" .,:;'|!()/-fijlrtI")
_BROAD = frozenset("mwMW@%<>=+")


def width_of(words: str, size: float) -> float:
    return size * sum(map(_ems, words))


def fitted(words: str, size: float, room: float, most_lines: int) -> list[str]:
    """Lines no wider than ``room``. The last ends in an ellipsis if words were left over."""
    lines = [""]
    for piece in _PIECE.findall(" ".join(words.split())):
        for part in [piece] if width_of(piece.rstrip(), size) <= room else piece:
            if lines[-1] and width_of((lines[-1] + part).rstrip(), size) > room:
                lines.append("")
            lines[-1] += part
        if len(lines) > most_lines:
            last = lines[most_lines - 1] + lines[most_lines]
            while last and width_of(last + "…", size) > room:
                last = last[:-1]
            lines[most_lines - 1 :] = [last.rstrip() + "…"]
            break
    return [line.strip() for line in lines]


def _ems(character: str) -> float:
    if not character.isascii():
        return 0.65 if unicodedata.east_asian_width(character) in ("N", "Na") else 1
    if character in _NARROW:
        return 0.34
    return 0.9 if character in _BROAD else 0.7 if character.isupper() else 0.59
