"""The protection targets of the general chapter against those by which the air is graded."""

import pytest

from envrisk.pipeline import Checker
from tests.extract.grading.reading import RISK, document

CHECKER = Checker()
VILLAGES = [
    ("柳湾村", "东北", 420, 360),
    ("石桥村", "南", 1260, 1540),
    ("青山小学", "西", 1900, 480),
    ("马岭镇", "北", 2400, 9200),
]
Q = "本项目Q=12，行业及生产工艺为M3。"


def rows(header, layout, villages=VILLAGES):
    lines = (layout.format(n=n, b=b, d=d, p=p, km=d / 1000, h=p // 4, far=d + 180) for n, b, d, p in villages)
    return "\n".join([header, *lines])


def graded(villages):
    near, total = sum(each[3] for each in villages if each[2] <= 500), sum(each[3] for each in villages)
    table = rows("敏感目标名称|相对方位|距离/m|人口数", "{n}|{b}|{d}|{p}", villages)
    totals = f"\n厂址周边500m范围内人口数小计|<|<|{near}\n厂址周边5km范围内人口数小计|<|<|{total}"
    return "表6-2 环境敏感特征表", table + totals


def findings(general, risk, caption="表1-4 环境保护目标"):
    report = document("1 总则", "1.5 环境保护目标", caption, general, RISK, Q, *risk)
    return [each for each in CHECKER.check_document(report, "r").findings if each.rule.startswith("HJ169-E3")]


def summary(found):
    return [(each.subject, each.severity, each.stated, each.expected) for each in found]


def changed(**new):
    name, bearing, distance, people = VILLAGES[1]
    return [VILLAGES[0], (name, bearing, new.get("distance", distance), new.get("people", people)), *VILLAGES[2:]]


USUAL = rows("名称|方位|距离/m|人口", "{n}|{b}|{d}|{p}")
LAYOUTS = {
    "usual": USUAL,
    "HJ 2.2": rows(
        "名称|坐标/m|<|保护对象|保护内容|环境功能区|相对厂址方位|相对厂界距离/m\n^|X|Y|^|^|^|^|^",
        "{n}|120|-340|居民|{p}人|二类|{b}|{d}",
    ),
    "households and people": rows("保护对象|方位|最近距离（km）|规模（户/人）", "{n}|{b}|{km}|{h}/{p}"),
    "two columns of scale": rows("敏感点|方位|距离|规模|<\n^|^|^|户数|人数", "{n}|{b}|{d}m|{h}|{p}"),
    "bearing with distance": rows("保护目标|方位及距离|规模", "{n}|{b}侧，{d}m|{h}户，{p}人"),
    "a township before the village": rows("乡镇|村庄|方位|距厂界/m|人数", "城关镇|{n}|{b}|{d}|{p}"),
    "two distances": rows("名称|方位|距罐区距离/m|距厂界距离/m|人数", "{n}|{b}|{far}|{d}|{p}"),
    "every element": rows("环境要素|名称|方位|距离/m|规模", "大气环境|{n}|{b}|{d}|{p}人")
    + "\n声环境|柳湾村|东北|420|30人\n地表水|白沙河|南|800|小河",
    "to the boundary": rows("保护目标|方向|到厂界（m）|到车间（m）|人口（人）", "{n}|{b}|{d}|{far}|{p}"),
    "in words": rows("保护对象|概况", "{n}|厂界{b}{d}m，{p}人"),
    "people with the name": rows("名称（人口）|方位|距离/km", "{n}（{p}人）|{b}|{km}"),
    "by relation": rows("村名|与厂区关系|户/人", "{n}|{b}侧{d}m|{h}/{p}"),
    "turned": "名称|柳湾村|石桥村|青山小学\n方位|东北|南|西\n距离/m|420|1260|1900\n人口|360|1540|480",
    "side by side": "名称|距离/m|人口|名称|距离/m|人口\n"
    "柳湾村|420|360|青山小学|1900|480\n石桥村|1260|1540|马岭镇|2400|9200",
}


@pytest.mark.parametrize("general", LAYOUTS.values(), ids=LAYOUTS)
def test_each_layout_is_compared(general):
    assert findings(general, graded(VILLAGES)) == []
    assert summary(findings(general, graded(changed(people=1045)))) == [("石桥村", "error", 1045, 1540)]
    assert summary(findings(general, graded(changed(distance=2160)))) == [("石桥村", "error", 2160, 1260)]
    assert summary(findings(general, graded([VILLAGES[0], *VILLAGES[2:]]))) == [("石桥村", "warning", None, None)]


def test_a_finding_shows_both_rows_and_what_follows():
    # 360 + 1540 + 480 + 9200 is over 10,000; with 6,200 for the town it is under.
    (found,) = findings(USUAL, graded([*VILLAGES[:3], ("马岭镇", "北", 2400, 6200)]))
    assert (found.where.table, found.also_at[0].table) == ("表6-2", "表1-4")
    assert {each.fact: each.expected for each in found.consequences}["hj169.population_5km"] == 11580


def test_a_village_moved_out_of_500_m_changes_that_count():
    (found,) = findings(USUAL, graded([("柳湾村", "东北", 720, 360), *VILLAGES[1:]]))
    assert ("hj169.population_500m", 360) in [(each.fact, each.expected) for each in found.consequences]


QUIET = {
    "rounded": rows("名称|方位|距离/km|人口", "{n}|{b}|{km:.1f}|{p}"),
    "from the centre": rows("名称|方位|距厂址中心距离/m|人口", "{n}|{b}|{far}|{p}"),
    "from an unnamed origin": rows("名称|方位|距离/m|人口", "{n}|{b}|{far}|{p}"),
    "beyond 5 km": USUAL + "\n远山村|东|5600|700",
    "another spelling": USUAL.replace("石桥村", "石桥社区"),
    "another name": USUAL.replace("石桥村", "桥头新居"),
    "households only": rows("名称|方位|距离/m|规模（户）", "{n}|{b}|{d}|{h}"),
    "a river": USUAL + "\n白沙河|南|800|/",
    "a well": USUAL + "\n杏林村饮用水井|南|800|/",
    "hamlets": "名称|方位|距离/m|人口\n上湾|东北|420|100\n下湾|东北|600|260\n桥东|南|1260|540",
}


@pytest.mark.parametrize("general", QUIET.values(), ids=QUIET)
def test_harmless_differences(general):
    assert findings(general, graded(VILLAGES)) == []


@pytest.mark.parametrize("caption", ["表1-4 外环境关系", "表1-4 附近村庄"])
def test_other_names_for_the_list(caption):
    assert summary(findings(USUAL, graded(changed(distance=2160)), caption)) == [("石桥村", "error", 2160, 1260)]


def test_a_block_of_the_table_may_have_its_own_headings():
    table = (
        "类别|名称|方位|距离/m|人口数\n大气|柳湾村|东北|420|360\n^|石桥村|南|1260|1540\n^|大气环境敏感程度E值|<|<|E3\n"
        "地表水|受纳水体|水域功能|功能敏感性|敏感目标分级\n^|白沙河|Ⅳ类|F3|S1\n^|地表水环境敏感程度E值|<|<|E3"
    )
    result = CHECKER.check_document(document(RISK, Q, "表6-2 环境敏感特征表", table), "r")
    # F3 with S1 is E2 by table D.2.
    assert [each.expected for each in result.findings if each.fact == "hj169.e.surface_water"] == ["E2"]


def test_monitoring_points_are_no_targets():
    assert findings(USUAL, graded(changed(distance=2160)), caption="表1-4 敏感点监测布点") == []


def test_a_list_that_refers_to_the_other_need_not_be_whole():
    assert findings(USUAL, (*graded(VILLAGES[:1] + VILLAGES[2:]), "其余敏感目标见表1-4。")) == []


def test_a_rough_figure_is_only_a_warning():
    general = rows("名称|方位|距离/m|规模", "{n}|{b}|{d}|约{p}人")
    assert summary(findings(general, graded(changed(people=1045)))) == [("石桥村", "warning", 1045, 1540)]


def test_another_census_is_one_warning():
    found = findings(USUAL, graded([(n, b, d, 2 * p) for n, b, d, p in VILLAGES]))
    assert [each.rule for each in found] == ["HJ169-E36"]


def test_the_grading_may_list_its_targets_in_prose():
    prose = "周边敏感目标有东北侧420m的柳湾村（360人）、南侧1260m的石桥村（1045人）和青山小学（西，1900m，480人）。"
    assert summary(findings(USUAL, [prose])) == [("石桥村", "warning", 1045, 1540)]


@pytest.mark.parametrize(("people", "rules"), [(120, ["HJ169-E37"]), (360, [])])
def test_a_bare_total_is_held_against_the_general_list(people, rules):
    assert [each.rule for each in findings(USUAL, [f"本项目周边500m范围内人口总数为{people}人。"])] == rules


def test_a_village_where_nobody_is_said_to_live():
    assert [each.rule for each in findings(USUAL, ["本项目周边500m范围内无居民。"])] == ["HJ169-E39"]


def test_a_cell_may_run_the_targets_together():
    table = (
        "要素|敏感目标|E\n大气|柳湾村（NE，420m，360人）、石桥村（S，1260m，1045人）、青山小学（W，1900m，480人）|E2"
    )
    assert summary(findings(USUAL, ["表6-2 环境敏感特征", table])) == [("石桥村", "warning", 1045, 1540)]


def test_a_table_of_predictions_measures_from_the_source():
    table = "敏感目标|距离/m|最大浓度\n柳湾村|610|3.2\n石桥村|1490|1.1"
    assert findings(USUAL, ["表6-9 敏感点影响", table]) == []


@pytest.mark.parametrize(
    "table",
    [
        "名称|相对位置|人口\n甲村|北 450 m|620\n乙镇|南 3100 m|58000\n5 km范围合计|—|48620",
        "名称|甲村|乙镇|总人口\n距离/m|450|3100|—\n人口|620|58000|48620",
    ],
)
def test_a_total_under_the_heading_of_the_people_is_added_up(table):
    result = CHECKER.check_document(document(RISK, Q, "表6-3 5km范围内敏感目标", table), "r")
    assert [each.expected for each in result.findings if each.rule == "HJ169-E04"] == [58620]
