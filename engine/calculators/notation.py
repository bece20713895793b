"""The notation of an enterprise's grade (HJ 941-2018, 6.5, 7.5 and 8.3). It spells out classes and decides none."""

from ..model.calculation import Calculation, Calculator, Quantity
from ..model.text import Text

_GRADES = {"ordinary": "一般", "considerable": "较大", "major": "重大"}
_MEDIA = {"air": "大气", "water": "水"}
_CLASSES = {"q": ("Q0", "Q1", "Q2", "Q3"), "m": ("M1", "M2", "M3", "M4"), "e": ("E1", "E2", "E3")}


def _inputs_of(medium: str) -> list[Quantity]:
    name = Text(_MEDIA[medium], medium)
    labels = {"grade": Text("风险等级", "grade"), **{letter: Text.same(letter.upper()) for letter in _CLASSES}}
    suffix = Text("（{name}）", " ({name})").fill(name=name)
    return [
        Quantity(f"{medium}_{part}", labels[part] + suffix, type="choice", choices=choices, optional=True)
        for part, choices in {"grade": tuple(_GRADES), **_CLASSES}.items()
    ]


def _of_medium(medium: str, given: dict[str, str | None]) -> str | None:
    grade, q, m, e = (given[f"{medium}_{part}"] for part in ("grade", *_CLASSES))
    classes = [q] if q == _CLASSES["q"][0] else [q, m, e]
    if not grade or not all(classes):
        return None
    return f"{_GRADES[grade]}-{_MEDIA[medium]}（{'-'.join(filter(None, classes))}）"


def _notation(grade: str, **given: str | None) -> Calculation:
    graded = [medium for medium in _MEDIA if given[f"{medium}_grade"] or given[f"{medium}_q"]]
    parts = [_of_medium(medium, given) for medium in graded]
    if not parts or not all(parts):
        lacking = Text(
            "每种环境要素都需给出等级和 Q；Q 不为 Q0 时还需 M 和 E",
            "each medium needs its grade and Q and, above Q0, its M and E",
        )
        return Calculation({"notation": None}, notes=(lacking,))
    inner = "+".join(filter(None, parts))
    stands_alone = len(parts) == 1 and inner.startswith(_GRADES[grade])
    return Calculation({"notation": inner if stands_alone else f"{_GRADES[grade]}[{inner}]"})


CALCULATORS = (
    Calculator(
        "grade-notation",
        Text("企业突发环境事件风险等级的表征", "Notation of an enterprise's risk grade"),
        Text.same("HJ 941-2018 8.3"),
        (
            Quantity("grade", Text("企业的风险等级", "grade of the enterprise"), type="choice", choices=tuple(_GRADES)),
            *(quantity for medium in _MEDIA for quantity in _inputs_of(medium)),
        ),
        (Quantity("notation", Text("风险等级表征", "notation"), type="text"),),
        _notation,
    ),
)
