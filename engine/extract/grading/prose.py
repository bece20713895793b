"""Read the grading claims of the running text."""

from collections.abc import Iterator
from dataclasses import replace

from ..source import Passage, Source
from .claims import Claim, Rank
from .sentences import read_sentence
from .topics import Context
from .wording import named, pattern, plain, says


def read_prose(source: Source, contexts: list[Context]) -> Iterator[Claim]:
    for passage in source.passages:
        context = contexts[passage.index]
        if says("raw_claim" if context.in_risk else "raw_claim_elsewhere", passage.text):
            yield from _read_passage(passage, context)


def _read_passage(passage: Passage, context: Context) -> Iterator[Claim]:
    rank = Rank.RISK_CHAPTER if context.in_risk else Rank.ELSEWHERE
    for sentence in passage.sentences():
        text = plain(sentence.text)
        if says("raw_claim", text) and not pattern("form_option").search(text):
            for reading in read_sentence(text, context):
                yield Claim.of(reading, rank, passage.index, sentence.place(), passage.doubt)
        if media := named("medium", text):
            context = replace(context, medium=media[0] if len(media) == 1 else None)
