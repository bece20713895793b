"""``envrisk explain``."""

from pathlib import Path
from typing import Annotated

import typer

from ..model.errors import EnvriskError
from ..model.text import Text
from ..render.console import open_console, write_data
from .options import (
    Format,
    FormatOption,
    LangOption,
    RulesOption,
    StandardOption,
    described,
    explained,
    fail,
    language_of,
)

_FILE = described("报告或事实文件。", "A report or a facts file.")
_FACT = described("只解释这一项，如 hj169.q；默认解释全部。", "Explain only this fact, such as hj169.q.")
_SET = described(
    "假设某项取另一个值，如 hj169.m=M1 或 hj169.quantity[甲醇]=20t；可重复。",
    "Suppose another value, such as hj169.m=M1 or hj169.quantity[甲醇]=20t. May be repeated.",
)
_OUT = described(
    "按扩展名另存：.docx 计算书，.html 网页，.json，.png 或 .svg 扩散图。",
    "Also write, by suffix: .docx a calculation sheet, .html a page, .json, .png or .svg the dispersion plots.",
)


def explain(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_FILE, readable=False)],
    fact: Annotated[str | None, typer.Argument(metavar="[FACT]", help=_FACT)] = None,
    assignments: Annotated[list[str] | None, typer.Option("--set", metavar="FACT=VALUE", help=_SET)] = None,
    output_format: FormatOption = Format.text,
    out: Annotated[Path | None, typer.Option("--out", metavar="PATH", help=_OUT)] = None,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    from ..pipeline import Checker
    from ..render.graph import steps_named
    from ..render.terminal.derivation import print_derivation, print_editions
    from .saving import EXPLAIN_OUT, save_results, vet_destination

    language = language_of(lang)
    with explained(language):
        if out:
            vet_destination(out, [file], EXPLAIN_OUT)
        settings = dict(map(_assignment, assignments or ()))
        checker = Checker(rules or (), standard)
        result = checker.check(file, settings=settings)
        if result.reason:
            fail(Text("{file}：", "{file}: ").fill(file=result.file) + result.reason, language)
        roots = steps_named(result, fact) if fact else None
        if output_format is Format.json:
            write_data(result.to_json(language, derivation=True) + "\n")
        else:
            console = open_console()
            print_derivation(console, result, language, roots, checker.check(file) if settings else None)
            if (edition := checker.rulebook.standard) and edition.edition_of:
                published = Checker(rules or (), edition.edition_of).check(file, settings=settings)
                citation = checker.rulebook.packs[edition.edition_of].standard
                print_editions(console, {citation: published, edition.standard: result}, language)
        if out:
            save_results([result], out, language, explanation=True)


def _assignment(written: str) -> tuple[str, str]:
    fact, _, value = written.partition("=")
    if not (fact.strip() and value.strip()):
        raise EnvriskError(
            Text("--set {text}：应写成 事实=值", "--set {text}: write it as FACT=VALUE").fill(text=written)
        )
    return fact.strip(), value.strip()
