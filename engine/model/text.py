"""Prose that a user reads, held in Chinese and in English."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from pydantic_core import core_schema

Language = Literal["zh", "en"]


@dataclass(frozen=True, slots=True)
class Text:
    """One message in both languages.

    In a pydantic model it is read from ``{zh, en}`` or from a plain string. It is written as ``{zh, en}``, or as one
    string when the serialisation context names a ``language``.
    """

    zh: str
    en: str

    @classmethod
    def same(cls, words: str) -> Text:
        """Words that need no translation, such as a number or a quotation."""
        return cls(words, words)

    def __call__(self, language: Language) -> str:
        return self.zh if language == "zh" else self.en

    def __add__(self, other: Text) -> Text:
        return Text(self.zh + other.zh, self.en + other.en)

    def fill(self, **values: object) -> Text:
        """Fill ``{placeholders}`` in one of our own messages. A value that is a Text goes in by language."""

        def filled(language: Language) -> str:
            return self(language).format(**{k: v(language) if isinstance(v, Text) else v for k, v in values.items()})

        return Text(filled("zh"), filled("en"))

    def join(self, parts: Iterable[Text]) -> Text:
        listed = list(parts)
        return Text(self.zh.join(part.zh for part in listed), self.en.join(part.en for part in listed))

    @classmethod
    def __get_pydantic_core_schema__(cls, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(
            _read, serialization=core_schema.plain_serializer_function_ser_schema(_write, info_arg=True)
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, _schema: Any, _handler: Any) -> dict[str, Any]:
        return {"type": "string"}


COMMA = Text("、", ", ")
SEMICOLON = Text("；", "; ")
SPACE = Text("", " ")


def _read(value: object) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        return Text.same(value)
    if isinstance(value, dict) and value.keys() == {"zh", "en"} and all(isinstance(v, str) for v in value.values()):
        return Text(**value)
    raise ValueError("应为 {zh: …, en: …} / expected {zh: …, en: …}")


def _write(text: Text, info: core_schema.SerializationInfo[Any]) -> str | dict[str, str]:
    language = (info.context or {}).get("language")
    return text(language) if language else {"zh": text.zh, "en": text.en}
