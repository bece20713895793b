"""Word documents written from a Result: the review opinion and the calculation sheet."""

from .opinion import review_opinion

__all__ = ["review_opinion"]
