"""A count in the formats of Word's lists and fields."""

from string import ascii_lowercase, ascii_uppercase

_DIGITS = ("", *"一二三四五六七八九")
_CHINESE = [
    (_DIGITS[tens] if tens > 1 else "") + ("十" if tens else "") + unit for tens in range(10) for unit in _DIGITS
][1:]
_ROMAN_DIGITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ROMAN = ["X" * tens + unit for tens in range(4) for unit in _ROMAN_DIGITS][1:]
_CIRCLED = [chr(code) for code in range(ord("①"), ord("⑳") + 1)]

# Each series starts at 1. It is named as a list's ``w:numFmt`` names it, then as a field's ``\*`` switch does.
_SERIES = {
    name: list(series)
    for names, series in (
        ("upperLetter ALPHABETIC", ascii_uppercase),
        ("lowerLetter alphabetic", ascii_lowercase),
        ("upperRoman ROMAN Roman", _ROMAN),
        ("lowerRoman roman", [numeral.lower() for numeral in _ROMAN]),
        ("chineseCounting chineseCountingThousand japaneseCounting CHINESENUM3", _CHINESE),
        ("taiwaneseCounting taiwaneseCountingThousand ideographDigital CHINESENUM1", _CHINESE),
        ("ideographTraditional ZODIAC1", "甲乙丙丁戊己庚辛壬癸"),
        ("decimalEnclosedCircle decimalEnclosedCircleChinese GB3", _CIRCLED),
        ("decimalEnclosedParen GB2", [f"({count})" for count in range(1, 21)]),
        ("decimalEnclosedFullstop GB1", [f"{count}." for count in range(1, 21)]),
        ("ideographEnclosedCircle GB4", [f"({numeral})" for numeral in _CHINESE[:10]]),
        ("decimalZero", [f"{count:02}" for count in range(1, 10)]),
    )
    for name in names.split()
}


def numeral(count: int, form: str) -> str:
    """In plain digits if the format is unknown, or has run out."""
    series = _SERIES.get(form, [])
    return "" if form == "none" else series[count - 1] if 0 < count <= len(series) else str(count)
