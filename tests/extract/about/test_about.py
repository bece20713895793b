import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.extract.grading.reading import document, said
from tests.extract.running import read_by


def read(*blocks):
    return read_by({"common.identity", "common.citations"}, document(*blocks)).report


def codes(report):
    return [tuple(item.words(f"document.{part}") for part in ("series", "number", "year")) for item in report.items]


def test_a_cover():
    report = read(
        "青河化工有限公司年产三千吨助剂项目",
        "环境影响报告书",
        "（报批稿）",
        "建设单位：青河化工有限公司（盖章）",
        "评价单位：  远山环境技术研究院",
    )
    assert said(report) == {
        "kind=full_report",
        "project=青河化工有限公司年产三千吨助剂项目",
        "developer=青河化工有限公司",
        "consultancy=远山环境技术研究院",
    }


def test_the_opening_tables_of_a_form():
    report = read(
        "建设项目环境影响报告表",
        "建设项目名称|塑料配件扩建项目\n一、建设单位情况|<\n单位名称（盖章）|柳庄塑料厂\n二、编制单位情况|<\n单位名称（盖章）|远山环保有限公司",
    )
    assert said(report) == {
        "kind=form",
        "project=塑料配件扩建项目",
        "developer=柳庄塑料厂",
        "consultancy=远山环保有限公司",
    }


@pytest.mark.parametrize(
    ("lines", "kind"),
    [
        (["柳庄塑料厂突发环境事件风险评估报告"], "emergency_plan"),
        (["6 环境风险", "本报告书按导则编写。"], "full_report"),
        (["依据《建设项目环境影响报告表》填写。"], None),
    ],
)
def test_the_kind_of_document(lines, kind):
    assert read(*lines).words("document.kind") == kind


def test_a_blank_label_names_nobody():
    assert said(read("建设单位（盖章）：________", "项目名称：")) == set()


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(st.sampled_from(["HJ/T", "HJT", "HJ /T", "ＨＪ／Ｔ"]), st.sampled_from(["", " "]), st.sampled_from("-－—–"))
def test_a_code_is_read_however_it_is_typed(series, space, dash):
    assert codes(read(f"按导则（{series}{space}169{dash}2018）计算。")) == [("HJ/T", "169", "2018")]


def test_a_code_is_recorded_once_however_it_is_spaced():
    assert codes(read("见HJ169-2018。", "又见HJ 169—2018和GB 18218-2009。")) == [
        ("HJ", "169", "2018"),
        ("GB", "18218", "2009"),
    ]


def test_a_known_title_is_recorded_with_whatever_number_it_is_given():
    report = read("《建设项目环境风险评价技术导则》（HJ 196-2018）；《环境空气质量标准》（GB 3095-2012）")
    assert codes(report) == [("HJ", "196", "2018")]


def test_an_edition_named_as_replaced_is_not_relied_on():
    assert codes(read("HJ/T 169-2004已经废止。")) == []


def test_the_use_of_a_risk_potential_is_recorded_beside_a_citation():
    assert said(read("按HJ/T 169-2004，风险潜势为Ⅰ。")) == {"follows_2018=True"}
