"""Write an output file whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..model.errors import EnvriskError
from ..model.text import COMMA, Text

_IN_USE = Text(
    "无法写入 {path}：没有权限，或它正在 Word、Excel 等程序中打开",
    "cannot write {path}: permission is denied, or it is open in a program such as Word or Excel",
)


def require_suffix(path: Path, allowed: Iterable[str]) -> str:
    """The suffix, in lower case, by which the format is chosen."""
    if (suffix := path.suffix.lower()) not in allowed:
        cause = Text("{path}：扩展名须为 {allowed} 之一", "{path}: the suffix must be one of {allowed}")
        raise EnvriskError(cause.fill(path=path, allowed=COMMA.join(map(Text.same, allowed))))
    return suffix


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        cause = Text(
            "{path} 是输入文件，不能覆盖；请换一个文件名",
            "{path} is an input and is never overwritten; choose another name",
        )
        raise EnvriskError(cause.fill(path=path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary path beside ``path``, with the same suffix, that takes its place once it has been written."""
    draft = path.with_name(f".{os.getpid()}.{path.name}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except PermissionError:
        raise EnvriskError(_IN_USE.fill(path=path)) from None
    except OSError as error:
        cause = Text("无法写入 {path}：{why}", "cannot write {path}: {why}")
        raise EnvriskError(cause.fill(path=path, why=error.strerror or error)) from None


def write_file(path: Path, content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)
