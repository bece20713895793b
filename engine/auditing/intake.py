"""List the reports in a folder and in its zip archives, and read them. Nothing is ever unpacked to disk."""

from __future__ import annotations

import io
import os
import re
import stat
import time
import zipfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ..model.errors import UnreadableError
from ..model.text import Text
from ..readers import causes
from ..readers.limits import FILE_SIZE, MEGABYTE, Limit

MEMBERS = Limit(200_000, Text("压缩包内的文件数", "the number of files in the archive"))
NESTING = Limit(3, Text("压缩包嵌套层数", "the depth of nested archives"))
# An archive may unpack to this many times its size, and to the allowance whatever its size.
EXPANSION, EXPANSION_ALLOWANCE = 200, 256 * MEGABYTE

# These may well hold reports, so each gets a row that says it was not read.
_CLOSED_SUFFIXES = frozenset((".rar", ".7z", ".tar", ".gz", ".tgz", ".ofd", ".caj"))
_LITTER = re.compile(r"(?:^|/)(?:\.[^./]|~\$|__MACOSX(?:/|$)|Thumbs\.db$|desktop\.ini$)")
_CHINESE = re.compile("[\u3000-\u9fff\uff00-\uffef]")
_UTF8_FLAG, _ENCRYPTED_FLAG = 0x800, 0x1
# Some file systems keep times to 2 s, so a file that fresh could change again under the same stamp.
_SETTLED_SECONDS = 2

_CLOSED = Text(
    "不支持 {suffix} 格式，请先解压，或另存为 zip、Word、PDF",
    "{suffix} is not supported; unpack it, or save it as zip, Word or PDF",
)
_SYSTEM = Text("无法打开：{why}", "it cannot be opened: {why}")
_FORBIDDEN = Text("没有读取权限，或正被其他程序占用", "permission is denied, or another program has locked it")
_NOT_ORDINARY = Text("这不是普通文件", "this is not an ordinary file")
_METHOD = Text("不支持该压缩算法，请先解压", "its method of compression is not supported; unpack it first")
_BOMB = Text(
    "压缩包解压后的体积异常庞大，为安全起见不予读取", "the archive unpacks to an implausible size, and is not read"
)


class Entry(NamedTuple):
    """One file. ``members`` leads to it from ``path``, as its index in each archive on the way.

    ``stamp`` changes whenever the content may have; it is None when that cannot be relied on.
    """

    name: str
    path: Path
    members: tuple[int, ...] = ()
    modified: float = 0
    stamp: str | None = None
    failure: Text | None = None
    skipped: bool = False


def suffix_of(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def decode_name(raw: bytes) -> str:
    """A name of undeclared encoding. Short GBK names are often valid UTF-8 too, but then not as Chinese."""
    readings = []
    for encoding in ("utf-8", "gb18030"):
        try:
            readings.append(raw.decode(encoding))
        except UnicodeDecodeError:
            continue
    return next(filter(_CHINESE.search, readings), readings[0] if readings else raw.decode("cp437"))


def display_name(name: str) -> str:
    """A name from the file system, which keeps bytes that it cannot decode as lone surrogates."""
    if not re.search("[\ud800-\udfff]", name):
        return name
    return "/".join(decode_name(os.fsencode(part)) for part in name.split("/"))


def walk(root: Path, suffixes: Collection[str], ignored: Collection[Path] = ()) -> Iterator[Entry]:
    """Every file under ``root``, in order of name. ``root`` may be one archive. It and ``ignored`` are resolved."""
    visited: set[Path] = set()

    def visit(path: Path, name: str) -> Iterator[Entry]:
        try:
            with _explained():
                status = path.stat()
                if not stat.S_ISDIR(status.st_mode):
                    yield from _file(path, name or display_name(path.name), status, suffixes)
                elif (real := path.resolve()) not in visited:  # a link may lead in a circle
                    visited.add(real)
                    for child in sorted(os.listdir(path)):  # noqa: PTH208 (names take less memory than paths)
                        if not _LITTER.search(child) and (inner := path / child) not in ignored:
                            yield from visit(inner, f"{name}/{display_name(child)}".lstrip("/"))
        except UnreadableError as error:
            yield Entry(name or display_name(path.name), path, failure=error.cause)

    return visit(root, "")


def _file(path: Path, name: str, status: os.stat_result, suffixes: Collection[str]) -> Iterator[Entry]:
    if not stat.S_ISREG(status.st_mode):
        raise UnreadableError(_NOT_ORDINARY)
    settled = abs(time.time() - status.st_mtime) > _SETTLED_SECONDS
    stamp = f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}" if settled else None
    entry = Entry(name, path, (), status.st_mtime, stamp)
    if suffix_of(name) != ".zip":
        yield _sorted_out(entry, suffixes)
        return
    with zipfile.ZipFile(path) as archive:
        yield from _members(archive, entry, suffixes, _Budget(status.st_size))


def _sorted_out(entry: Entry, suffixes: Collection[str]) -> Entry:
    suffix = suffix_of(entry.name)
    if suffix in _CLOSED_SUFFIXES:
        return entry._replace(failure=_CLOSED.fill(suffix=suffix))
    return entry if suffix in suffixes else entry._replace(skipped=True)


class _Budget:
    """What one archive on disk may hold, together with the archives inside it."""

    def __init__(self, packed_size: int) -> None:
        self._bytes_left = max(EXPANSION * packed_size, EXPANSION_ALLOWANCE)
        self._members = 0

    def spend(self, members: list[zipfile.ZipInfo]) -> None:
        self._members += len(members)
        MEMBERS.enforce(self._members)

    def unpack(self, member: zipfile.ZipInfo) -> None:
        if member.file_size > self._bytes_left:
            raise UnreadableError(_BOMB)
        self._bytes_left -= member.file_size


def _members(archive: zipfile.ZipFile, outer: Entry, suffixes: Collection[str], budget: _Budget) -> Iterator[Entry]:
    budget.spend(archive.infolist())
    for index, member in enumerate(archive.infolist()):
        name = _member_name(member)
        if name.endswith("/") or _LITTER.search(name):
            continue
        entry = outer._replace(
            name=f"{outer.name}/{name}",
            members=(*outer.members, index),
            modified=time.mktime((*member.date_time, 0, 0, -1)),
        )
        try:
            with _explained():
                if suffix_of(name) != ".zip":
                    if not (entry := _sorted_out(entry, suffixes)).skipped:
                        budget.unpack(member)
                    yield entry
                    continue
                NESTING.enforce(len(entry.members) + 1)
                budget.unpack(member)
                with zipfile.ZipFile(io.BytesIO(_unpacked(archive, index))) as inner:
                    yield from _members(inner, entry, suffixes, budget)
        except UnreadableError as error:
            yield entry._replace(failure=error.cause)


def _member_name(member: zipfile.ZipInfo) -> str:
    # ``filename`` will not do: on Windows it has lost each 0x5C, which may be half of a GBK character.
    name = member.orig_filename
    return (name if member.flag_bits & _UTF8_FLAG else decode_name(name.encode("cp437"))).replace("\\", "/")


def _unpacked(archive: zipfile.ZipFile, index: int) -> bytes:
    member = archive.infolist()[index]
    if member.flag_bits & _ENCRYPTED_FLAG:
        raise UnreadableError(causes.ENCRYPTED)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise UnreadableError(_METHOD)  # zipfile cannot bound the output of the others
    FILE_SIZE.enforce(member.file_size)
    with archive.open(member) as stream:
        return stream.read(member.file_size)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except UnreadableError:
        raise
    except PermissionError as error:
        raise UnreadableError(_FORBIDDEN) from error
    except OSError as error:
        raise UnreadableError(_SYSTEM.fill(why=error.strerror or error)) from error
    except Exception as error:  # zipfile meets damage with exceptions of many types
        raise UnreadableError(causes.DAMAGED.fill(kind="zip")) from error


class Reader:
    """Reads entries. It keeps the last archives open, so entries should come in the order of the walk."""

    def __init__(self) -> None:
        self._open: dict[tuple[Path, tuple[int, ...]], zipfile.ZipFile] = {}

    def read(self, entry: Entry) -> bytes:
        """Raises UnreadableError."""
        if entry.failure:
            raise UnreadableError(entry.failure)
        with _explained():
            if entry.members:
                return _unpacked(self._archive(entry.path, entry.members[:-1]), entry.members[-1])
            FILE_SIZE.enforce(entry.path.stat().st_size)
            return entry.path.read_bytes()

    def close(self, keep: int = 0) -> None:
        while len(self._open) > keep:
            self._open.popitem()[1].close()

    def _archive(self, path: Path, members: tuple[int, ...]) -> zipfile.ZipFile:
        if (path, members) not in self._open:
            outer = self._archive(path, members[:-1]) if members else None
            self.close(keep=len(members))
            self._open[path, members] = zipfile.ZipFile(io.BytesIO(_unpacked(outer, members[-1])) if outer else path)
        return self._open[path, members]
