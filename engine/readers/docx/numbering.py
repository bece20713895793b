"""The automatic numbers of headings, captions and lists, which a Word file does not store but counts."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ..archive import Element
from .names import JOIN_NEXT, PARAGRAPH, TEXT, VALUE, W, is_on, setting, whole_number
from .numerals import numeral
from .styles import Styles, settings_of

_LEVELS = {str(level): level for level in range(9)}
_PLACEHOLDER = re.compile(r"%([1-9])")
_BARE_NUMBER = re.compile(r"[A-Z\d]+(?:[-.][A-Z\d]+)*")
_LONGEST_PATTERN = 60


@dataclass(frozen=True, slots=True)
class _Level:
    """``pattern`` is such as 表%1-%2. The count starts again after any of the first ``restarted_by`` levels."""

    pattern: str = ""
    form: str = "decimal"
    start: int = 0
    in_digits: bool = False
    restarted_by: int = len(_LEVELS)
    style: str | None = None


@dataclass(slots=True)
class _List:
    """Lists of one definition share their ``counts``. The levels in ``fresh`` start again when first used."""

    levels: dict[int, _Level]
    counts: dict[int, int]
    fresh: set[int] = field(default_factory=set)

    def advance(self, depth: int) -> None:
        if depth in self.fresh:
            self.fresh.remove(depth)
            self.counts.pop(depth, None)
        for at, level in self.levels.items():
            if at < depth:
                self.counts.setdefault(at, level.start)
            elif at == depth:
                self.counts[at] = self.counts.get(at, level.start - 1) + 1
            elif depth < level.restarted_by:
                self.counts.pop(at, None)

    def label(self, depth: int, in_digits: bool = False) -> str:
        def shown(placeholder: re.Match[str]) -> str:
            level = self.levels.get(at := int(placeholder[1]) - 1, _Level())
            written = numeral(count := self.counts.get(at, level.start), level.form)
            return str(count) if own.in_digits or (in_digits and not written.isascii()) else written

        own = self.levels[depth]
        return "" if own.form == "bullet" else _PLACEHOLDER.sub(shown, own.pattern).strip()


class Numbering:
    """Give ``count`` the paragraphs in order. What it remembers of headings is by outline level, from 0."""

    def __init__(self, root: Element, styles: Styles) -> None:
        self._styles = styles
        self._lists = _lists(root)
        self._counted_styles = {name for name, style in styles.by_id.items() if style.paragraph}
        self.heading_numbers: dict[int, str] = {}
        self.headings_seen = [0] * len(_LEVELS)

    def paragraphs(self, piece: Element, also_with: Iterable[str]) -> list[Element]:
        """Those that may be headings or have a number, and those that hold a tag of ``also_with``."""
        marks = piece.iter(W + "numPr", W + "outlineLvl", style := W + "pStyle", *also_with)
        wanted = (mark for mark in marks if mark.get(VALUE) in self._counted_styles or mark.tag != style)
        hosts = (next(mark.iterancestors(PARAGRAPH), None) for mark in wanted)
        return [host for host in dict.fromkeys(hosts) if host is not None]

    def count(self, paragraph: Element) -> tuple[str, bool]:
        """The paragraph's number, if it has one, and whether it is a heading."""
        properties = paragraph.find(W + "pPr")
        if properties is None or paragraph.findtext(TEXT) == JOIN_NEXT:
            return "", False
        settings = self._styles.named_in(properties, "pStyle").paragraph | settings_of(properties)
        label = in_digits = ""
        if numbered := self._lists.get(settings.get("numId", "")):
            style = setting(properties, "pStyle")
            linked = (at for at, level in numbered.levels.items() if style and level.style == style)
            depth = _LEVELS.get(settings.get("ilvl", ""), next(linked, 0))
            if depth in numbered.levels:
                numbered.advance(depth)
                label, in_digits = numbered.label(depth), numbered.label(depth, in_digits=True)
        outline = _LEVELS.get(settings.get("outlineLvl", ""))
        if outline is not None:
            self.headings_seen[outline] += 1
            if number := _BARE_NUMBER.search(in_digits):
                self.heading_numbers[outline] = number[0]
        return label, outline is not None


def _lists(root: Element) -> dict[str, _List]:
    definitions = {each.get(W + "abstractNumId"): each for each in root.iterchildren(W + "abstractNum")}
    by_style = {style: name for name, each in definitions.items() if (style := setting(each, "styleLink"))}
    links = {name: by_style.get(setting(each, "numStyleLink") or "", name) for name, each in definitions.items()}
    shared = {name: _List(_levels(each), {}) for name, each in definitions.items()}
    lists = {}
    for instance in root.iterchildren(W + "num"):
        if (name := setting(instance, "abstractNumId")) not in links:
            continue
        definition = shared[links[name]]
        own = lists[instance.get(W + "numId", "")] = _List(dict(definition.levels), definition.counts)
        for override in instance.iterchildren(W + "lvlOverride"):
            own.levels |= _levels(override)
            depth, start = _LEVELS.get(override.get(W + "ilvl", ""), -1), override.find(W + "startOverride")
            if start is not None and depth in own.levels:
                own.levels[depth] = replace(own.levels[depth], start=whole_number(start))
                own.fresh.add(depth)
    return lists


def _levels(parent: Element) -> dict[int, _Level]:
    return {
        _LEVELS[depth]: _Level(
            pattern=(setting(level, "lvlText") or "")[:_LONGEST_PATTERN],
            form=setting(level, "numFmt") or "decimal",
            start=whole_number(level.find(W + "start")),
            in_digits=any(map(is_on, level.iterchildren(W + "isLgl"))),
            restarted_by=whole_number(level.find(W + "lvlRestart"), len(_LEVELS)),
            style=setting(level, "pStyle"),
        )
        for level in parent.iterchildren(W + "lvl")
        if (depth := level.get(W + "ilvl", "")) in _LEVELS
    }
