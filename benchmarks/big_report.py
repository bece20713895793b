"""A made-up report of any length, as a Word file and as a PDF with the same content.

A section fills two pages: prose, and a ruled table of 25 rows and 6 columns. One section in ten is about stores and
risk, and so has to be laid out in a PDF. The middle of the report holds its Q table and conclusion.
"""

from __future__ import annotations

import io
import random
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

Rows = list[list[str]]
Part = str | Rows

Q = 0.35

_SENTENCES = (
    "第{n}号监测点位于厂界外{m}m处，连续监测7天，各因子均满足相应的环境质量标准。",
    "生产废水经调节、混凝和生化处理后接入园区管网，排放量约{m}m³/d。",
    "设备选用低噪声型号并加装减振基础，厂界昼间噪声贡献值不超过{n}dB(A)。",
    "施工期间定时洒水，物料堆场加盖篷布，运输车辆出场前冲洗轮胎。",
    "工艺废气由集气罩收集，经两级吸附后通过{n}m高排气筒排放，风量为{m}m³/h。",
    "一般工业固体废物分类收集后外售，生活垃圾由环卫部门每日清运。",
)
_RISK_SENTENCE = "库房按最大储存量设置围堰和导流沟，危险物质的临界量及风险潜势的判定见环境风险章节。"
_Q_TABLE = [
    ["序号", "危险物质名称", "CAS号", "最大存在总量/t", "临界量/t", "Q值"],
    ["1", "甲醇", "67-56-1", "2", "10", "0.2"],
    ["2", "甲苯", "108-88-3", "1", "10", "0.1"],
    ["3", "丙酮", "67-64-1", "0.5", "10", "0.05"],
    ["合计", "", "", "", "", str(Q)],
]
_RUN_STYLE = '<w:rPr><w:rFonts w:hint="eastAsia"/><w:sz w:val="21"/></w:rPr>'
_CHARACTERS_IN_RUN, _CHARACTERS_IN_LINE = 20, 42
_LEFT, _TOP, _BOTTOM, _LEADING, _COLUMN = 72, 770, 72, 20, 76


def parts(sections: int) -> Iterator[Part]:
    chance = random.Random(169)
    for section in range(1, sections + 1):
        if section == sections // 2:
            yield "环境风险评价"
            yield "本章依据《建设项目环境风险评价技术导则》（HJ 169-2018）编制。"
            yield f"表{section}-0 建设项目Q值确定表"
            yield _Q_TABLE
            yield f"本项目Q={Q}＜1，环境风险潜势为Ⅰ，评价工作等级为简单分析。"
        yield f"{section}.1 现状监测与影响分析"
        for _ in range(8):
            chosen = chance.choices(_SENTENCES, k=5)
            yield "".join(text.format(n=chance.randint(15, 60), m=chance.randint(100, 900)) for text in chosen)
        if section % 10 == 0:
            yield _RISK_SENTENCE
        yield f"表{section}-1 监测结果"
        readings = [[f"{row}#点位", *(f"{chance.uniform(0, 90):.2f}" for _ in range(5))] for row in range(1, 25)]
        yield [["点位", "第一次", "第二次", "第三次", "第四次", "平均值"], *readings]


def write_docx(path: Path, sections: int) -> None:
    import docx

    blank = io.BytesIO()
    docx.Document().save(blank)
    body = "".join(paragraph_xml(part) if isinstance(part, str) else table_xml(part) for part in parts(sections))
    with zipfile.ZipFile(blank) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"<w:body>", b"<w:body>" + body.encode()))


def paragraph_xml(text: str) -> str:
    pieces = (text[at : at + _CHARACTERS_IN_RUN] for at in range(0, len(text), _CHARACTERS_IN_RUN))
    runs = "".join(f'<w:r>{_RUN_STYLE}<w:t xml:space="preserve">{escape(piece)}</w:t></w:r>' for piece in pieces)
    return f'<w:p><w:pPr><w:jc w:val="both"/></w:pPr>{runs}</w:p>'


def table_xml(rows: Rows) -> str:
    cell = '<w:tc><w:tcPr><w:tcW w:w="1400" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>{}</w:tc>'
    grid = '<w:gridCol w:w="1400"/>' * len(rows[0])
    body = "".join(f"<w:tr>{''.join(cell.format(paragraph_xml(text)) for text in row)}</w:tr>" for row in rows)
    return f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>'


def write_pdf(path: Path, sections: int) -> None:
    from reportlab.pdfbase import cidfonts, pdfmetrics
    from reportlab.pdfgen.canvas import Canvas

    pdfmetrics.registerFont(cidfonts.UnicodeCIDFont("STSong-Light"))
    canvas = Canvas(str(path), initialFontName="STSong-Light", initialFontSize=10.5)
    y = _TOP
    for line in (line for part in parts(sections) for line in _lines(part)):
        if isinstance(line, str):
            canvas.drawString(_LEFT, y - 14, line.replace("³", "3"))
        else:
            _draw_row(canvas, line, y)
        y -= _LEADING
        if y < _BOTTOM:
            canvas.drawCentredString(297, 800, "某化工项目环境影响报告书")
            canvas.drawCentredString(297, 30, str(canvas.getPageNumber()))
            canvas.showPage()
            y = _TOP
    canvas.save()


def _lines(part: Part) -> list[str] | Rows:
    if isinstance(part, str):
        return [part[at : at + _CHARACTERS_IN_LINE] for at in range(0, len(part), _CHARACTERS_IN_LINE)]
    return part


def _draw_row(canvas: Any, row: list[str], y: int) -> None:
    for at, text in enumerate(row):
        canvas.rect(_LEFT + at * _COLUMN, y - _LEADING, _COLUMN, _LEADING)
        canvas.drawCentredString(_LEFT + (at + 0.5) * _COLUMN, y - 14, text)
