"""Find the header of a flattened table among its words, and give each column its heading."""

from collections.abc import Sequence

from ...forms import COMMON, Slot
from ..cells import bare
from .alignment import shape_of
from .columns import scope_of
from .headers import HeaderReader
from .word_runs import LONGEST_HEADING, WIDEST_HEADER, Word

_WORDS_UNDER_A_HEADER = 500


def may_head(word: str) -> bool:
    is_prose = len(text := bare(word)) > LONGEST_HEADING or COMMON.says("punctuation", text)
    return not is_prose and shape_of(word) not in ("figure", "blank")


def header_extent(reader: HeaderReader, words: list[Word], cue: int, earliest: int) -> range | None:
    """The words of the header that ``words[cue]`` belongs to."""
    form = reader.form

    def role(position: int) -> str:
        return reader.role(words[position].text)

    def is_title(position: int) -> bool:
        """物质风险与临界量 may read like a heading, but follows the table's number or comes before 序号."""
        is_numbered = position > 0 and COMMON.is_all("table_number", bare(words[position - 1].text))
        is_first = position + 1 < len(words) and role(position + 1) in ("serial", "name")
        return COMMON.says("flat_titling" if is_numbered or is_first else "flat_title", bare(words[position].text))

    if COMMON.is_all("labelled_stock_cell", bare(words[cue].text)):
        # The figures are among the remarks, so the header is the nearest one above.
        above = range(cue, max(earliest, cue - _WORDS_UNDER_A_HEADER), -1)
        cue = next((position for position in above if COMMON.is_all("remarks", bare(words[position].text))), -1)
    if cue < 0 or is_title(cue):
        return None
    start = stop = cue
    for position in range(cue - 1, max(earliest, cue - WIDEST_HEADER) - 1, -1):
        if not may_head(words[position].text) or is_title(position) or role(start) == "serial":
            break
        is_first = form.columns.get(role(position), Slot()).stands == "first"
        if is_first or COMMON.is_all("flat_first", words[position].text):
            start = position
    for position in range(cue + 1, min(cue + WIDEST_HEADER, len(words))):
        text, slot = bare(words[position].text), form.columns.get(role(position), Slot())
        if not may_head(text) or COMMON.says("flat_group", text):
            return range(start, position if text == "1" and role(start) == "serial" else stop + 1)
        is_sum_of_parts = stop == position - 1 and role(stop) in form.quotient.of and COMMON.says("sum_heading", text)
        if slot.figure or slot.stands == "last" or is_sum_of_parts or COMMON.says("flat_heading", text):
            stop = position
    return range(start, stop + 1)


def headings_of(reader: HeaderReader, words: Sequence[str]) -> list[str]:
    """One heading for each column, from words that may be parts of a heading or a second row of them."""
    half, quotient = len(words) // 2, reader.form.quotient
    headings: list[str] = []
    # A list that is printed side by side with itself reads on as one list.
    for word in words[:half] if words[:half] == words[half:] else words:
        text, roles = bare(word), list(map(reader.role, headings))
        is_result = text == "Q" and quotient.gives not in roles and (quotient.by in roles or "symbol" in roles)
        if headings and _completes(headings[-1], text, roles):
            headings[-1] += word
        elif headings and COMMON.says("flat_aside", text) and not is_result:
            # Units and symbols that follow the whole header are its second row, and belong to no one heading.
            headings[-1] += word if roles[-1] in (*quotient.of, quotient.by, "usage", "distance") else ""
        elif not (roles[-1:] == [quotient.gives] and COMMON.is_all("ratio_symbol", text)):
            headings.append(word)
    return _by_period(reader, headings) or _with_lower_row(reader, headings)


def _completes(heading: str, word: str, roles: list[str]) -> bool:
    if COMMON.is_all("flat_name", word):
        return roles[-1] == "name"
    is_repeated = roles.count(roles[-1]) > 1
    return COMMON.says("flat_fragment", bare(heading)) or (is_repeated and COMMON.is_all("flat_source", word))


def _with_lower_row(reader: HeaderReader, headings: list[str]) -> list[str]:
    """Put the second row of a header, which trails the first, under the heading that spans it."""
    quotient, roles = reader.form.quotient, list(map(reader.role, headings))
    results = (quotient.gives, "symbol") if quotient.by in roles else (quotient.gives,)
    end = next((at + 1 for at, role in enumerate(roles) if role in results), len(roles))
    end += roles[end : end + 1] in (["remark"], ["verdict"], ["basis"])
    spanning, lower = [at for at, role in enumerate(roles[:end]) if role in quotient.of], headings[end:]
    parts = (*quotient.of, "volume", "density", "location")
    are_parts = all(reader.role(text) in parts or COMMON.says("sum_heading", bare(text)) for text in lower)
    if len(spanning) != 1 or len(lower) < 2 or not are_parts:
        return headings
    (at,) = spanning
    return [*headings[:at], *(f"{headings[at]}\n{text}" for text in lower), *headings[at + 1 : end]]


def _by_period(reader: HeaderReader, headings: list[str]) -> list[str]:
    """Put a trailing 迁建前 and 迁建后 under the heading of use, and if they are repeated under that of stock too."""
    lower = [text for text in headings if COMMON.says("flat_period", bare(text))]
    if not lower or headings[-len(lower) :] != lower or not any(scope_of(bare(text)) for text in lower):
        return []
    upper, periods = headings[: -len(lower)], list(dict.fromkeys(lower))
    spanning = [text for roles in COMMON.entry("roles_by_period") for text in upper if reader.role(text) in roles]
    if not (spanning := spanning[: len(lower) // len(periods)]):
        return headings
    return [each for text in upper for each in ([period + text for period in periods] if text in spanning else [text])]
