"""Read the grading claims of the running text."""

from collections.abc import Iterator
from dataclasses import replace

from ..source import Passage, Source
from .claims import Claim
from .sentences import claimed, read_sentence
from .settings import read_settings
from .topics import Context
from .wording import is_all, named, plain, says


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


def _read_results(passage: Passage, context: Context) -> Iterator[Claim]:
    for sentence in passage.sentences():
        text = plain(sentence.text)
        if says("raw_claim", text) and not says("form_option", text) and not is_all("stray_cell", text):
            for reading in read_sentence(text, context):
                yield Claim.of(reading, context.rank, passage.index, sentence.place(), passage.doubt)
        if media := named("medium", text):
            context = replace(context, medium=media[0] if len(media) == 1 else None)


def _read_settings(passage: Passage, context: Context, graded: set[str]) -> Iterator[Claim]:
    sentences = (plain(sentence.text) for sentence in passage.sentences())
    text = "。".join(claimed(sentence, context).rstrip("。") for sentence in sentences)
    for reading in read_settings(text, graded):
        yield Claim.of(reading, context.rank, passage.index, passage.place(), passage.doubt)
