"""Write to a terminal without letting a report's text act on it."""

from __future__ import annotations

import re
import sys
from typing import TYPE_CHECKING

# rich is imported when something is drawn, so that JSON output does not wait for it.
if TYPE_CHECKING:
    from rich.console import Console
    from rich.text import Text as Styled

# Control characters, which start terminal escapes, and the marks that reorder text.
_ACTIVE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def inert(text: str) -> str:
    """``text`` with each control character replaced by a visible mark. The result is also valid in XML."""
    return _ACTIVE.sub("\ufffd", text)


def styled(text: str, style: str = "") -> Styled:
    """Text for rich that is never read as markup or as an escape."""
    from rich.text import Text as Styled

    return Styled(inert(text), style=style)


def open_console(*, stderr: bool = False) -> Console:
    from rich.console import Console

    return Console(stderr=stderr, markup=False, highlight=False, emoji=False)


def write_data(text: str) -> None:
    """Write JSON or YAML to standard output as UTF-8, whatever the console's code page."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode("utf-8", "backslashreplace"))
    sys.stdout.buffer.flush()
