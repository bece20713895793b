"""One document as it is being read."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from ..forms import Form, Forms
from ..model.document import Document
from ..model.dossier import Dossier
from .candidates import Candidate
from .ledger import Ledger
from .outline import Outline
from .source import Grid, Source

_Work = TypeVar("_Work")


class Survey:
    """``candidates`` are the statements of the pack being read, which are weighed together once its forms have run."""

    def __init__(self, document: Document, forms: Forms, standard: str | None = None) -> None:
        self.forms, self.source = forms, Source(document, standard)
        self.outline, self.ledger = Outline(self.source), Ledger(self.source)
        self.dossier = Dossier(notices=list(document.notices))
        self.report = self.dossier.report
        self.candidates: list[Candidate] = []
        self._done: dict[object, Any] = {}

    def once(self, work: "Callable[[Survey], _Work]") -> _Work:
        """What several forms share."""
        if work not in self._done:
            self._done[work] = work(self)
        done: _Work = self._done[work]
        return done

    def in_risk(self, index: int) -> bool:
        return self.outline.contexts[index].in_risk

    def offer(self, form: Form, candidates: Iterable[Candidate]) -> None:
        for one in candidates:
            self.candidates.append(one)
            self.ledger.used.add(one.index)
            if isinstance(part := self.source.parts[one.index], Grid):
                self.ledger.recognise(form, part)

    def has_read(self, prefix: str) -> bool:
        """Whether anything has been recorded under a pack's prefix."""
        return any(name.startswith(f"{prefix}.") for item in self.report.walk() for name in (item.kind, *item.stated))

    def years_cited(self, number: str) -> set[str | None]:
        """The editions in which the document cites the standard of this number."""
        citations = self.report.walk("document.citation")
        return {item.words("document.year") for item in citations if item.words("document.number") == number}
