"""Tell what a column holds from its heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...forms import COMMON, Form
from ...model.text import Text
from ..cells import bare
from ..labelled.lexicon import unit_in
from ..source import LONGEST_HEADING

OTHER = "other"
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


@dataclass(frozen=True, slots=True)
class Column:
    """``role`` is a key of the form's ``columns``, or ``OTHER``. ``slots`` are its columns of the grid.

    ``levels`` are its headings from the top down, each with its own role. ``doubt`` says that the role was inferred.
    """

    heading: str
    role: str
    slots: tuple[int, ...]
    unit: str = ""
    scope: str | None = None
    levels: tuple[tuple[str, str], ...] = ()
    doubt: Text | None = None


@lru_cache(maxsize=8192)
def role_of(form: Form, written: str) -> str:
    """The first column of the form whose pattern is found in the heading, less its brackets and its unit."""
    if len(heading := bare(written)) > LONGEST_HEADING:
        return OTHER
    name = COMMON.without("heading_aside", _BRACKETS.sub("", heading)) or heading.strip("()")
    return next((role for role, slot in form.columns.items() if form.words.finds(slot.heading, name)), OTHER)


def unit_of(heading: str) -> str:
    """The unit that a heading names, less any "per year" after a mass or a volume."""
    if found := COMMON.search("heading_unit", heading):
        return found[1] + (found[2] or "")
    return "" if COMMON.says("ends_in_symbol", heading) else unit_in(heading) or ""


def scope_of(words: str) -> str | None:
    """Whose figures these are: the whole site's, the existing plant's or the project's."""
    return COMMON.first("scope", words)


def read_column(form: Form, headings: Sequence[str], slots: tuple[int, ...]) -> Column:
    """``headings`` are the cells above the column, from the top down."""
    levels = tuple((text, role_of(form, text)) for text in dict.fromkeys(map(bare, headings)) if text)
    heading = "".join(text for text, _ in levels)
    role = levels[-1][1] if levels and levels[-1][1] != OTHER else role_of(form, heading)
    unit = next(filter(None, (unit_of(text) for text, _ in reversed(levels))), "")
    return Column(heading, role, slots, unit, scope_of(heading), levels)


def having(columns: Sequence[Column], *roles: str) -> list[Column]:
    return [column for column in columns if column.role in roles]


def lacking(groups: Sequence[Sequence[str]], columns: Sequence[Column]) -> list[str]:
    """The first role of each group of which the columns have none."""
    return [roles[0] for roles in groups if not having(columns, *roles)]


def halves(columns: list[Column]) -> list[list[Column]]:
    """The two halves of a long list that is printed side by side with itself, else the one whole."""
    headings = [column.heading for column in columns]
    for shared in (0, 1):
        middle = (len(columns) + shared) // 2
        if headings[shared:middle] == headings[middle:] and having(columns[middle:], "name"):
            return [columns[:middle], columns[:shared] + columns[middle:]]
    return [columns]
