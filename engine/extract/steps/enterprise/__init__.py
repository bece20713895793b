"""What an emergency plan or its risk assessment claims of the enterprise's grade, for air and for water."""

from ....forms import words_of
from ....model.notation import plain
from ...outline import Heading
from ...source import Grid, Passage
from ...survey import Survey
from ..stocks import stock_tables
from ..stocks.tables import HJ941

WORDS = words_of(HJ941)
GRADE, PENALISED = "hj941.grade", "hj941.penalised"
MEDIA = ("air", "water")
FOREIGN = "foreign"
# Stands for the medium of a Q that names none.
UNPLACED = "unplaced"


def media_of(survey: Survey) -> list[str | None]:
    """For each part, by its headings: air, water, None, or ``FOREIGN`` for another subject or site."""
    (sites, main), media, topics, last = survey.once(sites_of), [], dict[Heading | None, str | None](), None
    for part, heading, site in zip(survey.source.parts, survey.outline.headings, sites, strict=True):
        if heading and heading not in topics:
            own = FOREIGN if WORDS.says("foreign_heading", heading.text) else WORDS.only("medium", heading.text)
            # A heading without a number shows no depth, so it ends a medium only by what it says.
            goes_on = last != FOREIGN and heading.style in ("bare", "numeral")
            goes_on = goes_on and not WORDS.says("overall_heading", heading.text)
            topics[heading] = last = own or (last if goes_on else topics.get(heading.parent))
        captioned = WORDS.only("medium", part.title) if isinstance(part, Grid) else None
        media.append(FOREIGN if last == FOREIGN or site not in (None, main) else captioned or last)
    return media


def sites_of(survey: Survey) -> tuple[list[str | None], str | None]:
    """Where separate sites are graded apart, the site that each part is about, and the one with the greatest Q."""
    worked = [table for table in survey.once(stock_tables) if table.standard == HJ941 and table.is_worked]
    sites: list[str | None] = []
    for part in survey.source.parts:
        # A paragraph that names several is about none, and so is what follows.
        named = set(WORDS.findall("site", plain(part.text))) if worked[1:] and isinstance(part, Passage) else set()
        sites.append(named.pop() if len(named) == 1 else None if named or not sites else sites[-1])
    if len(graded := {sites[table.index] for table in worked}) < 2 or None in graded:
        return [None] * len(sites), None
    return sites, sites[max(worked, key=lambda table: table.size).index]
