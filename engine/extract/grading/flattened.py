"""Read the grading tables that a conversion left as running text. Only what their words make plain is taken."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import groupby, takewhile

from ...model.document import Cell, Table
from ...model.figure import Figure
from ..page_breaks import without_page_numbers
from ..source import Grid, Passage, Source
from .claims import Claim, Reading
from .results import fact_of
from .sentences import M_SCORE
from .summaries import value_of
from .topics import Context
from .wording import is_all, named, pattern, plain, says, spelt

_WIDEST_HEADER = 10
_LONGEST_CELL = 40
_MOST_WORDS = 600
_BY_MEDIUM = ("e", "potential", "level")


@dataclass(frozen=True, slots=True)
class _Word:
    text: str
    passage: Passage


@dataclass(slots=True)
class Flattened:
    """The tables that could be rebuilt, and the claims of those that need no rebuilding."""

    grids: list[Grid]
    claims: list[Claim]


def read_flattened(source: Source, contexts: list[Context]) -> Flattened:
    found = Flattened([], [])
    for words in _runs(source, contexts):
        reader, position = _Reader(words, contexts, found), 0
        while position < len(words):
            position = reader.read_at(position)
    return found


def _runs(source: Source, contexts: list[Context]) -> Iterator[list[_Word]]:
    """The words of each stretch of the risk chapter that has no real table in it."""
    for is_text, parts in groupby(
        source.parts, lambda part: isinstance(part, Passage) and contexts[part.index].in_risk
    ):
        passages = [part for part in parts if isinstance(part, Passage)] if is_text else []
        if any(says("raw_flattened", passage.text) for passage in passages):
            yield list(_words(passages))


def _words(passages: list[Passage]) -> Iterator[_Word]:
    for passage in passages:
        for text in pattern("raw_gap_in_cell").sub("", without_page_numbers(passage.text)).split():
            yield _Word(plain(text) if len(text) < 4 * _LONGEST_CELL else text, passage)


class _Reader:
    def __init__(self, words: list[_Word], contexts: list[Context], found: Flattened) -> None:
        self._words, self._contexts, self._found = words, contexts, found

    def read_at(self, start: int) -> int:
        """Read the table that shows itself at this word, if any, and return the next position to try."""
        text = self._words[start].text
        if len(text) > _LONGEST_CELL:
            return start + 1
        if is_all("medium_label", text):
            return max(self._media_down(start), self._media_across(start), start + 1)
        if text == "序号" or spelt("process_head", text) or spelt("receptor_head", text) == "name":
            return max(self._processes(start), self._receptors(start), start + 1)
        return start + 1

    def _texts(self, start: int, count: int) -> list[str]:
        return [word.text for word in self._words[max(start, 0) : max(start + count, 0)]]

    def _claim(self, reading: Reading, row: range) -> None:
        passage = self._words[row.start].passage
        where = replace(passage, text=" ".join(self._texts(row.start, len(row)))).place()
        self._found.claims.append(
            Claim.of(reading, self._contexts[passage.index].rank, passage.index, where, passage.doubt)
        )

    # The table that sums up each medium.

    def _values(self, start: int) -> list[tuple[str, str] | None]:
        texts = takewhile(lambda text: _result(text) or is_all("blank_cell", text), self._texts(start, _WIDEST_HEADER))
        return list(map(_result, texts))

    def _media_down(self, start: int) -> int:
        """A row for each medium. A kind of value that is missing from a row was merged, and is no one medium's."""
        rows: dict[str, tuple[range, dict[str, str]]] = {}
        position = start
        while (medium := _medium(self._texts(position, 1))) and medium not in rows:
            cells = self._values(position + 1)
            row = range(position, position + 1 + len(cells))
            rows[medium], position = (row, dict(filter(None, reversed(cells)))), row.stop
        header = "|".join(self._texts(start - _WIDEST_HEADER, _WIDEST_HEADER))
        shared = [kind for kind in _BY_MEDIUM if all(kind in values for _, values in rows.values())]
        if len(rows) < 2 or shared in ([], ["level"]) or not says("grading_table", header) or _is_of_existing(header):
            return start
        for medium, (row, values) in rows.items():
            for kind in shared:
                self._claim(Reading(fact_of(kind, medium), values[kind]), row)
        if len({values["p"] for _, values in rows.values() if "p" in values}) == 1:
            row, values = next(each for each in rows.values() if "p" in each[1])
            self._claim(Reading("hj169.p", values["p"]), row)
        return position

    def _media_across(self, start: int) -> int:
        """A column for each medium, and perhaps one for the whole."""
        media: list[str | None] = list(takewhile(bool, (_medium([text]) for text in self._texts(start, 3))))
        if len(set(media)) < 2:
            return start
        media += [None] * any(is_all("whole_project_label", text) for text in self._texts(start + len(media), 1))
        position = start + len(media)
        while len(values := self._values(position + 1)) == len(media):
            row = range(position, position + 1 + len(values))
            for medium, value in zip(media, values, strict=True):
                if value and value[0] in _BY_MEDIUM and (medium or value[0] != "e"):
                    self._claim(Reading(fact_of(value[0], medium), value[1]), row)
            position = row.stop
        return position

    # The M table and the list of sensitive targets.

    def _header(self, start: int, heads: str) -> list[str]:
        texts = self._texts(start, _WIDEST_HEADER)
        return list(takewhile(lambda text: spelt(heads, text) or is_all("other_head", text), texts))

    def _processes(self, start: int) -> int:
        header = self._header(start, "process_head")
        if len(header) < 3 or spelt("process_head", header[-1]) != "score" or not self._is_on_processes(start, header):
            return start
        first = start + len(header)
        body = list(takewhile(lambda text: not _is_total(text) and "。" not in text, self._texts(first, _MOST_WORDS)))
        label = first + len(body)
        rest = list(takewhile(lambda text: _is_total(text) or is_all("blank_cell", text), self._texts(label, 6)))
        total = self._texts(label + len(rest), 1)
        if not (rest and total and is_all("m_total_cell", total[0])) or any(
            says("numbered_caption", one) for one in body
        ):
            return start
        rows = [body[at : at + len(header)] for at in range(0, len(body), len(header))]
        if _are_numbered(header, rows) and all(row[-1].isdecimal() for row in rows):
            self._rebuild(start, [header, *rows, ["合计"] * (len(header) - 1) + total])
        else:
            self._claim(Reading(M_SCORE, Figure(Decimal(total[0]))), range(label, label + len(rest) + 1))
        return label + len(rest) + 1

    def _is_on_processes(self, start: int, header: list[str]) -> bool:
        words = "|".join([*self._texts(start - 3, 3), *header])
        return says("process_table", words) and not _is_of_existing(words)

    def _receptors(self, start: int) -> int:
        header = self._header(start, "receptor_head")
        roles = [spelt("receptor_head", text) for text in header]
        if not {"name", "distance", "people"} <= set(roles):
            return start
        rows, position = [header], start + len(header)
        while len(row := self._texts(position, len(header))) == len(header) and (
            row == header or all(is_all(f"{role}_cell", row[roles.index(role)]) for role in ("distance", "people"))
        ):
            rows.append(row)
            position += len(header)
        # Only a list that runs unbroken into its subtotals is known to be whole.
        following = "".join(self._texts(position, _WIDEST_HEADER))
        if len(rows) < 2 or not says("receptor_subtotal", following):
            return start
        self._rebuild(start, [*rows, ["小计", *[following] * (len(header) - 1)]])
        return position

    def _rebuild(self, start: int, rows: list[list[str]]) -> None:
        passage = self._words[start].passage
        at = passage.paragraph
        cells = [[Cell(text, at.page, at.anchor) for text in row] for row in rows]
        self._found.grids.append(
            Grid(Table(cells, at.page, at.line, by_ocr=at.by_ocr), passage.index, passage.section, None)
        )


def _result(text: str) -> tuple[str, str] | None:
    """A bare digit is the number of the next row, and no level."""
    return None if text.isdecimal() else value_of(text)


def _medium(texts: list[str]) -> str | None:
    return named("medium", texts[0])[0] if texts and is_all("medium_label", texts[0]) else None


def _is_total(text: str) -> bool:
    return is_all("m_total_label", text)


def _is_of_existing(words: str) -> bool:
    return says("existing", words) and not says("whole_site", words)


def _are_numbered(header: list[str], rows: list[list[str]]) -> bool:
    """Whether the words fall into full rows that count up from 1."""
    return header[0] == "序号" and all(
        len(row) == len(header) and row[0] == str(number) for number, row in enumerate(rows, 1)
    )
