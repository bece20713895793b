"""Everything that the catalog holds on a substance, and near names for one that it lacks."""

from dataclasses import dataclass
from difflib import get_close_matches

from . import cas as cas_numbers
from .catalog import Substance, aliases, names, substances
from .identity import Reading, identify
from .properties import Properties, properties_of
from .spelling import name_key, take_apart
from .thresholds import LISTS, ClassThreshold, Listing, class_of, listings_of
from .toxicity import ENDPOINT_LISTS, Endpoints, Probit, endpoints_of, probit_of

_MOST_SUGGESTIONS = 6


@dataclass(frozen=True, slots=True)
class Profile:
    """``by_class`` is the value of HJ 169 table B.2, for a substance that table B.1 lacks."""

    reading: Reading
    aliases: list[str]
    listings: list[Listing]
    by_class: ClassThreshold | None
    endpoints: list[Endpoints]
    probit: Probit | None
    properties: Properties | None


def profiles_of(query: str) -> list[Profile]:
    """One for each substance that a name or a CAS number may mean."""
    as_number = identify(None, cas_numbers.without_hyphens(query) or query)
    return [_profile(reading) for reading in identify(query).readings or as_number.readings]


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
    )
