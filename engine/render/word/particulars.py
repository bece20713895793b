"""What both documents say about the file that they were made from."""

from pathlib import PureWindowsPath

from ...model.result import Result
from ...model.text import SEMICOLON, Text


def file_name(result: Result) -> Text:
    """Without its folders, which are the user's own business. A Windows path splits at either kind of slash."""
    return Text.same(PureWindowsPath(result.file).name)


def standards_applied(result: Result) -> Text:
    """Several packs may share a standard; the first has its title."""
    titles: dict[str, Text] = {}
    for standard in result.standards:
        titles.setdefault(standard.citation, standard.title)
    cited = Text("《{title}》（{citation}）", "{citation}, {title}")
    return SEMICOLON.join(cited.fill(title=title, citation=citation) for citation, title in titles.items())


def tool(result: Result) -> Text:
    rules = Text("（规则版本 {v}）", " (rules {v})").fill(v=result.rules_version) if result.rules_version else None
    return Text.same(f"envrisk {result.version}") + (rules or Text.same(""))
