"""Read one cell of a user's table: a CAS number, a list of names, hazard classes or a composition."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from ...model.errors import PackError
from ...model.notation import tidy
from ...model.text import Text
from .. import cas as cas_numbers
from ..tables import read_words

_BAD_CAS = Text(
    "“{text}”不是有效的 CAS 号（格式或校验位不对）",
    "“{text}” is not a CAS number: its form or its check digit is wrong",
)
_BAD_FORMULA = Text(
    "“{text}”不是分子式；请写成 CuSO4·5H2O 的样子", "“{text}” is not a formula; write one like CuSO4·5H2O"
)
_BAD_CLASS = Text(
    "不认识危险性类别“{text}”；请写成“急性毒性-经口,类别3”、oral-3 或 H301 的样子",
    "“{text}” is no hazard class; write one like “acute toxicity, oral, category 3”, oral-3 or H301",
)
_BAD_CATEGORY = Text("“{text}”的类别应为 {categories} 之一", "the category of “{text}” must be one of {categories}")
_BAD_SHARE = Text(
    "含量“{text}”应为 0～100 的百分数或范围，如 30%、30-50%、≤5%",
    "the share “{text}” must be a percentage from 0 to 100, or a range, such as 30%, 30-50% or ≤5%",
)

_BLANK = re.compile(r"[-—―/\\]*|无|n/?a|混合物")
_FORMULA = re.compile(r"(?:[(\[]*[A-Z][a-z]?\d*(?:[)\]]\d*)*|[·•.]\d*)+")
# A comma inside 1,2-二氯乙烷 or N,N- parts nothing, nor does one inside brackets.
_BETWEEN_NAMES = re.compile(r"(?:[;、\n|]|,(?![\dN][\d,'′N]*-))(?![^()]*\))")
_NUMBER = r"\d{1,3}(?:\.\d+)?"
_SHARE = (
    rf"(?:约|about)?(?:(?:>=?|≥)?(?P<least>{_NUMBER})\s*%?\s*(?:[-~—至]+|to)\s*(?:<=?|≤)?(?P<most>{_NUMBER})"
    rf"|(?P<sign><=?|≤|小于|低于|不[大高]于|不超过|>=?|≥|大于|高于|不[小低]于)?\s*(?P<only>{_NUMBER}))"
    r"\s*(?:wt)?(?P<percent>%)?(?P<side>以[上下]|左右)?"
)
_AT_LEAST = re.compile(r">=?|≥|大于|高于|不[小低]于|以上")
_CAS_ASIDE = re.compile(r"\((?:CAS[^\d()]*)?(\d{2,7}-\d\d-\d)\)", re.IGNORECASE)
_STATEMENT = re.compile(r"h\d{3}")
# A class ends with its category, though the two may be parted by a comma.
_CLASS_END = re.compile(r"[;\n、。]|(?<=\d)[a-c]?\**(?:\([^()]*\))?(?:[,/+\s]+|(?=[一-鿿]{3}))(?![项(\s])")
_CATEGORY = re.compile(r"\d(?:\.\d)?")


class Share(NamedTuple):
    """In per cent by mass."""

    least: Fraction = Fraction(0)
    most: Fraction = Fraction(100)


class Part(NamedTuple):
    name: str
    cas: str
    share: Share


@cache
def words() -> dict[str, Any]:
    return read_words("local-words")


def spelt(text: str) -> str:
    return "".join(tidy(text).lower().split())


def is_blank(text: str) -> bool:
    return bool(_BLANK.fullmatch(spelt(text)))


def names_in(cell: str) -> list[str]:
    return [name for part in _BETWEEN_NAMES.split(cell) if not is_blank(name := part.strip())]


def numbers_in(cell: str) -> tuple[str, ...]:
    """A spreadsheet may have made a date of a number, or dropped its hyphens."""
    numbers = []
    for written in names_in(cell):
        found = cas_numbers.numbers_in(written) or [
            *filter(None, [cas_numbers.without_hyphens(written)]),
            *([] if written.isdigit() else cas_numbers.before_spreadsheet(written)),
        ]
        if not found and not re.fullmatch(words()["untold"], spelt(written)):
            raise PackError(_BAD_CAS.fill(text=written))
        numbers += found[:1]
    return tuple(numbers)


def formula_in(cell: str) -> str:
    if (formula := "".join(cell.split())) and not _FORMULA.fullmatch(formula):
        raise PackError(_BAD_FORMULA.fill(text=cell))
    return formula


def classes_in(cell: str) -> Iterator[str]:
    """The catalog's codes for the classes that a threshold can depend on."""
    for written in filter(None, map(str.strip, _CLASS_END.split(cell.lower()))):
        text, known = spelt(written), words()["classes"]
        is_other = any(re.search(pattern, text) for pattern in words()["other_classes"])
        if statements := _STATEMENT.findall(text):
            yield from filter(None, map(words()["statements"].get, statements))
        elif stem := next(
            (each for each in known if text.startswith(each) or re.search(known[each]["words"], text)), ""
        ):
            categories = known[stem]["categories"].split()
            if (category := _CATEGORY.search(text)) and category[0] in categories:
                yield f"{stem}-{category[0]}"
            elif category or not is_other:
                raise PackError(_BAD_CATEGORY.fill(text=written, categories="/".join(categories)))
        elif not is_other:
            raise PackError(_BAD_CLASS.fill(text=written))


def parts_in(cells: dict[str, str]) -> list[Part]:
    """One component, or several in one cell, each with its share beside it or in the same place of another cell."""
    names = names_in(re.sub(r"(?<=%)\s+(?![-~—至(]|to\b)", ";", cells.get("component", "")))
    numbers, shares = (names_in(cells.get(role, "")) for role in ("component_cas", "share"))
    names = names or [""] * max(len(numbers), 1)
    if len(names) == 1:
        numbers, shares = numbers[:1], [cells["share"]] if shares else []
    for listed in (numbers, shares):
        if listed and len(listed) != len(names):
            cause = Text(
                "有 {names} 种成分，却有 {count} 个含量或 CAS 号", "{names} components have {count} shares or numbers"
            )
            raise PackError(cause.fill(names=len(names), count=len(listed)))
    blanks = [""] * len(names)
    return [_part(*each) for each in zip(names, numbers or blanks, shares or blanks, strict=True)]


def _part(written: str, number: str, share: str) -> Part:
    if aside := _CAS_ASIDE.search(written):
        written, number = written.replace(aside[0], " "), number or aside[1]
    in_words = f"{words()['balance']}|{words()['untold']}"
    if not share:
        after = re.search(rf"[\s:(为占]*(?<![\d.])(?P<share>{_SHARE}|{in_words})\)?\s*$", written)
        before = re.match(rf"(?P<share>{_SHARE})的?", written)
        # Without a per cent sign, digits are a share only if they stand apart: 吐温80 is a name.
        if after and (after["percent"] or after.start("share") > after.start() or not (after["only"] or after["most"])):
            written, share = written[: after.start()], after["share"]
        elif before and before["percent"]:
            written, share = written[before.end() :], before["share"]
    is_told = share and not re.fullmatch(in_words, spelt(share))
    return Part(written.strip(), next(iter(numbers_in(number)), ""), _share(share) if is_told else Share())


def _share(written: str) -> Share:
    if not (found := re.fullmatch(_SHARE, spelt(written))):
        raise PackError(_BAD_SHARE.fill(text=written))
    share = Share(Fraction(found["least"] or found["only"]), Fraction(found["most"] or found["only"]))
    if found["only"] and (bound := found["sign"] or found["side"]) and bound != "左右":
        share = Share(least=share.least) if _AT_LEAST.fullmatch(bound) else Share(most=share.most)
    if not share.least <= share.most <= 100:
        raise PackError(_BAD_SHARE.fill(text=written))
    return share
