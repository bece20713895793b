"""From a file of any kind to a dossier whose statements have their types."""

import re
from pathlib import Path, PurePath
from typing import Any

from .. import readers
from ..extract import extract, page_cues
from ..inference.evaluate.validation import validate_dossier
from ..inference.language.rulebook import Rulebook
from ..model.document import Document
from ..model.dossier import Dossier
from ..model.errors import UnreadableError
from ..model.facts_file import dossier_from_mapping
from ..model.text import Text
from ..model.yaml_text import load_json_or_yaml
from .facts_workbook import facts_in_workbook
from .local_catalog import additions_of
from .rulebooks import forms_of

_FACTS_SUFFIXES = frozenset((".yaml", ".yml", ".json"))
SUFFIXES = readers.SUFFIXES | _FACTS_SUFFIXES

_LARGEST_FACTS_FILE = 20 * 2**20
_HEAD = 4096
_FORMAT_LINE = re.compile(r"""(?:\s*+(?:#.*|---)\n)*+\s*+(?:format\s?:|\{\s*+"format"\s?:)""")


def load_file(path: Path, rulebook: Rulebook) -> Dossier:
    if (data := _facts_in(path)) is not None:
        return _from_facts(_parsed(data), rulebook)
    return load_document(readers.read_document(path, _page_cues(rulebook)), rulebook)


def load_bytes(data: bytes, name: str, rulebook: Rulebook) -> Dossier:
    document = document_in(data, name, rulebook)
    return _from_facts(_parsed(data), rulebook) if document is None else load_document(document, rulebook)


def document_in(data: bytes, name: str, rulebook: Rulebook) -> Document | None:
    """None for a facts file."""
    if _is_facts_file(data[:_HEAD], name):
        return None
    return readers.read_bytes(data, name, _page_cues(rulebook))


def _governing(rulebook: Rulebook) -> str | None:
    return (chosen.edition_of or chosen.name) if (chosen := rulebook.standard) else None


def _page_cues(rulebook: Rulebook) -> str:
    return page_cues(forms_of(rulebook), _governing(rulebook))


def _facts_in(path: Path) -> bytes | None:
    """A file that cannot be opened is left to the readers, which name the cause."""
    try:
        if path.is_file():
            with path.open("rb") as stream:
                head = stream.read(_HEAD)
                return head + stream.read(_LARGEST_FACTS_FILE) if _is_facts_file(head, path.name) else None
    except OSError:
        pass
    return None


def _is_facts_file(head: bytes, name: str) -> bool:
    if not head or head.startswith((b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0")):
        return False
    opening = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    return PurePath(name).suffix.lower() in _FACTS_SUFFIXES or bool(_FORMAT_LINE.match(opening))


def _parsed(data: bytes) -> Any:
    if len(data) > _LARGEST_FACTS_FILE:
        raise UnreadableError(Text("事实文件超过 20 MB 的上限", "the facts file is over the limit of 20 MB"))
    # Text pasted from Word or a web page brings no-break spaces, which YAML takes for part of a key.
    return load_json_or_yaml(readers.decode_text(data).replace("\N{NO-BREAK SPACE}", " "))


def _from_facts(mapping: Any, rulebook: Rulebook) -> Dossier:
    dossier = dossier_from_mapping(mapping)
    validate_dossier(dossier, rulebook.vocabulary, strict=True)
    return dossier


def load_document(document: Document, rulebook: Rulebook) -> Dossier:
    if (mapping := facts_in_workbook(document, rulebook.vocabulary)) is not None:
        return _from_facts(mapping, rulebook)
    with additions_of(rulebook).in_force():
        dossier = extract(document, forms_of(rulebook), _governing(rulebook))
    validate_dossier(dossier, rulebook.vocabulary, strict=False)
    return dossier
