"""PDF files, whose tables and paragraphs have to be rebuilt from where the ink lies.

``stamps`` and ``covers`` take out of a page's ``drawing`` what is no part of its text, or cannot be seen. From the rest
``ink`` and ``strokes`` (or ``scans``) give its words and rules. ``ruled`` sorts those into lines and ruled
tables, ``margins`` drops running headers, and ``seams`` joins the pages into one flow. In that flow ``unruled`` finds
the three-line tables and ``blocks`` the paragraphs, so neither needs to know where a page ended.
"""

from .reader import read_pdf

__all__ = ["read_pdf"]
