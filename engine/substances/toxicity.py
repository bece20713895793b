"""Toxic endpoints and probit constants. A solution without its own takes those of the gas that it gives off."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import TypeVar

from ..model.text import Text
from .catalog import Substance, parent_of
from .tables import read_table, several, title

ENDPOINT_LISTS = ("hj169-2018", "hj169-supplement", "hj169-draft")

_Entry = TypeVar("_Entry")


@dataclass(frozen=True, slots=True)
class Endpoints:
    """In mg/m³. ``higher`` is endpoint 1 of the published standard; the draft numbers the two the other way round."""

    list: str
    number: str
    name: str
    higher: Fraction
    lower: Fraction
    status: str

    @property
    def citation(self) -> Text:
        return title(f"{self.list}-endpoints") + Text("“{name}”", ", {name}").fill(name=self.name)


@dataclass(frozen=True, slots=True)
class Probit:
    """At, Bt and n of HJ 169 table I.2, for a concentration in mg/m³ and a time in minutes."""

    name: str
    a: float
    b: float
    n: float


def endpoints_of(substance: Substance, list_name: str = "hj169-2018") -> Endpoints | None:
    """The result's ``name`` tells whether the row is the substance's own, or that of its gas or its mixed isomers."""
    return _own_or_inherited(_endpoints(list_name), substance)


def probit_of(substance: Substance) -> Probit | None:
    return _own_or_inherited(_probits(), substance)


def _own_or_inherited(entries: dict[str, _Entry], substance: Substance) -> _Entry | None:
    parent = parent_of(substance, "solution", "isomer") or substance
    return entries.get(substance.name) or entries.get(parent.name)


@cache
def _endpoints(list_name: str) -> dict[str, Endpoints]:
    return {
        name: Endpoints(
            list_name, row["row"], name, Fraction(row["higher_mg_m3"]), Fraction(row["lower_mg_m3"]), row["status"]
        )
        for row in read_table("endpoints")
        if row["list"] == list_name
        for name in several(row["substances"])
    }


@cache
def _probits() -> dict[str, Probit]:
    return {
        row["substance"]: Probit(row["substance"], float(row["a"]), float(row["b"]), float(row["n"]))
        for row in read_table("probits")
    }
