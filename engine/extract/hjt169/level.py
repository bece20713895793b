"""Read the level of the assessment, whether the area is sensitive, and the range."""

from ...model.dossier import Item
from ...model.figure import parse_figure
from ..grading.wording import clauses, plain
from ..source import Source
from .words import WORDS


def read_level(source: Source, report: Item) -> None:
    for sentence in source.sentences(WORDS.pattern("raw_level")):
        text, where, doubt = plain(sentence.text), sentence.place(), sentence.doubt
        if not WORDS.says("on_risk", text + (sentence.section or "")):
            continue
        for clause in clauses(text):
            if WORDS.says("aside", clause) or WORDS.says("other_element", clause):
                continue
            if level := WORDS.pattern("level").search(clause):
                report.state("hjt169.level", WORDS.first("numeral", level[1] or level[2]), where, doubt)
            if sensitive := WORDS.first("sensitive_area", clause):
                report.state("hjt169.sensitive_area", sensitive == "yes", where, doubt)
        if not WORDS.says("aside", text) and not WORDS.says("other_element", text.partition("范围")[0]):
            reach = WORDS.pattern("range").search(text)
            report.state("hjt169.range", parse_figure(reach[1] + reach[2]) if reach else None, where, doubt)
