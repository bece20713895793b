"""From a name or CAS number, as a report writes it, to the catalog's substance, its rows in each list and its data."""

from .additions import Component
from .cas import CasFault
from .catalog import Substance, named, with_cas
from .identity import Identity, Reading, composition_of, identify
from .mentions import Mention, find_mentions
from .properties import Properties, properties_of
from .thresholds import ClassThreshold, Listing, Row, beta_of, class_of, class_thresholds, listings_of, look_up
from .toxicity import Endpoints, Probit, endpoints_of, probit_of

__all__ = [
    "CasFault",
    "ClassThreshold",
    "Component",
    "Endpoints",
    "Identity",
    "Listing",
    "Mention",
    "Probit",
    "Properties",
    "Reading",
    "Row",
    "Substance",
    "beta_of",
    "class_of",
    "class_thresholds",
    "composition_of",
    "endpoints_of",
    "find_mentions",
    "identify",
    "listings_of",
    "look_up",
    "named",
    "probit_of",
    "properties_of",
    "with_cas",
]
