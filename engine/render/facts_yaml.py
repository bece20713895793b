"""A facts file as a person would write it: one statement to a line, with each fact's label as a comment."""

from collections.abc import Iterator
from typing import Any

import yaml

from ..inference.language.vocabulary import Vocabulary
from ..model.dossier import REPORT
from ..model.facts_file import full_key
from ..model.text import Language, Text

_HEADING = Text(
    "# envrisk 事实文件。改正读错的值后，用 envrisk check 再检查本文件。同一事实的第一条为主要表述。",
    "# An envrisk facts file. Correct any misread value, then run envrisk check on it. A fact's first statement is its"
    " main one.",
)


class _TextDumper(yaml.SafeDumper):
    """Every scalar is read back as text, so 0.030 needs no quotation marks."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012


def _as_text(dumper: yaml.SafeDumper, value: object) -> yaml.ScalarNode:
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if text.isprintable() else '"')


for _kind in (str, int, bool):
    _TextDumper.add_representer(_kind, _as_text)


def facts_yaml(mapping: dict[str, Any], vocabulary: Vocabulary, language: Language) -> str:
    return "\n".join([_HEADING(language), *_lines(mapping, REPORT, vocabulary, language)]) + "\n"


def _lines(fields: dict[str, Any], kind: str, vocabulary: Vocabulary, language: Language) -> Iterator[str]:
    for key, content in fields.items():
        fact = vocabulary.facts.get(full_key(key, kind))
        label = fact.spec.label if fact else vocabulary.kinds[key].label if key in vocabulary.kinds else None
        comment = f"  # {label(language)}" if label else ""
        if not isinstance(content, list):
            yield f"{key}: {_inline(content)}{comment}"
            continue
        yield f"{key}:{comment}"
        for entry in content:
            is_item = key in vocabulary.kinds and fact is None and entry
            inner = _lines(entry, key, vocabulary, language) if is_item else [_inline(entry)]
            yield from (("    " if number else "  - ") + line for number, line in enumerate(inner))


def _inline(value: object) -> str:
    listed = yaml.dump(
        [value], Dumper=_TextDumper, default_flow_style=True, allow_unicode=True, sort_keys=False, width=2**30
    )
    return listed.strip()[1:-1]
