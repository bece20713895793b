"""Read the YAML files of a pack, and name the file and the key of any mistake in them."""

from pathlib import Path
from typing import Any

from pydantic import ValidationError

from .errors import EnvriskError, PackError
from .text import Text
from .yaml_text import load_yaml

CATALOG = "catalog"
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".et", ".ods")
_MISTAKES = {
    "missing": Text("缺少此项", "this is required"),
    "extra_forbidden": Text("没有这个键", "there is no such key"),
    "unexpected_keyword_argument": Text("没有这个键", "there is no such key"),
}


def pack_error(where: Path | str, cause: Text) -> PackError:
    return PackError(Text("{where}：", "{where}: ").fill(where=where) + cause)


def yaml_files(folder: Path) -> list[Path]:
    """In the order of their names; none if there is no such folder."""
    paths = folder.iterdir() if folder.is_dir() else ()
    return sorted((path for path in paths if path.suffix.lower() in (".yaml", ".yml")), key=Path.as_posix)


def catalog_files(pack: Path) -> list[Path]:
    """A pack's own tables of substances, without the lock files that an open spreadsheet leaves beside them."""
    paths = (pack / CATALOG).iterdir() if (pack / CATALOG).is_dir() else ()
    tables = (path for path in paths if path.suffix.lower() in _TABLE_SUFFIXES and not path.name.startswith(("~", ".")))
    return sorted(tables, key=Path.as_posix)


def bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        why = Text("无法读取（{why}）", "it cannot be read ({why})").fill(why=error.strerror)
        raise pack_error(path, why) from None


def text_of(path: Path) -> str:
    """Notepad saves in any of these, and line ends must not change a pack's version."""
    data = bytes_of(path)
    for encoding in ("utf-16",) if data.startswith((b"\xff\xfe", b"\xfe\xff")) else ("utf-8-sig", "gb18030"):
        try:
            return data.decode(encoding).replace("\r\n", "\n")
        except UnicodeDecodeError:
            continue
    raise pack_error(path, Text("不是 UTF-8、UTF-16 或 GB18030 文本", "it is not text in UTF-8, UTF-16 or GB18030"))


def mapping_in(text: str, path: Path) -> dict[str, Any]:
    try:
        content = load_yaml(text) or {}
    except EnvriskError as error:
        raise pack_error(path, error.cause) from None
    if not isinstance(content, dict):
        raise pack_error(path, Text("顶层应为“键: 值”映射", "the top level must be a mapping"))
    return content


def first_mistake(error: ValidationError) -> tuple[list[str], Text]:
    """The keys that lead to it, and what is wrong there."""
    problem = error.errors()[0]
    cause = _MISTAKES.get(problem["type"]) or Text("写法有误（{why}）", "{why}").fill(why=problem["msg"])
    return [str(key) for key in problem["loc"]], cause
