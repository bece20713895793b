"""Opening a file in PDFium, which ends the whole process if it is misused."""

from __future__ import annotations

import atexit
import ctypes
import threading
import weakref
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import cache
from typing import Any, BinaryIO

import pypdfium2

from ...model.errors import UnreadableError
from .. import causes
from .stand_in_font import Fonts

_LOCKED = (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY)
_SECONDS_FOR_ONE_PAGE = 60

_in_use = threading.Lock()  # PDFium must not be entered by two threads, even for different files
_exiting = threading.Event()


@contextmanager
def opened(stream: BinaryIO) -> Iterator[Any]:
    """A pypdfium2 document. Call ``leave_if_exiting`` between its pages."""
    with _in_use:
        leave_if_exiting()
        with _started().standing_in():
            try:
                file = pypdfium2.PdfDocument(_source(stream))
            except pypdfium2.PdfiumError as error:
                if error.err_code in _LOCKED:
                    raise UnreadableError(causes.ENCRYPTED) from error
                raise
            with closing(file):
                yield file


def by_address(function: Any, result: Any, *parameters: Any) -> Callable[..., Any]:
    """A function of PDFium's that takes and gives plain addresses, which is quicker when called for each character."""
    return ctypes.PYFUNCTYPE(result, *parameters)(ctypes.cast(function, ctypes.c_void_p).value or 0)


def leave_if_exiting() -> None:
    if _exiting.is_set():
        raise SystemExit


def _source(stream: BinaryIO) -> str | bytes:
    """Given the stream, PDFium would read it through a callback, where an error or Ctrl-C is lost and leaves junk."""
    path = getattr(stream, "name", None)
    return path if isinstance(path, str) and path.isprintable() and not path.startswith("~") else stream.read()


@cache
def _started() -> Fonts:
    fonts = Fonts()
    fonts.setup()
    # Exit handlers run last first. Ours must run before those that free the fonts and the open pages,
    # and the one for the pages is only registered with the first finaliser.
    weakref.finalize(fonts, int)
    atexit.register(_wait_for_reader)
    return fonts


def _wait_for_reader() -> None:
    """A daemon thread may still be reading when the program exits."""
    _exiting.set()
    if _in_use.acquire(timeout=_SECONDS_FOR_ONE_PAGE):
        _in_use.release()
