"""Small files of each format, built for the tests, and plain views of what was read from them."""

import io
import zipfile

import xlsxwriter
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import cidfonts, pdfmetrics
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph as Flowing
from reportlab.platypus import SimpleDocTemplate
from reportlab.platypus import Table as Drawn

from envrisk.model.document import Paragraph, Table, distinct
from envrisk.readers import read_bytes

STOCKS = [
    ["序号", "物质名称", "最大储存量/t", "临界量/t"],
    ["1", "甲醇", "2.5", "10"],
    ["2", "氨", "0.25", "5"],
    ["3", "废机油", "12", "2500"],
]
FONT = "STSong-Light"
pdfmetrics.registerFont(cidfonts.UnicodeCIDFont(FONT))

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
MATH = "http://schemas.openxmlformats.org/officeDocument/2006/math"


def tables(blocks):
    for block in blocks:
        if isinstance(block, Table):
            yield block
            for cell in distinct(cell for row in block.rows for cell in row):
                yield from tables(cell.blocks)


def grid(table):
    return [[cell.text for cell in row] for row in table.rows]


def grids(data, name="report", focus=None):
    return [grid(table) for table in tables(read_bytes(data, name, focus).blocks)]


def prose(data, name="report", focus=None):
    return [block.text for block in read_bytes(data, name, focus).blocks if isinstance(block, Paragraph)]


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def word_xml(body, prolog=""):
    return f'{prolog}<w:document xmlns:w="{WORD}" xmlns:m="{MATH}"><w:body>{body}</w:body></w:document>'


def word(body, prolog=""):
    return zipped({"word/document.xml": word_xml(body, prolog)})


def run(text, style=""):
    return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"


def para(*runs):
    return "<w:p>" + "".join(part if part.startswith("<") else run(part) for part in runs) + "</w:p>"


def word_cell(content, style=""):
    return f"<w:tc><w:tcPr>{style}</w:tcPr>{content if content.startswith('<') else para(content)}</w:tc>"


def word_table(rows):
    cells = ("".join(cell if cell.startswith("<w:tc>") else word_cell(cell) for cell in row) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in cells) + "</w:tbl>"


def workbook(fill):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        fill(book, book.add_worksheet("储存"))
    return data.getvalue()


def stock_workbook():
    return workbook(lambda _, sheet: [sheet.write_row(at, 0, row) for at, row in enumerate(STOCKS)])


RULINGS = {
    "grid": [("GRID", (0, 0), (-1, -1), 0.5, "black")],
    "open sides": [
        ("INNERGRID", (0, 0), (-1, -1), 0.5, "black"),
        ("LINEABOVE", (0, 0), (-1, 0), 1.5, "black"),
        ("LINEBELOW", (0, -1), (-1, -1), 1.5, "black"),
    ],
    "three lines": [
        ("LINEABOVE", (0, 0), (-1, 0), 1.5, "black"),
        ("LINEBELOW", (0, 0), (-1, 0), 0.5, "black"),
        ("LINEBELOW", (0, -1), (-1, -1), 1.5, "black"),
    ],
    "a line under each row": [("LINEABOVE", (0, 0), (-1, 0), 1, "black"), ("LINEBELOW", (0, 0), (-1, -1), 1, "black")],
}


def flowing(text, is_centred=False, indent=0):
    style = ParagraphStyle("", fontName=FONT, fontSize=10, leading=14, wordWrap="CJK", firstLineIndent=indent)
    style.alignment = int(is_centred)
    return Flowing(text, style)


def drawn(rows, ruling="grid", align="TOP", merged=(), repeat=0, widths=(40, 100, 90, 80)):
    cells = [[flowing(text, align == "MIDDLE") for text in row] for row in rows]
    style = [*RULINGS[ruling], ("VALIGN", (0, 0), (-1, -1), align), *(("SPAN", *span) for span in merged)]
    return Drawn(cells, widths, style=style, repeatRows=repeat)


def pdf(*story, on_page=lambda canvas, _: None, **options):
    data = io.BytesIO()
    parts = [flowing(part, indent=20) if isinstance(part, str) else part for part in story]
    SimpleDocTemplate(data, **options).build(parts, onFirstPage=on_page, onLaterPages=on_page)
    return data.getvalue()


def painted(*pages):
    data = io.BytesIO()
    canvas = Canvas(data, initialFontName=FONT, initialFontSize=10)
    for paint in pages:
        paint(canvas)
        canvas.showPage()
    canvas.save()
    return data.getvalue()
