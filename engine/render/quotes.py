"""Where a place's quotation stands: in a paragraph as it was read, in a Word file's runs or among a PDF's letters."""

from collections.abc import Callable, Sequence
from difflib import SequenceMatcher
from unicodedata import normalize

from ..model.place import Place

Span = tuple[int, int]

# Only a quotation this long may have been cut short.
_LONG_QUOTE = 100
_LEAST_SHARE = 0.6
_LEAST_BLOCK = 3


def span_of(place: Place, characters: Sequence[str], *, loosely: bool = False) -> Span | None:
    """The span that extraction recorded, if the quotation is there. Otherwise it is searched for.

    A stored place may have no span, and reading changes a text a little: it raises superscripts, drops spaces and
    spells out symbols and equations. Where the paragraph is certain, most of the quotation will do: ``loosely``.
    """
    if not (quote := _spelling(place.quote or "")):
        return None
    if recorded := _recorded(place, quote, characters):
        return recorded
    near = place.span[0] if place.span else 0
    for fold in (_spelling, _letters):
        text, origins = _folded(characters, fold)
        sought = fold(quote)
        if starts := _occurrences(sought, text):
            start = min(starts, key=lambda start: abs(origins[start] - near))
            end = origins[start + len(sought) - 1] + 1
            # A search by letters alone stops short of the quotation's closing mark.
            has_mark = not fold(quote[-1]) and _spelling("".join(characters[end : end + 1])) == quote[-1]
            return origins[start], end + has_mark
    return _most_of(quote, *_folded(characters, _spelling)) if loosely else None


def _recorded(place: Place, quote: str, characters: Sequence[str]) -> Span | None:
    if place.span is None or not 0 <= place.span[0] < place.span[1] <= len(characters):
        return None
    start, end = place.span
    text, origins = _folded(characters[start:end], _spelling)
    is_there = text == quote or (text.startswith(quote) and len(place.quote or "") >= _LONG_QUOTE)
    return (start + origins[0], start + origins[-1] + 1) if is_there else None


def _occurrences(sought: str, text: str) -> list[int]:
    starts: list[int] = []
    while sought and (start := text.find(sought, starts[-1] + 1 if starts else 0)) >= 0:
        starts.append(start)
    return starts


def _most_of(sought: str, text: str, origins: list[int]) -> Span | None:
    # Only the stretch around the longest common piece is compared, so that a like sentence elsewhere adds nothing.
    core = SequenceMatcher(None, text, sought, autojunk=False).find_longest_match()
    slack = len(sought) // 4
    start = max(core.a - core.b - slack, 0)
    near = SequenceMatcher(None, text[start : core.a - core.b + len(sought) + slack], sought, autojunk=False)
    blocks = [block for block in near.get_matching_blocks() if block.size >= _LEAST_BLOCK]
    if sum(block.size for block in blocks) < _LEAST_SHARE * len(sought):
        return None
    return origins[start + blocks[0].a], origins[start + blocks[-1].a + blocks[-1].size - 1] + 1


def _folded(characters: Sequence[str], fold: Callable[[str], str]) -> tuple[str, list[int]]:
    """The text in its plain form, and where each of its characters came from."""
    pieces = list(map(fold, characters))
    return "".join(pieces), [at for at, piece in enumerate(pieces) for _ in piece]


def _spelling(text: str) -> str:
    return "".join("".join(normalize("NFKC", character) for character in text).replace("−", "-").split())


def _letters(text: str) -> str:
    """Without punctuation, which is what sets a flattened row apart from its quotation."""
    return "".join(filter(str.isalnum, _spelling(text)))
