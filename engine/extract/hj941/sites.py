"""An enterprise with separate sites grades each apart. We follow the site with the greatest Q."""

from ...model.text import Text
from ..grading.wording import plain
from ..source import Passage, Source
from ..stocks import StockTable
from .outline import FOREIGN
from .words import WORDS

_ONE_SITE = Text(
    "文件对多个厂区分别分级。只复核了 Q 值最大的{site}的分级；其余厂区只核对了风险物质表",
    "The file grades several sites. Only the grading of {site}, whose Q is the greatest, was followed; "
    "of the others, only the tables of substances were checked",
)


def set_other_sites_apart(
    source: Source, tables: list[StockTable], media: list[str | None]
) -> tuple[list[StockTable], Text | None]:
    """Make the parts about other sites ``FOREIGN`` in ``media``. Gives their tables, and what to tell the reader."""
    if len(tables) < 2:
        return [], None
    sites = _sites_of(source)
    worked = [table for table in tables if table.is_worked]
    if len({sites[table.index] for table in worked}) < 2 or not all(sites[table.index] for table in worked):
        return [], None
    main = sites[max(worked, key=lambda table: table.size).index]
    for index, site in enumerate(sites):
        if site not in (None, main):
            media[index] = FOREIGN
    return [table for table in tables if sites[table.index] != main], _ONE_SITE.fill(site=main or "")


def _sites_of(source: Source) -> list[str | None]:
    """For each part, the site last named. A paragraph that names several is about none, and so is what follows."""
    sites: list[str | None] = []
    for part in source.parts:
        named = set(WORDS.pattern("site").findall(plain(part.text))) if isinstance(part, Passage) else set()
        sites.append(named.pop() if len(named) == 1 else None if named or not sites else sites[-1])
    return sites
