import pytest
from lxml import etree

from envrisk.readers import read_bytes
from envrisk.readers.docx import anchored_paragraphs, body
from tests.readers.files import STOCKS, grids, para, prose, run, word, word_cell, word_table, word_xml

RAISED = '<w:vertAlign w:val="superscript"/>'


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        (["Q=0", ".0", "24"], "Q=0.024"),
        (["2×10", run("-5", RAISED)], "2×10⁻⁵"),
        (["H", run("2", '<w:vertAlign w:val="subscript"/>'), "S"], "H2S"),
        (["E1", '<w:r><w:sym w:font="Wingdings 2" w:char="0052"/></w:r>'], "E1☑"),
        (["E2", '<w:r><w:sym w:font="Wingdings" w:char="F0A8"/></w:r>'], "E2☐"),
        (["Q=", "<w:del><w:r><w:delText>3</w:delText></w:r></w:del>", f"<w:ins>{run('4')}</w:ins>"], "Q=4"),
        (["三级", run("（待核）", "<w:vanish/>")], "三级"),
        (["<m:oMath><m:f><m:num><m:t>2+3</m:t></m:num><m:den><m:t>10</m:t></m:den></m:f></m:oMath>"], "(2+3)/10"),
    ],
)
def test_a_paragraph_reads_as_it_looks(runs, text):
    assert prose(word(para(*runs))) == [text]


def test_merged_cells_are_one_object():
    down, across = '<w:vMerge w:val="restart"/>', '<w:gridSpan w:val="2"/>'
    rows = [["机油", word_cell("2500", down)], ["柴油", word_cell("", "<w:vMerge/>")], [word_cell("合计", across)]]
    (table,) = read_bytes(word(word_table(rows)), "a.docx").blocks
    assert table.rows[1][1] is table.rows[0][1] and table.rows[2][0] is table.rows[2][1]
    assert table.rows[1][1].text == "2500"


def test_a_nested_table_is_not_part_of_its_cells_text():
    frame = word_table([["措施", para("见下表") + word_table(STOCKS) + para("完")]])
    assert grids(word(frame)) == [[["措施", "见下表\n完"]], STOCKS]


@pytest.mark.parametrize("chunk", [1 << 23, 200])
def test_anchors_count_every_paragraph_however_the_file_is_fed(monkeypatch, chunk):
    monkeypatch.setattr(body, "_CHUNK", chunk)
    content = (para() + para("前言") + word_table(STOCKS)) * 3 + para("结论")
    paragraphs = list(anchored_paragraphs(etree.fromstring(word_xml(content))))
    *_, table, last = blocks = read_bytes(word(content), "a.docx").blocks
    assert len(blocks) == 7
    for placed in (last, table.rows[2][1]):
        assert "".join(paragraphs[int(placed.anchor.removeprefix("p:"))].itertext()) == placed.text


def test_pages_are_counted_from_the_breaks_that_word_recorded():
    content = para("一") + para("<w:r><w:lastRenderedPageBreak/></w:r>", "二")
    assert [block.page for block in read_bytes(word(content), "a.docx").blocks] == [1, 2]


@pytest.mark.parametrize("chunk", [1 << 16, 150, 170])
def test_a_paragraph_whose_end_was_deleted_runs_on_wherever_the_file_is_cut(monkeypatch, chunk):
    monkeypatch.setattr(body, "_CHUNK", chunk)
    content = para("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", "Q=0.") + para("24")
    assert prose(word(content * 9)) == ["Q=0.24"] * 9
