"""Gather a calculator's inputs from files and from ``key=value`` pairs, of which the pairs prevail."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..calculators.terms import AMBIENT_PRESSURE
from ..model.calculation import Calculator, Quantity
from ..model.errors import EnvriskError, ImpossibleInputError, UnreadableError
from ..model.notation import tidy
from ..model.text import Text
from ..model.yaml_text import load_json_or_yaml
from ..readers import SUFFIXES, decode_text, read_document
from ..readers.limits import TEXT_SIZE
from .columns import table_inputs
from .values import find_quantity, is_blank, no_such_input, quoted, read_series, read_value

_NOT_A_PAIR = Text("“{text}”不是“名称=数值”的形式。", '"{text}" is not of the form key=value.')
_TWICE = Text("{name} 给了两次。", "{name} is given twice.")
_NO_VALUE = Text("{name}= 之后缺少数值。", "{name}= has no value.")
_WRONG_SHAPE = {
    "records": Text("{name} 应为若干条记录，或用 --input 给出表格。", "{name} needs a list of records, or a table."),
    "numbers": Text("{name} 应为一列数值。", "{name} needs a list of numbers."),
}
_NOT_SINGLE = Text("{name} 只能有一个值。", "{name} takes a single value.")
_NOT_A_MAPPING = Text("内容应为“名称: 数值”的映射。", "it should be a mapping of names to values.")
_NO_FILE = Text("文件不存在，或不是普通文件。", "there is no such file.")
_UNREADABLE = Text("无法读取文件：{why}", "the file cannot be read: {why}")
_GAUGE_NOTE = Text(
    "{name} 为表压，已加上环境压力 {ambient:g} Pa。",
    "{name} is a gauge pressure, so the ambient {ambient:g} Pa is added.",
)
_PRESSURE_KIND = re.compile(r"(.*(?:pa|bar|帕))\s*\(?(?:(g|表压)|a|abs|绝压)\)?", re.IGNORECASE)
_MAPPING_START = re.compile(r"\s*\{|(?:\s*#.*\n)*\s*[^\s,;]+:\s")


def gather(calculator: Calculator, pairs: Sequence[str], paths: Sequence[Path]) -> tuple[dict[str, Any], list[Text]]:
    """The inputs in the calculator's own units, and notes on how they were read. Raises EnvriskError."""
    reader = _Reader(calculator.inputs)
    chosen = _pairs(pairs)
    given: dict[str, Any] = {}
    for path in paths:
        try:
            given |= reader.file(path, chosen)
        except EnvriskError as error:
            raise UnreadableError(Text("{path}：", "{path}: ").fill(path=path) + error.cause) from None
    given |= reader.mapping(chosen, calculator.inputs)
    return reader.absolute(given), reader.notes


class _Gauge(float):
    """A pressure above the ambient one, which is known only when all the inputs are in."""


class _Reader:
    def __init__(self, inputs: Sequence[Quantity]) -> None:
        self._inputs = inputs
        self.notes: list[Text] = []

    def file(self, path: Path, chosen: dict[str, str]) -> dict[str, Any]:
        suffix = path.suffix.lower()
        if suffix in SUFFIXES and not (suffix == ".txt" and _MAPPING_START.match(_text_of(path))):
            document = read_document(path)
            self.notes += document.notices
            return table_inputs(document, self._inputs, chosen, self.notes)
        content = load_json_or_yaml(_text_of(path))
        if not isinstance(content, dict):
            raise UnreadableError(_NOT_A_MAPPING)
        return self.mapping(content, self._inputs)

    def mapping(self, written: Mapping[str, Any], quantities: Sequence[Quantity]) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for quantity, value in _flattened(written, quantities):
            if quantity.name in given:
                raise ImpossibleInputError(_TWICE.fill(name=quantity.name))
            if not is_blank(value):
                given[quantity.name] = self._value(quantity, value)
        return given

    def absolute(self, given: dict[str, Any]) -> dict[str, Any]:
        ambient: Any = given.get(AMBIENT_PRESSURE.name, AMBIENT_PRESSURE.default)
        gauges = {name: value + ambient for name, value in given.items() if isinstance(value, _Gauge)}
        self.notes += [_GAUGE_NOTE.fill(name=name, ambient=ambient) for name in gauges]
        return given | gauges

    def _value(self, quantity: Quantity, written: Any) -> Any:
        match quantity.type, written:
            case "records", str() if written.lstrip().startswith("["):
                return self._value(quantity, load_json_or_yaml(written))
            case "records", list() if all(isinstance(row, dict) for row in written):
                return [self.mapping(row, quantity.fields) for row in written]
            case "numbers", str():
                return read_series(quantity, written, self.notes)
            case "numbers", list() if all(isinstance(member, str) for member in written):
                return [read_value(quantity, member) for member in written]
            case "number", str() if quantity.unit == "Pa" and (kind := _PRESSURE_KIND.fullmatch(tidy(written))):
                pressure = read_value(quantity, kind[1])
                return _Gauge(pressure) if kind[2] else pressure
            case "number" | "choice" | "flag" | "text", str() | bool():
                return read_value(quantity, str(written))
        raise ImpossibleInputError(_WRONG_SHAPE.get(quantity.type, _NOT_SINGLE).fill(name=quantity.name))


def _pairs(arguments: Sequence[str]) -> dict[str, str]:
    """A shell splits ``density=791 kg/m3`` in two, so a word with no ``=`` continues the value before it."""
    pairs: dict[str, str] = {}
    key = ""
    for argument in arguments:
        name, equals, value = argument.replace("＝", "=").partition("=")
        if equals and name.strip():
            if (key := name.strip()) in pairs:
                raise ImpossibleInputError(_TWICE.fill(name=quoted(key)))
            pairs[key] = value
        elif key and not equals:
            pairs[key] += f" {argument}"
        else:
            raise ImpossibleInputError(_NOT_A_PAIR.fill(text=quoted(argument)))
    if empty := [name for name, value in pairs.items() if not value.strip()]:
        raise ImpossibleInputError(_NO_VALUE.fill(name=quoted(empty[0])))
    return pairs


def _flattened(
    written: Mapping[str, Any], quantities: Sequence[Quantity], group: str = ""
) -> Iterator[tuple[Quantity, Any]]:
    """A mapping inside the mapping only groups its keys: ``hole: {area: 1}`` gives ``hole_area``, or else ``area``."""
    for key, value in written.items():
        quantity = (group and find_quantity(f"{group}_{key}", quantities)) or find_quantity(key, quantities)
        if isinstance(value, dict):
            yield from _flattened(value, quantities, key)
        elif quantity:
            yield quantity, value
        else:
            raise no_such_input(key, quantities)


def _text_of(path: Path) -> str:
    try:
        if not path.is_file():
            raise UnreadableError(_NO_FILE)
        TEXT_SIZE.enforce(path.stat().st_size)
        return decode_text(path.read_bytes())
    except OSError as error:
        raise UnreadableError(_UNREADABLE.fill(why=error.strerror)) from None
