"""Names and CAS numbers as reports write them."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from envrisk.substances import CasFault, find_mentions, identify, look_up
from envrisk.substances.cas import is_valid
from envrisk.substances.catalog import substances

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)
NUMBERS = sorted(number for each in substances().values() for number in each.cas_numbers)
COMMON = {"甲苯": 10, "硝酸": 7.5, "丙酮": 10, "硫酸": 10, "甲醛": 0.5, "柴油": 2500, "次氯酸钠": 5, "DMF": 5}


def listing(*row, stated=None):
    return look_up(identify(*row), "hj169-2018", stated and Fraction(stated))


@pytest.mark.parametrize(
    ("tonnes", "written"),
    [
        (2500, "废机油 0#柴油 L-HM46液压油 备用柴油 机油、废液压油 废润滑油（废矿物油） 汽油（92#）"),
        (
            10,
            "醋酸乙酯 冰醋酸 98%浓硫酸 25%氨水 液化石油气 LPG 正丁醇 甲醇储罐V101 稀释剂中的二甲苯 Methanol",
        ),
        (7.5, "31%盐酸 盐酸（≥37%） 硝酸（65-68%） CO 环氧乙烷（EO）"),
        (5, "液氨 ＮＨ３ N，N-二甲基甲酰胺 10%次氯酸钠溶液 发烟硫酸 氯乙烯单体 甲苯-2,4-二异氰酸酯（TDI）"),
        (1, "液氯 40%氢氟酸 HF 4-壬基苯酚（含支链）"),
        (0.25, "铬酸酐 五水硫酸铜 镍及其化合物（以镍计）"),
    ],
)
def test_certain_spellings(tonnes, written):
    for name in written.split():
        assert (listing(name).row.tonnes, listing(name).doubt) == (tonnes, None), name


@pytest.mark.parametrize(
    "name",
    [
        "乙醇",
        "聚乙烯",
        "氨基树脂",
        "亚硝酸钠",
        "硫酸钠",
        "非甲烷总烃",
        "异丁醇",
        "植物油",
        "油漆",
        "废油桶",
        "危险废物",
        "磷化液",
    ],
)
def test_a_part_of_a_name_is_no_match(name):
    assert listing(name) is None


def test_case_tells_cobalt_from_carbon_monoxide():
    assert (identify("Co").substance.name, identify("CO").substance.name) == ("钴", "一氧化碳")


@pytest.mark.parametrize(
    ("row", "tonnes", "remote"),
    [
        (("天然气",), 10, False),
        (("HCl",), 2.5, False),
        (("氨（20%）",), 10, False),
        (("氯化氢（30%）",), 7.5, False),
        (("甲醇", "7664-41-7"), 10, False),
        (("底漆（含二甲苯）",), 10, True),
        (("除锈剂", None, "磷酸"), 10, True),
        (("清洗剂", "67-63-0"), 10, True),
        (("废切削液",), 2500, True),
        (("含铜污泥",), 0.25, True),
    ],
)
def test_doubtful_matches(row, tonnes, remote):
    found = listing(*row)
    assert found.doubt
    assert (found.row.tonnes, found.remote) == (tonnes, remote)


@pytest.mark.parametrize(
    ("name", "stated"), [("HCl", "7.5"), ("盐酸（折纯）", "2.5"), ("含油污泥", "2500"), ("实验废液", "10")]
)
def test_the_stated_threshold_chooses_among_readings(name, stated):
    assert listing(name, stated=stated).row.tonnes == Fraction(stated)


def test_a_hint_never_contradicts_the_report():
    assert listing("含油污泥", stated="50") is None
    assert listing("油性漆", stated="2500") is None


def test_a_quantity_said_to_be_the_element_is_not_converted_again():
    assert listing("硫酸铜").share == Fraction("0.3981")
    assert listing("硫酸铜（以铜计）").share is None


@pytest.mark.parametrize(
    ("name", "cas", "fault"),
    [
        ("甲醇", "67-56-1", None),
        ("甲醇", "６７－５６－１", None),
        ("甲醇", "/", None),
        ("硫磺", "7704-34-9", None),
        ("二甲苯", "95-47-6", None),
        ("天然气", "74-82-8", None),
        ("柴油", "68334-30-5", None),
        ("甲醇", "67-56-2", CasFault("invalid", "67-56-1")),
        ("甲醇", "64-17-5", CasFault("other_substance", "67-56-1", "乙醇")),
        ("乙烯", "9002-88-4", CasFault("unlisted", "74-85-1")),
        ("乙腈", "1975/5/8", CasFault("date", "75-05-8")),
        ("乙腈", "27522", CasFault("date", "75-05-8")),
    ],
)
def test_cas_faults(name, cas, fault):
    assert identify(name, cas).cas_fault == fault


def test_mentions_are_whole_names():
    found = find_mentions("二氯甲烷储罐与液氨管道相邻，聚乙烯桶内为硫酸钠。")
    assert [mention.substance.name for mention in found] == ["二氯甲烷", "氨"]


@seeded
@given(st.sampled_from(NUMBERS), st.integers(1, 9))
def test_any_other_check_digit_fails(number, step):
    assert not is_valid(f"{number[:-1]}{(int(number[-1]) + step) % 10}")


@seeded
@given(
    st.sampled_from(sorted(COMMON)),
    st.sampled_from(["", "废", "工业级", "95%", "桶装", "①"]),
    st.sampled_from(["", "*", "储罐", "（原料仓）", "溶液", "[1]"]),
    st.sampled_from(["", " ", "\u3000", "\n"]),
)
def test_decoration_leaves_the_threshold_alone(name, before, after, space):
    assert listing(space.join([before, name, after])).row.tonnes == COMMON[name]


@seeded
@given(*[st.text("甲苯氨水油酸盐（）()[]%0123456789.-/、含折中 \nHCl*", max_size=30) | st.text(max_size=30)] * 3)
def test_any_text_gives_readings_without_repeats(name, cas, component):
    identity = identify(name, cas, component)
    assert len({reading.substance.name for reading in identity.readings}) == len(identity.readings)
    assert identity.percent is None or 0 < identity.percent <= 100
