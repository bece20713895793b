"""Check files under one set of rules."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path

from ..facts import supply, supply_dependent
from ..inference.assessment import assess
from ..inference.consultation import Consultation
from ..model.document import Document
from ..model.dossier import Dossier
from ..model.errors import EnvriskError, UnreadableError
from ..model.result import Result
from ..model.text import Text
from .edits import correct, settings_for
from .installation import fingerprint
from .loading import document_in, load_bytes, load_document, load_file
from .local_catalog import additions_of
from .rulebooks import load_rulebook

_OUR_FAILURE = Text(
    "envrisk 处理该文件时出错（{error}）。这不是报告的问题，请向维护者反馈",
    "envrisk failed on this file ({error}). That is no fault of the report; please tell the maintainers",
)


class Checker:
    """Loads the packs once. Raises EnvriskError for a malformed pack or an unknown standard.

    ``corrections`` replace what was read, and ``settings`` replace what is true. ``locate`` describes their keys,
    and a mistake in either raises EnvriskError. A bad file raises nothing: its verdict is ``unreadable``.
    """

    def __init__(self, rules: Iterable[str | PathLike[str]] = (), standard: str | None = None) -> None:
        self.rulebook = load_rulebook(rules, standard)

    @property
    def version(self) -> str:
        """Equal for two checkers only if they give the same results."""
        chosen = self.rulebook.standard
        return "-".join((fingerprint(), self.rulebook.version, *([chosen.name] if chosen else [])))

    def read(self, path: str | PathLike[str]) -> Dossier:
        """What the file says. Raises UnreadableError."""
        return load_file(Path(path), self.rulebook)

    def check(
        self,
        path: str | PathLike[str],
        *,
        corrections: Mapping[str, str] | None = None,
        settings: Mapping[str, str] | None = None,
    ) -> Result:
        return self._check(lambda: self.read(path), os.fspath(path), corrections, settings)

    def check_bytes(self, data: bytes, name: str, *, corrections: Mapping[str, str] | None = None) -> Result:
        return self._check(lambda: load_bytes(data, name, self.rulebook), name, corrections, None)

    def document_in(self, data: bytes, name: str) -> Document | None:
        """The paragraphs and tables, to show or to check more than once; None for a facts file."""
        return document_in(data, name, self.rulebook)

    def check_document(self, document: Document, name: str, *, corrections: Mapping[str, str] | None = None) -> Result:
        return self._check(lambda: load_document(document, self.rulebook), name, corrections, None)

    def check_dossier(self, dossier: Dossier, name: str = "", *, settings: Mapping[str, str] | None = None) -> Result:
        with additions_of(self.rulebook).in_force():
            supply(dossier.report)
            supply_dependent(dossier.report, Consultation(dossier.report, self.rulebook).ask)
        return assess(dossier, self.rulebook, name, settings_for(dossier, settings or {}, self.rulebook.vocabulary))

    def _check(
        self,
        load: Callable[[], Dossier],
        name: str,
        corrections: Mapping[str, str] | None,
        settings: Mapping[str, str] | None,
    ) -> Result:
        # A name that is not valid in the file system's encoding could not be written out.
        name = name.encode("utf-8", "replace").decode()
        try:
            dossier = load()
            correct(dossier, corrections or {}, self.rulebook.vocabulary)
            return self.check_dossier(dossier, name, settings=settings)
        except UnreadableError as error:
            reason = error.cause
        except EnvriskError:
            raise
        except Exception as error:
            if os.environ.get("ENVRISK_DEBUG"):
                raise
            reason = _OUR_FAILURE.fill(error=f"{type(error).__name__}: {error}"[:200])
        return Result(file=name, verdict="unreadable", reason=reason, rules_version=self.rulebook.version)
