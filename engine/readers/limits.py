"""How much a file may ask of us. Each limit lies well above real reports; docs/formats.md lists them."""

from dataclasses import dataclass

from ..model.errors import UnreadableError
from ..model.text import Text

MEGABYTE = 1024 * 1024

_EXCEEDED = Text(
    "{what}超过上限（{most}{unit}），请拆分文件或只提交环境风险章节",
    "{what} is over the limit of {most}{unit}; split the file, or submit the risk chapter alone",
)


@dataclass(frozen=True, slots=True)
class Limit:
    most: int
    what: Text
    in_bytes: bool = False

    def enforce(self, amount: int) -> None:
        if amount > self.most:
            most, unit = (self.most // MEGABYTE, " MB") if self.in_bytes else (self.most, "")
            raise UnreadableError(_EXCEEDED.fill(what=self.what, most=f"{most:,}", unit=unit))


FILE_SIZE = Limit(1024 * MEGABYTE, Text("文件大小", "the size of the file"), in_bytes=True)
TEXT_SIZE = Limit(64 * MEGABYTE, Text("文本文件大小", "the size of the text file"), in_bytes=True)
UNPACKED_SIZE = Limit(300 * MEGABYTE, Text("解压后的正文大小", "the unpacked size of the text"), in_bytes=True)
ARCHIVE_MEMBERS = Limit(50_000, Text("文件内的部件数", "the number of parts in the file"))
TAGS = Limit(20_000_000, Text("标记数量", "the number of markup tags"))
TAGS_IN_BLOCK = Limit(
    5_000_000, Text("单个表格或段落的标记数量", "the number of markup tags in one table or paragraph")
)
PIECES = Limit(1_000_000, Text("段落、行或单元格的数量", "the number of paragraphs, lines or cells"))
GRID_SLOTS = Limit(5_000_000, Text("表格的行数与列数之积", "the number of rows times columns in the tables"))
COLUMNS = Limit(1_000, Text("表格列数", "the number of columns in a table"))
NESTING = Limit(20, Text("表格嵌套层数", "the depth of nested tables"))
FIELD_NESTING = Limit(100, Text("域的嵌套层数", "the depth of nested fields"))
EMBEDDED = Limit(200, Text("嵌入的文档和工作簿数量", "the number of embedded documents and workbooks"))
EMBEDDING = Limit(3, Text("文档的嵌入层数", "the depth of documents within documents"))
PAGES = Limit(5_000, Text("页数", "the number of pages"))
CHARACTERS = Limit(10_000_000, Text("PDF 的字数", "the number of characters in the PDF"))
CHARACTERS_ON_PAGE = Limit(100_000, Text("单页字数", "the number of characters on one page"))
DRAWN_ON_PAGE = Limit(1_500_000, Text("单页的图形和文字对象数", "the number of things drawn on one page"))
STREAM_SIZE = Limit(48 * MEGABYTE, Text("单页内容解压后的大小", "the unpacked size of one page"), in_bytes=True)
ALL_STREAMS_SIZE = Limit(1024 * MEGABYTE, Text("各页内容解压后的大小", "the unpacked size of the pages"), in_bytes=True)

CONVERSION_SECONDS = 180
XLS_SECONDS = 8
