"""Fill the page's templates. Every value that they print is escaped and made inert here."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ...model.figure import show_number
from ...model.text import Language, Text
from .. import doubts, ledger, words
from ..console import inert


@cache
def stylesheet() -> str:
    return files(__package__).joinpath("templates", "page.css").read_text("utf-8")


def fill(template: str, language: Language, **values: object) -> Markup:
    return Markup(environment_for(language).get_template(f"{template}.html").render(values).strip())


@cache
def environment_for(language: Language) -> Environment:
    def printable(value: object) -> object:
        if isinstance(value, Text):
            value = value(language)
        return inert(value) if isinstance(value, str) and not isinstance(value, Markup) else value

    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        finalize=printable,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        Text=Text, words=words, ledger=ledger, doubts=doubts, show_number=show_number, language=language
    )
    return environment
