"""A spreadsheet's number as its format shows it."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal

# By row and column: the number format, and whether the cell is a formula.
Formats = dict[tuple[int, int], tuple[str, bool]]

BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 39: "0.00", 40: "0.00"}

_LAYOUT = re.compile(r"\[[^\]]*\]|[_*].")
_PICTURE = re.compile(
    r"(?:General|G/通用格式|(?P<whole>[#0,]*[#0])(?:\.(?P<fixed>0*)(?P<optional>[#?]*))?(?P<power>E[-+]0+)?)"
    r'(?P<percent>%)?(?P<unit>(?:"[^"]*"|\\.| )*)',
    re.IGNORECASE,
)
_ANY_SIZE = Context(prec=400, rounding=ROUND_HALF_UP)


def shown(value: float, code: str = "General", is_formula: bool = False) -> str:
    """The result of a formula is rounded as it is printed. A typed number keeps any digits that its format hides."""
    number = Decimal(f"{value:.15g}")
    picture = _PICTURE.fullmatch(_LAYOUT.sub("", code.partition(";")[0]))
    if not picture or not number.is_finite():
        return f"{number:f}"
    if picture["percent"]:
        number = number.scaleb(2)
    unit = (picture["percent"] or "") + re.sub(r'["\\ ]', "", picture["unit"])
    fewest = min(len(picture["fixed"] or ""), 30)
    if picture["power"]:
        return (
            f"{number:.{fewest if is_formula else max(fewest, len(number.normalize().as_tuple().digits) - 1)}E}{unit}"
        )
    if is_formula and picture["whole"]:
        most = min(fewest + len(picture["optional"] or ""), 30)
        number = number.quantize(Decimal(1).scaleb(-most), context=_ANY_SIZE)
    needed = len(f"{number:f}".partition(".")[2].rstrip("0"))
    return f"{number:.{max(fewest, needed)}f}{unit}"
