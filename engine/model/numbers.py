"""A number in digits or in Chinese numerals, with its printed precision."""

import re
from decimal import Context, Decimal
from fractions import Fraction

_DIGITS = r"(?:[1-9]\d{0,2}(?:,\d{3}){1,6}(?!\d)|\d{1,24})(?:\.\d{1,24})?|\.\d{1,24}"
# "8×10-5" has lost its superscript, and so has "1.01×105". "5×10" and "5×100" are products.
_POWER = r"[eE]([-+]?\d{1,2})(?!\d)|[×xX*]10(?:\^\(?([-+]?\d{1,2})\)?|(-\d{1,2}|[2-9]))(?![\d.])"
_NUMBER = re.compile(rf"(?:10\^\(?([-+]?\d{{1,2}})\)?|({_DIGITS})(?:{_POWER})?)(万)?")

# For patterns over tidied text: an unsigned number that ``parse_number`` accepts. It has no capturing group.
NUMBER = re.sub(r"(?<!\\)\((?!\?)", "(?:", _NUMBER.pattern)

_NUMERALS = {numeral: value for value, numeral in enumerate("零一二三四五六七八九")} | {"两": 2}
_IN_WORDS = "(?:[一二三四五六七八九]?十[一二三四五六七八九]?|[一两二三四五六七八九])"
_HOURS_AND_MINUTES = re.compile(r"(\d+)(?:个?小时|h)(\d+)(?:分钟?|min)")
_DURATION = re.compile(rf"(?<![\d.第每])(?:(\d+|{_IN_WORDS})个?)?(半)?个?(小时|分钟|刻钟|秒)")


def parse_number(tidied: str) -> Decimal | None:
    """Read 1,000, 1.2E-03, 5.0×10^-2 or 1.5万, keeping the printed precision."""
    unsigned = tidied[1:] if tidied.startswith(("-", "+")) else tidied
    if not (parts := _NUMBER.fullmatch(unsigned)):
        return None
    bare_power, digits, *powers, myriad = parts.groups()
    exponent = int(bare_power or next(filter(None, powers), 0)) + (4 if myriad else 0)
    sign = "-" if tidied.startswith("-") else ""
    return Decimal(f"{sign}{(digits or '1').replace(',', '')}e{exponent}")


def durations_in_digits(tidied: str) -> str:
    """半小时 as 0.5小时, 十分钟 as 10分钟, 一刻钟 as 15分钟 and 1h30min as 90min, wherever they stand."""

    def spelt_out(found: re.Match[str]) -> str:
        count, half, unit = _whole_number(found[1] or "0"), found[2], found[3]
        if not (count or half):
            return found[0]
        return f"{15 * count}分钟" if unit == "刻钟" else f"{count}{'.5' if half else ''}{unit}"

    text = _DURATION.sub(spelt_out, tidied)
    return _HOURS_AND_MINUTES.sub(lambda found: f"{60 * int(found[1]) + int(found[2])}min", text)


def as_decimal(value: Fraction) -> Decimal:
    return Decimal(value.numerator) / Decimal(value.denominator)


def show_number(value: Fraction | float, digits: int = 6) -> str:
    """At most ``digits`` significant digits, with an exponent only for the very large and the very small."""
    exact = Fraction(value)
    precision = max(digits, len(str(abs(int(exact))))) if abs(exact) < 10**12 else digits
    rounded = Context(prec=precision).divide(Decimal(exact.numerator), Decimal(exact.denominator)).normalize()
    return f"{rounded:f}" if -8 <= rounded.adjusted() < 12 else f"{rounded:e}"


def _whole_number(written: str) -> int:
    if written.isdecimal():
        return int(written[:9])
    tens, ten, ones = written.rpartition("十")
    return 10 * _NUMERALS.get(tens, 1) * bool(ten) + _NUMERALS.get(ones, 0)
