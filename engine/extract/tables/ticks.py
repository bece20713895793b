"""The shape ``ticks``: rows of boxes, whether they are still in a table or have been flattened."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate, groupby

from ...forms import Form
from ...model.notation import plain
from ..candidates import Candidate, Certainty, Precedence
from ..source import Grid
from ..survey import Survey

_LABEL_LENGTH = 24


def read_ticks(form: Form, survey: Survey, within: Callable[[Grid], bool] = bool) -> None:
    for grid in (each for each in survey.source.grids if form.words.finds(form.cue, each.text) and within(each)):
        for row in range(len(grid.rows)):
            cells = list(grid.cells(row))
            for one, at in _read(form, [text for _, text in cells]):
                survey.offer(form, [one.at(grid.place(row, cells[at][0]), grid.doubt, Precedence.SELF_CHECK)])
    # A flattened form may have one cell to a line, so lines with marks are joined, with the label before them.
    passages = survey.source.passages
    marked = (number for number, passage in enumerate(passages) if form.words.says("box", passage.text))
    near = sorted({number + step for number in marked for step in (-1, 0, 1) if 0 <= number + step < len(passages)})
    for _, run in groupby(enumerate(near), key=lambda pair: pair[1] - pair[0]):
        lines = [passages[number] for _, number in run]
        found = _read(form, [plain(line.text) for line in lines])
        survey.offer(form, (one.at(lines[at].place(), lines[at].doubt, Precedence.SELF_CHECK) for one, at in found))


def _read(form: Form, cells: list[str]) -> Iterator[tuple[Candidate, int]]:
    """Each choice, with the number of the cell that holds it. A row of boxes is known by its options, in order."""
    text, words = "|".join(cells), form.words
    ends = list(accumulate(len(cell) + 1 for cell in cells))
    for fact, options in form.options.items() if words.says("mark", text) else ():
        for values in (list(options), list(reversed(options))):
            for found in words.compile(
                "".join(f"(?P<option{at}>{options[value]})(?P<marks{at}>{{marks}})" for at, value in enumerate(values))
            ).finditer(text):
                label = text[max(0, found.start() - _LABEL_LENGTH) : found.start()]
                before, gaps = words.search("marks_before", label), [found[f"marks{at}"] for at in range(len(values))]
                subject = _subject(form, fact, label[: before.start()] if before else label)
                if subject and (choice := _chosen(form, [before[0], *gaps[:-1]] if before else gaps)):
                    number, is_plain = choice
                    one = Candidate(subject, values[number])
                    inferred = one.at_best(Certainty.LOOSE).doubted(words.message("marks_misread"))
                    yield one if is_plain else inferred, bisect_right(ends, found.start(f"option{number}"))


def _subject(form: Form, fact: str, label: str) -> str | None:
    """The fact with the medium that the label names. One with ``{medium}`` needs it; one without may have none."""
    named = form.words.search("option_of_medium", label)
    medium = form.words.first("medium", named[0]) if named else None
    if "{medium}" in fact:
        return fact.format(medium=medium) if medium else None
    return None if medium and f"{fact}.{{medium}}" in form.options else fact


def _chosen(form: Form, marks: list[str]) -> tuple[int, bool] | None:
    """The one option whose mark differs from the rest, and whether that mark is plainly a tick."""
    ticked = [number for number, mark in enumerate(marks) if form.words.says("tick", mark)]
    if len(ticked) == 1:
        return ticked[0], True
    # A misread symbol font turns every empty box into a tick, or drops the ticked one.
    odd = [at for at, mark in enumerate(marks) if at not in ticked and not form.words.says("empty_box", mark)]
    return (odd[0], False) if len(odd) == 1 and len(ticked) in (0, len(marks) - 1) else None
