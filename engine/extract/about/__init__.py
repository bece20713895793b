"""What a document says about itself: its kind, who it is by and for, and the standards that it cites."""

from ...model.dossier import Dossier
from ..source import Source
from .citations import read_citations
from .identity import read_kind, read_names

__all__ = ["PAGE_CUES", "extract"]

PAGE_CUES = r"建\s*设\s*项\s*目\s*基\s*本\s*情\s*况|编\s*制\s*单\s*位\s*和\s*编\s*制\s*人\s*员"


def extract(source: Source, dossier: Dossier) -> None:
    read_kind(source, dossier.report)
    read_names(source, dossier.report)
    read_citations(source, dossier.report)
