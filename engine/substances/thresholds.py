"""The threshold lists, and the row of each that a substance falls under."""

from collections import defaultdict
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

from ..model.text import Text
from .additions import additions
from .catalog import Substance, relations
from .identity import Identity, Reading
from .tables import read_table, several, title

LISTS = ("hj169-2018", "hj941-2018", "gb18218-2018", "hj169-draft", "guide-2014")

_RELATION_DOUBTS = {
    "likely": Text(
        "{substance}是否属于{parent}，取决于其组成", "whether {substance} counts as {parent} depends on its make-up"
    ),
    "mixture": Text(
        "{substance}是含{parent}的混合物，本身未列入",
        "{substance} is not listed itself, but is a mixture that holds {parent}",
    ),
    "solution": Text(
        "{substance}是{parent}的溶液，本身未列入", "{substance} is not listed itself, but is a solution of {parent}"
    ),
    "metal": Text(
        "金属单质是否计入{parent}，取决于其形态", "whether the metal itself counts under {parent} depends on its form"
    ),
}
# Relations under which a substance is often rightly left out.
_REMOTE_RELATIONS = ("likely", "metal", "solution")
# A list has hundreds of rows but only a dozen values.
_number = cache(Fraction)
_CONDITIONAL = Text("该条目有限定条件：{condition}", "the entry has a condition: {condition}")
_AMBIGUOUS = Text("该名称可指{one}，也可指{other}", "the name may mean {one} or {other}")
_HYDRATE = Text("结晶水使金属的质量分数低于无水物", "water of crystallisation lowers the metal's share of the mass")


@dataclass(frozen=True, slots=True)
class Row:
    """``name`` is as the list prints it. ``reference_percent`` is the concentration that the row is for."""

    list: str
    number: str
    name: str
    tonnes: Fraction
    reference_percent: Fraction | None
    condition: str
    media: tuple[str, ...]
    source: str
    status: str

    @property
    def citation(self) -> Text:
        entry = Text(" 第{number}项“{name}”", ", row {number}, {name}") if self.number else Text("“{name}”", ", {name}")
        return title(self.list) + entry.fill(number=self.number, name=self.name)

    def has_as_part(self, name: str) -> bool:
        """Whether the row is for a mixture, and names this among what it holds."""
        return "混合物" in self.name and name in self.name and not self.name.startswith(name)


@dataclass(frozen=True, slots=True)
class Listing:
    """A substance under a row: certainly, unless there is a ``doubt``, and only possibly if it is also ``remote``.

    ``share`` is the part of its mass that counts.
    """

    substance: Substance
    row: Row
    share: Fraction | None = None
    doubt: Text | None = None
    remote: bool = False


@dataclass(frozen=True, slots=True)
class ClassThreshold:
    """``takes`` has the hazard classes that put a substance in this class, where they alone decide it."""

    label: Text
    tonnes: Fraction
    beta: Fraction | None
    status: str
    takes: frozenset[str]


def look_up(
    identity: Identity, list_name: str, stated: Fraction | None = None, percent: Fraction | None = None
) -> Listing | None:
    """The row of a list for a report's row, or None if it is not listed.

    Where the row can be read in several ways, the reading whose threshold is the ``stated`` one is taken.
    """
    found = [
        _qualified(listing, identity, reading)
        for reading in identity.readings
        for listing in listings_of(reading.substance, list_name, percent or identity.percent)
    ]
    hinted = [listing for substance in identity.hints for listing in listings_of(substance, list_name)]
    if agreeing := [listing for listing in (*found, *hinted) if listing.row.tonnes == stated]:
        return agreeing[0]
    if not found:
        return None
    first = min(found, key=lambda listing: listing.remote)
    rivals = [listing for listing in found if not listing.doubt and listing.row.tonnes != first.row.tonnes]
    if rivals and not first.doubt:
        return replace(first, doubt=_AMBIGUOUS.fill(one=first.row.name, other=rivals[0].row.name))
    return first


def listings_of(substance: Substance, list_name: str, percent: Fraction | None = None) -> list[Listing]:
    """The substance's own rows or, failing those, the rows of what it is a kind of."""
    rows = rows_by_substance(list_name)
    if own := rows.get(substance.name):
        return [Listing(substance, row, doubt=_unmet_condition(row, percent)) for row in own]
    if not (relation := relations().get(substance.name)):
        return []
    doubt = _RELATION_DOUBTS.get(relation.kind)
    doubt = doubt and doubt.fill(substance=substance.label, parent=relation.parent.label)
    share = relation.mass_share if relation.kind == "compound" else None
    return [
        Listing(substance, row, share, doubt or _unmet_condition(row, percent), relation.kind in _REMOTE_RELATIONS)
        for row in rows.get(relation.parent.name, ())
    ]


@cache
def rows_by_substance(list_name: str) -> dict[str, list[Row]]:
    index = defaultdict(list)
    for cells in read_table(f"thresholds/{list_name}"):
        names = several(cells["substances"])
        row = Row(
            list=list_name,
            number=cells["row"],
            name=cells["printed_name"] or names[0],
            tonnes=_number(cells["threshold_t"]),
            reference_percent=Fraction(cells["reference_percent"]) if cells["reference_percent"] else None,
            condition=cells["condition"],
            media=tuple(cells["media"].split()),
            source=cells["source"],
            status=cells["status"],
        )
        for name in names:
            index[name].append(row)
    return dict(index)


def neighbours_of(row: Row) -> list[Row]:
    """The rows printed just above and below."""
    if not row.number.isdigit():
        return []
    numbers = {str(int(row.number) + step) for step in (-1, 1)}
    rows = (each for own in rows_by_substance(row.list).values() for each in own)
    return list(dict.fromkeys(each for each in rows if each.number in numbers))


def class_of(substance: Substance, list_name: str) -> tuple[str, ClassThreshold] | None:
    """The class with the lowest threshold among those that the substance's classification puts it in."""
    own = set(hazard_classes_of(substance))
    classes = [each for each in class_thresholds(list_name).items() if each[1].takes & own]
    return min(classes, key=lambda each: each[1].tonnes, default=None)


def hazard_classes_of(substance: Substance) -> list[str]:
    """A local pack adds to the built-in classes, and takes none away."""
    local = additions().classes.get(substance, {})
    return list(dict.fromkeys([*(each for each in substance.hazard_classes if not (local and each == "none")), *local]))


def local_source_of(substance: Substance, by_class: ClassThreshold) -> Text | None:
    """The row of a local pack, if nothing else puts the substance in this class."""
    sources = (source for code, source in additions().classes.get(substance, {}).items() if code in by_class.takes)
    return next(sources, None) if by_class.takes.isdisjoint(substance.hazard_classes) else None


@cache
def class_thresholds(list_name: str) -> dict[str, ClassThreshold]:
    """What a list gives to substances that it does not name, by hazard class."""
    return {
        row["class"]: ClassThreshold(
            Text(row["chinese"], row["english"]),
            Fraction(row["threshold_t"]),
            Fraction(row["beta"]) if row["beta"] else None,
            row["status"],
            frozenset(row["hazard_classes"].split()),
        )
        for row in read_table("class-thresholds")
        if row["list"] == list_name
    }


def beta_of(substance: Substance) -> Fraction | None:
    """The correction factor of GB 18218 table 3. Other substances take that of their class."""
    return _betas().get(substance.name)


@cache
def _betas() -> dict[str, Fraction]:
    return {row["substance"]: Fraction(row["beta"]) for row in read_table("gb18218-beta")}


def _unmet_condition(row: Row, percent: Fraction | None) -> Text | None:
    met = percent is not None and row.reference_percent is not None and percent > row.reference_percent
    return _CONDITIONAL.fill(condition=row.condition) if row.condition and not met else None


def _qualified(listing: Listing, identity: Identity, reading: Reading) -> Listing:
    share = None if identity.converted else listing.share
    doubt = reading.doubt or listing.doubt or (_HYDRATE if share and identity.hydrated else None)
    return replace(listing, share=share, doubt=doubt, remote=reading.remote or listing.remote)
