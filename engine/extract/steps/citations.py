"""Record each way in which the document cites the standards that we know."""

from ...forms import Form
from ...model.notation import tidy
from ..survey import Survey


def read(form: Form, survey: Survey) -> None:
    words, report, known = form.words, survey.report, form.words.entry("numbers")
    seen: set[tuple[str | None, ...]] = set()
    for text, where, doubt in survey.source.mentions(words.compile(form.cue)):
        for citation in () if words.says("replaced", text) else words.pattern("citation").finditer(tidy(text)):
            title = "".join((citation["title"] or "").split()) or None
            code = citation["series"] + "/T" * bool(citation["recommended"]), citation["number"], citation["year"]
            is_new = (title, *code) not in seen and (title or code not in seen)
            if is_new and (citation["number"] in known or title in known.values()):
                item = report.add(form.item, " ".join(citation["code"].split()), where)
                item.state("document.cited_before", code in seen, where)
                for part, value in zip(("title", "series", "number", "year"), (title, *code), strict=True):
                    item.state(f"document.{part}", value, where, doubt)
                seen |= {code, (title, *code)}
    if seen and (mention := next(survey.source.mentions(words.pattern("raw_edition_2018")), None)):
        report.state("document.follows_2018", True, mention[1])
