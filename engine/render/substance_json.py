"""A catalog look-up as JSON values. docs/catalog.md lists the keys."""

from dataclasses import asdict
from fractions import Fraction
from typing import Any

from ..model.text import Language
from ..substances import Component, Endpoints, Listing, Substance
from ..substances.profile import Profile
from ..substances.wastes import Waste

LOOKUP_FORMAT = 1


def lookup_as_json(
    query: str, profiles: list[Profile], wastes: list[Waste], suggestions: list[Substance], language: Language
) -> dict[str, Any]:
    return {
        "format": LOOKUP_FORMAT,
        "query": query,
        "substances": [_profile(profile, language) for profile in profiles],
        "wastes": [asdict(waste) for waste in wastes],
        "suggestions": [substance.name for substance in suggestions],
    }


def _profile(profile: Profile, language: Language) -> dict[str, Any]:
    substance, doubt, by_class = profile.reading.substance, profile.reading.doubt, profile.by_class
    return {
        "name": substance.name,
        "english": substance.english or None,
        "cas": list(substance.cas_numbers),
        "formula": substance.formula or None,
        "aliases": profile.aliases,
        "hazard_classes": profile.hazard_classes,
        "components": [_component(each, language) for each in profile.components],
        "status": substance.status,
        "doubt": doubt and doubt(language),
        "thresholds": [_listing(listing, language) for listing in profile.listings],
        "class_threshold": by_class and {"class": by_class.label(language), "threshold_t": float(by_class.tonnes)},
        "endpoints": [_endpoints(each) for each in profile.endpoints],
        "probit": profile.probit and asdict(profile.probit),
        "properties": profile.properties and asdict(profile.properties),
    }


def _component(component: Component, language: Language) -> dict[str, Any]:
    return {
        "name": component.substance.name,
        "least_percent": float(component.least),
        "most_percent": float(component.most),
        "source": component.source(language),
    }


def _listing(listing: Listing, language: Language) -> dict[str, Any]:
    row = listing.row
    return {
        "list": row.list,
        "row": row.number or None,
        "entry": row.name,
        "threshold_t": float(row.tonnes),
        "reference_percent": _number(row.reference_percent),
        "counted_share": _number(listing.share),
        "status": row.status,
        "doubt": listing.doubt and listing.doubt(language),
    }


def _endpoints(endpoints: Endpoints) -> dict[str, Any]:
    return {
        "list": endpoints.list,
        "entry": endpoints.name,
        "higher_mg_m3": float(endpoints.higher),
        "lower_mg_m3": float(endpoints.lower),
        "status": endpoints.status,
    }


def _number(value: Fraction | None) -> float | None:
    return None if value is None else float(value)
