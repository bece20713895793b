"""``envrisk check``."""

from pathlib import Path
from typing import Annotated

import typer

from ..render.console import open_console, write_data
from .options import Format, FormatOption, LangOption, RulesOption, StandardOption, described, explained, language_of

_FILES = described("报告（Word、PDF 等）或事实文件。", "Reports (Word, PDF and so on) or facts files.")
_OUT = described(
    "按扩展名另存：.docx 审查意见，.html 网页，.json，.png 或 .svg 扩散图。",
    "Also write, by suffix: .docx a review opinion, .html a page, .json, .png or .svg the dispersion plots.",
)
_ANNOTATE = described("写出带批注的副本（.docx 或 .pdf）。", "Write a commented copy (.docx or .pdf).")


def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help=_FILES, readable=False)],
    output_format: FormatOption = Format.text,
    out: Annotated[Path | None, typer.Option("--out", metavar="PATH", help=_OUT)] = None,
    annotate: Annotated[Path | None, typer.Option("--annotate", metavar="PATH", help=_ANNOTATE)] = None,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    from ..model.result import exit_status
    from ..pipeline import Checker
    from .saving import ANNOTATE, CHECK_OUT, save_commented_copy, save_results, vet_destination

    language = language_of(lang)
    results = []
    with explained(language):
        if out:
            vet_destination(out, files, CHECK_OUT)
        if annotate:
            vet_destination(annotate, files, ANNOTATE)
        checker = Checker(rules or (), standard)
        for file in files:
            results.append(result := checker.check(file))
            if output_format is Format.json:
                write_data(result.to_json(language) + "\n")
            else:
                from ..render.terminal.findings import print_result

                print_result(open_console(), result, language)
        if out:
            save_results(results, out, language)
        if annotate and results[0].verdict != "unreadable":
            save_commented_copy(results[0], files[0], annotate, language)
    raise typer.Exit(exit_status(result.verdict for result in results))
