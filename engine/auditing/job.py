"""What is to be done to each file, in a form that can be sent to another process or another machine."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from ..model.result import Result
from ..model.text import Text
from ..runtime.workers import CallError, CrashError, Workers
from .errors import AuditError
from .record import Record, record_of, record_of_failure

_OTHER_RULES = Text(
    "工作进程的规则、数据或程序版本（{theirs}）与本次审查（{ours}）不同，拒绝运行。请在各机器上安装同一版本，审查期间不要改动规则。",
    "A worker refuses to run: its rules, catalog or version ({theirs}) differ from this audit's ({ours}). "
    "Install the same version on every machine, and leave the rules alone during an audit.",
)


class Checking(Protocol):
    """What an audit needs of ``pipeline.Checker``."""

    @property
    def version(self) -> str: ...

    def check_bytes(self, data: bytes, name: str, /) -> Result: ...


@dataclass(frozen=True, slots=True)
class Job:
    """``checker`` is called with ``rules`` and ``standard`` in each process, and must give the same ``version``."""

    checker: Callable[..., Checking]
    rules: tuple[Path, ...]
    standard: str | None
    version: str
    seconds: float

    @classmethod
    def of(cls, checker: Callable[..., Checking], rules: Iterable[Path], standard: str | None, seconds: float) -> Job:
        folders = tuple(folder.absolute() for folder in rules)
        return cls(checker, folders, standard, checker(rules=folders, standard=standard).version, seconds)

    def prepare(self) -> Callable[[bytes, str], Record]:
        checker = self.checker(rules=self.rules, standard=self.standard)
        if checker.version != self.version:
            raise AuditError(_OTHER_RULES.fill(theirs=checker.version, ours=self.version))
        return lambda data, name: record_of(checker.check_bytes(data, name))

    def workers(self, count: int) -> Workers[Record]:
        return Workers(self.prepare, count=count, seconds=self.seconds)


def examine(workers: Workers[Record], data: bytes, name: str) -> Record:
    """Check one file. A hang or a crash is recorded as the reason why it is unreadable."""
    try:
        try:
            return workers.call(data, name)
        except CrashError:
            # The process may have been killed from outside, so the file is blamed only the second time.
            return workers.call(data, name)
    except CallError as error:
        return record_of_failure(error.cause)
