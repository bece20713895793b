"""Word's equations (OMML) as one line of text, such as Q=q1/Q1+q2/Q2."""

import re

from ..archive import Element
from ..characters import raised
from .names import M, W

_SINGLE_TERM = re.compile(r"[\w.]*|\([^()]*\)")
_WHOLE_POWER = re.compile(r"[-−+]?\d+|\+")


def linear(element: Element | None) -> str:
    if element is None:
        return ""

    def part(name: str) -> str:
        return linear(element.find(M + name))

    def setting(path: str, default: str) -> str:
        found = element.find("/".join(M + step for step in path.split("/")))
        return default if found is None else found.get(M + "val", default)

    match element.tag.removeprefix(M).removeprefix(W):
        case "t":
            return element.text or ""
        case "del" | "moveFrom":
            return ""
        case "f":
            return f"{_grouped(part('num'))}/{_grouped(part('den'))}"
        case "sSup" | "sSubSup":
            return part("e") + part("sub") + _power(part("sup"))
        case "rad":
            return f"{raised(part('deg'))}√({part('e')})"
        case "nary":
            return setting("naryPr/chr", "∫") + part("e")
        case "d":
            inside = setting("dPr/sepChr", "|").join(map(linear, element.iterchildren(M + "e")))
            return setting("dPr/begChr", "(") + inside + setting("dPr/endChr", ")")
        case "eqArr":
            return "\n".join(map(linear, element.iterchildren(M + "e")))
        case _:
            return "".join(map(linear, element))


def _grouped(terms: str) -> str:
    return terms if _SINGLE_TERM.fullmatch(terms) else f"({terms})"


def _power(exponent: str) -> str:
    if not exponent:
        return ""
    return raised(exponent) if _WHOLE_POWER.fullmatch(exponent) else f"^({exponent})"
