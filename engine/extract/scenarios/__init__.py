"""Accident scenarios: their leaks, pools and fires, the weather, the toxic endpoints and the air predictions."""

from ...model.dossier import Dossier
from ..source import Source
from .cues import CUE, cued_parts

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = CUE


def extract(source: Source, dossier: Dossier) -> None:
    if not (cued := cued_parts(source)):
        return
    # Imported here, so that a report without source terms does not pay for them.
    from .assembly import Assembly
    from .content import read_content
    from .passes import read_entries

    assembly = Assembly(dossier.report)
    for entries in read_entries(source, cued):
        assembly.add(entries)
    assembly.finish()
    read_content(source, dossier.report)
