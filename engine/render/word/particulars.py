"""What both documents say about the file that they were made from."""

from pathlib import PureWindowsPath

from ...model.result import Result
from ...model.text import Text


def file_name(result: Result) -> Text:
    """Without its folders, which are the user's own business. A Windows path splits at either kind of slash."""
    return Text.same(PureWindowsPath(result.file).name)


def standards_applied(result: Result) -> Text:
    """Only a pack that grades bears its standard's title. One that adds to another is left out."""
    names = {standard.name for standard in result.standards}
    cited = [
        Text(f"《{standard.title.zh}》（{standard.citation}）", f"{standard.citation}, {standard.title.en}")
        if standard.grade
        else Text(f"{standard.citation}〔{standard.title.zh}〕", f"{standard.citation} [{standard.title.en}]")
        for standard in result.standards
        if standard.name.rpartition("-")[0] not in names
    ]
    return Text("、", "; ").join(cited)


def tool(result: Result) -> Text:
    rules = Text("（规则版本 {v}）", " (rules {v})").fill(v=result.rules_version) if result.rules_version else None
    return Text.same(f"envrisk {result.version}") + (rules or Text.same(""))
