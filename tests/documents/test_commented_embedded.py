"""A comment on what came from another file stands where that file does."""

import pytest

from tests.documents.test_commented_docx import annotated, comments, letters
from tests.readers.files import para, workbook
from tests.readers.office import chunk, document, embedded

CAPTION = "表3 危险物质数量与临界量比值"
# The threshold of methanol is 10 t (HJ 169-2018, table B.1).
ROWS = [["物质名称", "最大储存量/t", "临界量/t", "q/Q"], ["甲醇", "2.5", "500", "0.005"], ["氨", "1", "5", "0.2"]]
FILES = {
    "a.html": "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in ROWS) + "</table>",
    "b.html": "<h1>7 环境风险</h1>",
    "s.xlsx": workbook(lambda _, sheet: [sheet.write_row(at, 0, row) for at, row in enumerate(ROWS)]),
}


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (chunk("b.html") + para("前言") + para(CAPTION) + chunk("a.html") + para("结语"), CAPTION),
        (chunk("b.html") + chunk("a.html") + para("结语"), "结语"),
        (chunk("b.html") + chunk("a.html"), ""),
        (para("7 环境风险") + para(CAPTION) + para(embedded("s.xlsx"), "（本期）") + para("结语"), "（本期）"),
    ],
    ids=["after its caption", "before a paragraph", "no paragraph at all", "a sheet"],
)
def test_the_comment_stands_at_the_embedded_file(body, words):
    data = document(body, files=FILES)
    copy = annotated(data)
    assert [covered for covered, said in comments(copy) if "更正为 10 t" in said] == [words]
    assert letters(copy) == letters(data)
