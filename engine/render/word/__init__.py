"""Word documents written from a Result: the review opinion and the calculation sheet."""

from .opinion import review_opinion
from .sheet import calculation_sheet

__all__ = ["calculation_sheet", "review_opinion"]
