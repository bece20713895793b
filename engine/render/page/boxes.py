"""What each box of the picture says, and how much room that takes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...inference.language.vocabulary import with_unit
from ...model.derivation import Step
from ...model.figure import show_number
from ...model.text import Language, Text
from .. import words
from ..console import inert
from .chains import Link
from .lettering import fitted, width_of
from .marks import TROUBLED, Mark

_NARROWEST, _PADDING = 84, 7
_FONT_SIZES = {"label": 12, "value": 14, "stated": 12}
_LINE_SPACING = 1.28

# A text with its style, and the most lines that it may take.
_Saying = tuple[str, Text, int]


@dataclass(frozen=True)
class Line:
    style: str
    words: str

    @property
    def size(self) -> int:
        return _FONT_SIZES[self.style]


@dataclass(frozen=True)
class Box:
    """``title`` says in full what the lines may have cut short."""

    title: str
    lines: list[Line]
    mark: Mark

    @property
    def width(self) -> int:
        return max(_NARROWEST, *(round(width_of(line.words, line.size)) + 2 * _PADDING for line in self.lines))

    @property
    def height(self) -> int:
        return round(sum(line.size for line in self.lines) * _LINE_SPACING) + 2 * _PADDING

    def baselines(self, height: int) -> Iterator[tuple[Line, float]]:
        """Where each line stands when the box is stretched to the ``height`` of its row."""
        top = (height - self.height) / 2 + _PADDING
        for line in self.lines:
            yield line, round(top + line.size, 1)
            top += line.size * _LINE_SPACING


def box_for(link: Link, marks: Mapping[str, Mark], language: Language, widest: int, *, named: bool) -> Box:
    """A box that is not ``named`` leaves out the item that it is about."""
    mark = marks[link.id] if link.step else _folded_mark(link, marks)
    sayings = _about_step(link.step, mark, named) if link.step else _about_folded(link)
    said = [(style, inert(text(language)), most_lines) for style, text, most_lines in sayings]
    lines = [
        Line(style, line)
        for style, text, most_lines in said
        for line in fitted(text, _FONT_SIZES[style], widest - 2 * _PADDING, most_lines)
    ]
    return Box("\n".join(filter(None, [*(text for _, text, _ in said), mark.meaning(language)])), lines, mark)


def _about_step(step: Step, mark: Mark, named: bool) -> Iterator[_Saying]:
    if step.subject and named:
        yield "label", Text.same(step.subject), 2
    yield "label", step.label, 3
    # A faulty input still holds the report's value, which is not to be shown as ours.
    if step.corrected is not None:
        yield "value", Text.same(with_unit(show_number(step.corrected), step.unit)), 3
    elif not (step.origin == "stated" and mark.findings):
        yield "value", step.shown, 3
    if step.stated_shown and mark.outcome in (*TROUBLED, "unknown"):
        yield "stated", Text("报告为 {stated}", "stated {stated}").fill(stated=step.stated_shown), 2
    elif step.standing == "supposed" or mark.outcome == "assumed":
        yield "stated", words.ORIGINS[step.origin], 2


def _about_folded(link: Link) -> Iterator[_Saying]:
    yield "label", Text("其余 {n} 项", "{n} more").fill(n=len(link.folded)), 1
    if link.in_question:
        yield "stated", Text("其中 {n} 项有问题", "{n} in question").fill(n=link.in_question), 2


def _folded_mark(link: Link, marks: Mapping[str, Mark]) -> Mark:
    outcomes = {marks[name].outcome for name in link.folded}
    return Mark(next((each for each in TROUBLED if each in outcomes), "plain"), {})
