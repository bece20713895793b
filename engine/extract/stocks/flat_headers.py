"""Find the header of a flattened table among its words, and give each column its heading."""

import re
from collections.abc import Sequence

from .alignment import FIGURE_ROLES, shape_of
from .cells import plain
from .columns import STOCK_ROLES, role_of, scope_of
from .word_runs import LONGEST_HEADING, WIDEST_HEADER, Word
from .words import pattern

_PUNCTUATION = re.compile(r"[。;]|,(?!t$|吨$|kg$|[^()]*\))|:$|——")
_WORDS_UNDER_A_HEADER = 500
_PARTS_OF_A_STOCK = (*STOCK_ROLES, "volume", "density", "location")


def may_head(word: str) -> bool:
    text = plain(word)
    return len(text) <= LONGEST_HEADING and not _PUNCTUATION.search(text) and shape_of(word) not in ("figure", "blank")


def is_labelled_stock(word: str) -> bool:
    return pattern("cells", "labelled_stock").fullmatch(plain(word)) is not None


def header_extent(words: list[Word], cue: int, earliest: int) -> range | None:
    """The words of the header that ``words[cue]`` belongs to."""

    def role(position: int) -> str:
        return _role(words[position].text)

    if is_labelled_stock(words[cue].text):
        # The stocks are among the remarks, so the header is the nearest one above.
        above = range(cue, max(earliest, cue - _WORDS_UNDER_A_HEADER), -1)
        cue = next((position for position in above if plain(words[position].text) == "备注"), -1)
    if cue < 0 or _is_title(words, cue):
        return None
    start = stop = cue
    for position in range(cue - 1, max(earliest, cue - WIDEST_HEADER) - 1, -1):
        if not may_head(words[position].text) or _is_title(words, position) or role(start) == "serial":
            break
        if role(position) in ("serial", "name", "source", "section", "location") or words[position].text == "类别":
            start = position
    for position in range(cue + 1, min(cue + WIDEST_HEADER, len(words))):
        text = plain(words[position].text)
        if not may_head(text):
            is_first_serial = text == "1" and role(start) == "serial"
            stop = position - 1 if is_first_serial else stop
            break
        if pattern("flattened", "group").match(text):
            break
        is_heading = any(pattern("flattened", kind).search(text) for kind in ("heading", "period"))
        is_sum_of_parts = stop == position - 1 and role(stop) in STOCK_ROLES and _is_sum(text)
        if is_heading or is_sum_of_parts or role(position) in (*FIGURE_ROLES, "symbol", "cas", "basis"):
            stop = position
    return range(start, stop + 1)


def _is_title(words: list[Word], position: int) -> bool:
    """A title such as 物质风险与临界量 may read like a heading, but follows the table's number or comes before 序号."""
    text = plain(words[position].text)
    if pattern("flattened", "title").search(text):
        return True
    is_numbered = position > 0 and pattern("flattened", "table_number").fullmatch(plain(words[position - 1].text))
    is_first = position + 1 < len(words) and _role(words[position + 1].text) in ("serial", "name")
    return len(text) > 6 and bool(is_numbered or is_first) and pattern("flattened", "titling").search(text) is not None


def headings_of(words: Sequence[str]) -> list[str]:
    """One heading for each column, from words that may be parts of a heading or a second row of them."""
    half = len(words) // 2
    headings: list[str] = []
    # A list that is printed side by side with itself reads on as one list.
    for word in words[:half] if words[:half] == words[half:] else words:
        text, roles = plain(word), [_role(heading) for heading in headings]
        has_threshold = "threshold" in roles or "symbol" in roles
        if headings and _completes(headings[-1], text, roles):
            headings[-1] += word
        elif (
            headings
            and pattern("flattened", "aside").match(text)
            and (text != "Q" or "ratio" in roles or not has_threshold)
        ):
            # Units and symbols that follow the whole header are its second row, and belong to no one heading.
            headings[-1] += word if roles[-1] in (*STOCK_ROLES, "threshold", "usage") else ""
        elif not (roles[-1:] == ["ratio"] and pattern("flattened", "ratio_symbol").fullmatch(text)):
            headings.append(word)
    return _with_lower_row(headings)


def _role(heading: str) -> str:
    return role_of(plain(heading))


def _is_sum(heading: str) -> bool:
    return pattern("heading", "sum").match(plain(heading)) is not None


def _completes(heading: str, word: str, roles: list[str]) -> bool:
    if word == "名称":
        return roles[-1] == "name"
    is_second_threshold = roles[-1] == "threshold" and roles.count("threshold") > 1
    return bool(pattern("heading", "fragment").match(plain(heading))) or (
        is_second_threshold and pattern("flattened", "source_of").fullmatch(word) is not None
    )


def _with_lower_row(headings: list[str]) -> list[str]:
    """Put the second row of a header, which trails the first, under the headings that span it."""
    periods = [text for text in headings if pattern("flattened", "period").match(plain(text))]
    if periods and headings[-len(periods) :] == periods and any(scope_of(plain(text)) for text in periods):
        return _by_period(headings[: -len(periods)], periods) or headings
    roles = [_role(text) for text in headings]
    if "threshold" in roles:
        roles = ["ratio" if role == "symbol" else role for role in roles]
    if "ratio" not in roles:
        return headings
    end = roles.index("ratio") + 1 + (roles[roles.index("ratio") + 1 :][:1] in (["remark"], ["verdict"], ["basis"]))
    stocks, lower = [at for at in range(end) if roles[at] in STOCK_ROLES], headings[end:]
    if (
        len(stocks) != 1
        or len(lower) < 2
        or not all(_role(text) in _PARTS_OF_A_STOCK or _is_sum(text) for text in lower)
    ):
        return headings
    upper = headings[stocks[0]]
    return [*headings[: stocks[0]], *(f"{upper}\n{text}" for text in lower), *headings[stocks[0] + 1 : end]]


def _by_period(upper: list[str], lower: list[str]) -> list[str]:
    """Put 迁建前 and 迁建后 under the heading of use, and if they are repeated under that of stock too."""
    periods = list(dict.fromkeys(lower))
    spanning = [text for roles in (("usage", "amount"), STOCK_ROLES) for text in upper if _role(text) in roles]
    if not (spanning := spanning[: len(lower) // len(periods)]):
        return []
    return [each for text in upper for each in ([period + text for period in periods] if text in spanning else [text])]
