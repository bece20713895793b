import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.readers import decode_text, read_bytes
from tests.readers.files import STOCKS, grids, pdf, prose, stock_workbook, word, word_table
from tests.readers.files import drawn as drawn_table

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"]
HTML = (
    "<table>" + "".join("<tr>" + "".join(f"<td>{text}</td>" for text in row) + "</tr>" for row in STOCKS) + "</table>"
)


def joined(separator, rows=STOCKS, end="\r\n"):
    return end.join(separator.join(row) for row in rows) + end


TEXTS = {
    "commas.csv": joined(","),
    "semicolons.csv": joined(";"),
    "tabs.csv": joined("\t"),
    "declared.csv": "sep=;\n" + joined(";"),
    "old-mac.csv": joined(",", end="\r"),
    "decimal-commas.csv": joined(";").replace(".", ","),
    "thousands-points.csv": joined(";").replace(".", ",").replace("2500", "2.500"),
    "fenced.csv": f"```csv\n{joined(',')}```\n",
    "titled.csv": "危险物质一览表,,,\n,,,\n" + joined(",", STOCKS[:2]) + "\n" + joined(",", STOCKS[2:]),
    "commented.csv": "# 导出于台账\n" + joined(","),
    "commented.txt": "# 导出于台账\n# 单位：t\n" + joined(","),
    "tabs.txt": joined("\t"),
    "spaces.txt": joined("    "),
    "pipes.md": "".join(f"| {' | '.join(row)} |\n" for row in [STOCKS[0], ["---"] * 4, *STOCKS[1:]]),
    "tags.md": "# 环境风险\n\n" + HTML,
    "page.html": f"<html><body>{HTML}</body></html>",
    "page-named-as-word.doc": f"<html><body>{HTML}</body></html>",
}


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("name", TEXTS)
def test_every_way_of_saving_a_table_gives_the_same_grid(name, encoding):
    assert grids(TEXTS[name].encode(encoding), name) == [STOCKS]


@pytest.mark.parametrize("name", ["a.docx", "a.pdf", "a.xls", "a.txt", "a"])
def test_the_content_decides_the_format(name):
    for data, kind in (
        (word(word_table(STOCKS)), "docx"),
        (pdf(drawn_table(STOCKS)), "pdf"),
        (stock_workbook(), "xlsx"),
    ):
        assert read_bytes(data, name).format == kind
        assert grids(data, name) == [STOCKS]


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("因q<Q且Q&lt;1，故**潜势**为I", "因q<Q且Q<1，故潜势为I"),
        ("2*3*4=24", "2*3*4=24"),
        ("1×10<sup>-4</sup>", "1×10⁻⁴"),
        ("结论<!-- 批注 -->不变", "结论不变"),
    ],
)
def test_markdown_loses_its_marks_and_nothing_else(source, text):
    assert prose(source.encode(), "a.md") == [text]


def test_a_grid_table_with_wrapped_and_merged_cells():
    table = """
+--------+------+------+
| 名称   | 存量 | 比值 |
+========+======+======+
| 废液压 | 25   | 0.01 |
| 油     |      |      |
+--------+------+------+
| 合计          | 0.01 |
+---------------+------+
"""
    expected = [["名称", "存量", "比值"], ["废液压油", "25", "0.01"], ["合计", "合计", "0.01"]]
    assert grids(table.encode(), "a.md") == [expected]


def test_html_spans_are_spread_and_scripts_are_not_read():
    page = "<script>'<td>甲'</script><table><tr><td rowspan=2>油<td>1<td>2<tr><td colspan='2'>3</table>"
    assert grids(page.encode(), "a.html") == [[["油", "1", "2"], ["油", "3", "3"]]]


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.text("危险物质临界量（）Ⅲ＜Q=0123.t\n", max_size=40), st.sampled_from(ENCODINGS))
def test_chinese_text_survives_any_usual_encoding(text, encoding):
    text = "本项目环境风险 Q=1\n" + text
    assert decode_text(text.encode(encoding)) == text


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.text('甲醇,;"1', min_size=1, max_size=8), min_size=1, max_size=5), st.sampled_from(",;\t"))
def test_quoted_fields_survive(names, separator):
    rows = [STOCKS[0], *([str(at), f"物{name}", "2.5", "10"] for at, name in enumerate(names))]
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    assert grids(text.getvalue().encode(), "a.csv") == [rows]
