"""Write out ``repeat``: facts and rules of the report, once more for each item of some kind."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...model.errors import PackError
from ...model.text import Text
from .schema import FactSpec, RepeatSpec

_NAME = re.compile(r"[A-Za-z_]\w*(?:\.\w+)+")


def repeated_facts(repeat: RepeatSpec, declared: Mapping[str, FactSpec]) -> Iterator[tuple[str, FactSpec]]:
    """A copy of each fact that is not declared already. Its findings go by the name of the original."""
    for original, copy in repeat.facts.items():
        fact = _found(original, declared)
        if copy not in declared:
            changes = {"of": repeat.each, "summary": False, "reported_as": fact.reported_as or original}
            yield copy, fact.model_copy(update=changes)


def repeated_rules(repeat: RepeatSpec, written: Mapping[str, dict[str, Any]]) -> Iterator[dict[str, Any]]:
    for original, code in repeat.rules.items():
        rule = _renamed(_found(original, written), repeat.facts)
        title = rule["title"] if isinstance(rule["title"], dict) else {"zh": rule["title"], "en": rule["title"]}
        yield rule | {"code": code, "title": {key: words + getattr(repeat.title, key) for key, words in title.items()}}


def _found(name: str, known: Mapping[str, Any]) -> Any:
    if name not in known:
        cause = Text("repeat 所列的 {name} 不在本规则包中", "`repeat` lists {name}, which is not in this pack")
        raise PackError(cause.fill(name=name))
    return known[name]


def _renamed(written: Any, names: Mapping[str, str]) -> Any:
    if isinstance(written, list):
        return [_renamed(member, names) for member in written]
    if isinstance(written, dict):
        return {_renamed(key, names): _renamed(member, names) for key, member in written.items()}
    return _NAME.sub(lambda name: names.get(name[0], name[0]), written) if isinstance(written, str) else written
