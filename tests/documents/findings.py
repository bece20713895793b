"""A result with one finding, at places that a test chooses."""

from envrisk.model.result import Finding, Result
from envrisk.model.text import Text


def found_at(*places, subject=None):
    words = Text.same("有误")
    finding = Finding(
        id="f", rule="R", severity="error", fact="x", subject=subject, clause="1", title=words, message=words,
        where=next(iter(places), None), also_at=list(places[1:]),
    )  # fmt: skip
    return Result(file="report.docx", verdict="inconsistent", findings=[finding])
