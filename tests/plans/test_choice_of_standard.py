"""Which standard governs each table, what the reader is told of it, and --standard."""

import re

import pytest

from tests.plans.writing import EXAMPLE, changed, check, check_lines, document, faults
from tests.support import FACTS, ROOT, run

METHANOL = "|名称|最大存在量(t)|临界量(t)|比值|\n|甲醇|5|500|0.01|\n"


def names(result):
    return {standard.name for standard in result.standards}


def test_the_example_is_right_under_each_of_its_three_standards():
    result = check(document(EXAMPLE.stem))
    assert (result.verdict, faults(result)) == ("consistent", [])
    expected = {
        "hj169.q": 14.4,
        "hj169.level": "3",
        "gb18218.s[溶剂罐区]": 0.24,
        "gb18218.r": 3.6,
        "gb18218.grade": "4",
        "hj941.notation": "较大[较大-大气（Q2-M1-E2）+一般-水（Q2-M1-E3）]",
    }
    assert {fact: result.derived[fact] for fact in expected} == pytest.approx(expected)
    told = " ".join(notice.en for notice in result.notices)
    for standard, tables in (("HJ 169-2018", "表1"), ("GB 18218-2018", "表2"), ("HJ 941-2018", "表3, 表4")):
        assert f"{standard} was taken to govern {tables}" in told


@pytest.mark.parametrize(
    ("old", "new", "prefix"),
    [
        ("| 67-56-1 | 80 | 10 |", "| 67-56-1 | 80 | 500 |", "hj169"),
        ("| 溶剂罐区 | 甲醇 | 80 | 500 |", "| 溶剂罐区 | 甲醇 | 80 | 10 |", "gb18218"),
        ("\n| 甲醇 | 80 | 10 |", "\n| 甲醇 | 80 | 500 |", "hj941"),
    ],
)
def test_another_standards_threshold_is_an_error_in_that_table_alone(old, new, prefix):
    assert faults(check(changed(EXAMPLE.stem, old, new))) == [("error", f"{prefix}.threshold")]


@pytest.mark.parametrize(
    ("standard", "fault"),
    [
        ("gb18218-2018", None),
        ("hjt169-2004", None),
        ("hj169-2018", "hj169.threshold"),
        ("hj941-2018", "hj941.threshold"),
    ],
)
def test_the_option_overrides_what_the_document_cites(standard, fault):
    result = check_lines(f"依据 GB 18218-2018。\n表1 重大危险源辨识\n{METHANOL}", standard)
    assert names(result) == {standard}
    assert faults(result) == ([("error", fault)] if fault else [])


def test_the_option_leaves_the_plainly_marked_tables_of_other_standards():
    assert faults(check(document(EXAMPLE.stem), "hj169-2018")) == []


@pytest.mark.parametrize(
    ("opening", "standard"),
    [
        ("# 某公司突发环境事件应急预案\n依据 HJ 169-2018、HJ 941-2018。", "hj941-2018"),
        ("# 某公司安全现状评价报告\n依据 HJ 169-2018、GB 18218-2018。", "gb18218-2018"),
        ("# 某项目环境影响报告表\n依据 HJ 169-2018，临界量参照 GB 18218-2018、HJ 941-2018。", "hj169-2018"),
    ],
)
def test_a_list_of_references_does_not_outweigh_the_kind_of_document(opening, standard):
    assert names(check_lines(f"{opening}\n{METHANOL}")) == {standard}


def test_an_uncaptioned_table_follows_the_citation_before_it_and_the_verdict_after_it():
    result = check_lines(f"""某项目环境影响报告表
        |名称|最大存在量(t)|临界量(t)|Q|
        |甲醇|5|10|0.5|
        按HJ169-2018，Q=0.5<1，环境风险潜势为Ⅰ。
        根据《危险化学品重大危险源辨识》（GB18218-2018），辨识如下。
        {METHANOL}本项目不构成重大危险源。""")
    assert (faults(result), result.derived["hj169.q"], result.derived["gb18218.s"]) == ([], 0.5, 0.01)


@pytest.mark.parametrize("cover", ["某扩建项目环境影响报告表", "四、环境风险"])
def test_an_assessment_that_keeps_quoting_its_plants_plan_is_no_plan(cover):
    quoted = "应急预案中的风险等级为一般[一般-大气（Q0）+一般-水（Q0）]，涉气风险物质Q=0.42。\n无其他问题。\n已备案。"
    result = check_lines(
        f"{cover}\n{quoted}\n{quoted}\n表1 危险物质\n{METHANOL}甲醇为桶装。\n存于仓库。\n定期巡检。\n风险潜势为Ⅰ。"
    )
    assert (names(result), faults(result)) == ({"hj169-2018"}, [("error", "hj169.threshold")])


def test_a_plan_under_the_guide_of_2014_gets_no_error_for_its_thresholds():
    result = check_lines(
        f"# 某公司突发环境事件风险评估报告\n依据《企业突发环境事件风险评估指南（试行）》。\n{METHANOL}"
    )
    assert faults(result) == [("warning", "hj941.threshold")]
    assert "--standard" in result.notices[0].en


def test_the_draft_gives_another_grade():
    facts = "format: 1\nhj169.stock:\n  - {name: 甲醇, quantity: 80}\nhj169.m: M4\n"
    facts += "".join(f"hj169.e.{each}: E2\n" for each in ("air", "surface_water", "groundwater"))
    published, draft = (check(facts, standard).derived for standard in (None, "hj169-draft"))
    assert (published["hj169.q"], published["hj169.level"]) == (8, "3")
    assert (draft["hj169.q"], draft["hj169.level"]) == (0.16, "simple")


def test_explain_shows_both_editions():
    shown = run("explain", FACTS, "--standard", "hj169-draft", "--lang", "en").output
    # 86/5 + 40/7.5 + 24/6.8 under the draft, and 86/1 + 40/5 + 24/7.5 as published.
    assert re.search(r"Under both editions.*Q +97\.2 +26\.06", shown, re.DOTALL)


def test_inference_names_no_standard():
    for path in (ROOT / "engine" / "inference").rglob("*.py"):
        assert not re.search(r"(?i)hj[ /t]*(169|941)|18218", path.read_text("utf-8")), path.name
