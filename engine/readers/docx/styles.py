"""What each style sets, itself or through those that it is based on."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..archive import Element
from .names import VALUE, W, is_on, setting

# Properties by their name without the namespace. A switch is "on" or "off".
Settings = dict[str, str]

HEADING_NAME = re.compile(r"(?:heading|标题)\s*(\d)", re.IGNORECASE)
SWITCHES = ("vanish", "strike", "dstrike")

_SWITCH_TAGS = frozenset(W + name for name in SWITCHES)
_VALUE_TAGS = frozenset(W + name for name in ("vertAlign", "position", "sz", "outlineLvl", "numId", "ilvl"))
_LONGEST_LINEAGE = 20


@dataclass(frozen=True, slots=True)
class Style:
    run: Settings = field(default_factory=dict)
    paragraph: Settings = field(default_factory=dict)


_PLAIN = Style()


class Styles:
    """``by_id`` has the paragraph and character styles. ``usual`` is how text without a style is set."""

    def __init__(self, root: Element) -> None:
        defined = {style.get(W + "styleId", ""): style for style in root.iterchildren(W + "style")}
        own = {name: _own(style) for name, style in defined.items() if style.get(W + "type") != "table"}
        parents = {name: setting(defined[name], "basedOn") or "" for name in own}
        self.by_id: dict[str, Style] = {}
        self.usual = settings_of(root.find(f"{W}docDefaults/{W}rPrDefault/{W}rPr"))
        for name in own:
            style, forebear = _PLAIN, name
            for _ in range(_LONGEST_LINEAGE):
                if forebear not in own:
                    break
                style = Style(own[forebear].run | style.run, own[forebear].paragraph | style.paragraph)
                forebear = parents[forebear]
            self.by_id[name] = style
            if defined[name].get(W + "type") == "paragraph" and defined[name].get(W + "default") in ("1", "true"):
                self.usual |= style.run

    def named_in(self, properties: Element | None, reference: str) -> Style:
        """The style that the ``pStyle`` or ``rStyle`` among ``properties`` refers to."""
        return _PLAIN if properties is None else self.by_id.get(setting(properties, reference) or "", _PLAIN)


def settings_of(properties: Element | None) -> Settings:
    """Those of a ``w:rPr`` or ``w:pPr`` that change how text is read."""
    found: Settings = {}
    for each in () if properties is None else properties:
        tag = each.tag
        if tag in _VALUE_TAGS:
            found[tag.removeprefix(W)] = each.get(VALUE, "")
        elif tag in _SWITCH_TAGS:
            found[tag.removeprefix(W)] = "on" if is_on(each) else "off"
        elif tag == W + "numPr":
            found |= settings_of(each)
        elif tag == W + "rFonts" and (font := each.get(W + "asciiTheme") or each.get(W + "ascii")):
            found["font"] = font
    return found


def _own(style: Element) -> Style:
    paragraph = settings_of(style.find(W + "pPr"))
    if style.get(W + "type") == "paragraph" and (named := HEADING_NAME.match(setting(style, "name") or "")):
        paragraph["outlineLvl"] = str(max(int(named[1]) - 1, 0))
    return Style(settings_of(style.find(W + "rPr")), paragraph)
