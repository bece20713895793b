"""PDF files, whose tables and paragraphs have to be rebuilt from where the ink lies.

``ink`` and ``strokes`` (or ``scans``) give a page's words and rules. ``ruled`` sorts those into lines and ruled
tables, ``margins`` drops running headers, and ``seams`` joins the pages into one flow. In that flow ``unruled`` finds
the three-line tables and ``blocks`` the paragraphs, so neither needs to know where a page ended.
"""

from .reader import read_pdf

__all__ = ["read_pdf"]
