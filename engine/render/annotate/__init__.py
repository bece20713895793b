"""A copy of the submitted file with each finding beside the words that it concerns."""

from .copy import commented_copy, copy_suffix

__all__ = ["commented_copy", "copy_suffix"]
