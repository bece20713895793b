"""Wrap Chinese prose. rich breaks only at spaces, which leaves a line half empty before each long run of characters."""

import re

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, RenderResult
from rich.measure import Measurement
from rich.text import Text as Styled

from ..console import styled

# What stays on one line: a word or one character, with the punctuation that clings to either end of it.
_UNBROKEN = re.compile(r"[（“《]*(?:[^\s\u3400-\u9fff（“《，。、；：）”》]+|\S)[，。、；：）”》]*\s*")


class Prose:
    def __init__(self, text: Styled | str, style: str = "") -> None:
        self._text = styled(text, style) if isinstance(text, str) else text

    def __rich_measure__(self, console: Console, options: ConsoleOptions) -> Measurement:
        return Measurement(2, cell_len(self._text.plain))

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        breaks, used = [], 0
        for piece in _UNBROKEN.finditer(self._text.plain):
            if used and used + cell_len(piece[0].rstrip()) > options.max_width:
                breaks.append(piece.start())
                used = 0
            used += cell_len(piece[0])
        for line in self._text.divide(breaks):
            line.rstrip()
            yield line
