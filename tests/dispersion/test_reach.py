import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envrisk
from envrisk.calculators.dispersion.completion import case_from, slab_inputs
from envrisk.calculators.dispersion.exposure import Curve
from envrisk.calculators.dispersion.plausible import Prediction, envelope
from envrisk.calculators.dispersion.slab.case import Case
from envrisk.calculators.dispersion.slab.run import run
from envrisk.pipeline import Checker
from envrisk.substances import identify, properties_of
from tests.dispersion.releases import magnitudes

# The original SLAB program takes this release 3556 m to endpoint 1.
CHAPTER = """\
# 6 环境风险评价

## 6.3 源项分析

液氯钢瓶的瓶阀断裂，液氯泄漏速率为 1.6 kg/s，泄漏时间为 10 min。

## 6.4 风险预测

氯气为重质气体，采用 SLAB 模型预测。最不利气象条件取 F 类稳定度，风速 1.5 m/s，温度 25 ℃，相对湿度 50%。

最不利气象条件下，氯气达到毒性终点浓度-1 的最远影响距离为 {reach} m。
"""
VILLAGE = """
表 6-2 大气环境敏感目标

| 序号 | 敏感目标名称 | 相对方位 | 距离/m | 属性 | 人口数 |
|---|---|---|---|---|---|
| 1 | 柳湾村 | NE | 1200 | 居住区 | 600 |
"""
FACTS = """\
format: 1
source.scenario:
  - name: {substance}
    dispersion.prediction:
      - {{weather: {weather}, rate: {rate}, duration: 600, {more}}}
"""


def checked(tmp_path, text, name="chapter.md"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return envrisk.check(tmp_path / name)


def predicted(tmp_path, more, substance="氯气", rate=1.6, weather="worst"):
    return checked(tmp_path, FACTS.format(substance=substance, rate=rate, weather=weather, more=more), "facts.yaml")


def about_reach(result):
    return [finding for finding in result.findings if finding.rule.startswith("HJ169-R")]


@pytest.mark.parametrize(
    ("reach", "receptors", "codes"),
    [(3556, VILLAGE, []), (711, "", ["HJ169-R12"]), (711, VILLAGE, ["HJ169-R11"]), (17780, "", ["HJ169-R13"])],
    ids=["honest", "a fifth", "a fifth, short of a village", "five times"],
)
def test_a_chapter_is_warned_only_if_its_reach_is_outside_the_range(tmp_path, reach, receptors, codes):
    findings = about_reach(checked(tmp_path, CHAPTER.format(reach=reach) + receptors))
    assert [(each.rule, each.severity, each.fact) for each in findings] == [
        (code, "warning", "dispersion.distance_1") for code in codes
    ]


def test_the_warning_names_the_receptor_and_what_was_assumed(tmp_path):
    result = checked(tmp_path, CHAPTER.format(reach=711) + VILLAGE)
    message = about_reach(result)[0].message.en
    assert all(words in message for words in ("柳湾村", "SLAB", "rate 1.6 kg/s", "roughness 0.03–1 m"))
    curve, footprint = result.charts
    assert [series.style for series in curve.series] == ["band", "line", "level", "level", "points"]
    assert footprint.series[-1].point_labels == ["柳湾村"]


def test_a_reach_is_held_to_the_kind_of_model_that_the_report_used(tmp_path):
    # A rural Gaussian plume takes this release about twice as far as SLAB does.
    assert not about_reach(predicted(tmp_path, "distance_1: 7000, hj169.model: aftox"))
    assert about_reach(predicted(tmp_path, "distance_1: 7000, hj169.model: slab"))


def test_a_local_pack_can_change_what_the_model_is_given(tmp_path):
    (tmp_path / "local").mkdir()
    (tmp_path / "local" / "pack.yaml").write_text(
        """
format: 1
name: local
title: local
rules:
  - {code: L-1, title: Always 30 min, clause: "1", replaces: HJ169-R47, derive: dispersion.run_duration, formula: 1800}
""",
        encoding="utf-8",
    )
    usual = predicted(tmp_path, "distance_1: 100, hj169.model: slab")
    local = Checker([tmp_path / "local"]).check(tmp_path / "facts.yaml")
    assert "duration 600 s" in about_reach(usual)[0].message.en
    assert "duration 1800 s" in about_reach(local)[0].message.en


def test_with_no_model_named_the_richardson_number_chooses(tmp_path):
    assert about_reach(predicted(tmp_path, "distance_1: 7000, richardson: 2"))
    assert not about_reach(predicted(tmp_path, "distance_1: 7000, richardson: 0.01"))
    assert not about_reach(predicted(tmp_path, "distance_1: 7000"))


@pytest.mark.parametrize("changes", [{"weather": "common"}, {"rate": 1e9}], ids=["unknown weather", "refused"])
def test_a_prediction_that_cannot_be_run_is_listed_as_not_checked(tmp_path, changes):
    result = predicted(tmp_path, "distance_1: 100, hj169.model: slab", **changes)
    assert not about_reach(result)
    assert "HJ169-R12" in [each.rule for each in result.unchecked]


@pytest.mark.parametrize(("distance", "severities"), [(300, ["error"]), (10, [])])
def test_more_than_pure_gas_is_an_error_away_from_the_source(tmp_path, distance, severities):
    result = predicted(tmp_path, f"dispersion.point: [{{distance: {distance}, concentration: 9000000}}]")
    assert [finding.severity for finding in about_reach(result)] == severities


@settings(max_examples=8, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(["氯气", "二氧化硫", "光气"]),
    magnitudes(0.02, 5),
    st.fixed_dictionaries(
        {
            "roughness_m": magnitudes(0.03, 1),
            "averaging_time_s": magnitudes(60, 900),
            "source_height_m": st.integers(0, 3),
            "jet_speed_m_s": magnitudes(10, 100),
            "release_duration_s": magnitudes(600, 1800),
        }
    ),
)
def test_the_few_runs_of_a_range_span_any_mix_of_plausible_inputs(name, rate, unstated):
    properties = properties_of(identify(name).substance)
    shortest, longest = envelope("slab", Prediction({}, (rate, rate), "two_phase", None, properties, True)).reaches(60)
    field = run(case_from(Case, slab_inputs({"release_rate_kg_s": rate, **unstated}, properties)))
    assert 0.95 * shortest <= Curve.of(field, 1.5).reach(60) <= 1.05 * longest


def test_a_report_with_no_prediction_loads_no_model(tmp_path):
    (tmp_path / "a.md").write_text(CHAPTER.partition("## 6.4")[0], encoding="utf-8")
    script = (
        "import sys, envrisk; envrisk.check(sys.argv[1]);"
        "assert not [name for name in sys.modules if name.endswith(('.reach', '.slab', 'matplotlib', 'numba'))]"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "a.md"], check=True)
