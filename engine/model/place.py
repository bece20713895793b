"""Where in a report something stands."""

from pydantic import BaseModel, ConfigDict

from .text import Text


class Place(BaseModel):
    """``row`` and ``column`` count from 1, and ``row`` leaves out the header. ``anchor`` is as in ``document``.

    The last three say exactly what was read, and count from 0: ``part`` is the paragraph or table among
    ``Source.parts``, ``cell`` the row and column in that table as it is stored, and ``span`` the characters of the
    paragraph. A place from a facts file or an older result has none of them.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    page: int | None = None
    line: int | None = None
    section: str | None = None
    table: str | None = None
    row: int | None = None
    column: int | None = None
    quote: str | None = None
    anchor: str | None = None
    part: int | None = None
    cell: tuple[int, int] | None = None
    span: tuple[int, int] | None = None

    def describe(self) -> Text:
        """The place in a few words, without its quotation."""
        parts = [
            self.page and Text(f"第{self.page}页", f"page {self.page}"),
            (self.table or self.section) and Text.same(self.table or self.section or ""),
            self.row and Text(f"第{self.row}行", f"row {self.row}"),
            self.line and not self.row and Text(f"文件第{self.line}行", f"line {self.line}"),
        ]
        return Text("，", ", ").join(part for part in parts if isinstance(part, Text))
