"""The outcome of running the cases of a form."""

from dataclasses import dataclass

from .text import Text


@dataclass(frozen=True, slots=True)
class VerifiedForm:
    name: str
    pack: str
    cases: int
    problems: list[Text]
