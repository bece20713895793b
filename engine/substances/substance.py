"""A substance of the catalog, built in or local."""

from dataclasses import dataclass

from ..model.text import Text


# Not frozen, since building two thousand frozen ones would slow every check. There is one object for each substance.
@dataclass(slots=True, eq=False)
class Substance:
    """``name`` is unique. ``hazard_classes`` is empty where unknown, and ``highly_toxic`` is None."""

    name: str
    english: str
    cas_numbers: tuple[str, ...]
    formula: str
    hazard_classes: tuple[str, ...]
    highly_toxic: bool | None
    source: str
    status: str

    @property
    def cas(self) -> str | None:
        return next(iter(self.cas_numbers), None)

    @property
    def label(self) -> Text:
        return Text(self.name, f"{self.name} ({self.english})" if self.english else self.name)
