"""The patterns of words.yaml, compiled when first used."""

import re
from functools import cache

from ..phrases import phrases

_PACKAGE = __name__.rpartition(".")[0]


@cache
def pattern(group: str, name: str) -> re.Pattern[str]:
    written = phrases(_PACKAGE, "words")[group][name]
    return re.compile(written if isinstance(written, str) else "|".join(written))


def listed(group: str, name: str) -> list[str]:
    """An entry that is a list of plain words."""
    return list(phrases(_PACKAGE, "words")[group][name])


def matching(group: str, text: str) -> list[str]:
    """The names of all the patterns of ``group`` that are found in ``text``, in the order of the file."""
    return [name for name in phrases(_PACKAGE, "words")[group] if pattern(group, name).search(text)]


def reads_as(kind: str, text: str) -> bool:
    """Whether squeezed ``text`` is a cell of this kind."""
    return pattern("cells", kind).search(text) is not None
