"""Refuse a PDF whose streams unpack to more than PDFium, which sets no limit, should be given."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from .. import limits

_CHUNK = 1 << 20
_DICTIONARY = 1024
_DEFLATED_STREAM = re.compile(rb"stream\r?\n(?=[\x08\x18\x28\x38\x48\x58\x68\x78])")
# Reading text unpacks neither of these.
_NOT_UNPACKED = re.compile(rb"/Subtype\s*/Image|/Type\s*/EmbeddedFile")
_PAINTING = (b"Tj", b"TJ", b" Do", b" re", b" m\n", b" m\r", b" m ", b"q ", b"q\n", b"q\r")


def refuse_bombs(file: BinaryIO) -> None:
    total = 0
    for start, dictionary in list(_deflated_streams(file)):
        file.seek(start)
        pieces: Iterable[bytes] = iter(lambda: file.read(1 << 14), b"")
        for _ in range(min(max(dictionary.count(b"/Fl"), 1), 8)):
            pieces = _inflated(pieces)
        size = painted = 0
        for piece in pieces:
            size += len(piece)
            limits.STREAM_SIZE.enforce(size)
            if size > _CHUNK:
                painted += sum(map(piece.count, _PAINTING))
                limits.DRAWN_ON_PAGE.enforce(painted)
        total += size
        limits.ALL_STREAMS_SIZE.enforce(total)
    file.seek(0)


def _deflated_streams(file: BinaryIO) -> Iterator[tuple[int, bytes]]:
    """Where each starts, and the dictionary before it."""
    for offset in range(0, file.seek(0, 2), _CHUNK):
        start = file.seek(max(offset - _DICTIONARY, 0))
        chunk = file.read(offset - start + _CHUNK + 16)
        for found in _DEFLATED_STREAM.finditer(chunk, offset - start):
            dictionary = chunk[max(found.start() - _DICTIONARY, 0) : found.start()].rpartition(b" obj")[2]
            if start + found.start() < offset + _CHUNK and not _NOT_UNPACKED.search(dictionary):
                yield start + found.end(), dictionary


def _inflated(pieces: Iterable[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    for piece in pieces:
        while piece and not inflater.eof:
            try:
                yield inflater.decompress(piece, _CHUNK)
            except zlib.error:
                return  # encrypted or damaged, which is for PDFium to find out
            piece = inflater.unconsumed_tail
        if inflater.eof:
            return
