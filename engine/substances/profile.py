"""Everything that the catalog holds on a substance, and near names for one that it lacks."""

from dataclasses import dataclass, replace
from difflib import get_close_matches

from ..model.text import Text
from . import cas as cas_numbers
from .additions import Component, additions
from .catalog import Substance, aliases, names, substances
from .identity import Reading, identify
from .properties import Properties, properties_of
from .spelling import name_key, take_apart
from .thresholds import LISTS, ClassThreshold, Listing, class_of, hazard_classes_of, listings_of, local_source_of
from .toxicity import ENDPOINT_LISTS, Endpoints, Probit, endpoints_of, probit_of, supplement_entry

_MOST_SUGGESTIONS = 6


@dataclass(frozen=True, slots=True)
class Profile:
    """``by_class`` is the value of HJ 169 table B.2, for a substance that table B.1 lacks.

    ``class_source`` is the row of a local pack, where that alone gives the class.
    """

    reading: Reading
    aliases: list[str]
    listings: list[Listing]
    by_class: ClassThreshold | None
    endpoints: list[Endpoints]
    probit: Probit | None
    properties: Properties | None
    hazard_classes: list[str]
    class_source: Text | None
    components: list[Component]


def profiles_of(query: str) -> list[Profile]:
    """One for each substance that a name or a CAS number may mean."""
    number = cas_numbers.without_hyphens(query) or query.strip()
    readings = identify(query).readings or identify(None, number).readings
    if not readings and (entry := supplement_entry(number)):
        return [replace(_profile(Reading(entry[0])), endpoints=[entry[1]])]
    profiles = [_profile(reading) for reading in readings]
    # A trade name shows its components itself.
    return profiles[:1] if profiles and profiles[0].components else profiles


def suggestions_for(query: str) -> list[Substance]:
    """Substances with a similar name, in either language. They are for a person to choose from, never a match."""
    index = {each.english.lower(): [each] for each in substances().values() if each.english}
    index |= {key.lower(): found for key, found in names().items()}
    index |= {number: [each] for each in substances().values() for number in each.cas_numbers}
    wanted = query.strip() if cas_numbers.looks_like_number(query) else name_key(take_apart(query).head).lower()
    close = get_close_matches(wanted, index, _MOST_SUGGESTIONS, cutoff=0.7 if wanted.isascii() else 0.55)
    return list(dict.fromkeys(each for key in close for each in index[key]))[:_MOST_SUGGESTIONS]


def _profile(reading: Reading) -> Profile:
    substance = reading.substance
    by_class = None if listings_of(substance, "hj169-2018") else class_of(substance, "hj169-2018")
    return Profile(
        reading=reading,
        aliases=[alias for alias, owner in aliases() if owner is substance],
        listings=[listing for name in LISTS for listing in listings_of(substance, name)],
        by_class=by_class[1] if by_class else None,
        endpoints=[found for name in ENDPOINT_LISTS if (found := endpoints_of(substance, name))],
        probit=probit_of(substance),
        properties=properties_of(substance),
        hazard_classes=hazard_classes_of(substance),
        class_source=local_source_of(substance, by_class[1]) if by_class else None,
        components=additions().compositions.get(substance, []),
    )
