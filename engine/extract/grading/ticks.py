"""Read the boxes of the self-check form (appendix K), whether it is still a table or has been flattened."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, groupby

from ...model.text import Text
from ..source import Passage
from .claims import Claim, Footing, Rank, Reading
from .sheet import Sheet
from .wording import entry, named, pattern, plain, says

_MARKS_MISREAD = Text(
    "自查表的勾选符号显示异常，所选项系推断", "the form's marks did not come out as boxes, so the choice is inferred"
)
_LABEL_LENGTH = 24


def ticks_in_table(sheet: Sheet) -> Iterator[Claim]:
    for row in range(len(sheet.texts)):
        cells = list(sheet.cells(row))
        for reading, position in _read([text for _, text in cells]):
            yield sheet.claim(reading, Rank.FORM, row, cells[position][0])


def ticks_in_prose(passages: Sequence[Passage]) -> Iterator[Claim]:
    """A flattened form may have one cell to a line, so lines with marks are joined, with the label before them."""
    marked = {number for number, passage in enumerate(passages) if says("raw_mark", passage.text)}
    near = sorted({number + step for number in marked for step in (-1, 0, 1)} & set(range(len(passages))))
    for _, run in groupby(enumerate(near), key=lambda pair: pair[1] - pair[0]):
        lines = [passages[number] for _, number in run]
        for reading, position in _read([plain(line.text) for line in lines]):
            line = lines[position]
            yield Claim.of(reading, Rank.FORM, line.index, line.place(), line.doubt)


def _read(cells: list[str]) -> Iterator[tuple[Reading, int]]:
    """Each choice, with the number of the cell that holds it."""
    text = "|".join(cells)
    if not says("mark", text):
        return
    ends = list(accumulate(len(cell) + 1 for cell in cells))
    for fact, values, boxes in _rows_of_boxes():
        for found in boxes.finditer(text):
            label = text[max(0, found.start() - _LABEL_LENGTH) : found.start()]
            before = pattern("marks_before").search(label)
            gaps = found.groups()[1::2]
            marks = [before[0], *gaps[:-1]] if before else list(gaps)
            subject = _subject(fact, label[: before.start()] if before else label)
            if subject and (choice := _chosen(marks)):
                number, is_plain = choice
                reading = Reading(subject, values[number])
                inferred = reading._replace(footing=Footing.LOOSE, doubt=_MARKS_MISREAD)
                yield reading if is_plain else inferred, bisect_right(ends, found.start(2 * number + 1))


@cache
def _rows_of_boxes() -> list[tuple[str, list[str], re.Pattern[str]]]:
    rows = []
    for fact, options in entry("options").items():
        for values in (list(options), list(reversed(options))):
            boxes = "".join(f"({options[value]})({pattern('marks').pattern})" for value in values)
            rows.append((fact, values, re.compile(boxes)))
    return rows


def _subject(fact: str, label: str) -> str | None:
    """The fact with its medium, where the label names one. An E means nothing without."""
    of_medium = pattern("option_of_medium").search(label) if fact in entry("by_medium") else None
    if of_medium:
        return f"{fact}.{named('medium', of_medium[0])[0]}"
    return None if fact == "hj169.e" else fact


def _chosen(marks: list[str]) -> tuple[int, bool] | None:
    """The one option whose mark differs from the rest, and whether that mark is plainly a tick."""
    ticked = [number for number, mark in enumerate(marks) if says("tick", mark)]
    if len(ticked) == 1:
        return ticked[0], True
    # A misread symbol font turns every empty box into a tick, or drops the ticked one.
    odd = [number for number, mark in enumerate(marks) if not (says("tick", mark) or says("empty_box", mark))]
    if len(odd) == 1 and len(ticked) in (0, len(marks) - 1):
        return odd[0], False
    return None
