"""The examples of docs/writing-rules.md do what it says."""

import re

import pytest

from tests.inference.packs import checked, step
from tests.support import FACTS, ROOT, check_facts, run

MANUAL = (ROOT / "docs" / "writing-rules.md").read_text("utf-8")
PACKS = {name: text for text, name in re.findall(r"```yaml\n(format: 1\nname: (\S+).*?)```", MANUAL, re.DOTALL)}

METAL = """
facts:
  x.quantity: {label: quantity}
  x.threshold: {label: threshold}
  x.ratio: {label: ratio}
rules:
  - {code: X-01, title: Threshold, clause: "1", derive: x.threshold, formula: 0.25}
  - code: X-02
    title: Ratio
    clause: "2"
    derive: x.ratio
    formula: x.quantity / x.threshold
    variants: [{says: only the metal counts, times: 0.5, after_fault: AFTER_FAULT}]
"""


@pytest.mark.parametrize("name", ["riverside-park", "tank-farm"])
def test_each_whole_pack_verifies(tmp_path, name):
    (tmp_path / "pack.yaml").write_text(PACKS[name], "utf-8")
    outcome = run("rules", "verify", "--rules", tmp_path, "--standard", name)
    assert outcome.exit_code == 0, outcome.output


def test_the_first_pack_gives_its_warning(tmp_path):
    (tmp_path / "pack.yaml").write_text(PACKS["riverside-park"], "gb18030")
    assert "Q is 97.2; the park admits no project" in run("check", FACTS, "--rules", tmp_path, "--lang", "en").output


@pytest.mark.parametrize(
    ("threshold", "stated", "after_fault", "ours"),
    [(0.25, 4, "true", 4), (0.25, 4, "false", 4), (50, 0.02, "true", 4), (50, 0.02, "false", 8)],
)
def test_after_fault_decides_whether_a_variant_outlives_a_wrong_input(tmp_path, threshold, stated, after_fault, ours):
    facts = f"x.quantity: 2\nx.threshold: {threshold}\nx.ratio: {stated}"
    result = checked(tmp_path, METAL.replace("AFTER_FAULT", after_fault), facts)
    assert step(result, "x.ratio").value == ours
    assert [finding.rule for finding in result.findings] == (["X-01"] if threshold == 50 else [])


@pytest.mark.parametrize(("ratio", "wrong"), [(0.04, {"hj169.threshold"}), (0.4, {"hj169.threshold", "hj169.ratio"})])
def test_a_ratio_that_follows_from_a_wrong_threshold_is_no_second_finding(ratio, wrong):
    result = check_facts(f"hj169.stock: [{{name: 甲醇, quantity: 20, threshold: 500, ratio: {ratio}}}]")
    assert {finding.fact for finding in result.findings if finding.severity == "error"} == wrong


def test_a_stated_q_without_substances_goes_on_to_its_band():
    result = check_facts("hj169.q: 12.3")
    assert ("hj169.q" in result.assumed, result.derived["hj169.q_band"]) == (True, "10<=Q<100")


def test_an_unknown_input_leaves_the_outcomes_still_possible():
    assert set(check_facts("hj169.q: 5").possible["hj169.p"]) == {"P2", "P3", "P4"}


AIR = "hj941.air_table: [{hj941.stock: [{name: 甲醇, quantity: 2, threshold: 10}]}]\n"


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [(AIR, "consistent"), (AIR + "hj941.water.q: 0.2", "incomplete"), ("hj941.grade: ordinary", "incomplete")],
)
def test_main_needs_each_fact_of_an_inner_list_that_the_document_has(facts, verdict):
    assert check_facts(facts).verdict == verdict
