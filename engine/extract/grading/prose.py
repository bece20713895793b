"""Read the grading claims of the running text."""

from collections.abc import Iterator
from dataclasses import replace

from ..source import Passage, Source
from .claims import Claim
from .sentences import claimed, read_sentence
from .settings import read_settings
from .topics import Context
from .wording import is_all, named, pattern, plain, says

_FEWEST_CELLS = 6


def read_prose(source: Source, contexts: list[Context]) -> Iterator[Claim]:
    for passage in source.passages:
        context = contexts[passage.index]
        claims = []
        if says("raw_claim" if context.in_risk else "raw_claim_elsewhere", passage.text):
            claims = list(_read_results(passage, context))
        yield from claims
        graded = {claim.fact for claim in claims}
        if (context.in_risk or graded) and says("raw_setting", passage.text):
            yield from _read_settings(passage, context, graded)


def _sentences(passage: Passage) -> Iterator[Passage]:
    """A flattened table has no full stop, so it must be parted from the sentence after it."""
    for sentence in passage.sentences():
        if sentence.text.count(" ") < _FEWEST_CELLS:
            yield sentence
        else:
            yield from (replace(sentence, text=text) for text in pattern("raw_fresh_start").split(sentence.text))


def _read_results(passage: Passage, context: Context) -> Iterator[Claim]:
    for sentence in _sentences(passage):
        text = plain(sentence.text)
        if says("raw_claim", text) and not says("form_option", text) and not is_all("stray_cell", text):
            for reading in read_sentence(text, context):
                yield Claim.of(reading, context.rank, passage.index, sentence.place(), passage.doubt)
        if media := named("medium", text):
            context = replace(context, medium=media[0] if len(media) == 1 else None)


def _read_settings(passage: Passage, context: Context, graded: set[str]) -> Iterator[Claim]:
    sentences = (plain(sentence.text) for sentence in _sentences(passage))
    text = "。".join(claimed(sentence, context).rstrip("。") for sentence in sentences)
    for reading in read_settings(text, graded):
        yield Claim.of(reading, context.rank, passage.index, passage.place(), passage.doubt)
