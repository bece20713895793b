"""Layouts and wordings, each in a short passage of its own."""

from pathlib import Path

import pytest

from envrisk.model.yaml_text import load_yaml
from tests.plans.writing import check_lines, faults

FILES = sorted(Path(__file__).parent.glob("*.yaml"))
PASSAGES = {name: case for path in FILES for name, case in load_yaml(path.read_text("utf-8")).items()}


@pytest.mark.parametrize("name", PASSAGES)
def test_passage(name):
    case = PASSAGES[name]
    result = check_lines(case["text"])
    assert [" ".join(fault) for fault in faults(result)] == case.get("faults", [])
    assert result.verdict == case.get("verdict", "inconsistent" if "faults" in case else "consistent")
    for fact, expected in case.get("derived", {}).items():
        value = result.derived.get(fact)
        assert value == (expected if isinstance(value, str) else pytest.approx(float(expected))), fact
