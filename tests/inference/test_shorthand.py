"""`for` writes one rule several times, and a library lets rules share a slip."""

import pytest

from envrisk.model.errors import PackError
from envrisk.model.text import Text
from envrisk.pipeline import load_rulebook
from tests.inference.packs import checked, problems
from tests.support import write_pack

MEDIA = """
facts:
  site.load.<medium>:
    for: [{medium: air, name: {zh: 大气, en: air}}, {medium: water, name: {zh: 水, en: water}}]
    label: {zh: <name>负荷, en: load on <name>}
rules:
  - for:
      - {code: S-01, medium: air, name: {zh: 大气, en: air}, limit: 5, quiet: []}
      - code: S-07
        medium: water
        name: {zh: 水, en: water}
        limit: 2
        quiet: [S-01]
        cases: [{given: {site.load.water: 3}, finding: error}]
    title: <name>
    clause: "1"
    check: site.load.<medium>
    when: site.load.<medium> > <limit>
    unless: <quiet>
    message: {zh: "<name>：{site.load.<medium>}", en: "<name>: {site.load.<medium>}"}
    cases:
      - {given: {site.load.<medium>: 9}, finding: error}
      - {given: {site.load.<medium>: <limit>}, finding: none}
"""

LIBRARY = """
facts:
  pump.rate: {label: rate}
  pump.time: {label: time}
  pump.mass: {label: mass}
slips:
  doubled: {says: it is doubled, times: 2}
rules:
  - code: P-01
    title: Mass
    clause: "1"
    derive: pump.mass
    formula: pump.rate * pump.time
    slips:
      - {use: doubled, severity: warning}
      - {use: minutes-for-seconds, with: {fact: pump.time, name: {zh: 运行时间, en: running time}}}
      - factor-of-2-left-out
"""


def test_each_entry_is_a_rule_with_its_own_code_words_and_cases(tmp_path):
    assert problems(tmp_path, MEDIA) == []
    rulebook = load_rulebook([tmp_path])
    assert [len(rulebook.rules[code].spec.cases) for code in ("S-01", "S-07")] == [2, 3]
    assert rulebook.rules["S-07"].spec.title == Text("水", "water")
    assert rulebook.vocabulary.fact("site.load.air").spec.label == Text("大气负荷", "load on air")


@pytest.mark.parametrize(
    ("air", "water", "found"),
    [(3, 3, [("S-07", "水：3。")]), (6, 1, [("S-01", "大气：6。")]), (6, 3, [("S-01", "大气：6。")]), (5, 2, [])],
)
def test_each_entry_runs_on_its_own_facts(tmp_path, air, water, found):
    result = checked(tmp_path, MEDIA, f"site.load.air: {air}\nsite.load.water: {water}")
    assert [(finding.rule, finding.message.zh) for finding in result.findings] == found


@pytest.mark.parametrize(
    ("mass", "severity", "says"),
    [
        (7200, "warning", "It is doubled."),
        (60, "error", "The running time went in as minutes, not seconds."),
        (1800, "error", "The factor of 2 was left out."),
    ],
)
def test_a_rule_takes_slips_from_its_own_pack_and_from_the_common_one(tmp_path, mass, severity, says):
    (finding,) = checked(tmp_path, LIBRARY, f"pump.rate: 6\npump.time: 600\npump.mass: {mass}").findings
    assert finding.severity == severity
    assert finding.message.en.endswith(says)


def test_a_packs_own_slip_comes_before_the_common_one_of_that_name(tmp_path):
    own = LIBRARY.replace("slips:\n", "slips:\n  factor-of-2-left-out: {says: our own half, times: 0.5}\n", 1)
    (finding,) = checked(tmp_path, own, "pump.rate: 6\npump.time: 600\npump.mass: 1800").findings
    assert finding.message.en.endswith("Our own half.")


@pytest.mark.parametrize(
    ("pack", "right", "wrong", "cause"),
    [
        (MEDIA, "limit: 5, ", "", "S-01: entry 1 of `for` lacks limit"),
        (MEDIA, "code: S-01, ", "", "each entry of `for` needs its own `code`"),
        (MEDIA, "code: S-07", "code: S-01", "S-01 is already declared"),
        (MEDIA, "> <limit>", "> <quiet>", "<quiet> is a list or a mapping, so it must stand alone"),
        (MEDIA, "limit: 2", "limit: two", "S-07: there is no fact two"),
        (MEDIA, "{medium: water,", "{medium: air,", r"site\.load\.air is already declared"),
        (MEDIA, "for: [{medium: air,", "for: [air, {medium: air,", "`for` must be a list of 1 to 50 mappings"),
        (LIBRARY, "use: doubled", "use: doubeld", r"P-01: there is no slip doubeld \(did you mean doubled\?\)"),
        (LIBRARY, "fact: pump.time, ", "", "`with` of minutes-for-seconds must give exactly: fact, name"),
        (LIBRARY, "times: 2", "time: 2", r"P-01\.slips\.0\.time: there is no such key"),
        (LIBRARY, "- factor-of-2-left-out", "- doubled", "doubled is there twice"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_mistakes_are_named(tmp_path, pack, right, wrong, cause):
    with pytest.raises(PackError, match=cause):
        load_rulebook([write_pack(tmp_path, pack.replace(right, wrong, 1))])
