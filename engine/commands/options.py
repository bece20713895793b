"""The options that several commands share, and the one way in which a command gives up."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from ..model.errors import EnvriskError
from ..model.language import local_language
from ..model.text import Language, Text
from ..render.console import open_console, styled

USAGE_STATUS = 2


class Format(StrEnum):
    text = "text"
    json = "json"


class Lang(StrEnum):
    zh = "zh"
    en = "en"


def described(zh: str, en: str) -> str:
    """Help text, in the language of the locale."""
    return Text(zh, en)(local_language())


FormatOption = Annotated[
    Format, typer.Option("--format", case_sensitive=False, help=described("输出格式。", "The output format."))
]
LangOption = Annotated[
    Lang | None,
    typer.Option("--lang", case_sensitive=False, help=described("语言，默认随系统。", "By default, the locale's.")),
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help=described("加载本地规则包，可重复。", "Add a local rule pack.")),
]
StandardOption = Annotated[
    str | None,
    typer.Option(
        "--standard",
        metavar="NAME",
        help=described("指定适用的标准，如 hj169-2018。", "The standard that governs, such as hj169-2018."),
    ),
]


def language_of(lang: Lang | None) -> Language:
    if lang is None:
        return local_language()
    return "zh" if lang is Lang.zh else "en"


def fail(cause: Text, language: Language) -> NoReturn:
    open_console(stderr=True).print(styled(cause(language), "red"), soft_wrap=True)
    raise typer.Exit(USAGE_STATUS)


@contextmanager
def explained(language: Language, about: Path | None = None) -> Iterator[None]:
    """Give up with the cause of any failure that a user can act on, after the name of the file that it is about."""
    try:
        yield
    except EnvriskError as error:
        fail(Text("{file}：", "{file}: ").fill(file=about) + error.cause if about else error.cause, language)
