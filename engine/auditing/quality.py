"""The class of quality problem that a finding probably falls under, from catalog/quality-classes.yaml."""

from __future__ import annotations

from datetime import date
from fnmatch import fnmatchcase
from functools import cache
from importlib.resources import files

from pydantic import BaseModel, ConfigDict

from ..model.text import SPACE, Text
from ..model.yaml_text import load_yaml


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class QualityClass(_Part):
    code: str
    title: Text
    facts: list[str]
    when_understated: list[str] = []


class _Caution(_Part):
    since: date
    text: Text


class _Instrument(_Part):
    title: Text
    since: date
    obtained_from: str
    cautions: list[_Caution]
    classes: list[QualityClass]


class QualityClasses:
    """The classes in force on one day. Before the first instrument there are none."""

    def __init__(self, day: date) -> None:
        begun = [instrument for instrument in _instruments() if instrument.since <= day]
        instrument = max(begun, key=lambda each: each.since, default=None)
        self.by_code = {each.code: each for each in instrument.classes} if instrument else {}
        self.basis = Text.same("")
        if instrument:
            cautions = [caution.text for caution in instrument.cautions if caution.since <= day]
            self.basis = SPACE.join(
                [Text("依据：{title}。", "Basis: {title}.").fill(title=instrument.title), *cautions]
            )
        self.code_of = cache(self._code_of)

    def _code_of(self, fact: str, understates: bool) -> str | None:
        for each in self.by_code.values():
            patterns = each.facts + each.when_understated if understates else each.facts
            if any(fnmatchcase(fact, pattern) for pattern in patterns):
                return each.code
        return None


@cache
def _instruments() -> list[_Instrument]:
    content = load_yaml(files("envrisk.catalog").joinpath("quality-classes.yaml").read_text(encoding="utf-8"))
    return [_Instrument.model_validate(instrument) for instrument in content["instruments"]]
