"""The values of a workbook's visible sheets, from calamine.

A damaged .xls can make calamine abort its process, so this file also runs as a script, from standard input to a
pickle on standard output. That is why it imports nothing of ours.
"""

import io
import pickle
import sys
from typing import Any, BinaryIO

import python_calamine as calamine

Corner = tuple[int, int]
# The name, the number of slots, the rows of values, and the corners of each merged range.
Sheet = tuple[str, int, list[list[Any]], list[tuple[Corner, Corner]]]


def sheets_of(stream: BinaryIO, most_slots: int) -> list[Sheet] | None:
    """None if the workbook has a password. Past ``most_slots`` in all, sheets come without their values."""
    try:
        workbook = calamine.CalamineWorkbook.from_filelike(stream)
    except calamine.PasswordError:
        return None
    sheets: list[Sheet] = []
    for about in workbook.sheets_metadata:
        if about.typ == calamine.SheetTypeEnum.WorkSheet and about.visible == calamine.SheetVisibleEnum.Visible:
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            slots = (last_row + 1) * (last_column + 1)
            most_slots -= slots
            values = sheet.to_python(skip_empty_area=False) if most_slots >= 0 else []
            sheets.append((about.name, slots, values, sheet.merged_cell_ranges or []))
    return sheets


if __name__ == "__main__":
    pickle.dump(sheets_of(io.BytesIO(sys.stdin.buffer.read()), int(sys.argv[1])), sys.stdout.buffer)
