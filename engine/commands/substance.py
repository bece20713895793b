"""``envrisk substance``: look a name or a CAS number up in the catalog."""

import json
from typing import Annotated

import typer

from ..render.console import open_console, write_data
from .options import Format, FormatOption, LangOption, described, language_of

_NOT_FOUND_STATUS = 1

_Query = Annotated[
    str,
    typer.Argument(
        metavar="NAME_OR_CAS", help=described("名称、别名、化学式或 CAS 号。", "A name, alias, formula or CAS number.")
    ),
]


def substance(query: _Query, output_format: FormatOption = Format.text, lang: LangOption = None) -> None:
    """Show a substance's thresholds under each standard, its toxic endpoints and its properties."""
    from ..render.substance import print_lookup
    from ..render.substance_json import lookup_as_json
    from ..substances.profile import profiles_of, suggestions_for

    language = language_of(lang)
    profiles = profiles_of(query)
    suggestions = [] if profiles else suggestions_for(query)
    if output_format is Format.json:
        write_data(json.dumps(lookup_as_json(query, profiles, suggestions, language), ensure_ascii=False) + "\n")
    else:
        print_lookup(open_console(), query, profiles, suggestions, language)
    if not profiles:
        raise typer.Exit(_NOT_FOUND_STATUS)
