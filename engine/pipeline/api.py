"""The functions that ``envrisk`` offers to other programs."""

from collections.abc import Iterable
from os import PathLike
from typing import Any

from ..model.facts_file import dossier_to_mapping
from ..model.result import Result
from .checker import Checker

AnyPath = str | PathLike[str]


def check(path: AnyPath, *, rules: Iterable[AnyPath] = (), standard: str | None = None) -> Result:
    """Check a report or a facts file. One that cannot be read has the verdict ``unreadable``.

    ``rules`` are folders of local packs, and ``standard`` names the pack that governs. A mistake in either raises
    EnvriskError.
    """
    return Checker(rules, standard).check(path)


def read(path: AnyPath, *, rules: Iterable[AnyPath] = (), standard: str | None = None) -> dict[str, Any]:
    """What a report says, as the contents of a facts file. Raises EnvriskError if it cannot be read."""
    return dossier_to_mapping(Checker(rules, standard).read(path))
