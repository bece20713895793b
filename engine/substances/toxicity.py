"""Toxic endpoints and probit constants. A solution without its own takes those of the gas that it gives off."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import TypeVar

from ..model.text import Text
from .catalog import Substance, parent_of
from .spelling import name_key
from .tables import read_table, several, title

SUPPLEMENT = "hj169-supplement"
ENDPOINT_LISTS = ("hj169-2018", SUPPLEMENT, "hj169-draft")

# Shorter names, such as DMP, mean different things to different trades.
_LONGEST_ABBREVIATION = 4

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
    if list_name != SUPPLEMENT:
        return _own_or_inherited(_endpoints(list_name), substance)
    # The long list of clause H.2 is for what table H.1 lacks, and is read only then.
    if substance.name in _endpoints("hj169-2018"):
        return None
    kin = filter(None, (substance, parent_of(substance, "solution", "isomer")))
    rows = ((each, _supplement().get(number)) for each in kin for number in each.cas_numbers)
    return next((_from_supplement(row, each.name) for each, row in rows if row), None)


def supplement_entry(key: str) -> tuple[Substance, Endpoints] | None:
    """A row of the list of clause H.2 by its CAS number or its English name, for a substance that the catalog lacks."""
    if not (key.isascii() and key and (row := _supplement().get(key) or _supplement_by_name().get(_key_of(key)))):
        return None
    name = row["english"].partition(";")[0]
    substance = Substance(name, "", several(row["cas"]), "", (), None, row["source"], row["status"])
    return substance, _from_supplement(row, name)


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
def _supplement_rows() -> list[dict[str, str]]:
    return read_table("endpoints-h2")


@cache
def _supplement() -> dict[str, dict[str, str]]:
    return {row["cas"]: row for row in _supplement_rows() if row["cas"]}


@cache
def _supplement_by_name() -> dict[str, dict[str, str]]:
    """A row is printed as "name; (other name)". A name that two rows share means neither."""
    rows = defaultdict(list)
    for row in _supplement_rows():
        for key in set(map(_key_of, row["english"].split(";"))):
            rows[key].append(row)
    return {key: found[0] for key, found in rows.items() if len(found) == 1 and len(key) > _LONGEST_ABBREVIATION}


def _key_of(english: str) -> str:
    return name_key(english).lower()


def _from_supplement(row: dict[str, str], name: str) -> Endpoints:
    higher, lower = Fraction(row["higher_mg_m3"]), Fraction(row["lower_mg_m3"])
    return Endpoints(SUPPLEMENT, row["row"], name, higher, lower, row["status"])


@cache
def _probits() -> dict[str, Probit]:
    return {
        row["substance"]: Probit(row["substance"], float(row["a"]), float(row["b"]), float(row["n"]))
        for row in read_table("probits")
    }
