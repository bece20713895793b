"""``envrisk extract``."""

import json
from pathlib import Path
from typing import Annotated

import typer

from ..render.console import write_data
from .options import Format, FormatOption, LangOption, RulesOption, StandardOption, described, explained, language_of

_OUT = described("写入 .yaml 或 .json 文件，而不是输出到屏幕。", "Write a .yaml or .json file instead of printing.")


def extract(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=described("报告。", "A report."), readable=False)],
    output_format: FormatOption = Format.text,
    out: Annotated[Path | None, typer.Option("--out", metavar="PATH", help=_OUT)] = None,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    from ..model.facts_file import dossier_to_mapping
    from ..pipeline import Checker
    from ..render.facts_yaml import facts_yaml
    from ..runtime.files import write_file
    from .saving import announce, vet_destination

    language = language_of(lang)
    with explained(language):
        if out:
            vet_destination(out, [file], (".yaml", ".yml", ".json"))
        checker = Checker(rules or (), standard)
        with explained(language, about=file):
            mapping = dossier_to_mapping(checker.read(file))
        if out.suffix.lower() == ".json" if out else output_format is Format.json:
            text = json.dumps(mapping, ensure_ascii=False, indent=1) + "\n"
        else:
            text = facts_yaml(mapping, checker.rulebook.vocabulary, language)
        if out:
            write_file(out, text.encode("utf-8", "replace"))
            announce(out, language)
        else:
            write_data(text)
