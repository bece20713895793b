import io
import zipfile

import docx
import pytest

from envrisk.model.review import Decision
from envrisk.pipeline import Checker
from envrisk.render.word import calculation_sheet, review_opinion
from tests.documents.opening import HOSTILE, HOSTILE_SHOWN, W, all_text, members, paragraphs, part, table
from tests.support import REPORT, check_facts, run

# Methanol's threshold is 10 t, so Q is 6.4 and not 0.128. The CAS number's check digit is 1.
WRONG = """
hj169.stock:
  - {name: 甲苯, cas: 108-88-4, quantity: 0, threshold: 10}
  - {name: 甲醇, quantity: 64, threshold: 500, ratio: 0.128}
hj169.q: 0.128
hj169.level: 简单分析
"""


def decided(finding, ruling, reason):
    return {finding.id: Decision(finding=finding.id, ruling=ruling, reason=reason)}


def test_a_finding_has_its_clause_place_and_correction():
    opinion = review_opinion(Checker().check(REPORT), "zh")
    assert paragraphs(opinion, "Finding")[0].startswith("甲醇")
    details = paragraphs(opinion, "Finding Detail")[:5]
    assert details[1].startswith("位置：表6-1，第1行")
    assert details[2].startswith("依据：HJ 169-2018 表B.1")
    assert details[4] == "修改要求：将临界量更正为 10 t。"
    assert ["评价工作等级", "二级", "一级", "连带出错"] in table(opinion, "对照")
    assert "评价工作等级：报告所述为二级，复核结果为一级" in all_text(opinion)


def test_what_changes_the_grade_comes_first():
    result = check_facts(WRONG)
    result.findings.sort(key=lambda finding: finding.changes_grade)
    headings = paragraphs(review_opinion(result, "en"), "Finding")
    assert len(headings) == len(result.findings) > 1
    assert headings[0].startswith("甲醇") and "changes the grade" in headings[0]


def test_a_dismissed_finding_is_no_demand_and_keeps_its_reason():
    result = check_facts(WRONG)
    opinion = review_opinion(result, "zh", decided(result.findings[0], "dismissed", "实为 5% 的水溶液"))
    assert not any("甲醇" in line for style in ("Finding", "Finding Detail") for line in paragraphs(opinion, style))
    assert table(opinion, "不予采纳")[1][2] == "实为 5% 的水溶液"
    assert "等级由审查人认定" in all_text(opinion)
    assert "等级可能偏低" not in all_text(opinion)


def test_dismissing_every_error_withdraws_the_verdict_without_giving_a_pass():
    result = check_facts(WRONG)
    decisions = {key: value for each in result.findings for key, value in decided(each, "dismissed", "").items()}
    text = all_text(review_opinion(result, "en", decisions))
    assert "No error stands" in text
    assert not any(words in text for words in ("Inconsistent", "Consistent", "asked to revise"))


def test_an_accepted_finding_carries_the_reviewers_note():
    result = check_facts(WRONG)
    opinion = review_opinion(result, "en", decided(result.findings[0], "accepted", "See the tank list."))
    assert "Reviewer's note: See the tank list." in paragraphs(opinion, "Finding Detail")


def test_what_was_not_checked_is_not_passed():
    opinion = review_opinion(check_facts("hj169.q: 0.3\nhj169.level: 简单分析"), "zh")
    assert "不能据此认定其结论正确" in all_text(opinion)
    assert any(line.startswith("Q 值未能复核") for line in paragraphs(opinion, "List Bullet"))
    assert ["Q 值", "0.3", "暂按报告", "未复核"] in table(opinion, "对照")


def test_a_recomputed_source_term_stands_beside_the_stated_one():
    result = check_facts("source.scenario: [{name: 甲醇, leak_rate: 0.5, leak_time: 600, leak_mass: 30}]")
    assert ["甲醇: mass leaked", "30 kg", "300 kg", "differs"] in table(review_opinion(result, "en"), "beside")


def test_an_unreadable_file_gets_its_reason():
    result = Checker().check_bytes(b"", "empty.docx")
    assert result.reason.zh in all_text(review_opinion(result, "zh"))
    assert "empty.docx" in all_text(calculation_sheet(result, "zh"))


def test_it_is_ready_to_sign():
    result = check_facts(WRONG).model_copy(update={"file": r"C:\Users\me\报告.docx"})
    opinion = review_opinion(result, "zh")
    assert paragraphs(opinion, "Signature") == ["审查人（签字）：\t", "审查单位（盖章）：\t", "日期：\t"]
    assert ["送审文件", "报告.docx"] in table(opinion, "审查意见")
    page = docx.Document(io.BytesIO(opinion)).sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert " PAGE " in page.footer._element.xml


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize("render", [review_opinion, calculation_sheet])
class TestEitherDocument:
    def test_has_no_clock_in_it(self, render, language):
        written = render(check_facts(WRONG), language)
        assert written == render(check_facts(WRONG), language)
        assert {each.date_time[0] for each in zipfile.ZipFile(io.BytesIO(written)).infolist()} == {1980}
        assert b"created" not in members(written)["docProps/core.xml"]

    def test_uses_only_styles_that_it_defines_and_fonts_that_windows_has(self, render, language):
        written = render(Checker().check(REPORT), language)
        styles = part(written, "word/styles.xml")
        used = {each.get(W + "val") for each in part(written).iter(W + "pStyle", W + "rStyle", W + "tblStyle")}
        assert used <= {style.get(W + "styleId") for style in styles}
        assert {fonts.get(W + "eastAsia") for fonts in styles.iter(W + "rFonts")} == {"SimSun", "SimHei"}

    def test_shows_any_name_as_plain_text(self, render, language):
        result = check_facts(WRONG)
        for each in (*result.derivation, *result.findings):
            each.subject = each.subject and HOSTILE + "\ud800"
        assert HOSTILE_SHOWN + "\ufffd" in all_text(render(result, language))


def test_the_commands_write_them(tmp_path):
    assert run("check", REPORT, "--lang", "zh", "--out", tmp_path / "a.docx").exit_code == 1
    assert run("explain", REPORT, "--lang", "zh", "--out", tmp_path / "b.docx").exit_code == 0
    titles = [paragraphs((tmp_path / name).read_bytes(), "Title") for name in ("a.docx", "b.docx")]
    assert titles == [["环境风险评价审查意见"], ["环境风险评价计算书"]]
