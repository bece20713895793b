"""``envrisk template``."""

from pathlib import Path
from typing import Annotated

import typer

from ..model.errors import EnvriskError
from ..model.text import Text
from ..render.console import write_data
from .options import LangOption, RulesOption, StandardOption, described, explained, language_of

_DEFAULT_STANDARD = "hj169-2018"
_OUT = described(
    "写入 .xlsx 工作簿或 .yaml 文件，而不是输出到屏幕。", "Write an .xlsx workbook or a .yaml file instead of printing."
)


def template(
    out: Annotated[Path | None, typer.Option("--out", metavar="PATH", help=_OUT)] = None,
    lang: LangOption = None,
    rules: RulesOption = None,
    standard: StandardOption = None,
) -> None:
    from ..pipeline import load_rulebook
    from ..render.blanks import blank_workbook, blank_yaml
    from ..runtime.files import require_suffix, write_file
    from .saving import announce

    language = language_of(lang)
    with explained(language):
        rulebook = load_rulebook(rules or (), standard or _DEFAULT_STANDARD)
        if out is None:
            write_data(blank_yaml(rulebook, language))
            return
        is_workbook = require_suffix(out, (".xlsx", ".yaml", ".yml")) == ".xlsx"
        if out.exists():
            # It may be one that has been filled in.
            raise EnvriskError(Text("{path} 已存在，未覆盖", "{path} exists, and is left as it is").fill(path=out))
        write_file(out, blank_workbook(rulebook, language) if is_workbook else blank_yaml(rulebook, language).encode())
        announce(out, language)
