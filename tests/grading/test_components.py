"""A listed component of a stored mixture counts towards Q, however the report prints it."""

from fractions import Fraction

import pytest

from envrisk.facts.components.metals import metals_in
from envrisk.pipeline import Checker
from tests.support import write_pack

CHECKER = Checker()
OIL = "|机油|0.5|2500|0.0002|"


def table(*rows, caption="表2-2 物料一览表"):
    lines = [f"|{row}|" for row in rows]
    return "\n".join([caption, "", lines[0], "|" + "-|" * (rows[0].count("|") + 1), *lines[1:]])


def stocks(*rows):
    return table("名称|年用量/t|最大储存量/t", *rows, caption="表2-1 主要原辅材料")


def check(*parts, rows=(OIL,), header="|名称|最大存在量/t|临界量/t|Q值|", after="", checker=CHECKER):
    q_table = "\n".join([header, "|" + "-|" * (header.count("|") - 1), *rows])
    text = ["# 某项目环境影响报告表", "## 2 工程分析", *parts, "## 6 环境风险", "依据 HJ 169-2018。"]
    text += ["表6-1 建设项目Q值确定表", q_table, after]
    result = checker.check_bytes("\n\n".join(text).encode(), "report.md")
    assert result.verdict != "unreadable", result.reason
    return [finding for finding in result.findings if finding.rule.startswith("HJ169-C")]


def raised(findings):
    return [(each.subject, pytest.approx(each.stated, rel=2e-3)) for each in findings if each.severity != "note"]


# 20 t of thinner with up to 60% of xylene is 12 t, against a threshold of 10 t.
THINNER = stocks("稀释剂|90|20", "固化剂|9|1")
SENTENCES = [
    "稀释剂：无色液体，主要成分为二甲苯60%、醋酸丁酯40%。",
    "本项目使用的稀释剂中二甲苯含量为60%。",
    "根据建设单位提供的MSDS，稀释剂含60%的二甲苯和40%的醋酸丁酯。",
    "（2）稀释剂：由二甲苯（40%～60%）、醋酸丁酯（40～60%）组成。",
    "稀释剂为无色透明液体，密度0.87g/cm³。其主要成分为：醋酸丁酯40%；二甲苯≤60%。",
    "稀释剂的主要成分是醋酸丁酯、二甲苯，含量分别为40%、60%。",
    "固化剂含乙醇20%，稀释剂含二甲苯55±5%。",
    "③稀释剂\n\n主要成分：二甲苯（CAS：1330-20-7）50-60%，其余为助剂。",
    "稀释剂（二甲苯60%、醋酸丁酯40%）桶装存放于油漆库。",
    "稀释剂中，二甲苯占60%，醋酸丁酯占40%。",
    "稀释剂主要成分为二甲苯，含量约60％。",
    "稀释剂组成：醋酸丁酯 40% 二甲苯 60%",
    "项目所用稀释剂的二甲苯质量分数不超过60%。",
    "本项目在喷涂过程中使用的稀释剂为无色液体，不溶于水，含二甲苯60%。",
    "稀释剂，桶装，二甲苯含量60%。",
    "稀释剂的成分如下：\n\n乙醇：40%；\n\n二甲苯：60%。",
    "稀释剂为60%二甲苯与40%醋酸丁酯的混合物。",
    "注：稀释剂中二甲苯按60%计。",
    "稀释剂年用量90t，含二甲苯60%，全部挥发进入废气。",
    "固化剂、稀释剂中二甲苯含量分别为0%、60%。",
    "稀释剂是一种混合溶剂，其中二甲苯60wt%。",
]
TABLES = [
    table("名称|主要成分", "稀释剂|二甲苯60%，醋酸丁酯40%"),
    table("序号|原料名称|理化性质", "1|稀释剂|无色液体，闪点27℃。含二甲苯50~60%、醋酸丁酯40%，易燃。"),
    table("物料|成分|CAS号|含量（%）", "稀释剂|醋酸丁酯|123-86-4|40", "|混合二甲苯溶剂|1330-20-7|60"),
    table("物料名称|组分名称|占比", "稀释剂|醋酸丁酯|40%", "稀释剂|二甲苯|45%-60%"),
    table("名称|成分|比例/%", "稀释剂|醋酸丁酯、二甲苯|40、60"),
    table("成分|质量分数/%", "二甲苯|60", "醋酸丁酯|40", caption="表2-3 稀释剂主要成分一览表"),
    table("化学名称|CAS号|含量", "二甲苯|1330-20-7|60%", caption="表2-3 稀释剂成分表"),
    table("名称|固体份/%|二甲苯/%|其他/%", "稀释剂|0|60|40", "固化剂|80|/|20"),
    table("名称|固体份|二甲苯", "稀释剂|0|60", caption="表2-3 涂料成分（单位：%）"),
    table("成分|固化剂|稀释剂", "树脂|80%|/", "二甲苯|/|60%"),
    table("名称|主要成份（%）", "稀释剂|乙醇40、二甲苯(50~60)"),
    table("名称|稀释剂", "外观|无色液体", "主要成分|二甲苯60%、醋酸丁酯40%"),
    table("成分|二甲苯|醋酸丁酯", "含量/%|60|40", caption="表2-3 稀释剂成分表"),
    '<table><tr><td rowspan="2">名称</td><td colspan="2">主要成分</td></tr><tr><td>名称</td><td>含量%</td></tr>'
    '<tr><td rowspan="2">稀释剂</td><td>醋酸丁酯</td><td>40</td></tr><tr><td>二甲苯</td><td>60</td></tr></table>',
]


@pytest.mark.parametrize("composition", [*SENTENCES, *TABLES])
def test_a_composition_is_read_in_any_layout(composition):
    [finding] = check(THINNER, composition)
    assert raised([finding]) == [("二甲苯", 12)]
    assert (finding.severity, finding.changes_grade) == ("warning", True)
    assert {"表2-1", "表6-1"} <= {place.table for place in finding.also_at}


@pytest.mark.parametrize(
    ("parts", "subject", "tonnes"),
    [
        ([table("名称|规格|最大储量", "洗网水|丁酮40%|5000kg")], "丁酮", 2),
        ([table("危废名称|产生量t/a|有害成分|最大暂存量t", "退镀废液|90|镍2.5%|8")], "镍及其化合物", 0.2),
        (["镀槽槽液在线量共30t，含六价铬2%。"], "铬及其化合物", 0.6),
        (["危废间暂存的蚀刻废液最大暂存量为10t，铜离子浓度约120g/L。"], "铜及其化合物", 1.2),
        ([stocks("发泡剂B料|30|3"), "B料主要成分为MDI 30%~50%。"], "二苯基亚甲基二异氰酸酯", 1.5),
        ([stocks("黑料（异氰酸酯组分）|30|3"), "黑料含MDI≥30%。"], "二苯基亚甲基二异氰酸酯", 3),
        ([stocks("黑料|30|3"), "黑料的主要成分为MDI。"], "二苯基亚甲基二异氰酸酯", 3),
        ([stocks("清洗剂（含甲苯25%）|30|8")], "甲苯", 2),
        (["危废间最多贮存蚀刻废液20t（含铜10%）。"], "铜及其化合物", 2),
        (["蚀刻废液暂存于危废间，最大暂存20t。该废液含铜10%。"], "铜及其化合物", 2),
        ([table("名称|来源|有害成分|贮存能力/t", "喷淋废液|废气处理|Cr⁶⁺ 3%|20")], "铬及其化合物", 0.6),
        ([stocks("镀铜液|50|10"), "镀铜液含硫酸铜20%，含铜8%。"], "铜及其化合物", 0.8),
        (["蚀刻废液含铜10%。", "危废间面积60m²，废机油最大暂存量1t，蚀刻废液最大暂存量为20t。"], "铜及其化合物", 2),
        # 63.55 of 159.61 is copper; 58.93 of 281.10, and of 146.95, is cobalt.
        ([stocks("镀铜液|50|10"), "镀铜液含硫酸铜20%。"], "铜及其化合物", 0.7963),
        ([stocks("着色剂|50|10"), "着色剂含CoSO4·7H2O 10%。"], "钴及其化合物", 0.2096),
        ([table("名称|分子式|最大储存量/t", "草酸钴|CoC2O4|2")], "钴及其化合物", 0.8020),
    ],
)
def test_what_is_held_and_what_counts(parts, subject, tonnes):
    assert raised(check(*parts)) == [(subject, tonnes)]


@pytest.mark.parametrize(
    "parts",
    [
        [THINNER, "稀释剂全部挥发，废气中二甲苯占60%。"],
        [THINNER, "稀释剂不含二甲苯，含醋酸丁酯60%。"],
        [THINNER, "稀释剂为桶装。洗枪水含二甲苯60%。"],
        [THINNER, "废稀释剂含二甲苯60%。"],
        [THINNER, "稀释剂与油漆调配后，二甲苯含量为60%。"],
        [THINNER, "现有工程的稀释剂含二甲苯60%。"],
        [THINNER, table("名称|二甲苯含量/%", "稀释剂|60", caption="表3 有害物质限值")],
        [stocks("不锈钢带|900|80"), "不锈钢带含铬18%、镍8%。"],
        [stocks("无铅锡膏|9|2"), "无铅锡膏含银3%、铜0.5%。"],
        [stocks("铜阳极|90|5", "电解铜|90|5"), "电解铜含铜99.9%，铜阳极含铜99%。"],
        [stocks("炉渣|900|500", "漂白粉|90|20"), "炉渣含硫8%。漂白粉含氯35%。"],
        [stocks("ABS塑料|900|50"), "ABS塑料：丙烯腈25%、丁二烯20%、苯乙烯55%。"],
        [stocks("苯丙乳液|900|50"), "苯丙乳液主要成分为苯乙烯、丙烯酸丁酯。"],
        [stocks("汽油|900|80"), "汽油含苯1%、甲苯15%。"],
        [table("危废名称|有害成分|最大暂存量t", "废活性炭|甲苯、二甲苯|30")],
    ],
)
def test_what_is_no_component_of_a_stock(parts):
    assert check(*parts) == []


PAINTS = [stocks("油漆|90|10", "稀释剂|90|20"), "油漆含二甲苯20%~30%，稀释剂含二甲苯60%。"]


@pytest.mark.parametrize(
    "rows",
    [
        ["|二甲苯|14|10|1.4|"],
        ["|二甲苯|15|10|1.5|"],
        ["|油漆（二甲苯）|2|10|0.2|", "|稀释剂中的二甲苯|12|10|1.2|"],
        ["|油漆|10|10|1|", "|稀释剂|20|10|2|"],
        ["|油漆、稀释剂（以二甲苯计）|14|10|1.4|"],
        ["|苯系物|14|10|1.4|"],
        ["|油漆|2|10|0.2|", "|二甲苯|12|10|1.2|"],
    ],
)
def test_it_is_quiet_where_the_report_counts_it(rows):
    assert check(*PAINTS, rows=rows) == []


def test_it_is_quiet_where_the_report_sets_the_material_aside():
    assert check(THINNER, SENTENCES[0], after="稀释剂由供应商当日配送，不计入Q值。") == []


@pytest.mark.parametrize(
    ("rows", "tonnes"),
    [
        (["|油漆（二甲苯）|3|10|0.3|"], 12),
        (["|二甲苯|3|10|0.3|"], 12),
        (["|油漆（二甲苯）|3|10|0.3|", "|稀释剂（二甲苯）|4|10|0.4|"], 8),
        (["|油漆（二甲苯）|3|10|0.3|", "|稀释剂（丁醇）|4|10|0.4|"], 12),
    ],
)
def test_what_is_counted_is_taken_off(rows, tonnes):
    assert raised(check(*PAINTS, rows=rows)) == [("二甲苯", tonnes)]


def test_a_row_for_the_pure_substance_does_not_cover_the_mixture():
    found = check(stocks("稀释剂|90|20", "二甲苯|99|15"), SENTENCES[0], rows=["|二甲苯|15|10|1.5|"])
    assert raised(found) == [("二甲苯", 12)]


def test_a_second_salt_of_a_counted_metal():
    # 5 t of CuO holds 5 × 63.55 / 79.55 of copper, and the row counts the sulphate's alone.
    parts = [stocks("五水硫酸铜|20|2", "氧化铜|50|5")]
    assert raised(check(*parts, rows=["|铜及其化合物（以铜离子计）|0.509|0.25|2.036|"])) == [("铜及其化合物", 3.994)]
    assert check(*parts, rows=["|铜及其化合物（以铜离子计）|4.5|0.25|18|"]) == []


def test_a_mixture_under_a_lax_threshold_gives_the_range_of_q():
    [finding] = check(stocks("黑料|30|3"), "黑料含MDI 30%～50%。", rows=["|黑料|3|50|0.06|"])
    assert finding.changes_grade
    assert "1.8～3" in finding.message.zh


@pytest.mark.parametrize(
    ("row", "tonnes"),
    [
        ("|Cu2+|2|0.25|8|", None),
        ("|废液中的铜|2|0.25|8|", None),
        ("|含铜污泥|30|50|0.6|", 2),
        # The row adds 0.4 to Q, as 0.1 t of copper would.
        ("|蚀刻废液（含铜）|20|50|0.4|", 1.9),
        ("|危险废物|20|50|0.4|", 1.9),
    ],
)
def test_a_row_counts_the_metal_only_under_the_metals_threshold(row, tonnes):
    found = check(table("名称|主要成分|最大贮存量/t", "蚀刻废液|铜10%|20"), rows=[row])
    assert raised(found) == ([("铜及其化合物", tonnes)] if tonnes else [])


def test_a_trade_name_of_a_local_catalog_counts_like_any_composition(tmp_path):
    (write_pack(tmp_path, "") / "catalog").mkdir()
    (tmp_path / "catalog" / "ours.csv").write_text("名称,成分\nX-6稀释剂,二甲苯 30-50%\n", "utf-8")
    checker, held = Checker([tmp_path]), stocks("X-6稀释剂|90|20")
    [finding] = check(held, checker=checker)
    assert raised([finding]) == [("二甲苯", 10)]
    assert "ours.csv" in finding.message.zh
    assert check(held, rows=["|二甲苯|6|10|0.6|"], checker=checker) == []
    assert check(held, rows=["|X-6稀释剂|20|10|2|"], checker=checker) == []
    assert check(held) == []


def test_small_ones_are_one_note_unless_together_they_cross_an_edge():
    parts = [stocks("油墨|9|2"), "油墨含甲苯20%、丙酮30%、异丙醇10%。"]
    [note] = check(*parts)
    assert note.severity == "note"
    assert all(name in note.message.zh for name in ("甲苯", "丙酮", "异丙醇", "0.12"))
    assert any("油墨含" in place.quote for place in note.also_at)
    [warning] = check(*parts, rows=["|甲醇|9|10|0.9|"])
    assert (warning.severity, warning.changes_grade) == ("warning", True)


def test_two_that_cross_an_edge_only_together_both_change_the_grade():
    found = check(stocks("油墨|90|20"), "油墨含甲苯30%、丙酮30%。")
    assert [each.changes_grade for each in found] == [True, True]


@pytest.mark.parametrize(("printed", "severities"), [("7.5", []), ("0.75", ["error"]), ("4.2", ["warning"])])
def test_a_table_of_conversions_is_worked_again(printed, severities):
    conversions = table("物料|最大存在量/t|钴含量/%|折钴量/t", f"浸出液|150|5|{printed}")
    found = check(conversions, rows=[f"|钴及其化合物|{printed}|0.25|{float(printed) * 4:g}|"])
    assert [each.severity for each in found] == severities


def test_a_conversion_is_worked_from_the_stock_in_its_own_row():
    in_store = table("名称|主要成分|最大储存量/t", "浸出液|硫酸1%|150", caption="表2-1 原料")
    in_use = table("物料|在线量/t|钴含量/%|折钴量/t", "浸出液|15|5|0.75")
    assert check(in_store, in_use, rows=["|钴及其化合物|0.75|0.25|3|", "|硫酸|1.5|10|0.15|"]) == []


def test_an_emergency_plan_counts_a_metal_for_water_alone():
    header = "名称|最大存在量/t|临界量/t|比值"
    parts = ["# 某公司突发环境事件风险评估", "依据 HJ 941-2018。", stocks("镀液|50|10"), "镀液含镍5%。"]
    parts += [table(header, "甲醇|2|10|0.2", caption=f"表{n} 涉{each}风险物质") for n, each in ((7, "气"), (8, "水"))]
    result = CHECKER.check_bytes("\n\n".join(parts).encode(), "plan.md")
    [finding] = [each for each in result.findings if each.fact == "hj941.inventory"]
    assert (finding.consequences[0].fact, finding.consequences[0].expected) == ("hj941.water.q", pytest.approx(2.2))


@pytest.mark.parametrize(
    ("formula", "waters", "shares"),
    [
        ("NiSO4", 6, {"镍及其化合物": 58.693 / 262.85}),
        ("K2Cr2O7", 0, {"铬及其化合物": 103.99 / 294.18}),
        ("Cu2(OH)2CO3", 0, {"铜及其化合物": 127.09 / 221.12}),
        ("LiNi0.5Mn0.5O2", 0, {"镍及其化合物": 29.347 / 95.756, "锰及其化合物": 27.469 / 95.756}),
        ("NaCl", 0, {}),
        ("CuXx(", 0, {}),
        ("Cu0.0O0", 0, {}),
    ],
)
def test_a_metals_share_follows_from_the_formula(formula, waters, shares):
    found = {group.name: share for group, share in metals_in(formula, waters).items()}
    assert found == pytest.approx({name: Fraction(share) for name, share in shares.items()}, abs=2e-4)
