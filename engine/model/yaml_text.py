"""Read YAML with every scalar left as text.

Typed YAML would turn 0.030 into 0.03, a CAS number into a date and NO into false. Tags are ignored, so nothing is built
but strings, lists and mappings.
"""

import json
from collections.abc import Iterator
from typing import Any

import yaml

from .errors import UnreadableError
from .text import Text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 40
# Aliases of aliases can stand for billions of values.
_MOST_REPEATED_VALUES = 200_000


def load_yaml(text: str) -> Any:
    """Raises UnreadableError with the line of the mistake. A repeated key is one, since it would lose a value."""
    events = yaml.parse(text, Loader=_LOADER)
    try:
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                value = _Builder(events).build(event, 0)
                if any(isinstance(later, yaml.NodeEvent) for later in events):
                    raise _mistake(None, Text("含有多份文档（---）", "it holds more than one document (---)"))
                return value
    except yaml.YAMLError as error:
        why = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise _mistake(getattr(error, "problem_mark", None), Text("语法有误（{why}）", "{why}").fill(why=why)) from None
    return None


def load_json_or_yaml(text: str) -> Any:
    """JSON may be indented with tabs, which YAML refuses. Its numbers stay as text too, to keep their digits."""
    try:
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_unrepeated)
    except (ValueError, RecursionError):
        return load_yaml(text)


def _unrepeated(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        raise ValueError("a repeated key, which the YAML reader will name")
    return mapping


class _Builder:
    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0
        self._repeated = 0

    def build(self, event: Any, depth: int) -> Any:
        before = self._values
        self._values += 1
        if type(event) is yaml.ScalarEvent:
            value: Any = event.value
        elif type(event) is yaml.AliasEvent:
            return self._repeat(event)
        elif depth > _DEEPEST:
            raise _mistake(event.start_mark, Text("嵌套过深", "it is nested too deeply"))
        elif type(event) is yaml.SequenceStartEvent:
            value = [self.build(member, depth + 1) for member in self._until(yaml.SequenceEndEvent)]
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _until(self, end: type) -> Iterator[Any]:
        while type(event := next(self._events)) is not end:
            yield event

    def _mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event in self._until(yaml.MappingEndEvent):
            key = self.build(event, depth)
            if not isinstance(key, str) or key in mapping:
                why = Text("键“{key}”重复或不是文字", "the key “{key}” is repeated, or is not text")
                raise _mistake(event.start_mark, why.fill(key=str(key)[:40]))
            mapping[key] = self.build(next(self._events), depth)
        return mapping

    def _repeat(self, alias: Any) -> Any:
        if alias.anchor not in self._anchors:
            raise _mistake(alias.start_mark, Text("别名没有定义", "the alias is not defined"))
        value, size = self._anchors[alias.anchor]
        self._values += size
        self._repeated += size
        if self._repeated > _MOST_REPEATED_VALUES:
            raise _mistake(alias.start_mark, Text("别名展开后过大", "its aliases stand for too much"))
        return value


def _mistake(mark: Any, why: Text) -> UnreadableError:
    where = (
        Text("YAML 第{line}行：", "YAML, line {line}: ").fill(line=mark.line + 1) if mark else Text("YAML：", "YAML: ")
    )
    return UnreadableError(where + why)
