"""Read a folder of YAML as a pack."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError

from ...model.errors import EnvriskError, PackError
from ...model.pack_files import bytes_of, catalog_files, first_mistake, mapping_in, pack_error, text_of, yaml_files
from ...model.text import Text
from .repeats import repeated_facts, repeated_rules
from .schema import PACK_FORMAT, RULE_KINDS, PackFile, PackSpec, RuleSpec
from .shorthand import FindSlip, copies_of_fact, copies_of_rule, with_library_slips

MANIFEST = "pack.yaml"

_Model = TypeVar("_Model", bound=BaseModel)
# Where nothing but `slips` and `rules` is left of a file.
_CLOSING_RULES = re.compile(r"^(?:slips|rules):[ \t]*\n(?!(?s:.*?)^(?!slips:|rules:)[^\s#-])", re.MULTILINE)
_KEYS_OF_ANY_KIND = {key for kind in RULE_KINDS.values() for key in kind.model_fields}


class WrittenRule(NamedTuple):
    """``ignored`` are the keys that only another kind of rule uses, which format 1 has always let pass."""

    path: Path
    spec: RuleSpec
    ignored: tuple[str, ...]


@dataclass(frozen=True)
class Pack:
    """``declarations`` may lack a file's rules and slips: most packs do not apply, and parsing takes time."""

    spec: PackSpec
    folder: Path
    texts: dict[Path, str]
    declarations: dict[Path, PackFile]

    @property
    def digest(self) -> str:
        texts = self.texts | {path: text_of(path) for path in yaml_files(self.folder / "forms")}
        texts |= {path: bytes_of(path).replace(b"\r\n", b"\n").hex() for path in catalog_files(self.folder)}
        return hashlib.sha256("".join(f"{path.name}\n{text}" for path, text in texts.items()).encode()).hexdigest()

    @cached_property
    def slips(self) -> dict[str, dict[str, Any]]:
        """The pack's library."""
        library: dict[str, dict[str, Any]] = {}
        for path, file in self._closing_parts.items():
            if repeated := sorted(library.keys() & file.slips.keys()):
                raise pack_error(path, Text("{name} 已有定义", "{name} is already declared").fill(name=repeated[0]))
            library |= file.slips
        return library

    def rules(self, find_slip: FindSlip) -> Iterator[WrittenRule]:
        by_code: dict[str, dict[str, Any]] = {}
        for path, file in self._closing_parts.items():
            for position, written in enumerate(file.rules):
                with pack_errors_at(f"{path}: {_code_of(written) or position}"):
                    copies = [with_library_slips(copy, find_slip) for copy in copies_of_rule(written)]
                yield from (_written_rule(copy, path, str(copy.get("code", position))) for copy in copies)
                by_code |= {copy["code"]: copy for copy in copies}
        for path, file in self.declarations.items():
            with pack_errors_at(path):
                copies = [copy for repeat in file.repeat for copy in repeated_rules(repeat, by_code)]
            yield from (_written_rule(copy, path, copy["code"]) for copy in copies)

    @cached_property
    def _closing_parts(self) -> dict[Path, PackFile]:
        files = dict(self.declarations)
        for path, text in self.texts.items():
            if _CLOSING_RULES.search(text):
                content = mapping_in(text, path)
                files[path] = _validated(PackFile, {k: content[k] for k in ("slips", "rules") if content.get(k)}, path)
        return files


def read_packs(folder: Path) -> list[Pack]:
    """The pack that ``folder`` is, or those that it holds."""
    if (folder / MANIFEST).is_file():
        return [_read_pack(folder)]
    if packs := [_read_pack(manifest.parent) for manifest in sorted(folder.glob(f"*/{MANIFEST}"))]:
        return packs
    raise pack_error(
        folder, Text("其中没有规则包（未找到 pack.yaml）", "it holds no rule pack (there is no pack.yaml)")
    )


@contextmanager
def pack_errors_at(where: Path | str) -> Iterator[None]:
    try:
        yield
    except EnvriskError as error:
        raise pack_error(where, error.cause) from None


def _read_pack(folder: Path) -> Pack:
    texts = {path: text_of(path) for path in yaml_files(folder)}
    contents = {path: mapping_in(_CLOSING_RULES.split(text)[0], path) for path, text in texts.items()}
    manifest = next(path for path in contents if path.name.lower() == MANIFEST)
    header = {key: contents[manifest].pop(key) for key in list(contents[manifest]) if key not in PackFile.model_fields}
    if str(header.get("format", PACK_FORMAT)) != str(PACK_FORMAT):
        raise pack_error(
            manifest, Text("本版本只能读取 format: 1 的规则包", "this version reads packs of format 1 only")
        )
    files = {
        path: _validated(PackFile, _with_facts_written_out(content, path), path) for path, content in contents.items()
    }
    declared = {name: fact for file in files.values() for name, fact in file.facts.items()}
    for path, file in files.items():
        with pack_errors_at(path):
            file.facts.update(copy for repeat in file.repeat for copy in repeated_facts(repeat, declared))
    return Pack(_validated(PackSpec, header, manifest), folder, texts, files)


def _with_facts_written_out(content: dict[str, Any], path: Path) -> dict[str, Any]:
    if not isinstance(content.get("facts"), dict):
        return content
    facts: dict[str, Any] = {}
    for written_name, written in content["facts"].items():
        with pack_errors_at(f"{path}: {written_name}"):
            for name, fact in copies_of_fact(written_name, written):
                if name in facts:
                    raise PackError(Text("{name} 已有定义", "{name} is already declared").fill(name=name))
                facts[name] = fact
    return content | {"facts": facts}


def _code_of(rule: dict[str, Any]) -> str | None:
    """To name a rule in a message: its code, or the first under ``for``."""
    entries = rule["for"] if isinstance(rule.get("for"), list) else []
    return next((str(each["code"]) for each in (rule, *entries) if isinstance(each, dict) and "code" in each), None)


def _written_rule(rule: dict[str, Any], path: Path, code: str) -> WrittenRule:
    marks = [key for key in RULE_KINDS if rule.get(key) and not (key == "conflicts" and _is_false(rule[key]))]
    if len(marks) != 1:
        cause = Text("derive、check、assume 须有且只有一项", "give exactly one of `derive`, `check` and `assume`")
        raise pack_error(f"{path}: {code}", cause)
    kind = RULE_KINDS[marks[0]]
    ignored = tuple(key for key in rule if key in _KEYS_OF_ANY_KIND and key not in kind.model_fields)
    spec = _validated(kind, {key: value for key, value in rule.items() if key not in ignored}, path, code)
    return WrittenRule(path, spec, ignored)


def _is_false(written: object) -> bool:
    return str(written).lower() in ("false", "f", "no", "n", "off", "0")


def _validated(model: type[_Model], content: dict[str, Any], path: Path, *within: str) -> _Model:
    try:
        return model.model_validate(content)
    except ValidationError as error:
        keys, cause = first_mistake(error)
        raise pack_error(f"{path}: {'.'.join([*within, *keys])}", cause) from None
