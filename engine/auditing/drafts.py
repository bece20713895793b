"""Tell which files are drafts of one report, and which came first."""

import re
from pathlib import PurePosixPath

from ..model.notation import squeeze
from .signals import signals

_PUNCTUATION = re.compile(r"[\W_]+")


def family_of(name: str, project: str | None, developer: str | None) -> str:
    """The project and its developer; failing those, the file's name without the words that mark a draft."""
    named = f"{_plain(project or '')}|{_plain(developer or '')}"
    if project and signals().generic_name.sub("", named):
        return named
    path = PurePosixPath(name)
    stem = squeeze(path.stem).lower()
    for mark in (*signals().drafts, signals().draft_number):
        stem = mark.sub("", stem)
    return f"{path.parent}/{re.sub(r'[()【】]', '', stem).strip('-_. ')}"


def draft_order(name: str, modified: float) -> tuple[int, int, float, str]:
    """By the stage and the number in the name, then by the time of the last change."""
    stem = squeeze(PurePosixPath(name).stem).lower()
    stage = max((stage for stage, mark in enumerate(signals().drafts, 1) if mark.search(stem)), default=0)
    number = signals().draft_number.search(stem)
    return stage, int(number[1] or number[2]) if number else 0, modified, name


def _plain(words: str) -> str:
    return _PUNCTUATION.sub("", squeeze(words)).lower()
