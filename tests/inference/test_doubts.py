"""What a doubtful reading does to findings, to the grade and to the audit, and where it shows."""

import json
import zipfile

import pytest

from envrisk.auditing.record import record_of
from envrisk.model.result import Result
from envrisk.render import doubts
from tests.inference.packs import checked, problems
from tests.support import check_facts, run

TANK = """
facts:
  tank.volume: {unit: m3, label: volume}
  tank.age: {label: age}
  tank.side: {unit: m, label: side}
  tank.floor: {unit: m2, label: floor}
  tank.risk: {values: [low, high], label: risk}
rules:
  - code: T-01
    title: Needs a bund
    clause: "1"
    check: tank.volume
    when: tank.volume > 100 or tank.age > 20
    message: It needs a bund.
    cases: [{given: {tank.volume: 200}, finding: error}, {given: {tank.volume: 1, tank.age: 1}, finding: none}]
  - code: T-02
    title: Risk
    clause: "2"
    derive: tank.risk
    table: [{when: tank.volume > 50 or tank.age > 10, then: high}, {then: low}]
    cases: [{given: {tank.volume: 60}, expect: high}, {given: {tank.volume: 1, tank.age: 1}, expect: low}]
  - code: T-03
    title: Floor
    clause: "3"
    derive: tank.floor
    formula: tank.side ** 2
    slips: [{name: absurd, says: no tank is so large, when: expected > 10000 * stated, misread: true}]
    cases:
      - {given: {tank.side: 3}, expect: 9}
      - {slip: absurd, given: {tank.side: 41234, tank.floor: 23}, finding: warning}
"""


def smudged(value, table="表3", row=1):
    return f"{{value: {value}, doubt: it is smudged, where: {{table: {table}, row: {row}}}}}"


def tank(tmp_path, rule, **facts):
    result = checked(tmp_path, TANK, "".join(f"tank.{name}: {value}\n" for name, value in facts.items()))
    return next(finding for finding in result.findings if finding.rule == rule)


def test_the_pack_verifies(tmp_path):
    assert problems(tmp_path, TANK) == []


@pytest.mark.parametrize(("rule", "stated"), [("T-01", {}), ("T-02", {"risk": "low"})])
@pytest.mark.parametrize(
    ("volume", "age", "is_doubtful"),
    [(200, smudged(30), False), (200, smudged(1), False), (5, smudged(30), True), (smudged(200), smudged(30), True)],
)
def test_only_an_input_that_decides_lends_its_doubt(tmp_path, rule, stated, volume, age, is_doubtful):
    finding = tank(tmp_path, rule, volume=volume, age=age, **stated)
    assert (finding.doubtful, finding.severity) == (is_doubtful, "warning" if is_doubtful else "error")
    assert ("smudged" in finding.message.en) == is_doubtful


def test_a_doubt_about_another_figure_names_it(tmp_path):
    message = tank(tmp_path, "T-03", side=smudged(4), floor=20).message.en
    assert message.endswith("Please verify the side (表3, row 1): it is smudged.")
    assert tank(tmp_path, "T-03", side=4, floor=smudged(20)).message.en.endswith("Please verify: it is smudged.")


def test_a_slip_may_be_our_own(tmp_path):
    absurd, tenfold = (tank(tmp_path, "T-03", side=side, floor=floor) for side, floor in ((41234, 23), (4000, 16)))
    assert (absurd.severity, absurd.doubtful, tenfold.severity, tenfold.doubtful) == ("warning", True, "error", False)


def test_missing_content_does_not_speak_of_a_doubt_about_the_level():
    result = check_facts(f"content.searched: true\nhj169.level.air: {smudged(repr('2'))}\n")
    (finding,) = (each for each in result.findings if each.rule == "HJ169-N01")
    assert finding.doubtful and "smudged" not in finding.message.en
    assert [doubt.facts for doubt in result.doubts] == [["hj169.level.air"]]


def stocks(methanol, toluene=1):
    """Both thresholds are 10 t, and the report finds Q = 0.2 + 0.1."""
    return f"""
hj169.q: 0.3
hj169.level: simple
water.aquifer:
  - {{water.porosity: {smudged(0.2, "表9")}}}
hj169.stock:
  - {{name: 甲醇, hj169.quantity: {methanol}, hj169.threshold: 10, hj169.ratio: 0.20}}
  - {{name: 甲苯, hj169.quantity: {toluene}, hj169.threshold: 10, hj169.ratio: 0.10}}
"""


@pytest.mark.parametrize(
    ("methanol", "toluene", "category", "figure"),
    [
        (2000, 1, "understated", 200.1),
        (smudged(2000), 1, "incomplete", None),
        (44060123, 1, "incomplete", None),
        (smudged(2000), 2, "error", None),
        (2000, smudged(3), "understated", None),
    ],
)
def test_a_doubtful_figure_neither_understates_nor_ranks(methanol, toluene, category, figure):
    result = check_facts(stocks(methanol, toluene))
    summary = record_of(result).summary
    assert (summary["category"], summary["figure"]) == (category, figure)
    assert any(standard.understated for standard in result.standards) == (category == "understated")


def test_doubts_are_gathered_and_those_behind_the_grade_come_first():
    result = check_facts(stocks(smudged(2), smudged(1, row=2)))
    assert (result.verdict, result.findings) == ("consistent", [])
    gathered = [(each.facts, len(each.places), each.may_change_grade) for each in result.doubts]
    assert gathered == [(["hj169.quantity"], 2, True), (["water.porosity"], 1, False)]
    (line,) = doubts.lines(result)
    assert line.en.index("(表3)") < line.en.index("(表9, row 1)") < line.en.index("it is smudged")
    assert Result.from_json(result.to_json()).doubts == result.doubts


def test_a_reading_that_the_working_bears_out_is_settled(tmp_path):
    result = checked(tmp_path, TANK, f"tank.side: 4\ntank.floor: {smudged(16)}\n")
    assert ([doubt.settled for doubt in result.doubts], doubts.lines(result)) == ([True], [])


def test_every_output_shows_a_doubt_that_no_finding_rests_on(tmp_path):
    (facts := tmp_path / "facts.yaml").write_text("format: 1" + stocks(smudged(2)), "utf-8")
    assert "it is smudged" in run("check", facts, "--lang", "en").stdout
    assert json.loads(run("check", facts, "--format", "json").stdout)["doubts"][0]["message"] == "it is smudged"
    for name in ("page.html", "opinion.docx"):
        run("check", facts, "--out", tmp_path / name)
    assert "it is smudged" in (tmp_path / "page.html").read_text("utf-8")
    with zipfile.ZipFile(tmp_path / "opinion.docx") as opinion:
        assert b"it is smudged" in opinion.read("word/document.xml")
