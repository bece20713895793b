"""Fields and automatic numbers. What is expected follows ECMA-376 part 1, 17.9 and 17.16."""

from xml.sax.saxutils import quoteattr

import pytest

from envrisk.model.errors import UnreadableError
from envrisk.readers.docx import body
from tests.readers.files import grids, para, prose, run, word_table
from tests.readers.office import document

BEGIN, SEPARATE, END = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))


def code(text):
    return text if text.startswith("<") else f"<w:r><w:instrText>{text}</w:instrText></w:r>"


def field(*codes, result=None):
    return BEGIN + "".join(map(code, codes)) + ("" if result is None else SEPARATE + result) + END


def simple(instruction, result=""):
    return f"<w:fldSimple w:instr={quoteattr(instruction)}>{result}</w:fldSimple>"


FIELDS = {
    "nested in the code": ([field("IF ", field("REF n", result=run("30")), " = 0 1 4", result=run("4"))], "4"),
    "a simple one in the code": ([field("= ", simple("REF n", run("30")), "/10", result=run("3"))], "3"),
    "nested in the result": ([field("HYPERLINK x", result=run("表") + field("REF n", result=run("2")))], "表2"),
    "a nested result that is code": ([field(r"eq \o\ac(○,", field("SEQ n", result=code("4")), ")")], "(4)"),
    "never closed": ([BEGIN, code("REF n"), "储罐"], "储罐"),
    "never opened": (["储罐", SEPARATE, END], "储罐"),
    "an overprinted tick": ([simple(r"EQ \o\ac(□,√)"), "P4"], "☑P4"),
    "a symbol": (["Q", field(r'SYMBOL 163 \f "Symbol" \s 12'), "10"], "Q≤10"),
    "a symbol in hexadecimal": ([field(r"symbol 0xFE \f Wingdings"), "P4"], "☑P4"),
    "a control character": (["Q", field("SYMBOL 11")], "Q"),
    "an exponent": (["5×10", field(r"eq \s\up5(-6)")], "5×10⁻⁶"),
    "an index": ([field(r"eq H\s\do3(2)S")], "H2S"),
    "a fraction": ([field(r"eq \f(3,10)")], "3/10"),
    "a Roman numeral": (["潜势为", field(r"= 3 \* ROMAN \* MERGEFORMAT")], "潜势为III"),
    "a stored result is not repeated": ([field(r"= 2 \* GB3", result=run("②"))], "②"),
}


@pytest.mark.parametrize(("runs", "text"), FIELDS.values(), ids=FIELDS)
def test_a_field_shows_its_result_alone(runs, text):
    assert prose(document(para(*runs) + para("下一段"))) == [text, "下一段"]


def test_fields_do_not_nest_without_end():
    with pytest.raises(UnreadableError, match="nested fields"):
        prose(document(para(BEGIN * 101)))


def level(depth, pattern, form="decimal", start=1, more=""):
    return (
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="{start}"/><w:numFmt w:val="{form}"/>{more}'
        f'<w:lvlText w:val="{pattern}"/></w:lvl>'
    )


def instance(number, definition, overrides=""):
    return f'<w:num w:numId="{number}"><w:abstractNumId w:val="{definition}"/>{overrides}</w:num>'


def definition(number, *levels):
    return f'<w:abstractNum w:abstractNumId="{number}">{"".join(levels)}</w:abstractNum>{instance(number, number)}'


NUMBERING = "".join(
    [
        definition(
            1,
            level(0, "第%1章", "chineseCountingThousand", start=11),
            level(1, "%1.%2", more='<w:pStyle w:val="h2"/><w:isLgl/>'),
            level(8, "表%1-%9", more='<w:lvlRestart w:val="1"/><w:isLgl/>'),
        ),
        definition(2, level(0, "（%1）"), level(1, "%2", "decimalEnclosedCircleChinese")),
        instance(3, 2),
        instance(4, 2, '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>'),
        definition(5, level(0, "-", "bullet")),
        definition(6, level(0, "%1")),
    ]
)
STYLES = "".join(
    f'<w:style w:type="paragraph" w:styleId="h{depth}"><w:name w:val="heading {depth}"/>'
    '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
    for depth in (1, 2)
)


def heading(depth, text, more=""):
    return para(f'<w:pPr><w:pStyle w:val="h{depth}"/>{more}</w:pPr>', text)


def item(number, text, depth=0, more=""):
    return para(f'<w:pPr><w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{number}"/></w:numPr>{more}</w:pPr>', text)


def read(*paragraphs):
    return prose(document("".join(paragraphs), STYLES, NUMBERING))


@pytest.mark.parametrize("chunk", [1 << 16, 100])
def test_headings_and_captions_are_counted_by_their_list(monkeypatch, chunk):
    monkeypatch.setattr(body, "_CHUNK", chunk)
    shown = [
        (heading(1, "概述", '<w:numPr><w:numId w:val="0"/></w:numPr>'), "概述"),
        (heading(1, "风险"), "第十一章 风险"),
        (heading(2, "调查"), "11.1 调查"),
        (item(1, "物质", 8), "表11-1 物质"),
        (heading(2, "初判"), "11.2 初判"),
        (item(1, "比值", 8), "表11-2 比值"),
        (heading(1, "结论"), "第十二章 结论"),
        (heading(2, "建议"), "12.1 建议"),
        (item(1, "汇总", 8), "表12-1 汇总"),
    ]
    assert read(*(paragraph for paragraph, _ in shown)) == [text for _, text in shown]


def test_lists_of_one_definition_count_on_unless_restarted():
    items = [item(2, "甲"), item(2, "乙", 1), item(3, "丙"), item(4, "丁"), item(4, "戊"), item(5, "己"), item(9, "庚")]
    assert read(*items) == ["（1） 甲", "① 乙", "（2） 丙", "（1） 丁", "（2） 戊", "己", "庚"]


def test_a_deleted_item_is_not_counted():
    deleted = item(2, "<w:del><w:r><w:delText>乙</w:delText></w:r></w:del>", more="<w:rPr><w:del/></w:rPr>")
    assert read(item(2, "甲"), deleted, item(2, "丙")) == ["（1） 甲", "（2） 丙"]


def test_a_cell_takes_a_number_only_as_its_serial_number():
    rows = [[item(6, ""), item(2, "氨"), item(2, "4")], [item(6, ""), "苯", "9"]]
    assert grids(document(word_table(rows), STYLES, NUMBERING)) == [[["1", "氨", "4"], ["2", "苯", "9"]]]


@pytest.mark.parametrize("written", [field, simple])
def test_a_caption_without_stored_results_is_worked_out(written):
    caption = para("表", written(r"STYLEREF 1 \s"), "-", written(r"SEQ 表 \* ARABIC \s 1"), " 物质")
    figure = para("图", written("SEQ 图"))
    texts = read(heading(1, "风险"), caption, figure, heading(2, "初判"), caption, heading(1, "结论"), caption, figure)
    captions = [text for text in texts if text[0] in "表图"]
    assert captions == ["表11-1 物质", "图1", "表11-2 物质", "表12-1 物质", "图2"]


def test_a_sequence_goes_on_from_a_stored_result_and_obeys_its_switches():
    fields = [field("SEQ 表", result=run("6")), *(field(f"SEQ 表 {each}") for each in ("", r"\c", r"\h", "", r"\r 2"))]
    assert read(*(para("表", each) for each in fields)) == ["表6", "表7", "表7", "表", "表9", "表2"]
