"""Files of any supported format, as paragraphs and tables. Knows no chemistry."""

from .dispatch import SUFFIXES, read_bytes, read_document
from .encoding import decode_text

__all__ = ["SUFFIXES", "decode_text", "read_bytes", "read_document"]
