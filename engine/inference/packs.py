"""Read a folder of YAML as a pack."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from ..model.errors import EnvriskError, PackError
from ..model.text import Text
from ..model.yaml_text import load_yaml
from .schema import PACK_FORMAT, PackFile, PackSpec

MANIFEST = "pack.yaml"

_Model = TypeVar("_Model", bound=BaseModel)


@dataclass(frozen=True, slots=True)
class Pack:
    spec: PackSpec
    folder: Path
    files: dict[Path, PackFile]
    digest: str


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
    digest = hashlib.sha256()
    contents: dict[Path, dict[str, Any]] = {}
    for path in sorted(path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml")):
        text = _text_of(path)
        digest.update(f"{path.name}\n{text}".encode())
        try:
            contents[path] = load_yaml(text) or {}
        except EnvriskError as error:
            raise blame(path, error.cause) from None
        if not isinstance(contents[path], dict):
            raise blame(path, Text("顶层应为“键: 值”映射", "the top level must be a mapping"))
    manifest = next(path for path in contents if path.name.lower() == MANIFEST)
    header = {key: contents[manifest].pop(key) for key in list(contents[manifest]) if key not in PackFile.model_fields}
    if str(header.get("format", PACK_FORMAT)) != str(PACK_FORMAT):
        raise blame(manifest, Text("本版本只能读取 format: 1 的规则包", "this version reads packs of format 1 only"))
    files = {path: _validated(PackFile, content, path) for path, content in contents.items()}
    return Pack(_validated(PackSpec, header, manifest), folder, files, digest.hexdigest())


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
