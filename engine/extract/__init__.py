"""From a document to a dossier: what the report says, and where. Nothing is judged here."""

import re
from functools import cache
from importlib import import_module
from types import ModuleType

from ..model.document import Document
from ..model.dossier import Dossier
from .source import Source

# Each has `extract(source, dossier)` and `PAGE_CUES`. The first statement of a fact is its main one, so order matters.
_EXTRACTORS = ("about", "stocks", "grading", "hj941", "gb18218", "hjt169", "scenarios", "water")


def extract(document: Document, standard: str | None = None) -> Dossier:
    """``standard`` is the name of the pack that the user says governs the document."""
    source, dossier = Source(document, standard), Dossier(notices=list(document.notices))
    for extractor in _extractors():
        extractor.extract(source, dossier)
    return dossier


@cache
def page_cues() -> re.Pattern[str]:
    """Finds the pages of a PDF whose tables some extractor may want."""
    return re.compile("|".join(f"(?:{extractor.PAGE_CUES})" for extractor in _extractors()))


def _extractors() -> list[ModuleType]:
    return [import_module(f".{name}", __name__) for name in _EXTRACTORS]
