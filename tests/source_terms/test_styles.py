"""Sections in many house styles, each right as it stands in styles/ and each then given one slip.

Their figures were worked out from the formulas of appendices F and G apart from envrisk. A block with "|" is a table,
in which "<" is merged with the cell to the left and "^" with the one above.
"""

import random
from html import escape
from pathlib import Path

import pytest

from envrisk.model.document import distinct
from envrisk.pipeline import Checker
from tests.extract.grading.reading import table

STYLES = {path.stem: path.read_text("utf-8") for path in sorted((Path(__file__).parent / "styles").glob("*.txt"))}
ABOUT_SOMETHING_ELSE = {"other-chapters"}


@pytest.fixture(scope="module")
def check():
    checker = Checker()

    def run(text):
        blocks = (as_html(block) if "|" in block else block.replace("\n", "\n\n") for block in text.split("\n\n"))
        result = checker.check_bytes("\n\n".join(blocks).encode(), "report.md")
        assert result.reason is None
        return result

    return run


@pytest.fixture(scope="module")
def faults(check):
    return lambda text: faults_in(check(text))


def faults_in(result):
    return {(finding.severity, finding.fact) for finding in result.findings if finding.severity != "note"}


def figures_read(result):
    return {step.stated for step in result.derivation if type(step.stated) in (int, float)}


def as_html(block):
    rows, lines = table(block).rows, []
    for above, row in zip([[], *rows], rows, strict=False):
        spans = [(cell, row.count(cell), sum(cell in other for other in rows)) for cell in distinct(row)]
        cells = (
            f'<td colspan="{x}" rowspan="{y}">{escape(cell.text)}</td>' for cell, x, y in spans if cell not in above
        )
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return "\n".join(["<table>", *lines, "</table>"])


@pytest.mark.parametrize("style", STYLES)
def test_a_right_section_is_read_and_has_no_finding(check, style):
    result = check(STYLES[style])
    assert faults_in(result) == set()
    assert bool(figures_read(result)) == (style not in ABOUT_SOMETHING_ELSE)


ERRORS = [
    ("legends-and-both-weathers", "甲苯为870", "甲苯为0.87", "source.density"),
    ("legends-and-both-weathers", "本次取6m", "本次取9m", "source.leak_rate"),
    ("legends-and-both-weathers", "即7.85×10-5", "即3.14×10-4", "source.hole_area"),
    ("legends-and-both-weathers", "|150.3|", "|105.3|", "source.evaporated_mass"),
    ("legends-and-both-weathers", "敏感点450m", "敏感点900m", "dispersion.travel_time"),
    ("legends-and-both-weathers", "最远距离为20m", "最远距离为120m", "dispersion.distance_2"),
    ("form-j8-in-two-weathers", "|58|260|", "|58|1260|", "dispersion.distance_1"),
    ("eiaproa-output", "3.9945E-01", "3.9945E-02", "source.leak_rate"),
    ("eiaproa-output", "7600|10|40", "7600|10|20", "dispersion.distance_2"),
    ("a-column-for-each-substance", "|0.240|", "|0.420|", "source.leak_mass"),
    ("a-column-for-each-substance", "|380|95", "|95|380", "hj169.endpoint_1"),
    ("fire-legends", "本次取3%", "本次取6%", "source.co_rate"),
    ("fire-legends", "10.58kg/h（0.0029kg/s）", "5.29kg/h", "source.so2_rate"),
    ("two-fires", "0.511", "0.151", "source.co_rate"),
    ("acid-in-prose", "液位高4m", "液位高8m", "source.leak_rate"),
    ("row-of-units", "|4.1|", "|6.3|", "source.leak_rate"),
    ("paired-columns-and-flash", "储存温度25", "储存温度5", "source.flash_fraction"),
    ("two-phase-legend", "取800000Pa", "取500000Pa", "source.leak_rate"),
    ("short-form-after-groundwater", "15.7kg", "51.7kg", "source.evaporated_mass"),
    ("three-leaks-of-one-substance", "1440", "144", "source.leak_mass"),
    ("form-j7-with-remarks", "泄漏10min，", "泄漏20min，", "source.leak_mass"),
    ("form-j8-with-two-figures-in-a-cell", "190.2（", "390.2（", "source.evaporated_mass"),
    ("reaches-in-prose", "10m～420m", "10m～2420m", "dispersion.distance_1"),
    ("reaches-in-prose", "下风向90m处", "下风向290m处", "dispersion.distance_1"),
    ("profile-by-substance", "|220|180|", "|220|80|", "dispersion.distance_2"),
    ("endpoints-with-a-unit-column", "|79|2|", "|79|20|", "hj169.endpoint_2"),
    ("pipe-with-gauge-pressure", "即8mm", "即10mm", "source.leak_rate"),
    ("three-kinds-of-evaporation", "|276", "|222", "source.evaporated_mass"),
    ("a-row-for-each-evaporation", "|276", "|222", "source.evaporated_mass"),
    ("endpoints-under-a-spaced-unit", "|5.8", "|8.5", "hj169.endpoint_2"),
    ("evaporation-by-stability", "|0.0457|", "|0.0547|", "source.evaporation_rate"),
    ("richardson-table", "|0.336|", "|0.636|", "dispersion.richardson"),
    ("parameters-for-all-tanks", "0.399|719", "0.799|1438", "source.leak_rate"),
    ("holes-of-three-sizes", "|50|", "|25|", "source.leak_rate"),
    ("gauge-in-the-remarks", "|0.199|", "|0.170|", "source.leak_rate"),
    ("solution-and-its-solute", "|216|", "|648|", "source.leak_mass"),
    ("range-and-own-choice", "0.604", "0.242", "source.co_rate"),
    ("calm-as-a-third-weather", "N|1.5|F", "N|2.5|F", "hj169.weather"),
    ("weather-in-subheadings", "为90m", "为290m", "dispersion.distance_2"),
    ("evaporation-in-other-units", "|48.7|175.3", "|4.87|17.5", "source.evaporation_rate"),
    ("pool-legend", "约1.2ha", "约0.8ha", "water.rain_volume"),
    ("pool-by-unit", "600m3", "500m3", "water.pool_capacity"),
    ("pool-gb50483", "按20L/s", "按10L/s", "water.fire_water"),
    ("river-table", "|39.67|", "|24.79|", "water.mixed_concentration"),
    ("river-in-prose", "34.9", "19.0", "water.mixed_concentration"),
    ("aquifer", "n取0.25", "n取0.1", "water.pore_velocity"),
]


@pytest.mark.parametrize(("style", "right", "wrong", "fact"), ERRORS)
def test_a_slip_is_one_error(faults, style, right, wrong, fact):
    assert right in STYLES[style]
    found = faults(STYLES[style].replace(right, wrong))
    assert {each for each in found if each[0] == "error"} == {("error", fact)}


@pytest.mark.parametrize(
    ("style", "right", "wrong", "fact"),
    [
        # The discharge coefficient, the leak time and the temperature are assumed in these three.
        ("gas-legend-on-one-line", "取0.5MPa", "取0.8MPa", "source.leak_rate"),
        ("gas-legend-on-one-line", "161kg", "484kg", "source.leak_mass"),
        ("acid-in-prose", "0.0065kg/s", "0.065kg/s", "source.evaporation_rate"),
        ("rounded-radius", "围堰面积100m2。", "", "source.evaporation_rate"),
        ("weathers-respectively", "1.5m/s、", "2.0m/s、", "hj169.weather"),
        ("pool-in-two-basins", "100m3事故池，总容积400m3", "50m3事故池，总容积350m3", "water.pool_capacity"),
    ],
)
def test_a_slip_that_rests_on_a_guess_is_a_warning(faults, style, right, wrong, fact):
    assert right in STYLES[style]
    assert faults(STYLES[style].replace(right, wrong)) == {("warning", fact)}


def test_a_scrubber_explains_a_smaller_source(faults):
    only_efficiency = STYLES["scrubbed-release"].replace("，则排入大气的氯气源强为0.0199kg/s，以此作为预测源强", "")
    assert faults(only_efficiency) == set()
    assert faults(only_efficiency.replace("90%", "50%")) == {("error", "dispersion.rate")}


@pytest.mark.parametrize("seed", range(8))
def test_a_section_is_still_read_after_shuffled_and_damaged_ones(check, seed):
    chance = random.Random(seed)
    blocks = [block for style in chance.sample(list(STYLES.values()), 5) for block in style.split("\n\n")]
    chance.shuffle(blocks)
    damaged = (
        chance.choice("0-.(%") if each.isdigit() and chance.random() < 0.1 else each for each in "\n\n".join(blocks)
    )
    # No other section speaks of this substance. 0.317 × 600 = 190.2.
    intact = "# 9 环境风险源项分析\n\n环己酮储罐泄漏，泄漏速率0.317kg/s，泄漏时间10min，泄漏量290.2kg。"
    findings = check("".join(damaged) + "\n\n" + intact).findings
    assert [
        (each.rule, each.severity, each.stated, each.expected) for each in findings if each.subject == "环己酮"
    ] == [("HJ169-F06", "error", 290.2, 190.2)]


def test_a_property_far_from_the_catalogs_is_a_warning(faults):
    # 0.65 × 7.854e-5 × 1300 × √(2 × 9.81 × 8) = 0.8315 kg/s, and 0.8315 × 1800 = 1497 kg.
    heavy = STYLES["parameters-for-all-tanks"].replace("0.791|8|0.506|910.6", "1.3|8|0.831|1497")
    assert faults(heavy) == {("warning", "source.density")}
