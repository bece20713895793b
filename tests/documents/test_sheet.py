import re

import pytest

from envrisk.pipeline import Checker
from envrisk.render.word import calculation_sheet
from tests.documents.opening import W, all_text, paragraphs, part, table, tables
from tests.documents.plants import random_plant
from tests.support import FACTS, REPORT, ROOT, check_facts

EXAMPLES = ROOT / "examples"
either_language = pytest.mark.parametrize("language", ["zh", "en"])


@pytest.fixture(scope="module")
def sheet():
    return calculation_sheet(Checker().check(REPORT), "zh")


def ticked(data):
    return [cell.removesuffix(" ☑") for row in table(data, "自查表") for cell in row if "☑" in cell]


def test_table_j4_has_the_true_threshold(sheet):
    rows = table(sheet, "Q值确定表")
    assert rows[0] == ["序号", "危险物质名称", "CAS号", "最大存在总量 qn/t", "临界量 Qn/t", "该种危险物质Q值"]
    assert rows[1] == ["1", "甲醇", "67-56-1", "64", "10", "6.4"]  # the report has 500 and 0.128
    assert rows[-1] == ["项目Q值Σ", "11.0002"]  # 6.4 + 2.6 + 1.2 + 0.8 + 0.0002


def test_table_j5(sheet):
    assert table(sheet, "M值确定表") == [
        ["序号", "工艺单元名称", "生产工艺", "数量/套", "M分值"],
        ["1", "一车间", "加氢工艺", "1", "10"],
        ["2", "原料罐区", "危险物质贮存罐区", "1", "5"],
        ["项目M值Σ", "15"],
    ]


def test_table_k1_is_ticked_with_the_true_classes(sheet):
    assert ticked(sheet) == ["F3", "S3", "G3", "D2", "10≤Q＜100", "M2", "P2", "E1", "E3", "E3", "Ⅳ", "一级"]


def test_the_tables_have_three_lines_and_repeat_their_headers(sheet):
    style = part(sheet, "word/styles.xml").find(f"{W}style[@{W}styleId='ThreeLineTable']")
    assert [side.tag for side in style.find(f"{W}tblPr/{W}tblBorders")] == [W + "top", W + "bottom"]
    for each in part(sheet).iter(W + "tbl"):
        assert each.find(f"{W}tblPr/{W}tblStyle").get(W + "val") == "ThreeLineTable"
        assert each.find(f"{W}tr/{W}trPr/{W}tblHeader") is not None
        assert each.find(f"{W}tr/{W}tc/{W}tcPr/{W}tcBorders/{W}bottom") is not None
        columns = len(each.find(W + "tblGrid"))
        for row in each.iter(W + "tr"):
            merged = sum(int(span.get(W + "val")) - 1 for span in row.iter(W + "gridSpan"))
            assert len(row.findall(W + "tc")) + merged == columns


def test_a_corrected_input_is_used_and_marked(sheet):
    assert ["液体密度 ρ", "791 kg/m³", "已更正"] in table(sheet, "计算参数")
    assert "0.791" not in all_text(sheet)


def test_a_converted_stock_is_given_as_it_counts():
    result = check_facts("hj169.stock: [{name: 盐酸（30%）, quantity: 3.7, threshold: 7.5, ratio: '0.400'}]")
    written = calculation_sheet(result, "zh")
    assert table(written, "Q值确定表")[1][3:] == ["3", "7.5", "0.4"]  # 3.7 × 30/37
    assert "折算前 3.7 t" in all_text(written)


def test_a_cas_number_is_supplied_or_corrected():
    result = check_facts("hj169.stock: [{name: 甲苯, quantity: 1}, {name: 甲醇, cas: 67-56-2, quantity: 1}]")
    assert [row[2] for row in table(calculation_sheet(result, "zh"), "Q值确定表")[1:3]] == ["108-88-3", "67-56-1"]


def test_what_is_unknown_is_neither_stated_nor_ticked():
    written = calculation_sheet(check_facts("hj169.stock: [{name: 甲醇, quantity: 64}]"), "zh")
    assert ticked(written) == ["1≤Q＜10"]
    assert "环境风险评价工作等级因资料不足未能确定" in all_text(written)


def test_an_assumed_value_says_so():
    written = calculation_sheet(check_facts("hj169.stock: [{name: 甲醇, quantity: 64}]\nhj169.m: M4"), "zh")
    assert "行业及生产工艺为 M4（取自原文件，未经复算）。" in paragraphs(written)


def test_a_supposed_value_says_so():
    text = all_text(calculation_sheet(Checker().check(FACTS, settings={"hj169.m": "M4"}), "zh"))
    assert "不代表项目的实际情况" in text
    assert "M4（假设值）" in text


def test_a_fault_that_calculation_cannot_mend_is_named():
    result = check_facts("water.pool: [{spill_volume: 4, fire_water: 270, pool_volume: 274, pool_capacity: 100}]")
    assert "事故池容积不足" in paragraphs(calculation_sheet(result, "zh"), "List Bullet")


@either_language
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("routine/*.yaml")), ids=lambda path: path.name)
def test_a_routine_result_is_worked_from_its_inputs(path, language):
    result = Checker().check(path)
    written = calculation_sheet(result, language)
    lines = paragraphs(written, "Result")
    worked = [step for step in result.derivation if step.summary and step.origin == "derived"]
    assert worked and tables(written)
    assert all(any(step.shown(language) in line for line in lines) for step in worked)


def assert_checks_again(result, language):
    again = Checker().check_bytes(calculation_sheet(result, language), "sheet.docx")
    assert [finding.message.en for finding in again.findings if finding.severity == "error"] == []
    assert again.verdict == "consistent"
    headlines = {name for standard in result.standards for name in (*standard.main, standard.grade)}
    expected = {key: value for key, value in result.derived.items() if re.sub(r"\[.*", "", key) in headlines}
    assert expected
    assert {key: again.derived.get(key) for key in expected} == pytest.approx(expected)


@either_language
@pytest.mark.parametrize("path", [REPORT, FACTS, *sorted(EXAMPLES.glob("plans/*.md"))], ids=lambda path: path.name)
def test_the_sheet_of_an_example_is_consistent(path, language):
    assert_checks_again(Checker().check(path), language)


@either_language
@pytest.mark.parametrize("seed", range(20))
def test_the_sheet_of_a_random_plant_is_consistent(seed, language):
    result = Checker().check_bytes(random_plant(seed).encode(), "plant.yaml")
    assert "hj169.level" in result.derived
    assert_checks_again(result, language)


@either_language
@pytest.mark.parametrize("quantity", ["9.99999999", "10", "10.00000001", "0.000000002"])
def test_no_digit_is_lost_at_the_edge_of_a_band(quantity, language):
    rest = "hj169.m: M4\nhj169.e.air: E1\nhj169.e.surface_water: E3\nhj169.e.groundwater: E3"
    assert_checks_again(check_facts(f"hj169.stock: [{{name: 甲醇, quantity: '{quantity}'}}]\n{rest}"), language)
