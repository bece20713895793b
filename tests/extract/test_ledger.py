"""Every table, and every picture where one is expected, is read, passed over or named as unread."""

import io

import docx
import pytest
from PIL import Image

from envrisk.pipeline import Checker

CHECKER = Checker()
Q_TABLE = "表5-1 Q值确定表\n\n|名称|最大存在量/t|临界量/t|Q值|\n|-|-|-|-|\n|甲苯|3|10|0.3|"
CLOSING = "本项目Q=0.3<1，环境风险潜势为Ⅰ，开展简单分析。"


def check(*parts):
    return CHECKER.check_bytes("\n\n".join(parts).encode(), "report.md")


def statuses(result):
    return [(entry.where.table, entry.status) for entry in result.tables]


def test_each_table_has_one_entry_in_reading_order():
    staff = "表2-1 劳动定员\n\n|岗位|人数|\n|-|-|\n|操作工|12|"
    result = check("# 2 工程概况", staff, "# 5 环境风险评价", Q_TABLE, CLOSING)
    assert (statuses(result), result.verdict) == ([("表2-1", "passed_over"), ("表5-1", "read")], "consistent")


@pytest.mark.parametrize(
    ("caption", "status", "verdict"),
    [("表2-2 主要原辅材料及最大储存量", "unread", "incomplete"), ("表2-2 劳动定员", "passed_over", "consistent")],
)
def test_a_picture_matters_where_its_caption_could_change_q(caption, status, verdict):
    result = check("# 2 工程概况", caption, "![](images/scan.png)", "# 5 环境风险评价", Q_TABLE, CLOSING)
    assert (statuses(result)[0], result.verdict) == (("表2-2", status), verdict)


def test_a_q_table_that_is_a_picture_in_word_is_named():
    picture, document, saved = io.BytesIO(), docx.Document(), io.BytesIO()
    Image.new("RGB", (600, 200), "white").save(picture, "PNG")
    document.add_heading("5 环境风险评价")
    document.add_paragraph("表5-1 建设项目Q值确定表")
    document.add_picture(picture)
    document.add_paragraph(CLOSING)
    document.save(saved)
    result = CHECKER.check_bytes(saved.getvalue(), "report.docx")
    assert (statuses(result), result.verdict) == ([("表5-1", "unread")], "incomplete")
