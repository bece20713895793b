"""Whole documents in several house styles: each is right as written, and each planted fault is found once."""

import pytest

from tests.plans.writing import EXAMPLE, changed, check, checker, document, faults
from tests.support import run

RIGHT = {
    "chemical-works": {
        "hj941.air.q": 15.602,
        "hj941.water.m_score": 39,
        "hj941.air.e": "E2",
        "hj941.notation": "较大[较大-大气（Q2-M2-E2）+较大-水（Q2-M2-E3）]",
    },
    "machine-shop": {"hj941.air.q": 0.086, "hj941.water.q": 0.2504, "hj941.grade": "ordinary"},
    "plating-shop": {"hj941.air.q": 0.752, "hj941.notation": "重大[一般-大气（Q0）+较大-水（Q1-M2-E2）]"},
    "cold-store": {"hj941.air.q": 1.6, "hj941.grade": "considerable", "gb18218.s": 0.8},
    "safety-assessment": {"gb18218.s[1#罐区]": 1.138, "gb18218.r[液氯仓库]": 64, "gb18218.grade[液氯仓库]": "2"},
    "filling-station": {"gb18218.s[油罐区]": 0.3459, "gb18218.r": 2.088, "gb18218.grade": "4"},
    "older-assessment": {"hjt169.total": 1.7, "hjt169.level": "1"},
}


@pytest.mark.parametrize("name", RIGHT)
def test_a_right_document_is_consistent(name):
    result = check(document(name))
    assert (result.verdict, faults(result)) == ("consistent", [])
    assert {fact: result.derived.get(fact) for fact in RIGHT[name]} == pytest.approx(RIGHT[name])


@pytest.mark.parametrize(
    ("name", "old", "new", "severity", "fact"),
    [
        ("chemical-works", "| 63 | 10 | 6.3 |", "| 63 | 10 | 0.63 |", "error", "hj941.ratio"),
        ("chemical-works", "| 1 | 甲醇 | 1200 | 63 |", "| 1 | 甲醇 | 1200 | 630 |", "error", "hj941.quantity"),
        ("chemical-works", "Q值为12.802，属于Q2", "Q值为12.802，属于Q1", "error", "hj941.water.q_band"),
        ("chemical-works", "25≤M＜45，属于M2", "属于M3", "error", "hj941.air.m"),
        ("chemical-works", "合计39分", "合计29分", "error", "hj941.water.m_score"),
        ("chemical-works", "氯化工艺2套", "氯化工艺3套", "warning", "hj941.process_points"),
        ("chemical-works", "约3.2万人", "约6.2万人", "error", "hj941.air.e"),
        ("chemical-works", "等级为较大[", "等级为一般[", "error", "hj941.grade"),
        ("chemical-works", "未受到上述处罚，风险等级不作调整", "曾因违法排污受到处罚", "error", "hj941.grade"),
        ("machine-shop", "Q水=0.2504", "Q水=0.0504", "error", "hj941.water.q"),
        ("plating-shop", "| 总分 | | 28 |", "| 总分 | | 20 |", "error", "hj941.water.m_score"),
        ("plating-shop", "基本农田保护区", "集中式饮用水水源保护区", "warning", "hj941.water.e"),
        ("cold-store", "临界量为5t，Q=8/5=1.6", "临界量为4t，Q=8/4=2", "error", "hj941.threshold"),
        ("safety-assessment", "| 5000 | 42 | 0.0084 |", "| 1000 | 42 | 0.0084 |", "error", "gb18218.ratio"),
        ("safety-assessment", "故合成车间不构成", "故合成车间构成", "error", "gb18218.major_hazard"),
        ("safety-assessment", "液氯仓库构成二级", "液氯仓库构成三级", "error", "gb18218.grade"),
        ("safety-assessment", "约120人", "约20人", "error", "gb18218.alpha"),
        ("filling-station", "| 1.16 | 1.16 | 构成 |", "| 1.16 | 1.16 | 不构成 |", "error", "gb18218.major_hazard"),
        ("filling-station", "58/50=2.088", "58/50=20.88", "warning", "gb18218.r"),
        ("older-assessment", "本项目构成重大", "本项目不构成重大", "error", "hjt169.major_source"),
        ("older-assessment", "工作等级为一级", "工作等级为二级", "warning", "hjt169.level"),
        ("older-assessment", "距源点5km", "距源点3km", "warning", "hjt169.range"),
    ],
)  # fmt: skip
def test_a_planted_fault_is_the_only_finding(name, old, new, severity, fact):
    assert faults(check(changed(name, old, new))) == [(severity, fact)]


def test_the_edition_of_2004_is_noted_as_superseded():
    result = check(document("older-assessment"))
    assert [standard.name for standard in result.standards] == ["hjt169-2004"]
    assert any(each.severity == "note" and "169-2004" in each.message.en for each in result.findings)


def test_a_metal_compound_taken_by_its_toxicity_moves_the_band():
    # 2 t of CrO3 (100.0 g/mol) holds 1.04 t of chromium (52.0), against 0.25 t: 4.16, not 0.04.
    plan = """涉水风险物质，依据 HJ 941-2018。

| 名称 | 最大存在量（t） | 临界量（t） | w/W |
|---|---|---|---|
| 甲醇 | 970 | 10 | 97 |
| 三氧化铬 | 2 | 50 | 0.04 |
| 合计 | | | 97.04 |

企业涉水Q=97.04，为Q2。"""
    result = check(plan)
    (finding,) = result.findings
    assert (finding.fact, finding.subject, finding.expected) == ("hj941.threshold", "三氧化铬", 0.25)
    assert ("Q2", "Q3") in [(each.stated, each.expected) for each in finding.consequences]
    assert result.derived["hj941.water.q"] == pytest.approx(101.16, abs=0.01)


@pytest.mark.parametrize("name", [*RIGHT, EXAMPLE.stem])
def test_what_was_read_checks_as_the_document_does(name, tmp_path):
    plan, facts = tmp_path / "plan.md", tmp_path / "facts.yaml"
    plan.write_text(document(name), "utf-8")
    run("extract", plan, "--out", facts)
    read, again = checker().check(plan), checker().check(facts)
    assert (again.verdict, again.stated, again.derived) == (read.verdict, read.stated, read.derived)
