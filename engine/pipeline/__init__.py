"""The stages in their order: read, extract, supply, infer."""

from .checker import Checker
from .loading import SUFFIXES
from .rulebooks import load_rulebook

__all__ = ["SUFFIXES", "Checker", "load_rulebook"]
