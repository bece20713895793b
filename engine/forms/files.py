"""The files in a pack's ``forms`` folder."""

import re
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from ..model.pack_files import first_mistake, mapping_in, pack_error, text_of, yaml_files

_Kind = TypeVar("_Kind")
_SECTION = re.compile(r"^(words|messages|terms|cases):.*\n(?:(?:[ \t#-].*)?\n)*", re.MULTILINE)
_adapter = cache(TypeAdapter)


class FormFile:
    """The long sections are parsed when first used: most documents need few of them, and parsing takes time."""

    def __init__(self, path: Path) -> None:
        self.path, text = path, text_of(path) + "\n"
        # Blank lines stand for what is left out, so that a mistake is reported at its own line.
        sections = _SECTION.finditer(text)
        self._texts = {found[1]: "\n" * text.count("\n", 0, found.start()) + found[0] for found in sections}
        self._parsed: dict[str, Any] = {}
        self.head = mapping_in(_SECTION.sub(lambda found: "\n" * found[0].count("\n"), text), path)

    def section(self, name: str) -> Any:
        if name not in self._parsed:
            self._parsed[name] = mapping_in(self._texts.get(name, ""), self.path).get(name) or {}
        return self._parsed[name]

    def validated(self, kind: type[_Kind], content: object) -> _Kind:
        try:
            valid: _Kind = _adapter(kind).validate_python(content)  # type: ignore[arg-type]
        except ValidationError as error:
            keys, cause = first_mistake(error)
            raise pack_error(f"{self.path}: {'.'.join(keys)}", cause) from None
        return valid


def files_in(pack: Path) -> list[FormFile]:
    return _built_in_files(pack) if pack.parent == built_in_folder() else _read(pack)


@cache
def built_in_folder() -> Path:
    return Path(str(files("envrisk.rules")))


def _read(pack: Path) -> list[FormFile]:
    return list(map(FormFile, yaml_files(pack / "forms")))


_built_in_files = cache(_read)
