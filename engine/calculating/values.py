"""One value as a person writes it, brought to the type and unit that a calculator declares."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from importlib.resources import files
from typing import Any

from ..calculators.terms import Term
from ..model.calculation import Quantity
from ..model.errors import ImpossibleInputError
from ..model.figure import parse_figure, parse_number
from ..model.notation import squeeze, tidy
from ..model.text import COMMA, Text
from ..model.units import convert
from ..model.yaml_text import load_yaml

WORDS = load_yaml(files(__package__).joinpath("words.yaml").read_text(encoding="utf-8"))

_NOT_A_NUMBER = Text(
    "{name}：“{value}”不是数值，或单位无法识别。", '{name}: "{value}" is not a number with a known unit.'
)
_WRONG_UNIT = Text("{name}：“{value}”不能换算为 {unit}。", '{name}: "{value}" does not convert to {unit}.')
_NO_UNIT = Text("{name}：“{value}”不应带单位。", '{name}: "{value}" should be a bare number.')
_NOT_A_CHOICE = Text("{name} 不能取“{value}”，可取：{choices}。", '{name} cannot be "{value}"; choose from {choices}.')
_NO_SUCH_INPUT = Text(
    "没有输入项“{key}”{hint}。可用：{names}。", 'There is no input "{key}"{hint}. Choose from {names}.'
)
_COMMAS = Text(
    "{name} 的“{value}”按 {count} 个数读取；若是一个数，请去掉千位分隔符。",
    '"{value}" was read as {count} numbers for {name}; if it is one, leave out its commas.',
)
_FIRST_SEPARATORS = re.compile(r"\s*[;、]\s*|,\s+|(?<=[^\s,])\s+(?=[-+]?\.?\d)")
_LONGEST_QUOTE = 60


def is_blank(written: Any) -> bool:
    return written is None or (isinstance(written, str) and written.strip().casefold() in WORDS["blanks"])


def find_quantity(key: str, quantities: Sequence[Quantity]) -> Quantity | None:
    """By name or label however it is cased and joined, or by the symbol of the formula."""
    found = [each for each in quantities if key == each.name]
    found = found or [each for each in quantities if isinstance(each, Term) and key.strip() == each.symbol]
    found = found or [each for each in quantities if _bare(key) in map(_bare, (each.name, each.label.zh))]
    return found[0] if len(found) == 1 else None


def no_such_input(key: str, quantities: Sequence[Quantity]) -> ImpossibleInputError:
    names = [each.name for each in quantities]
    listed = COMMA.join(map(Text.same, names))
    return ImpossibleInputError(_NO_SUCH_INPUT.fill(key=quoted(key), hint=suggestion(key, names), names=listed))


def suggestion(written: str, names: Sequence[str]) -> Text:
    close = get_close_matches(written.lower(), names, 1)
    return Text("（是否应为 {name}？）", " (did you mean {name}?)").fill(name=close[0]) if close else Text.same("")


def quoted(written: object) -> str:
    text = str(written)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def read_value(quantity: Quantity, written: str, unit: str = "") -> float | str | bool:
    """``unit`` applies to a number that has none of its own."""
    match quantity.type:
        case "choice":
            return _choice(quantity, written, _spellings(quantity))
        case "flag":
            return _choice(quantity, written, WORDS["flags"]) == "true"
        case "text":
            return written.strip()
        case _:
            return _number(quantity, written, unit)


def read_series(quantity: Quantity, written: str, notes: list[Text]) -> list[float]:
    """Commas separate the numbers unless something else does. A unit after the last number holds for all."""
    text = tidy(written).strip("[]() ")
    words = _FIRST_SEPARATORS.split(text)
    if len(words) == 1:
        words = text.split(",")
        if len(words) > 1 and parse_number(text) is not None:
            notes.append(_COMMAS.fill(name=quantity.name, value=quoted(text), count=len(words)))
    words = [word for word in words if word.strip()]
    last = parse_figure(words[-1]) if words else None
    return [_number(quantity, word, last.unit if last else "") for word in words]


def _number(quantity: Quantity, written: str, unit: str) -> float:
    said = {"name": quantity.name, "value": quoted(written), "unit": quantity.unit}
    if (figure := parse_figure(written, unit)) is None:
        raise ImpossibleInputError(_NOT_A_NUMBER.fill(**said))
    # Parts per million are a ratio too, but one who writes them means a concentration.
    if not figure.fits(quantity.unit) or (not quantity.unit and figure.unit.lower() in ("ppm", "ppb")):
        raise ImpossibleInputError((_WRONG_UNIT if quantity.unit else _NO_UNIT).fill(**said))
    value = figure.to(quantity.unit)
    if isinstance(quantity, Term) and quantity.difference:
        value -= convert(value * 0, figure.unit or quantity.unit, quantity.unit)
    return float(value)


def _spellings(quantity: Quantity) -> dict[str, Sequence[str]]:
    labels = quantity.labelled_choices() if isinstance(quantity, Term) else {}
    return {
        each: (labels[each].zh, labels[each].en) if each in labels else WORDS["choices"].get(each, ())
        for each in quantity.choices
    }


def _choice(quantity: Quantity, written: str, spellings: dict[str, Sequence[str]]) -> str:
    if written in spellings:
        return written
    for choice, others in spellings.items():
        if _bare(written) in map(_bare, (choice, *others)):
            return choice
    raise ImpossibleInputError(
        _NOT_A_CHOICE.fill(name=quantity.name, value=quoted(written), choices=", ".join(spellings))
    )


def _bare(words: str) -> str:
    return re.sub(r"[-_.~]", "", squeeze(words)).casefold()
