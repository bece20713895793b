"""A result as one self-contained HTML page, and the parts of that page for the server to reuse."""

from .sections import Sections, finding_card, result_page, result_sections
from .templating import stylesheet

__all__ = ["Sections", "finding_card", "result_page", "result_sections", "stylesheet"]
