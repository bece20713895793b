"""A Word file reads as its page looks. What is expected follows ECMA-376 part 1, chapter 17, and part 3."""

import pytest

from envrisk.readers import read_bytes
from envrisk.readers.docx import body
from envrisk.readers.docx.names import STRICT_WORD
from tests.readers.files import grids, para, prose, run, word_cell, word_table
from tests.readers.office import document

HIDDEN, STRUCK, RAISED = "<w:vanish/>", "<w:strike/>", '<w:vertAlign w:val="superscript"/>'
BEGINS, CONTINUES = '<w:vMerge w:val="restart"/>', "<w:vMerge/>"


def style(name, properties, kind="character", parent=""):
    based = f'<w:basedOn w:val="{parent}"/>' * bool(parent)
    return f'<w:style w:type="{kind}" w:styleId="{name}">{based}<w:rPr>{properties}</w:rPr></w:style>'


STYLES = "".join(
    [
        style("hidden", HIDDEN),
        style("heir", "<w:b/>", parent="hidden"),
        style("shown", '<w:vanish w:val="0"/>', parent="hidden"),
        style("struck", STRUCK),
        style("raised", RAISED),
        style("greek", '<w:rFonts w:ascii="Symbol"/>'),
        style("loop", "", parent="loop"),
        style("draft", HIDDEN, "paragraph"),
    ]
)
IN_DRAFT = '<w:pPr><w:pStyle w:val="draft"/></w:pPr>'


def styled(text, name, direct=""):
    return run(text, f'<w:rStyle w:val="{name}"/>{direct}')


def lifted(text, height, size=""):
    return run(text, f'<w:position w:val="{height}"/>' + f'<w:sz w:val="{size}"/>' * bool(size))


def alternatives(requires, choice, fallback):
    return (
        f'<mc:AlternateContent><mc:Choice Requires="{requires}">{choice}</mc:Choice>'
        f"<mc:Fallback>{fallback}</mc:Fallback></mc:AlternateContent>"
    )


def emoji(character):
    extension = f'<w16se:symEx w16se:char="{ord(character):X}"/>'
    return f"<w:r>{alternatives('w16se', extension, f'<w:t>{character}</w:t>')}</w:r>"


PARAGRAPHS = {
    "struck out": ([run("12", STRUCK), "7"], "7"),
    "struck out twice": ([run("12", "<w:dstrike/>"), "7"], "7"),
    "struck out by a style": ([styled("12", "struck"), "7"], "7"),
    "strike switched off": ([run("7", '<w:strike w:val="0"/><w:dstrike w:val="false"/>')], "7"),
    "formerly struck out": ([run("7", f"<w:rPrChange><w:rPr>{STRUCK}</w:rPr></w:rPrChange>")], "7"),
    "only the paragraph's end struck out": ([f"<w:pPr><w:rPr>{STRUCK}</w:rPr></w:pPr>", "7"], "7"),
    "hidden by an inherited style": (["三级", styled("待核", "heir")], "三级"),
    "shown again by a derived style": (["三级", styled("评价", "shown")], "三级评价"),
    "shown directly against the style": (["三级", styled("评价", "hidden", '<w:vanish w:val="0"/>')], "三级评价"),
    "hidden by the paragraph's style": ([IN_DRAFT, "待核", run("三级", '<w:vanish w:val="0"/>')], "三级"),
    "hidden by both styles, which cancel": ([IN_DRAFT, "待核", styled("三级", "hidden")], "三级"),
    "a style based on itself": ([styled("三级", "loop")], "三级"),
    "raised by a style": (["10", styled("3", "raised")], "10³"),
    "raised by both": (["10", styled("0.5", "raised", RAISED)], "10^(0.5)"),
    "lowered directly against the style": (["10", styled("3", "raised", '<w:vertAlign w:val="baseline"/>')], "103"),
    "lifted and small": (["6×10", lifted("-", 8, 12), lifted("5", 8, 12)], "6×10⁻⁵"),
    "lifted in points": (["6×10", lifted("5", "4pt")], "6×10⁵"),
    "a whole line lifted": ([lifted("10", 8), lifted("5", 8)], "105"),
    "nudged": (["10", lifted("5", 2, 12)], "105"),
    "a figure aligned with a formula": (["Q=", lifted("0.35", 10)], "Q=0.35"),
    "a symbol font by a style": (["40", styled("m", "greek"), "m"], "40μm"),
    "a text font against the style": (["40", styled("m", "greek", '<w:rFonts w:ascii="Arial"/>'), "m"], "40mm"),
    "a tick of Word 2016": ([emoji("☑"), "P4"], "☑P4"),
    "a circled number of Word 2016": ([emoji("②"), "储罐"], "②储罐"),
    "an unknown extension": ([alternatives("w14 new", "<new:thing/>", run("储罐"))], "储罐"),
    "a known extension": ([alternatives("w14", run("储罐"), run("请升级"))], "储罐"),
    "a note's own mark": (['<w:r><w:t>8</w:t><w:footnoteReference w:customMarkFollows="1"/><w:t>2</w:t></w:r>'], "8"),
    "a note's automatic mark": (['<w:r><w:t>8</w:t><w:footnoteReference w:id="1"/><w:t>吨</w:t></w:r>'], "8吨"),
}


@pytest.mark.parametrize(("runs", "text"), PARAGRAPHS.values(), ids=PARAGRAPHS)
def test_a_paragraph_reads_as_it_looks(runs, text):
    assert prose(document(para(*runs), STYLES)) == [text]


def test_the_styles_of_a_strict_file_are_read():
    content = para("三级", styled("评价", "shown"), styled("待核", "hidden"))
    assert prose(document(content, STYLES, namespace=STRICT_WORD)) == ["三级评价"]


def test_alternatives_between_blocks_are_read_once():
    content = para("前") + alternatives("w14", para("中") + word_table([["氨", "2"]]), para("中")) + para("后")
    assert (prose(document(content)), grids(document(content))) == (["前", "中", "后"], [[["氨", "2"]]])


def test_a_page_may_end_among_struck_out_words():
    content = para("一", f"<w:r><w:rPr>{STRUCK}</w:rPr><w:lastRenderedPageBreak/><w:t>删</w:t></w:r>") + para("二")
    assert [(each.text, each.page) for each in read_bytes(document(content), "a").blocks] == [("一", 1), ("二", 2)]


@pytest.mark.parametrize("chunk", [1 << 16, 50, 70])
def test_a_deleted_paragraph_end_is_joined_across_a_bookmark(monkeypatch, chunk):
    monkeypatch.setattr(body, "_CHUNK", chunk)
    content = para("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", "Q=0.") + '<w:bookmarkEnd w:id="1"/>' * 3 + para("24")
    assert prose(document(content * 5)) == ["Q=0.24"] * 5


def with_row_marked(rows, at, mark):
    before, *each = word_table(rows).split("<w:tr>")
    each[at] = f"<w:trPr>{mark}</w:trPr>{each[at]}"
    return document("<w:tr>".join([before, *each]))


@pytest.mark.parametrize(("mark", "look"), [("<w:hidden/>", HIDDEN), ("", HIDDEN), ("", STRUCK)])
def test_a_row_that_is_hidden_or_struck_out_is_no_row(mark, look):
    rows = [["氨", "2"], [para(run("苯", look)), para(run("9", look))], ["", ""]]
    assert grids(with_row_marked(rows, 1, mark)) == [[["氨", "2"], ["", ""]]]


def test_a_merge_that_never_began_leaves_the_cell_its_own_text():
    rows = [["氨", "5"], ["机油", word_cell("2500", CONTINUES)], ["柴油", word_cell("", CONTINUES)]]
    assert grids(document(word_table(rows))) == [[["氨", "5"], ["机油", "2500"], ["柴油", "2500"]]]


@pytest.mark.parametrize("above", ["", BEGINS])
def test_a_merge_whose_first_row_was_deleted_does_not_join_the_cell_above(above):
    rows = [["氨", word_cell("5", above)], ["机油", word_cell("2500", BEGINS)], ["柴油", word_cell("", CONTINUES)]]
    assert grids(with_row_marked(rows, 1, "<w:del/>")) == [[["氨", "5"], ["柴油", ""]]]


@pytest.mark.parametrize(
    "struck", ["<s>12</s>", "<strike>12</strike>", "<span style='text-decoration:line-through'>12</span>"]
)
def test_struck_out_text_of_a_web_page_is_left_out_too(struck):
    assert prose(f"<html><p>储存{struck}7吨</p>".encode()) == ["储存7吨"]
