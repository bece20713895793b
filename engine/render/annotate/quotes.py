"""Find a quotation again in the text that it was read from."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from unicodedata import normalize

_LEAST_SHARE = 0.6
_LEAST_BLOCK = 3


def span_of(quote: str, characters: Sequence[str]) -> tuple[int, int] | None:
    """The start and the end of ``quote`` among ``characters``, or None unless most of it is there.

    Reading changes a text a little: it raises superscripts, drops spaces and spells out symbols and equations.
    """
    sought = "".join(map(_folded, quote))
    origins = [at for at, character in enumerate(characters) for _ in _folded(character)]
    text = "".join(map(_folded, characters))
    if not sought:
        return None
    if (start := text.find(sought)) >= 0:
        return origins[start], origins[start + len(sought) - 1] + 1
    # Only the stretch around the longest common piece is compared, so that a like sentence elsewhere adds nothing.
    core = SequenceMatcher(None, text, sought, autojunk=False).find_longest_match()
    slack = len(sought) // 4
    start = max(core.a - core.b - slack, 0)
    near = SequenceMatcher(None, text[start : core.a - core.b + len(sought) + slack], sought, autojunk=False)
    blocks = [block for block in near.get_matching_blocks() if block.size >= _LEAST_BLOCK]
    if sum(block.size for block in blocks) < _LEAST_SHARE * len(sought):
        return None
    return origins[start + blocks[0].a], origins[start + blocks[-1].a + blocks[-1].size - 1] + 1


def _folded(character: str) -> str:
    return "".join(normalize("NFKC", character).replace("−", "-").split())
