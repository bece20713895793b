"""The figures and names in single cells."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import prod

from ...model.figure import NUMBER, Figure, parse_figure
from ...model.notation import squeeze, tidy
from .words import reads_as

LONGEST_CELL = 400

# These must go before ``tidy``, which would turn ① and ¹ into digits.
_FOOTNOTE = re.compile(r"[①-⑳⑴-⒇※△▲]|[\[【]注?\d[\]】]|[（(]注\d?[)）]|[*＊]+(?=\s*$)|^\s*[*＊]+|⁽.⁾|[ᵃᵇᶜ]")
_RATE = re.compile(r"(?<=[t吨g克斤])/[a年次]$")
_FIGURE_IN_TEXT = re.compile(rf"(?<![A-Za-z\d.])({NUMBER})(万?吨|[kK][gG]|千克|公斤|[tTgL升%]|m[3L]|[^\W\d]?)")
_MEASURED = re.compile(r"吨|[kK][gG]|千克|公斤|[tTgL升%]|m[3L]")
_PRODUCT = re.compile(r"(\d[\d.]*(?:[×*]\d[\d.]*)+)(t|吨|kg)?")
_RANGE = re.compile(r"([\d.]+)~([\d.]+)(t|吨|kg|)")
_WRAPPED_NUMBER = re.compile(r"\d+\.\d* \d+")
_GAP_IN_NAME = re.compile(r"(?<![A-Za-z])\s+|\s+(?![A-Za-z])")
# Readings are told apart by which one the printed ratio follows. This is no test of the report's arithmetic.
_READING_TOLERANCE = Fraction(1, 100)
# Every list of thresholds is made of these, times a power of ten.
_ROUND_DIGITS = ("1", "15", "2", "25", "3", "4", "5", "75")


@lru_cache(maxsize=8192)
def plain(written: str) -> str:
    """A cell squeezed, without footnote marks, and cut short where it is a page of prose."""
    return squeeze(_FOOTNOTE.sub("", written[:LONGEST_CELL]))


def has_footnote(written: str) -> bool:
    return _FOOTNOTE.search(written[:LONGEST_CELL]) is not None


def is_blank(written: str) -> bool:
    return reads_as("blank", plain(written))


def says_nothing(written: str) -> bool:
    """Blank, or words such as 不储存 that stand for no figure."""
    return is_blank(written) or (reads_as("nothing", plain(written)) and not re.search(r"\d", written))


def as_name(written: str) -> str:
    """A name as written, on one line and without footnote marks."""
    name = _FOOTNOTE.sub("", written[:LONGEST_CELL]).strip()
    return " ".join(_GAP_IN_NAME.sub("", tidy(name) if "$" in name else name).split())


def whole_figure(written: str, unit: str = "") -> Figure | None:
    """The cell as one figure. A stock headed t/a is a slip of the pen for t."""
    text = _RATE.sub("", plain(written))
    figure = parse_figure(text, unit)
    if figure is None and (product := _PRODUCT.fullmatch(text)):
        factors = [parse_figure(factor) for factor in re.split("[×*]", product[1])]
        if all(factors):
            return Figure(prod((factor.amount for factor in factors if factor), start=Decimal(1)), product[2] or unit)
    return figure


def unwrapped(written: str) -> str:
    """A ``plain`` cell, with a decimal that a narrow column cut in two made whole."""
    text = plain(written)
    return text.replace(" ", "") if _WRAPPED_NUMBER.fullmatch(text) else text


def figures_in(written: str, unit: str, wanted: str) -> list[Figure]:
    """Every figure that the cell may mean and that converts to ``wanted``: 2.5（50瓶） has one, 10（折纯3.1） two."""
    if figure := whole_figure(written, unit):
        return [figure] if figure.fits(wanted) and figure.amount >= 0 else []
    text = plain(written).rpartition("=")[2]
    if _WRAPPED_NUMBER.fullmatch(text):
        return figures_in(unwrapped(text), unit, wanted)
    if span := _RANGE.fullmatch(text):
        return [figure for end in (span[2], span[1]) for figure in figures_in(end + span[3], unit, wanted)]
    if re.match(r"[<>≤≥#]", text) or re.search(r"\d[~×*/+-]\d|\d,\d|\.\d*\.", text):
        return []
    found = (
        parse_figure(match[0], unit)
        for match in _FIGURE_IN_TEXT.finditer(text)
        if (not match[2] or _MEASURED.search(match[2]))
        and not text.startswith("/", match.end())
        and not text.endswith(("类别", "表", "第", "序号", "-"), 0, match.start())
    )
    return [figure for figure in found if figure and figure.fits(wanted) and "%" not in figure.unit]


def follows(ratio: Figure, value: Fraction) -> bool:
    """Whether a printed ratio was evidently worked from ``value``."""
    return abs(ratio.to("") - value) <= max(ratio.last_place("") * Fraction(99, 100), value * _READING_TOLERANCE)


@lru_cache(maxsize=1024)
def divides(stock: str, threshold: str, ratio: str) -> bool:
    """Whether three cells are a stock in tonnes, a threshold, and a ratio of the two that is not nought."""
    stocks, thresholds, ratios = figures_in(stock, "t", "t"), figures_in(threshold, "t", "t"), figures_in(ratio, "", "")
    if not (stocks and thresholds and ratios and thresholds[0].amount and ratios[0].amount):
        return False
    return follows(ratios[0], stocks[0].to("t") / thresholds[0].to("t"))


def is_round(tonnes: Fraction) -> bool:
    """Whether a figure looks like a threshold."""
    return tonnes >= Fraction(1, 4) and str(tonnes * 100).rstrip("0") in _ROUND_DIGITS


def could_be_threshold(written: str) -> bool:
    return all(is_round(figure.to("t")) for figure in figures_in(written, "t", "t"))


def added(figures: list[Figure]) -> Figure:
    """The sum of masses, in their own unit if they share one."""
    if len({figure.unit for figure in figures}) == 1:
        return Figure(sum((figure.amount for figure in figures), Decimal(0)), figures[0].unit)
    tonnes = sum(figure.to("t") for figure in figures)
    return Figure(Decimal(tonnes.numerator) / Decimal(tonnes.denominator), "t")
