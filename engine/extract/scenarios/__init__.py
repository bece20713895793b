"""Accident scenarios: their leaks, pools and fires, the weather, the toxic endpoints and the air predictions."""

from ...model.dossier import Dossier
from ..source import Source
from .assembly import Assembly
from .content import read_content
from .passes import CUE, read_entries

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = CUE


def extract(source: Source, dossier: Dossier) -> None:
    assembly = Assembly(dossier.report)
    for entries in read_entries(source):
        assembly.add(entries)
    assembly.finish()
    read_content(source, dossier.report)
