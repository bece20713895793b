"""The settings of the search across reports, from signals.yaml."""

import re
from functools import cache
from importlib.resources import files

from pydantic import BaseModel, ConfigDict

from ..model.yaml_text import load_yaml


class Bunch(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    chance: float
    fewest: int
    times_as_many: float


class Signals(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    everyday: re.Pattern[str]
    digits: dict[str, int]
    results: dict[str, list[str]]
    window: float
    edges: dict[str, list[float]]
    bunch: Bunch
    generic_name: re.Pattern[str]
    drafts: list[re.Pattern[str]]
    draft_number: re.Pattern[str]


@cache
def signals() -> Signals:
    return Signals.model_validate(load_yaml(files(__package__).joinpath("signals.yaml").read_text(encoding="utf-8")))
