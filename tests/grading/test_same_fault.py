"""One fault, planted in a right report, is found alike under each standard that divides a stock by a threshold."""

from dataclasses import dataclass, replace
from decimal import Decimal
from random import Random

import pytest

import envrisk
from tests.support import check_facts

# Tonnes, typed from HJ 169 table B.1 (which HJ 941 shares) and from GB 18218 table 1.
APPENDIX_B = {"甲醇": 10, "甲苯": 10, "丙酮": 10, "苯": 10, "乙酸乙酯": 10, "二硫化碳": 10, "液氨": 5}
TABLE_1 = {"甲醇": 500, "甲苯": 500, "丙酮": 500, "苯": 50, "乙酸乙酯": 500, "二硫化碳": 50, "液氨": 10}


@dataclass(frozen=True)
class Standard:
    """``total`` is the fact of the sum of the ratios."""

    prefix: str
    total: str
    thresholds: dict[str, int]
    opening: str
    caption: str


HJ169 = Standard("hj169", "hj169.q", APPENDIX_B, "# 某项目环境影响报告表\n\n依据 HJ 169-2018。", "建设项目Q值确定表")
HJ941 = Standard(
    "hj941", "hj941.air.q", APPENDIX_B, "# 某公司突发环境事件风险评估\n\n依据 HJ 941-2018。", "涉气风险物质"
)
GB18218 = Standard("gb18218", "gb18218.s", TABLE_1, "# 某公司安全评价报告\n\n依据 GB 18218-2018。", "重大危险源辨识表")
HJT169 = Standard(
    "hjt169", "hjt169.total", TABLE_1, "# 某项目环境影响报告书\n\n依据 HJ/T169-2004。", "重大危险源辨识表"
)
STANDARDS = (HJ169, HJ941, GB18218, HJT169)
# The standards under which an inventory is read from a report. The others get theirs from a facts file.


def under(*standards):
    return pytest.mark.parametrize("standard", standards, ids=lambda standard: standard.prefix)


seeded = pytest.mark.parametrize("seed", range(6))


@dataclass(frozen=True)
class Row:
    name: str
    held: Decimal
    counted: Decimal
    threshold: int
    ratio_times: int = 1

    @property
    def ratio(self):
        return self.counted / self.threshold * self.ratio_times


def right_rows(standard, random):
    """Two to four substances, whose ratios add up to less than 1."""
    rows = []
    for name in random.sample(sorted(standard.thresholds), random.randint(2, 4)):
        tonnes = (Decimal(random.randint(50, 240)) / 1000 * standard.thresholds[name]).quantize(Decimal("0.01"))
        rows.append(Row(name, tonnes, tonnes, standard.thresholds[name]))
    return rows


def rows_just_under_one(standard, random):
    """The table adds up to 0.99 and the inventory to between 1.01 and 1.03: less than 5% more of the first stock."""
    (first, limit), (second, other) = random.sample(sorted(standard.thresholds.items()), 2)
    counted, rest = Decimal("0.89") * limit, Decimal("0.10") * other
    held = counted + Decimal(random.randint(2, 4)) / 100 * limit
    return [Row(first, held, counted, limit), Row(second, rest, rest, other)]


def markdown(standard, rows, total_off_by=0):
    total = sum(row.ratio for row in rows) + total_off_by
    return "\n".join(
        [
            f"{standard.opening}\n\n表1 主要原辅材料\n\n|名称|最大储存量(t)|\n|---|---|",
            *(f"|{row.name}|{row.held}|" for row in rows),
            f"\n表2 {standard.caption}\n\n|物质名称|最大存在量(t)|临界量(t)|q/Q|\n|---|---|---|---|",
            *(f"|{row.name}|{row.counted}|{row.threshold}|{row.ratio:.5f}|" for row in rows),
            f"|合计|||{total:.5f}|",
        ]
    )


@pytest.fixture
def check(tmp_path):
    def checked(standard, rows, total_off_by=0):
        path = tmp_path / "report.md"
        path.write_text(markdown(standard, rows, total_off_by), "utf-8")
        return envrisk.check(path)

    return checked


def faults(result):
    return [each for each in result.findings if each.severity != "note"]


def only_error(result):
    (finding,) = faults(result)
    assert (result.verdict, finding.severity) == ("inconsistent", "error")
    return finding


@under(*STANDARDS)
@seeded
def test_the_right_report_has_no_fault(check, standard, seed):
    rows = right_rows(standard, Random(seed))
    result = check(standard, rows)
    (total,) = (value for fact, value in result.derived.items() if fact.partition("[")[0] == standard.total)
    assert faults(result) == []
    assert total == pytest.approx(float(sum(row.ratio for row in rows)))


@under(HJ169, HJ941, GB18218)
@seeded
def test_a_wrong_threshold(check, standard, seed):
    random = Random(seed)
    first, *rest = right_rows(standard, random)
    wrong = replace(first, threshold=first.threshold * random.choice((2, 4, 10)))
    finding = only_error(check(standard, [wrong, *rest]))
    assert (finding.fact, finding.subject) == (f"{standard.prefix}.threshold", first.name)
    assert (finding.stated, finding.expected) == (wrong.threshold, first.threshold)


def test_hjt169_keeps_the_reports_threshold_since_its_list_is_not_held(check):
    result = check(HJT169, [Row("甲醇", Decimal(8), Decimal(8), 20), Row("苯", Decimal(5), Decimal(5), 100)])
    assert faults(result) == []
    assert result.derived["hjt169.total"] == pytest.approx(0.45)


@under(*STANDARDS)
@seeded
def test_a_wrong_ratio(check, standard, seed):
    random = Random(seed)
    first, *rest = right_rows(standard, random)
    finding = only_error(check(standard, [replace(first, ratio_times=random.choice((2, 3, 10))), *rest]))
    assert (finding.fact, finding.subject) == (f"{standard.prefix}.ratio", first.name)
    assert finding.expected == pytest.approx(float(first.ratio))


@under(*STANDARDS)
@seeded
def test_a_wrong_total(check, standard, seed):
    random = Random(seed)
    rows = right_rows(standard, random)
    finding = only_error(check(standard, rows, total_off_by=Decimal(random.choice((-3, -1, 1, 3))) / 100))
    assert finding.fact == standard.total
    assert finding.expected == pytest.approx(float(sum(row.ratio for row in rows)))


def assert_shortfall_is_found(result, standard, row):
    finding = only_error(result)
    assert (finding.fact, finding.subject) == (f"{standard.prefix}.quantity", row.name)
    assert {finding.stated, finding.expected} == {float(row.counted), float(row.held)}
    return finding


@under(*STANDARDS)
@seeded
def test_a_stock_below_the_inventorys(check, standard, seed):
    random = Random(seed)
    first, *rest = right_rows(standard, random)
    short = replace(first, held=first.held * random.choice((2, 3, 10)))
    assert_shortfall_is_found(check(standard, [short, *rest]), standard, short)


@under(*STANDARDS)
@seeded
def test_a_small_shortfall_that_keeps_the_sum_under_one(check, standard, seed):
    rows = rows_just_under_one(standard, Random(seed))
    assert assert_shortfall_is_found(check(standard, rows), standard, rows[0]).changes_grade


@under(HJ169, HJ941)
@pytest.mark.parametrize(
    ("held", "counted", "other", "severities"),
    [
        pytest.param("10.40", "9.90", "0.01", ["error"], id="less than 5%, but no rounding"),
        pytest.param("5.04", "5.0", "1.00", [], id="rounded"),
        pytest.param("5.04", "5.0", "4.98", ["warning"], id="rounded to under 1"),
        pytest.param("1.4", "1", "1.00", ["error"], id="rounded too far"),
        pytest.param("1.050", "1", "1.00", [], id="rounded by 5%"),
        pytest.param("1.051", "1", "1.00", ["error"], id="rounded by just over 5%"),
    ],
)
def test_what_rounding_explains(check, standard, held, counted, other, severities):
    rows = [Row("丙酮", Decimal(held), Decimal(counted), 10), Row("甲苯", Decimal(other), Decimal(other), 10)]
    assert [each.severity for each in faults(check(standard, rows))] == severities


@under(GB18218, HJT169)
@seeded
def test_the_same_shortfall_in_a_facts_file(standard, seed):
    rows, prefix = rows_just_under_one(standard, Random(seed)), standard.prefix
    stocks = ", ".join(f"{{name: {row.name}, quantity: {row.counted}, threshold: {row.threshold}}}" for row in rows)
    holdings = ", ".join(f"{{name: {row.name}, held: {row.held}}}" for row in rows)
    result = check_facts(f"{prefix}.unit: [{{{prefix}.stock: [{stocks}]}}]\n{prefix}.holding: [{holdings}]")
    assert assert_shortfall_is_found(result, standard, rows[0]).changes_grade
