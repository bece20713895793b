"""Accident pools, river mixing and groundwater."""

import pytest

from tests.extract.scenarios.outlines import assert_items, read

TERMS = "- spill_volume=50m3 fire_water=216m3 diverted_volume=30m3 rain_volume=12m3 pool_volume=248m3"


@pytest.mark.parametrize(
    "blocks",
    [
        ["V1=50m³，V2=216m³，V3=30m³，V4=0，V5=12m³，则V总=（50+216-30）+0+12=248m³。"],
        ["最大储罐物料量为50m³，消防水量216m³，可转输的物料量30m³，降雨量12m³，所需事故池容积为248m³。"],
        [
            "V总=（V₁+V₂－V₃）max+V₄+V₅",
            "V₁——发生事故的一个罐组或一套装置的物料量，m³，本项目取50；",
            "V₂——发生事故的储罐或装置的消防水量，V₂=30×2×3.6=216m³；",
            "V₃——可以转输到其他设施的物料量，取30m³；",
            "V₅——可能进入该系统的降雨量，经计算为12m³。",
            "综上，V总为248m³。",
        ],
        ["符号|含义|取值/m³\nV1|物料量|50\nV2|消防水量|216\nV3|转输量|30\nV4|生产废水量|0\nV5|降雨量|12\nV总|合计|248"],
        ["单元|V1(m³)|V2(m³)|V3(m³)|V4(m³)|V5(m³)|V总(m³)\n罐区|50|216|30|0|12|248"],
        ["项目|数值（m³）\nV1|50\nV2|216\nV3|30\nV5|12", "算得V总=248m³。"],
    ],
)
def test_the_terms_of_a_pool(blocks):
    assert_items(read(*blocks), "water.pool", TERMS)


@pytest.mark.parametrize(
    ("sentence", "supplies"),
    [
        ("消防用水量按30L/s计，火灾延续时间2h", ["30L/s 2h"]),
        ("室外消火栓15L/s，室内消火栓15L/s，合计消防用水30L/s，火灾持续时间按2小时计", ["15L/s 2h", "15L/s 2h"]),
        ("火灾延续2h，消防水流量108m³/h", ["108m3/h 2h"]),
    ],
)
def test_fire_water(sentence, supplies):
    lines = [
        "- fire_flow={} fire_duration={}".format(*each.replace("2h", "2小时" if "小时" in sentence else "2h").split())
        for each in supplies
    ]
    assert_items(read(f"{sentence}，则消防水量V2=216m³。"), "water.fire_supply", *lines)


def test_rain():
    report = read("年平均降雨量1500mm，年平均降雨日数120天，汇水面积0.4ha，V5=10qF=50m³。V1=5m³，V2=0，V总=55m³。")
    assert_items(report, "water.pool", "- annual_rainfall=1500mm rain_days=120天 catchment_area=0.4ha rain_volume=50m3")


@pytest.mark.parametrize(
    ("sentence", "capacity"),
    [
        ("厂区拟设一座200m³的事故应急池。", "200m3"),
        ("事故池有效容积为200m³。", "200m3"),
        ("现有事故池容积100m³，新建200m³事故池。", "200m3?"),
        ("拟建2座200m³事故池。", "200m3?"),
        ("事故池容积200m³，不足部分由雨水管网暂存。", "200m3?"),
    ],
)
def test_capacity(sentence, capacity):
    assert_items(read("V1=32m³，V2=216m³，V总=248m³。", sentence), "water.pool", f"- pool_capacity={capacity}")


def test_a_pool_for_each_unit_of_a_table():
    report = read("项目|罐区|车间\nV1/m³|50|5\nV2/m³|216|108\nV总/m³|266|113")
    assert_items(report, "water.pool", "- spill_volume=50m3 pool_volume=266m3", "- fire_water=108m3 pool_volume=113m3")


def test_a_pool_that_is_only_mentioned_is_not_worked_out():
    assert_items(read("厂区设有300m³事故池，可收集消防废水。"), "water.pool")


def test_mixing_in_prose():
    report = read(
        "事故废水流量0.1m³/s，废水COD浓度为1000mg/L；河流枯水期流量9.9m³/s，COD本底浓度10mg/L。",
        "完全混合后COD浓度为19.9mg/L，低于标准值20mg/L。",
    )
    assert_items(
        report,
        "water.discharge",
        "COD effluent_flow=0.1m3/s effluent_concentration=1000mg/L river_flow=9.9m3/s background=10mg/L"
        " mixed_concentration=19.9mg/L",
    )


def test_mixing_in_a_table_with_flows_in_the_text():
    report = read(
        "按完全混合模式预测，Qp=0.1m³/s，Qh=9.9m³/s，受纳水体为清水河。",
        "污染物|Cp(mg/L)|Ch(mg/L)|混合后浓度(mg/L)\nCOD|1000|10|19.9\n氨氮|50|0.5|0.995",
    )
    assert_items(
        report,
        "water.discharge",
        "COD effluent_flow=0.1m3/s background=10mg/L mixed_concentration=19.9mg/L",
        "氨氮 river_flow=9.9m3/s effluent_concentration=50mg/L mixed_concentration=0.995mg/L",
    )


def test_groundwater():
    report = read(
        "含水层渗透系数K取5m/d，水力坡度I为4‰，有效孔隙度取0.2，水流速度u=KI/n=0.1m/d；纵向弥散度10m，纵向弥散系数为1m²/d。"
    )
    assert_items(
        report,
        "water.aquifer",
        "- permeability=5m/d gradient=4‰ porosity=0.2 pore_velocity=0.1m/d dispersivity=10m dispersion=1m2/d",
    )
