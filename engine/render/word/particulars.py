"""What both documents say about the file that they were made from."""

from pathlib import PureWindowsPath

from ...model.result import Result, Standard
from ...model.text import Text


def file_name(result: Result) -> Text:
    """Without its folders, which are the user's own business. A Windows path splits at either kind of slash."""
    return Text.same(PureWindowsPath(result.file).name)


def cited_title(standard: Standard) -> Text:
    if standard.citation in standard.title.zh:
        return standard.title
    return Text("{title}（{citation}）", "{title} ({citation})").fill(title=standard.title, citation=standard.citation)


def standards_applied(result: Result) -> Text:
    """A pack that adds to another is left out. Only one that grades bears the title of its standard."""
    names = {standard.name for standard in result.standards}
    return Text("、", "; ").join(
        Text(f"《{standard.title.zh}》（{standard.citation}）", f"{standard.citation}, {standard.title.en}")
        if standard.grade
        else Text.same(standard.citation)
        for standard in result.standards
        if standard.name.rpartition("-")[0] not in names
    )


def tool(result: Result) -> Text:
    rules = Text("（规则版本 {v}）", " (rules {v})").fill(v=result.rules_version) if result.rules_version else None
    return Text.same(f"envrisk {result.version}") + (rules or Text.same(""))
