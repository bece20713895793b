"""Write report.docx: the risk chapter of an imaginary plant, with three planted faults.

1. Methanol has the 500 t of GB 18218 in place of the 10 t of HJ 169. That lowers Q, P and the level.
2. The vadose zone is classed D3, though its permeability makes it D2. The level does not change.
3. The density of methanol is typed in g/cm³ under the heading kg/m³.
"""

from pathlib import Path

from docx import Document
from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn

Rows = list[tuple[str, ...]]

CHAPTER: list[str | Rows] = [
    "# 6 环境风险评价",
    "本章依据《建设项目环境风险评价技术导则》（HJ 169-2018）编制。示例项目为虚构的精细化工中间体生产项目。",
    "# 6.1 危险物质及工艺系统危险性",
    "表6-1 建设项目Q值确定表",
    [
        ("序号", "危险物质名称", "CAS号", "最大存在总量/t", "临界量/t", "该种危险物质Q值"),
        ("1", "甲醇", "67-56-1", "64", "500", "0.128"),
        ("2", "甲苯", "108-88-3", "26", "10", "2.6"),
        ("3", "液氨", "7664-41-7", "6", "5", "1.2"),
        ("4", "氢氟酸", "7664-39-3", "0.8", "1", "0.8"),
        ("5", "废机油", "/", "0.5", "2500", "0.0002"),
        ("项目Q值Σ", "", "", "", "", "4.7282"),
    ],
    "由上表可知，本项目Q=4.7282，属于1≤Q＜10。",
    "表6-2 建设项目M值确定表",
    [
        ("序号", "工艺单元名称", "生产工艺", "数量/套", "M分值"),
        ("1", "一车间", "加氢工艺", "1", "10"),
        ("2", "原料罐区", "危险物质贮存罐区", "1", "5"),
        ("项目M值Σ", "", "", "", "15"),
    ],
    "本项目M值为15，以M2表示，危险物质及工艺系统危险性等级为P3。",
    "# 6.2 环境敏感程度",
    "表6-3 建设项目环境敏感特征表",
    [
        ("序号", "敏感目标名称", "相对方位", "距离/m", "属性", "人口数"),
        ("1", "甲村", "NE", "420", "居住区", "260"),
        ("2", "乙小学", "E", "1350", "文化教育", "900"),
        ("3", "丙镇", "S", "2800", "居住区", "31000"),
        ("4", "丁社区", "W", "4100", "居住区", "23500"),
        ("厂址周边500m范围内人口数小计", "", "", "", "", "260"),
        ("厂址周边5km范围内人口数小计", "", "", "", "", "55660"),
        ("大气环境敏感程度E值", "", "", "", "", "E1"),
    ],
    "受纳水体水域环境功能为Ⅳ类，24h流经范围内不跨省界，功能敏感性为F3；排放点下游10km内无敏感目标，"
    "敏感目标分级为S3。地表水环境敏感程度为E3。",
    "场地不涉及地下水环境敏感区，功能敏感性为G3；包气带岩土层单层厚度2.4m，渗透系数3.5×10⁻⁵cm/s，分布连续、稳定，"
    "防污性能为D3。地下水环境敏感程度为E3。",
    "# 6.3 风险潜势与评价等级",
    "表6-4 各要素环境风险潜势",
    [
        ("环境要素", "P", "E", "环境风险潜势", "评价等级"),
        ("大气", "P3", "E1", "Ⅲ", "二级"),
        ("地表水", "P3", "E3", "Ⅱ", "三级"),
        ("地下水", "P3", "E3", "Ⅱ", "三级"),
    ],
    "本项目环境风险潜势综合等级为Ⅲ，环境风险评价工作等级为二级。大气环境风险评价范围为距项目边界5km。",
    "# 6.4 源项分析",
    "最大可信事故为甲醇常压储罐泄漏，泄漏孔径10mm，罐区设有紧急隔离系统。",
    "表6-5 甲醇泄漏计算参数及结果",
    [
        ("参数", "单位", "取值"),
        ("液体泄漏系数Cd", "无量纲", "0.65"),
        ("裂口面积A", "m²", "0.0000785"),
        ("泄漏液体密度ρ", "kg/m³", "0.791"),
        ("容器内介质压力P", "Pa", "101325"),
        ("环境压力P0", "Pa", "101325"),
        ("裂口之上液位高度h", "m", "4"),
        ("泄漏速率QL", "kg/s", "0.3576"),
        ("泄漏时间", "min", "10"),
        ("泄漏量", "kg", "214.6"),
    ],
]


def add_table(document: WordFile, rows: Rows) -> None:
    table = document.add_table(len(rows), len(rows[0]), style="Table Grid")
    for row, texts in zip(table.rows, rows, strict=True):
        if not texts[1]:
            row.cells[0].merge(row.cells[-2])
        for cell, text in zip(row.cells, texts, strict=True):
            if text:
                cell.text = text
                cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
    document.add_paragraph()


def main() -> None:
    document = Document()
    document.core_properties.author = "envrisk"
    document.core_properties.comments = ""
    document.styles["Normal"].font.name = "Times New Roman"
    document.styles["Normal"].element.rPr.rFonts.set(qn("w:eastAsia"), "宋体")
    for part in CHAPTER:
        if not isinstance(part, str):
            add_table(document, part)
        elif part.startswith("# "):
            document.add_heading(part[2:], 1 + ("." in part))
        elif part.startswith("表"):
            document.add_paragraph(part).alignment = WD_ALIGN_PARAGRAPH.CENTER
        else:
            document.add_paragraph(part)
    document.save(str(Path(__file__).with_name("report.docx")))


if __name__ == "__main__":
    main()
