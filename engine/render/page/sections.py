"""The page, and each of its sections."""

from dataclasses import dataclass
from pathlib import PureWindowsPath

from markupsafe import Markup

from ...model.result import Finding, Result
from ...model.text import Language
from ..graph import summary_steps
from ..plots import chart_svg
from .exhibits import drivers_of, headlines_of, matrices_of, worked_steps
from .marks import LEGEND, marks_of
from .picture import findings_left_out, pictures_of
from .quotes import split_quote
from .templating import fill, stylesheet


@dataclass(frozen=True)
class Sections:
    """In the order of the page. Each is one element with its own heading, or is empty if it has nothing to show."""

    verdict: Markup
    picture: Markup
    findings: Markup
    unread_tables: Markup
    not_checked: Markup
    comparison: Markup
    drivers: Markup
    matrices: Markup
    charts: Markup
    working: Markup
    tables: Markup


def result_page(result: Result, language: Language) -> str:
    """A whole document, which runs no script and loads nothing."""
    sections = vars(result_sections(result, language)).values()
    # The page is passed on to others, who have no use for the folders of this machine. Either slash ends a folder.
    file_name = PureWindowsPath(result.file).name or result.file
    page = fill("page", language, result=result, file_name=file_name, sections=sections, style=Markup(stylesheet()))
    return f"{page}\n"


def result_sections(result: Result, language: Language) -> Sections:
    marks, worked = marks_of(result), worked_steps(result)

    def section(name: str, **values: object) -> Markup:
        return fill(name, language, result=result, marks=marks, **values)

    pictures = pictures_of(result, marks, language)
    cards = [finding_card(finding, language, number) for number, finding in enumerate(result.findings, 1)]
    return Sections(
        verdict=section("verdict", headlines=headlines_of(result)),
        picture=section("picture", pictures=pictures, legend=LEGEND, elsewhere=findings_left_out(result, pictures)),
        findings=section("findings", cards=cards),
        unread_tables=section("unread_tables"),
        not_checked=section("not_checked"),
        comparison=section("comparison", steps=summary_steps(result)),
        drivers=section("drivers", drivers=drivers_of(result), steps=worked),
        matrices=section("matrices", matrices=matrices_of(result)),
        charts=section("charts", drawings=[Markup(chart_svg(chart, language)) for chart in result.charts]),
        working=section("working", steps=worked),
        tables=section("tables"),
    )


def finding_card(finding: Finding, language: Language, number: int | None = None) -> Markup:
    """The finding beside its quoted source. The picture and the tables link to it as ``#finding-`` and its id."""
    return fill("finding", language, finding=finding, number=number, split_quote=split_quote)
