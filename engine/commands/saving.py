"""``--out`` and ``--annotate``: choose a document by its suffix, and say where it went."""

from collections.abc import Collection, Sequence
from pathlib import Path

from ..model.errors import EnvriskError
from ..model.result import Result
from ..model.text import Language, Text
from ..render.console import open_console, styled
from ..render.documents import DOCUMENTS, DocumentKind, Order
from ..runtime.files import refuse_overwriting, require_suffix, write_file


def _by_suffix(*names: str) -> dict[str, DocumentKind]:
    return {suffix: DOCUMENTS[name] for name in names for suffix in DOCUMENTS[name].suffixes}


# What each option can write.
CHECK_OUT = _by_suffix("opinion", "page", "json", "plots")
EXPLAIN_OUT = _by_suffix("sheet", "page", "json", "plots")
ANNOTATE = _by_suffix("copy")

_ONE_FILE = Text(
    "{path} 只能对应一份报告；多份报告请输出为 .json，或使用 envrisk audit",
    "{path} can hold only one report; for several, write .json or use envrisk audit",
)


def vet_destination(path: Path, inputs: Sequence[Path], suffixes: Collection[str]) -> None:
    """Refuse a destination before any work is done."""
    refuse_overwriting(path, inputs)
    if require_suffix(path, suffixes) not in DOCUMENTS["json"].suffixes and len(inputs) > 1:
        raise EnvriskError(_ONE_FILE.fill(path=path))


def save_results(results: Sequence[Result], path: Path, language: Language, *, explanation: bool = False) -> None:
    """A Word file is the review opinion, or the calculation sheet if this is an ``explanation``."""
    suffix = path.suffix.lower()
    kind = (EXPLAIN_OUT if explanation else CHECK_OUT)[suffix]
    write_file(path, b"".join(kind.make(Order(each, language, suffix, derivation=explanation)) for each in results))
    announce(path, language)


def save_commented_copy(result: Result, source: Path, path: Path, language: Language) -> None:
    suffix = path.suffix.lower()
    write_file(path, ANNOTATE[suffix].make(Order(result, language, suffix, submitted=source.read_bytes)))
    announce(path, language)


def announce(path: Path, language: Language) -> None:
    """On standard error, so that standard output stays pure data."""
    written = Text("已写入 {path}", "Wrote {path}").fill(path=path)
    open_console(stderr=True).print(styled(written(language), "dim"), soft_wrap=True)
