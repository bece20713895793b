"""Read a folder of YAML as a pack."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from ..model.errors import EnvriskError, PackError
from ..model.text import Text
from ..model.yaml_text import load_yaml
from .schema import PACK_FORMAT, PackFile, PackSpec, RuleSpec

MANIFEST = "pack.yaml"

_Model = TypeVar("_Model", bound=BaseModel)
# A file's last top-level key, where that is `rules`.
_CLOSING_RULES = re.compile(r"^rules:[ \t]*\n(?!(?s:.*?)^[^\s#-])", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Pack:
    """``declarations`` may leave out a file's rules: most packs do not apply to a document, and parsing takes time."""

    spec: PackSpec
    folder: Path
    texts: dict[Path, str]
    declarations: dict[Path, PackFile]

    @property
    def digest(self) -> str:
        return hashlib.sha256("".join(f"{path.name}\n{text}" for path, text in self.texts.items()).encode()).hexdigest()

    def rules(self) -> Iterator[tuple[Path, RuleSpec]]:
        for path, text in self.texts.items():
            if _CLOSING_RULES.search(text):
                file = _validated(PackFile, {"rules": _mapping(text, path)["rules"] or []}, path)
            else:
                file = self.declarations[path]
            yield from ((path, rule) for rule in file.rules)


def read_packs(folder: Path) -> list[Pack]:
    """The pack that ``folder`` is, or those that it holds."""
    if (folder / MANIFEST).is_file():
        return [_read_pack(folder)]
    if packs := [_read_pack(manifest.parent) for manifest in sorted(folder.glob(f"*/{MANIFEST}"))]:
        return packs
    raise blame(folder, Text("其中没有规则包（未找到 pack.yaml）", "it holds no rule pack (there is no pack.yaml)"))


def blame(where: Path | str, cause: Text) -> PackError:
    return PackError(Text("{where}：", "{where}: ").fill(where=where) + cause)


def _read_pack(folder: Path) -> Pack:
    paths = sorted((path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml")), key=Path.as_posix)
    texts = {path: _text_of(path) for path in paths}
    contents = {path: _mapping(_CLOSING_RULES.split(text)[0], path) for path, text in texts.items()}
    manifest = next(path for path in contents if path.name.lower() == MANIFEST)
    header = {key: contents[manifest].pop(key) for key in list(contents[manifest]) if key not in PackFile.model_fields}
    if str(header.get("format", PACK_FORMAT)) != str(PACK_FORMAT):
        raise blame(manifest, Text("本版本只能读取 format: 1 的规则包", "this version reads packs of format 1 only"))
    files = {path: _validated(PackFile, content, path) for path, content in contents.items()}
    return Pack(_validated(PackSpec, header, manifest), folder, texts, files)


def _mapping(text: str, path: Path) -> dict[str, Any]:
    try:
        content = load_yaml(text) or {}
    except EnvriskError as error:
        raise blame(path, error.cause) from None
    if not isinstance(content, dict):
        raise blame(path, Text("顶层应为“键: 值”映射", "the top level must be a mapping"))
    return content


def _text_of(path: Path) -> str:
    """Notepad saves in any of these, and line ends must not change a pack's version."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise blame(path, Text("无法读取（{why}）", "it cannot be read ({why})").fill(why=error.strerror)) from None
    for encoding in ("utf-16",) if data.startswith((b"\xff\xfe", b"\xfe\xff")) else ("utf-8-sig", "gb18030"):
        try:
            return data.decode(encoding).replace("\r\n", "\n")
        except UnicodeDecodeError:
            continue
    raise blame(path, Text("不是 UTF-8、UTF-16 或 GB18030 文本", "it is not text in UTF-8, UTF-16 or GB18030"))


def _validated(model: type[_Model], content: dict[str, Any], path: Path) -> _Model:
    try:
        return model.model_validate(content)
    except ValidationError as error:
        problem = error.errors()[0]
        keys = [str(key) for key in problem["loc"]]
        if keys[:1] == ["rules"] and keys[1:] and isinstance(rule := content["rules"][int(keys[1])], dict):
            keys[:2] = [str(rule.get("code", keys[1]))]
        why = {
            "missing": Text("缺少此项", "this is required"),
            "extra_forbidden": Text("没有这个键", "there is no such key"),
        }
        cause = why.get(problem["type"], Text("写法有误（{why}）", "{why}").fill(why=problem["msg"]))
        raise blame(f"{path}: {'.'.join(keys)}", cause) from None
