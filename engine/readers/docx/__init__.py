"""Word documents, read straight from their XML."""

from .body import read_docx
from .names import anchored_chunks, anchored_paragraphs

__all__ = ["anchored_chunks", "anchored_paragraphs", "read_docx"]
