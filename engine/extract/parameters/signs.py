"""Find the first place that shows something, such as a kind of prediction."""

import re
from collections.abc import Iterator, Sequence

from ...model.dossier import Item
from ...model.place import Place
from ..raw_text import table_text
from ..source import Passage, Source
from .lexicon import Lexicon


def state_signs(source: Source, report: Item, lexicon: Lexicon, cue: re.Pattern[str], facts: Sequence[str]) -> None:
    """State each of these flags where the pattern of its name is found. ``cue`` sees raw text, to keep this cheap."""
    for text, where in _cued(source, cue, lexicon):
        for fact in facts:
            if fact not in report.stated and lexicon.says(fact, text):
                report.state(fact, True, where)


def _cued(source: Source, cue: re.Pattern[str], lexicon: Lexicon) -> Iterator[tuple[str, Place]]:
    for part in source.parts:
        if isinstance(part, Passage):
            for sentence in part.sentences() if cue.search(part.text) else ():
                if cue.search(sentence.text):
                    yield lexicon.spell(sentence.text), sentence.place()
        elif cue.search(text := table_text(part)) and not lexicon.says("blank_form", text):
            yield lexicon.spell(text), part.place(0)
