"""Write out the two shorthands of a pack, before its YAML is validated: ``for``, and slips used from a library."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

from ...model.errors import PackError
from ...model.text import Text

# Gives the entry of a library of slips by its name, or raises PackError.
FindSlip = Callable[[str], dict[str, Any]]

_BLANK = re.compile(r"<(\w+)>")
_LANGUAGES = ("zh", "en")
_MOST_COPIES = 50


def copies_of_rule(rule: dict[str, Any]) -> list[dict[str, Any]]:
    """One rule for each entry of ``for``, with that entry's code and any cases of its own."""
    if "for" not in rule:
        return [rule]
    entries = _entries(rule)
    if "code" in rule or not all("code" in entry for entry in entries):
        raise PackError(
            Text("code 应写在 for 的每一项中", "each entry of `for` needs its own `code`, and the rule none")
        )
    copies = []
    for entry in entries:
        copy = _filled(_without(rule, "for"), entry) | {"code": entry["code"]}
        shared, own = copy.get("cases", []), _filled(entry.get("cases", []), entry)
        if not (isinstance(shared, list) and isinstance(own, list)):
            raise PackError(Text("cases 应为列表", "`cases` must be a list"))
        copies.append(copy | {"cases": shared + own})
    return copies


def copies_of_fact(name: str, fact: Any) -> list[tuple[str, Any]]:
    if not (isinstance(fact, dict) and "for" in fact):
        return [(name, fact)]
    return [(_filled_words(name, entry, "en"), _filled(_without(fact, "for"), entry)) for entry in _entries(fact)]


def with_library_slips(rule: dict[str, Any], find_slip: FindSlip) -> dict[str, Any]:
    lists = (key for key in ("slips", "variants") if isinstance(rule.get(key), list))
    return rule | {key: [_from_library(entry, find_slip) for entry in rule[key]] for key in lists}


def _from_library(entry: Any, find_slip: FindSlip) -> Any:
    if isinstance(entry, str):
        entry = {"use": entry}
    if not (isinstance(entry, dict) and "use" in entry):
        return entry
    name, values = str(entry["use"]), entry.get("with", {})
    slip = find_slip(name)
    blanks = set(_BLANK.findall(repr(slip)))
    if not isinstance(values, dict) or values.keys() != blanks:
        cause = Text("{name} 的 with 应恰好给出：{blanks}", "`with` of {name} must give exactly: {blanks}")
        raise PackError(cause.fill(name=name, blanks=", ".join(sorted(blanks)) or "{}"))
    return {"name": name, **_filled(slip, values), **_without(entry, "use", "with")}


def _entries(written: dict[str, Any]) -> list[dict[str, Any]]:
    entries = written["for"]
    if not (isinstance(entries, list) and 0 < len(entries) <= _MOST_COPIES and all(type(e) is dict for e in entries)):
        cause = Text("for 应为 1 至 {most} 个映射组成的列表", "`for` must be a list of 1 to {most} mappings")
        raise PackError(cause.fill(most=_MOST_COPIES))
    blanks = set(_BLANK.findall(repr(_without(written, "for"))))
    for number, entry in enumerate(entries, 1):
        if lacking := sorted(blanks - entry.keys()):
            cause = Text("for 的第 {number} 项缺少 {name}", "entry {number} of `for` lacks {name}")
            raise PackError(cause.fill(number=number, name=lacking[0]))
    return entries


def _filled(written: Any, values: Mapping[str, Any]) -> Any:
    """``written`` with each ``<name>`` filled in. A blank that stands alone may take a list or a mapping."""
    if isinstance(written, list):
        return [_filled(member, values) for member in written]
    if _is_prose(written):
        return {language: _filled_words(written[language], values, language) for language in _LANGUAGES}
    if isinstance(written, dict):
        return {_filled_words(key, values, "en"): _filled(member, values) for key, member in written.items()}
    if (alone := _BLANK.fullmatch(written)) and alone[1] in values:
        return values[alone[1]]
    zh, en = (_filled_words(written, values, language) for language in _LANGUAGES)
    return zh if zh == en else {"zh": zh, "en": en}


def _filled_words(words: str, values: Mapping[str, Any], language: str) -> str:
    def value_of(blank: re.Match[str]) -> str:
        value = values.get(blank[1], blank[0])
        if not (isinstance(value, str) or _is_prose(value)):
            cause = Text("{blank} 是列表或映射，只能单独使用", "{blank} is a list or a mapping, so it must stand alone")
            raise PackError(cause.fill(blank=blank[0]))
        return value if isinstance(value, str) else str(value[language])

    return _BLANK.sub(value_of, words)


def _is_prose(value: Any) -> bool:
    return isinstance(value, dict) and value.keys() == set(_LANGUAGES) and all(type(v) is str for v in value.values())


def _without(mapping: dict[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in mapping.items() if key not in keys}
