"""``envrisk substance``: look a name or a CAS number up in the catalog."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..render.console import open_console, write_data
from .options import Format, FormatOption, LangOption, RulesOption, described, explained, language_of

if TYPE_CHECKING:
    from ..substances.additions import Additions

_NOT_FOUND_STATUS = 1

_Query = Annotated[
    str,
    typer.Argument(
        metavar="NAME_OR_CAS",
        help=described(
            "名称、别名、化学式、CAS 号或危险废物代码。", "A name, alias, formula, CAS number or waste code."
        ),
    ),
]


def substance(
    query: _Query, output_format: FormatOption = Format.text, lang: LangOption = None, rules: RulesOption = None
) -> None:
    """Show a substance's thresholds under each standard, its toxic endpoints and its properties."""
    from ..render.substance import print_lookup, print_wastes
    from ..render.substance_json import lookup_as_json
    from ..substances.profile import profiles_of, suggestions_for
    from ..substances.wastes import wastes_for

    language = language_of(lang)
    with explained(language), _additions(rules).in_force():
        profiles, wastes = profiles_of(query), wastes_for(query)
        suggestions = [] if profiles or wastes else suggestions_for(query)
    if output_format is Format.json:
        write_data(
            json.dumps(lookup_as_json(query, profiles, wastes, suggestions, language), ensure_ascii=False) + "\n"
        )
    elif wastes and not profiles:
        print_wastes(open_console(), wastes, language)
    else:
        print_lookup(open_console(), query, profiles, suggestions, language)
    if not (profiles or wastes):
        raise typer.Exit(_NOT_FOUND_STATUS)


def _additions(rules: list[Path] | None) -> "Additions":
    """A plain look-up does not wait for the rules to load."""
    from ..substances.additions import NO_ADDITIONS

    if not rules:
        return NO_ADDITIONS
    from ..pipeline import load_rulebook
    from ..pipeline.local_catalog import additions_of

    return additions_of(load_rulebook(rules))
