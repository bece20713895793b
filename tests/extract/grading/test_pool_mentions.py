"""The accident pool's volume must be the same wherever it is given."""

import pytest

from tests.arithmetic.checking import findings

OFFERED = "厂区拟建1座600m³事故应急池，能够满足要求。"


def said(in_risk, *elsewhere, heading="9 结论"):
    found = (each for each in findings(in_risk, heading, *elsewhere) if each.rule in ("DOC-20", "DOC-21", "DOC-22"))
    return [(each.severity, each.stated, each.expected) for each in found]


@pytest.mark.parametrize(
    "text",
    [
        "在建设{}m³事故应急池的前提下，风险可防控。",
        "设置一座容积为{}立方米的事故水池。",
        "事故池（{}m3）、初期雨水池（150m3）均做重点防渗。",
        "设150m³初期雨水池、{}m³事故池、300m³消防水池。",
        "设事故应急池1座，位于厂区东南角，容积{}m³。",
        "事故应急池兼初期雨水池，容积{}m³。",
        "名称|内容\n事故应急|地下式钢筋混凝土水池1座，容积{}m³",
        "事故池尺寸20m×10m×3m，容积为{}m³。",
        "类别|措施|投资/万元\n环境风险|{}m³事故应急池、围堰|80",
        "类别|设施|规模|进度\n事故废水|事故池|{}m³|同时投产",
        "设施|数量|规格\n事故应急池|1座|V={}m³",
        "设施|单位|数量\n事故池|m³|{}",
        "名称|容积/m³\n事故池|{}\n消防水池|300",
    ],
)
def test_another_volume_elsewhere_is_an_error(text):
    assert said(OFFERED, text.format(600)) == []
    assert said(OFFERED, text.format(400)) == [("error", 400, 600)]


def test_both_places_are_shown_once_however_often_the_figure_is_repeated():
    [found] = findings(OFFERED, "9 结论", "设400m³事故池。", "设施|规模\n事故池|400m³")
    assert [found.where.quote, *(place.quote for place in found.also_at)] == ["设400m³事故池。", OFFERED]


@pytest.mark.parametrize(
    ("in_risk", "elsewhere"),
    [
        (OFFERED, "园区设有5000m³事故池。"),
        (OFFERED, "污水站设100m³事故池。"),
        (OFFERED, "现有事故池200m³。"),
        (OFFERED, "设2座300m³事故池。"),
        (OFFERED, "设事故池、300m³消防水池。"),
        (OFFERED, "事故池和消防水池的容积分别为600m³、300m³。"),
        (OFFERED, "事故池容积不小于548m³。"),
        (OFFERED, "设施|现有工程|扩建后\n事故池|200m³|600m³"),
        ("现有事故池400m³，本次新建200m³，满足要求。", "事故池总容积600m³。"),
        ("现有事故池400m³，本次新建200m³，满足要求。", "新建200m³事故池。"),
        ("应设置容积不小于548m³的事故池。", "设600m³事故池。"),
        ("设600m³事故池。", "现有事故池200m³。"),
        ("事故池总容积600m³。", "设400m³事故池和200m³事故池。"),
        ("事故池有效容积540m³。", "事故池容积600m³，有效容积540m³。"),
        ("事故池所需容积为548m³，设计容积600m³。", "设600m³事故池，事故废水量为548m³。"),
    ],
)
def test_another_pool_or_a_sum_of_pools_is_no_conflict(in_risk, elsewhere):
    assert said(in_risk, elsewhere) == []


@pytest.mark.parametrize(
    ("in_risk", "elsewhere", "stated", "other"),
    [
        ("事故池有效容积540m³。", "设600m³事故池。", 600, 540),
        (OFFERED, "喷漆线旁设20m³应急池。", 20, 600),
        ("依托现有600m³事故池。", "厂区现有400m³事故池。", 400, 600),
        ("事故池所需容积为548m³。", "事故废水最大量为458m³。", 458, 548),
        ("应设置容积不小于548m³的事故池。", "设施|规模\n事故池|400m³", 400, 548),
    ],
)
def test_what_may_have_an_explanation_is_a_warning(in_risk, elsewhere, stated, other):
    assert said(in_risk, elsewhere) == [("warning", stated, other)]
