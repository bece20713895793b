"""The places that a check's finding shows."""

from tests.inference.packs import checked

PACK = """
items:
  farm.tank: {label: tank}
facts:
  farm.bund: {unit: m3, label: bund}
  farm.sump: {unit: m3, label: sump}
  farm.volume: {of: farm.tank, unit: m3, label: volume}
rules:
  - code: F-01
    title: The bund is too small
    clause: "1"
    check: farm.bund
    when: farm.bund < max(farm.volume)
    also_at: [farm.volume, farm.sump, farm.bund]
    message: The bund is too small.
"""
FACTS = """
farm.bund: {value: 40, where: {table: 表1}}
farm.tank:
  - {volume: {value: 50, where: {table: 表2}}}
  - {volume: {value: 20, where: {table: 表3}}}
"""


def test_a_finding_shows_each_other_place_once(tmp_path):
    (finding,) = checked(tmp_path, PACK, FACTS).findings
    assert [place.table for place in (finding.where, *finding.also_at)] == ["表1", "表2", "表3"]
