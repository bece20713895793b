"""The figures and names in single cells, and when two figures are the same."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from ..forms import COMMON, Phrasebook
from ..forms.schema import Value
from ..model.figure import Figure, parse_figure
from ..model.notation import plain, tidy
from ..model.numbers import as_decimal

_LONGEST_CELL = 400
_WRAPPED_NUMBER = re.compile(r"\d+\.\d* \d+")
_TWO_LINES = re.compile(r"\d\s*\n\s*\d")
_BRACKETED = re.compile(r"\(([^()]*)\)")
_GAP_IN_NAME = re.compile(r"(?<![A-Za-z])\s+|\s+(?![A-Za-z])")
# These tell readings apart. They are no test of the report's arithmetic, which is for the rules.
_OF_ROUNDED_INPUTS = Fraction(1, 100)
_WIDEST_ROUNDING = Fraction(1, 6)


@lru_cache(maxsize=8192)
def bare(written: str) -> str:
    """A ``plain`` cell without footnote marks, cut short where it is a page of prose."""
    return plain(COMMON.without("raw_footnote", written[:_LONGEST_CELL]))


def reads_as(kind: str, written: str) -> bool:
    """Whether a cell is of one of the kinds that the common words name."""
    return COMMON.says(f"{kind}_cell", bare(written))


def is_blank(written: str) -> bool:
    return reads_as("blank", written)


def says_nothing(written: str) -> bool:
    """Blank, or words such as 不储存 that stand for no figure."""
    return is_blank(written) or (reads_as("nothing", written) and not re.search(r"\d", written))


def as_name(written: str) -> str:
    """A name as written, on one line and without footnote marks."""
    name = COMMON.without("raw_footnote", written[:_LONGEST_CELL]).strip()
    return " ".join(_GAP_IN_NAME.sub("", tidy(name) if "$" in name else name).split())


def value_in(text: str, spec: Value, words: Phrasebook, unit: str = "") -> Figure | str | bool | None:
    """The value that some ``plain`` words spell. A choice is the first that they name."""
    if spec.values:
        values = words.entry(spec.values) if isinstance(spec.values, str) else spec.values
        chosen: str | None = next((value for value, written in values.items() if words.finds(written, text)), None)
        return {"true": True, "false": False}.get(chosen or "", chosen)
    if spec.figure:
        figures = (parse_figure(text, unit), whole_figure(text, unit))
        return next((figure for figure in figures if figure and figure.fits(spec.unit)), None)
    return None if is_blank(text) else text


def captured(found: re.Match[str]) -> str:
    """What the groups of a pattern caught, such as a number and its unit; all of the match if it has no group."""
    return "".join(filter(None, found.groups())) or found[0]


def whole_figure(written: str, unit: str = "") -> Figure | None:
    """The cell as one figure. A stock headed t/a is a slip of the pen for t, and two lines are two figures."""
    return None if _TWO_LINES.search(written) else parse_figure(COMMON.without("per_year", bare(written)), unit)


def count_of(number: int | None) -> Figure | None:
    return None if number is None else Figure(Decimal(number))


def unwrapped(written: str) -> str:
    """A ``bare`` cell, with a decimal that a narrow column cut in two made whole."""
    return text.replace(" ", "") if _WRAPPED_NUMBER.fullmatch(text := bare(written)) else text


def figures_in(written: str, unit: str, wanted: str) -> list[Figure]:
    """Every figure that the cell may mean and that converts to ``wanted``: 2.5（50瓶） has one, 10（折纯3.1） two.

    There is none unless every number outside the brackets is accounted for.
    """
    text = unwrapped(written).rpartition("=")[2]
    if figure := whole_figure(written, unit) or (_WRAPPED_NUMBER.fullmatch(bare(written)) and parse_figure(text, unit)):
        return [figure] if figure.fits(wanted) and figure.amount >= 0 else []
    main, asides = _BRACKETED.sub("", text), "，".join(_BRACKETED.findall(text))
    parts = [COMMON.whole("labelled_part", part) for part in COMMON.pattern("between_parts").split(main)]
    summed = parse_figure("+".join(part[1] for part in parts if part), unit) if parts[1:] and all(parts) else None
    words = COMMON.without("no_figure_of_its_own", main)
    among = COMMON.findall("figure_among_words", words)
    is_plain = len(among) == len(COMMON.findall("any_number", words)) and not COMMON.says("no_plain_figure", words)
    first = [figure] if (figure := summed or parse_figure(main, unit)) else []
    if not (first or is_plain):
        return []
    others = [*(() if first else among), *COMMON.findall("figure_among_words", asides)]
    found = [*first, *(parse_figure(each, unit) for each in others)]
    return [figure for figure in found if figure and figure.fits(wanted) and "%" not in figure.unit]


def follows(printed: Figure, value: Fraction, unit: str = "", slack: Fraction = _OF_ROUNDED_INPUTS) -> bool:
    """Whether a printed figure is ``value`` rounded either way, or was evidently worked from it."""
    gap = abs(printed.to(unit) - value)
    return gap <= printed.last_place(unit) * (1 - _OF_ROUNDED_INPUTS) or gap <= value * slack


def agree(one: object, other: object, unit: str = "") -> bool:
    """Whether two values are the same, or one is the other rounded. ``unit`` is that of a figure without one."""
    if not (isinstance(one, Figure) and isinstance(other, Figure) and other.fits(unit := unit or one.unit)):
        return one == other
    fine, coarse = sorted((one, other), key=lambda figure: figure.last_place(unit))
    is_near = abs(fine.to(unit) - coarse.to(unit)) <= _WIDEST_ROUNDING * max(abs(fine.to(unit)), abs(coarse.to(unit)))
    return is_near and follows(coarse, fine.to(unit), unit, Fraction(0))


@lru_cache(maxsize=1024)
def divides(dividend: str, divisor: str, quotient: str) -> bool:
    """Whether three cells are a figure, another, and a ratio of the two that is not nought."""
    above, below, ratios = figures_in(dividend, "t", "t"), figures_in(divisor, "t", "t"), figures_in(quotient, "", "")
    if not (above and below and ratios and below[0].amount and ratios[0].amount):
        return False
    return follows(ratios[0], above[0].to("t") / below[0].to("t"))


def added(figures: list[Figure]) -> Figure:
    """The sum of masses, in their own unit if they share one."""
    if len({figure.unit for figure in figures}) == 1:
        return Figure(sum((figure.amount for figure in figures), Decimal(0)), figures[0].unit)
    tonnes = sum((figure.to("t") for figure in figures), Fraction(0))
    return Figure(as_decimal(tonnes), "t")
