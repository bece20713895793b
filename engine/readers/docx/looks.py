"""How a run looks, from its paragraph's style, its own style and its direct formatting, which outranks both."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from lxml import etree

from ..archive import Element
from ..characters import is_symbol_font
from .names import PARAGRAPH, RUN, TEXT, VALUE, WORD, W, ancestor
from .styles import SWITCHES, Settings, Styles, settings_of

_SYMBOL_FONTS = etree.XPath(
    "descendant::w:rFonts/@w:ascii[starts-with(., 'Wingdings') or . = 'Symbol']/..", namespaces={"w": WORD}
)
_MARKS = tuple(W + name for name in (*SWITCHES, "vertAlign", "position"))
_WITHOUT_EFFECT = frozenset(("0", "false", "off", "baseline", "subscript"))
# Set by both the paragraph's style and the run's, these cancel out (ECMA-376 part 1, 17.7.3).
_TOGGLES = ("vanish", "strike")
# In half points. Converters nudge whole lines by a point or so, which makes no exponent.
_LEAST_LIFT, _LEAST_LIFT_AT_FULL_SIZE, _USUAL_SIZE = 4, 6, 20
_EXPONENT = re.compile(r"[-−–+]?\d{0,2}")
_LENGTH = re.compile(r"(-?\d{1,4}(?:\.\d+)?)(pt)?")
_RUNS_IN_EXPONENT = 6


@dataclass(frozen=True, slots=True)
class Look:
    is_hidden: bool
    is_struck: bool
    is_raised: bool
    symbol_font: str | None


class Looks:
    def __init__(self, styles: Styles, has_symbol_fonts: bool) -> None:
        self._styles = styles
        self._has_symbol_fonts = has_symbol_fonts
        self._unusual_styles = {name for name, style in styles.by_id.items() if _is_unusual(style.run)}

    def unusual_runs(self, piece: Element) -> list[tuple[Element, Look]]:
        """The runs that may not read as they are typed."""
        return [(run, self._look(run)) for run in dict.fromkeys(self._suspects(piece)) if run.tag == RUN]

    def _suspects(self, piece: Element) -> Iterator[Element]:
        yield from (ancestor(mark, 2) for mark in piece.iter(*_MARKS) if mark.get(VALUE) not in _WITHOUT_EFFECT)
        if self._has_symbol_fonts:
            yield from (ancestor(fonts, 2) for fonts in _SYMBOL_FONTS(piece))  # type: ignore[union-attr, arg-type]
        if self._unusual_styles:
            for reference in piece.iter(W + "rStyle", W + "pStyle"):
                if reference.get(VALUE) in self._unusual_styles:
                    yield from ancestor(reference, 2).iter(RUN)

    def _look(self, run: Element) -> Look:
        settings = self._settings(run)
        font = settings.get("font", "")
        return Look(
            is_hidden=settings.get("vanish") == "on",
            is_struck="on" in (settings.get("strike"), settings.get("dstrike")),
            is_raised=settings.get("vertAlign") == "superscript" or self._is_lifted(run, settings),
            symbol_font=font if is_symbol_font(font) else None,
        )

    def _settings(self, run: Element) -> Settings:
        direct, paragraph = run.find(W + "rPr"), next(run.iterancestors(PARAGRAPH), run)
        outer = self._styles.named_in(paragraph.find(W + "pPr"), "pStyle").run
        inner = self._styles.named_in(direct, "rStyle").run
        toggled = {name: "off" for name in _TOGGLES if outer.get(name) == inner.get(name) == "on"}
        return outer | inner | toggled | settings_of(direct)

    def _is_lifted(self, run: Element, settings: Settings) -> bool:
        """Whether the run was made an exponent by hand: moved up from the text before it, and small or short."""
        height = _half_points(settings.get("position"))
        if height < _LEAST_LIFT:
            return False
        for earlier in islice(run.itersiblings(RUN, preceding=True), _RUNS_IN_EXPONENT):
            base = self._settings(earlier)
            lift = height - _half_points(base.get("position"))
            if lift >= _LEAST_LIFT and earlier.find(TEXT) is not None:
                is_short = _EXPONENT.fullmatch(run.findtext(TEXT, "").strip()) is not None
                return self._size(settings) < self._size(base) or (is_short and lift >= _LEAST_LIFT_AT_FULL_SIZE)
        return False

    def _size(self, settings: Settings) -> float:
        return _half_points(settings.get("sz") or self._styles.usual.get("sz")) or _USUAL_SIZE


def _is_unusual(settings: Settings) -> bool:
    return (
        not {"on", "superscript"}.isdisjoint(settings.values())
        or _half_points(settings.get("position")) >= _LEAST_LIFT
        or is_symbol_font(settings.get("font", ""))
    )


def _half_points(length: str | None) -> float:
    found = _LENGTH.fullmatch(length or "")
    return float(found[1]) * (2 if found[2] else 1) if found else 0
