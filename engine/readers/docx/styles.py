"""The styles that change how text is read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..archive import Element
from .names import is_on

_HEADING_NAME = re.compile(r"(?:heading|标题)\s*\d", re.IGNORECASE)
_BODY_LEVEL = "9"
_LONGEST_LINEAGE = 20


@dataclass(slots=True)
class Styles:
    """Sets of style ids."""

    headings: set[str] = field(default_factory=set)
    raised: set[str] = field(default_factory=set)
    hidden: set[str] = field(default_factory=set)


def is_heading_level(level: str | None) -> bool:
    return level not in (None, _BODY_LEVEL)


def read_styles(root: Element) -> Styles:
    namespace = root.tag.removesuffix("styles")
    value = namespace + "val"
    by_id = {style.get(namespace + "styleId", ""): style for style in root.iterchildren(namespace + "style")}

    def inherited(style: Element | None, path: str) -> Element | None:
        for _ in range(_LONGEST_LINEAGE):
            if style is None:
                break
            if (found := style.find(path)) is not None:
                return found
            parent = style.find("{*}basedOn")
            style = None if parent is None else by_id.get(parent.get(value, ""))
        return None

    def setting(style: Element, path: str) -> str | None:
        found = inherited(style, path)
        return None if found is None else found.get(value)

    styles = Styles()
    for name, style in by_id.items():
        kind = style.get(namespace + "type")
        if kind == "character":
            if setting(style, "{*}rPr/{*}vertAlign") == "superscript":
                styles.raised.add(name)
            if (vanish := inherited(style, "{*}rPr/{*}vanish")) is not None and is_on(vanish):
                styles.hidden.add(name)
        elif kind == "paragraph" and (
            _HEADING_NAME.match(setting(style, "{*}name") or "")
            or is_heading_level(setting(style, "{*}pPr/{*}outlineLvl"))
        ):
            styles.headings.add(name)
    return styles
