"""Which rows of the inventory and of the Q table are held against each other, and what the rules make of each pair."""

import pytest

from tests.plans.writing import check_lines


def checked(materials, counted):
    """Rows are written as "甲苯 8; 甲醇 2" for the inventory, and with the threshold last for the Q table."""

    def rows(written):
        return "\n".join(f"|{'|'.join(row.split())}|" for row in written.split(";"))

    return check_lines(
        f"表2-3 原辅材料\n|名称|最大储存量/t|\n{rows(materials)}\n"
        f"表4-8 建设项目Q值确定表\n|名称|最大储存量/t|临界量/t|\n{rows(counted)}"
    )


def stock_findings(materials, counted):
    found = checked(materials, counted).findings
    return [(each.rule, each.severity, each.stated, each.expected) for each in found if each.rule.startswith("HJ169-S")]


@pytest.mark.parametrize(
    ("materials", "counted", "finding"),
    [
        pytest.param("甲苯 8", "甲苯 2 10", ("HJ169-S01", "error", 8, 2), id="same name"),
        pytest.param("甲苯 3; 甲苯 4", "甲苯 5 10", ("HJ169-S01", "error", 7, 5), id="rows are added"),
        pytest.param("99%甲苯 8", "甲苯 2 10", ("HJ169-S01", "error", 8, 2), id="purity is no conversion"),
        pytest.param("DMF 8", "二甲基甲酰胺 9 5", ("HJ169-S02", "warning", 8, 9), id="another name"),
        pytest.param("盐酸 8", "盐酸 2 7.5", ("HJ169-S01", "warning", 8, 2), id="an acid may be converted"),
        pytest.param("甲苯 2; 液氨 3", "甲苯 2 10", ("HJ169-S04", "warning", 3, None), id="left out"),
    ],
)
def test_a_difference_is_found(materials, counted, finding):
    assert stock_findings(materials, counted) == [finding]


@pytest.mark.parametrize(
    ("materials", "counted"),
    [
        pytest.param("甲苯 3; 甲苯 2", "甲苯 5 10", id="split in the inventory"),
        pytest.param("甲苯 5", "甲苯（罐区） 4 10; 甲苯（车间） 1 10", id="split in the Q table"),
        pytest.param("机油 1", "机油 1 2500; 废机油 2 2500", id="a waste is another material"),
        pytest.param("30%盐酸 10", "盐酸 3 7.5", id="converted"),
        pytest.param("甲苯 2; 石英砂 3", "甲苯 2 10", id="unlisted"),
        pytest.param("二甲苯 1", "稀释剂(二甲苯) 2 10", id="counted in a mixture"),
        pytest.param("液压油 1", "润滑剂(矿物油) 2 2500", id="counted under its group"),
    ],
)
def test_the_same_stock_written_another_way_is_no_fault(materials, counted):
    assert stock_findings(materials, counted) == []
    # A listed substance added to the inventory shows that both tables were read.
    assert stock_findings(f"{materials}; 液氨 3", counted) == [("HJ169-S04", "warning", 3, None)]


def test_a_substance_that_is_left_out_has_its_effect_on_q():
    (finding,) = checked("甲苯 2; 液氨 6", "甲苯 2 10").findings
    effects = {each.fact: each.expected for each in finding.consequences}
    assert finding.changes_grade
    assert effects["hj169.q"] == pytest.approx(2 / 10 + 6 / 5)


def test_a_doubt_about_one_substance_does_not_soften_the_finding_on_another():
    found = stock_findings("甲苯 8; DMF 9", "甲苯 2 10; 二甲基甲酰胺 4 5")
    assert found == [("HJ169-S01", "error", 8, 2), ("HJ169-S01", "warning", 9, 4)]
