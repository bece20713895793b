"""Characters whose meaning lies in their formatting: superscripts, and the glyphs of symbol fonts."""

import re

TICKED, UNTICKED = "☑", "☐"

_RAISED = str.maketrans("0123456789０１２３４５６７８９+＋-－−–—﹣‐‑", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2 + "⁺⁺" + "⁻" * 8)
_FRACTIONAL = re.compile(r"\s*[-−+]?\d+[./]\d+\s*")
_PRIVATE_USE = range(0xF020, 0xF100)
_PRIVATE_GLYPH = re.compile("[\uf020-\uf0ff]")

# A crossed box marks the chosen option just as a ticked one does.
_WINGDINGS = {
    **dict.fromkeys((0x6F, 0x70, 0x71, 0x72, 0xA8), UNTICKED),
    **dict.fromkeys((0x78, 0xFD, 0xFE), TICKED),
    **{0xFC: "√", 0xFB: "×", 0x6E: "■", 0x6C: "●", 0xA1: "○", 0xE0: "→", 0xE8: "→"},
    **dict(enumerate("①②③④⑤⑥⑦⑧⑨⑩", 0x81)),
}
_WINGDINGS_2 = {
    **dict.fromkeys((0x2A, 0x30, 0x35, 0xA3, 0xA4), UNTICKED),
    **dict.fromkeys((0x51, 0x52, 0x53, 0x54), TICKED),
    **{0x50: "√", 0x4F: "×", 0xA2: "■", 0x98: "●", 0x99: "○", 0xCD: "×", 0xCE: "×"},
    **dict(enumerate("①②③④⑤⑥⑦⑧⑨⑩", 0x6A)),
}
_SYMBOL = {
    **{code: chr(code) for code in range(0x20, 0x7F)},
    **dict(enumerate("ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", 0x41)),
    **dict(enumerate("αβχδεφγηιϕκλμνοπθρστυϖωξψζ", 0x61)),
    **dict(enumerate("°±″≥×∝∂•÷≠≡≈…", 0xB0)),
    **{0xA2: "′", 0xA3: "≤", 0xA5: "∞", 0xAE: "→", 0xD6: "√", 0xD7: "·", 0xE5: "∑", 0x7F: UNTICKED, 0xF0: UNTICKED},
}
# Where the font is not known, only the codes that reports use for one purpose.
_ANY_FONT = {
    **dict.fromkeys((0x6F, 0xA8), UNTICKED),
    **dict.fromkeys((0x52, 0xFE), TICKED),
    **{0xFC: "√", 0xB4: "×", 0xB3: "≥", 0xE5: "∑"},
}
_FONTS: tuple[tuple[str, dict[int, str]], ...] = (
    ("wingdings2", _WINGDINGS_2),
    ("wingdings3", {}),
    ("wingdings", _WINGDINGS),
    ("symbol", _SYMBOL),
)


def raised(text: str) -> str:
    """Superscript ``text``. Unicode has no raised point or slash, so a fractional power is written with a caret."""
    return f"^({text.strip()})" if _FRACTIONAL.fullmatch(text) else text.translate(_RAISED)


def is_symbol_font(font: str) -> bool:
    return _glyphs_of(font) is not None


def from_symbol_font(text: str, font: str) -> str:
    """What ``text`` looks like in ``font``. Ornaments with no meaning to us become bullets."""
    glyphs = _glyphs_of(font)
    if glyphs is None:
        return without_private_glyphs(text)

    def seen(character: str) -> str:
        code = ord(character) & 0xFF if ord(character) in _PRIVATE_USE else ord(character)
        return chr(code) if code > 0xFF or code <= 0x20 else glyphs.get(code, "•")

    return "".join(map(seen, text))


def without_private_glyphs(text: str) -> str:
    """Ticks and signs that were copied out of a symbol font and lost its name."""
    return _PRIVATE_GLYPH.sub(lambda glyph: _ANY_FONT.get(ord(glyph[0]) & 0xFF, glyph[0]), text)


def _glyphs_of(font: str) -> dict[int, str] | None:
    name = re.sub(r"^\w{6}\+|[\s\-_'\"]|#20", "", font).lower()
    return next((glyphs for start, glyphs in _FONTS if name.startswith(start)), None)
