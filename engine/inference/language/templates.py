"""The prose of a rule, with values filled in."""

import re
from collections.abc import Callable, Mapping

from ...model.text import COMMA, Text
from .expressions import Bindings, Scope, refs_of

_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_ENGINE_PLACEHOLDERS = ("stated", "expected", "subject", "label")


class Template:
    """A message with ``{expression}`` placeholders. What is filled in is never read again, so it stays text."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self._text = text
        names = dict.fromkeys(_PLACEHOLDER.findall(text.zh + text.en))
        self._expressions = {n: scope.parse(n, lists=True) for n in names if n not in _ENGINE_PLACEHOLDERS}
        self.refs = refs_of(*self._expressions.values())

    def fill(self, bindings: Bindings, given: Mapping[str, Text]) -> Text:
        shown = dict(given) | {
            name: COMMA.join(map(expression.show, expression.members(bindings)))
            for name, expression in self._expressions.items()
        }
        return self.fill_with(lambda name: shown.get(name, Text.same("")))

    def fill_with(self, words_for: Callable[[str], Text]) -> Text:
        return Text(
            _PLACEHOLDER.sub(lambda name: words_for(name[1]).zh, self._text.zh),
            _PLACEHOLDER.sub(lambda name: words_for(name[1]).en, self._text.en),
        )
