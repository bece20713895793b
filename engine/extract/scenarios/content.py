"""Look for signs of the work that a level calls for, and for claims that are made in words alone."""

import re

from ...model.dossier import Item
from ..parameters import state_signs
from ..source import Source
from .subjects import lexicon

_CUE = re.compile("终点浓度|高峰浓度|次生|伴生|关心点|敏感点|概率|PAC|Rev|范围内|不完全燃烧|超标持续")
_SIGNS = (
    *("content.air_prediction", "content.fire", "content.points_of_concern", "content.probability"),
    *("dispersion.claims_no_target", "source.cites_newer_endpoints"),
)
_PREDICTED = ("dispersion.distance_1", "dispersion.distance_2", "dispersion.concentration", "dispersion.receptor_peak")


def read_content(source: Source, report: Item) -> None:
    """Only a report with a prediction is searched further, since a missing prediction says all there is to say."""
    for item in report.walk():
        shown = {
            "content.air_prediction": any(name in item.stated for name in _PREDICTED),
            "content.points_of_concern": item.kind == "dispersion.receptor",
            "content.fire": "source.co_rate" in item.stated or "source.so2_rate" in item.stated,
            "content.common_weather": "common" in (item.words("hj169.weather"), item.words("dispersion.weather")),
        }
        for name in (name for name, holds in shown.items() if holds and name not in report.stated):
            report.state(name, True, item.where)
    if any(item.kind.startswith("source.") for item in report.items):
        state_signs(source, report, lexicon(), _CUE, _SIGNS)
