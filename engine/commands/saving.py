"""``--out`` and ``--annotate``: choose a document by its suffix, and say where it went."""

from collections.abc import Sequence
from pathlib import Path

from ..model.errors import EnvriskError
from ..model.result import Result
from ..model.text import Language, Text
from ..render.console import open_console, styled
from ..render.files import refuse_overwriting, require_suffix, write_file

RESULT_SUFFIXES = (".docx", ".html", ".htm", ".json", ".jsonl", ".png", ".svg")
_JSON_SUFFIXES = (".json", ".jsonl")

_ONE_FILE = Text(
    "{path} 只能对应一份报告；多份报告请输出为 .json，或使用 envrisk audit",
    "{path} can hold only one report; for several, write .json or use envrisk audit",
)


def vet_destination(path: Path, inputs: Sequence[Path], suffixes: Sequence[str]) -> None:
    """Refuse a destination before any work is done."""
    refuse_overwriting(path, inputs)
    if require_suffix(path, suffixes) not in _JSON_SUFFIXES and len(inputs) > 1:
        raise EnvriskError(_ONE_FILE.fill(path=path))


def save_results(results: Sequence[Result], path: Path, language: Language, *, explanation: bool = False) -> None:
    """A Word file is the review opinion, or the calculation sheet if this is an ``explanation``."""
    suffix = path.suffix.lower()
    if suffix in _JSON_SUFFIXES:
        lines = (result.to_json(language, derivation=explanation) + "\n" for result in results)
        write_file(path, "".join(lines).encode("utf-8", "replace"))
    elif suffix == ".docx":
        from ..render.word import calculation_sheet, review_opinion

        write_file(path, (calculation_sheet if explanation else review_opinion)(results[0], language))
    elif suffix in (".png", ".svg"):
        from ..render.plots import save_charts

        save_charts(results[0].charts, path, language)
    else:
        from ..render.page import result_page

        write_file(path, result_page(results[0], language).encode("utf-8", "replace"))
    announce(path, language)


def save_commented_copy(result: Result, source: Path, path: Path, language: Language) -> None:
    from ..render.annotate import commented_copy

    write_file(path, commented_copy(source.read_bytes(), result, language, path.suffix.lower()))
    announce(path, language)


def announce(path: Path, language: Language) -> None:
    """On standard error, so that standard output stays pure data."""
    written = Text("已写入 {path}", "Wrote {path}").fill(path=path)
    open_console(stderr=True).print(styled(written(language), "dim"), soft_wrap=True)
