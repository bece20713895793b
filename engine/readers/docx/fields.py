"""What a field shows: the result that Word stored, else what its code draws or counts. The code is never shown."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from lxml import etree

from .. import limits
from ..archive import Element
from ..characters import TICKED, UNTICKED, from_symbol_font, raised
from .edits import become_text
from .names import TEXT, VALUE, W, is_on
from .numbering import Numbering
from .numerals import numeral
from .styles import HEADING_NAME

_MARK, _SIMPLE, _CODE = W + "fldChar", W + "fldSimple", W + "instrText"
_LONGEST_CODE = 400

# Chinese Word draws a ticked box by overprinting two characters: eq \o\ac(□,√).
_OVERPRINT = re.compile(r"\\o\s*(?:\\a\w\s*)?\((.),\s*([^()]{1,3})\)", re.IGNORECASE)
_FRACTION = re.compile(r"\\f\s*\(([\w.]+),([\w.]+)\)", re.IGNORECASE)
_SHIFTED = re.compile(r"\\s\s*\\(up|do)\s*\d*\s*\(([^()]*)\)", re.IGNORECASE)
_KIND = re.compile(r"\s*(=|[A-Za-z]*)\s*(.*)", re.DOTALL)
_ARGUMENT = re.compile(r'"([^"]*)"|([^\s\\]*)')
_SWITCH = re.compile(r'\\([a-z*])\s*(?:"([^"]*)"|([^\s\\]*))', re.IGNORECASE)
_COUNT = re.compile(r"\d{1,6}")
_CHARACTER_CODE = re.compile(r"0x[\da-f]{1,4}|[1-9]\d{1,4}", re.IGNORECASE)


@dataclass(slots=True)
class _Field:
    """``inner`` is the text that stands in the code: the results of nested fields."""

    start: Element
    code: str = ""
    inner: list[Element] = field(default_factory=list)
    result: list[Element] | None = None

    def take(self, texts: list[Element]) -> None:
        if self.result is None:
            self.inner += texts
            self.extend_code("".join(text.text or "" for text in texts))
        else:
            self.result += texts

    def extend_code(self, more: str) -> None:
        self.code = (self.code + more)[:_LONGEST_CODE]

    def end_code(self) -> list[Element]:
        if self.result is None:
            self.result = []
            for text in self.inner:
                text.text = ""
        return self.result


class Fields:
    """A field is followed within its paragraph, so one that is never closed cannot swallow the report."""

    MARKS = (_MARK, _SIMPLE)

    def __init__(self, numbering: Numbering) -> None:
        self._numbering = numbering
        self._sequences: dict[str, tuple[int, list[int]]] = {}  # the count, and the headings seen by then

    def show(self, paragraph: Element) -> None:
        if next(paragraph.iter(*self.MARKS), None) is None:
            return
        opened: list[_Field] = []
        for event, element in list(etree.iterwalk(paragraph, ("start", "end"), tag=(*self.MARKS, _CODE, TEXT))):
            kind = element.get(W + "fldCharType")
            if element.tag == _SIMPLE and event == "start":
                element.insert(0, start := element.makeelement(TEXT))
                opened.append(_Field(start, element.get(W + "instr", "")[:_LONGEST_CODE], result=[]))
            elif event == "start":
                continue
            elif kind == "begin":
                opened.append(_Field(element))
            elif not opened:
                continue
            elif kind == "separate":
                opened[-1].end_code()
            elif kind == "end" or element.tag == _SIMPLE:
                shown = self._close(opened.pop())
                if opened:
                    opened[-1].take(shown)
            elif element.tag == _CODE and opened[-1].result is None:
                opened[-1].extend_code(element.text or "")
            else:
                opened[-1].take([element])  # Word writes the result of a field within a code as code
            limits.FIELD_NESTING.enforce(len(opened))

    def _close(self, closed: _Field) -> list[Element]:
        """Returns the texts that the field shows."""
        result = closed.end_code()
        stored = "".join(text.text or "" for text in result).strip()
        # Worked out even when a result is stored, as the sequences must go on counting.
        worked_out = _form_entry(closed.start) or self._evaluate(closed.code, stored)
        if stored or not worked_out:
            return result
        become_text(closed.start, worked_out)
        return [closed.start]

    def _evaluate(self, code: str, stored: str) -> str:
        kind, rest = _KIND.findall(code)[0]
        argument = "".join(_ARGUMENT.findall(rest)[0])
        found = ((name.lower(), quoted or bare) for name, quoted, bare in _SWITCH.findall(rest))
        switches = {name: value for name, value in found if value.upper() != "MERGEFORMAT"}
        match kind.upper():
            case "EQ":
                return _equation(rest.strip())
            case "SYMBOL" if _CHARACTER_CODE.fullmatch(argument):
                character = chr(int(argument, 0))
                is_shown = character.isprintable() or "\uf020" <= character <= "\uf0ff"
                return from_symbol_font(character, switches.get("f", "")) if is_shown else ""
            case "SEQ":
                count = self._next_in_sequence(argument, switches, stored)
                return "" if "h" in switches else numeral(count, switches.get("*", ""))
            case "STYLEREF" if switches.keys() & set("snrw"):
                level = named[1] if (named := HEADING_NAME.match(argument)) else argument
                return self._numbering.heading_numbers.get(int(level) - 1, "") if _COUNT.fullmatch(level) else ""
            case "=" if _COUNT.fullmatch(constant := rest.partition("\\")[0].strip()):
                return numeral(int(constant), switches.get("*", ""))  # the usual way to type Ⅲ and ①
        return ""

    def _next_in_sequence(self, name: str, switches: dict[str, str], stored: str) -> int:
        seen = self._numbering.headings_seen
        count, seen_before = self._sequences.get(name, (0, seen))
        if _COUNT.fullmatch(level := switches.get("s", "")) and seen[: int(level)] != seen_before[: int(level)]:
            count = 0
        given = next(filter(_COUNT.fullmatch, (stored, switches.get("r", ""))), None)
        count = int(given) if given else count + ("c" not in switches)
        self._sequences[name] = count, list(seen)
        return count


def _form_entry(start: Element) -> str | None:
    """The box or the chosen entry of a form."""
    if (box := start.find(f"{W}ffData/{W}checkBox")) is not None:
        states = [*box.iterchildren(W + "checked"), *box.iterchildren(W + "default")]
        return TICKED if states and is_on(states[0]) else UNTICKED
    if (choices := start.find(f"{W}ffData/{W}ddList")) is not None:
        result = choices.find(W + "result")
        entries = {str(at): entry.get(VALUE) for at, entry in enumerate(choices.iterchildren(W + "listEntry"))}
        return entries.get("0" if result is None else result.get(VALUE, "0"))
    return None


def _equation(code: str) -> str:
    if overprint := _OVERPRINT.match(code):
        frame, inside = overprint.groups()
        return TICKED if frame in "□☐" and inside.strip() in "√✓✔×" else f"({inside})"
    code = _SHIFTED.sub(lambda shifted: raised(shifted[2]) if shifted[1].lower() == "up" else shifted[2], code)
    code = _FRACTION.sub(r"\1/\2", code)
    return "" if "\\" in code else code
