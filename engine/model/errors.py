"""Failures that a user can act on. Each carries its cause in both languages and is shown without a traceback."""

from .text import Text


class EnvriskError(Exception):
    """The base of every failure that envrisk explains."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.cause.zh} / {self.cause.en}"


class UnreadableError(EnvriskError):
    """A report or facts file cannot be read. The caller adds the file's name."""


class ImpossibleInputError(EnvriskError):
    """A calculator was given a value that is impossible, or outside its range of validity."""


class PackError(EnvriskError):
    """A rule pack is malformed."""
