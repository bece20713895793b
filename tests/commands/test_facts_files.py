import json
import re

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envrisk
from envrisk.model.yaml_text import load_yaml
from envrisk.pipeline import Checker, load_rulebook
from envrisk.render.facts_yaml import facts_yaml
from tests.support import FACTS, REPORT, check_facts, errors, run

STANDARDS = [name for name, pack in load_rulebook().packs.items() if pack.standard]


def outcome(path):
    """A facts file has neither the tables that were read, nor the document's parts to point into."""
    result = envrisk.check(path).model_dump_json(exclude={"file", "tables"})
    return re.sub(r'"(?:part|cell|span)":(?:null|\d+|\[[\d,]+\])', "", result)


@pytest.mark.parametrize("suffix", [".yaml", ".json"])
def test_extract_then_check_gives_the_same_result(tmp_path, suffix):
    assert run("extract", REPORT, "--out", tmp_path / f"facts{suffix}").exit_code == 0
    assert outcome(tmp_path / f"facts{suffix}") == outcome(REPORT)


@settings(max_examples=100)
@given(st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=20))
def test_any_name_survives_the_facts_file(name):
    mapping = {"format": "1", "hj169.stock": [{"name": name, "where": {"quote": name}}]}
    assert load_yaml(facts_yaml(mapping, load_rulebook().vocabulary, "zh")) == mapping


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
@pytest.mark.parametrize("name", ["FACTS.YML", "facts.txt"])
def test_a_facts_file_saved_by_notepad_is_the_same(tmp_path, encoding, name):
    (tmp_path / name).write_text(FACTS.read_text("utf-8"), encoding, newline="\r\n")
    assert outcome(tmp_path / name) == outcome(FACTS)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("hj169.levl: 2", "did you mean hj169.level?"),
        ("hj169.stock: [{name: 甲苯, quantity: 3 m3}]", "甲苯: “3 m3” is no value for hj169.quantity"),
        ("hj169.quantity: 3", "belongs under hj169.stock"),
        ("hj169.q: {value: {a: 1}}", "hj169.q is malformed"),
        ("hj169.q: [1", "YAML"),
    ],
)
def test_a_mistake_in_a_facts_file_is_named(text, cause):
    result = check_facts(text)
    assert result.verdict == "unreadable"
    assert cause in result.reason.en


def test_a_newer_format_is_refused():
    assert "format 2" in Checker().check_bytes(json.dumps({"format": 2}).encode(), "facts.json").reason.en


def test_a_correction_replaces_what_was_read():
    step = errors(envrisk.check(REPORT))[1].step
    corrected = Checker().check(REPORT, corrections={step: "D2"})
    assert "hj169.d" not in [finding.fact for finding in corrected.findings]


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize("name", ["blank.yaml", "blank.xlsx"])
def test_a_blank_template_is_readable_and_no_pass(tmp_path, standard, name):
    assert run("template", "--standard", standard, "--out", tmp_path / name).exit_code == 0
    assert envrisk.check(tmp_path / name).verdict == "incomplete"


def test_a_filled_workbook_is_checked_and_never_overwritten(tmp_path):
    path = tmp_path / "facts.xlsx"
    run("template", "--out", path, "--lang", "zh")
    book = openpyxl.load_workbook(path)
    for row in book.worksheets[0].iter_rows():
        row[2].value = {"hj169.q": "0.300", "hj169.level": "简单分析"}.get(row[0].value, row[2].value)
    sheets = {sheet["A2"].value: sheet for sheet in book.worksheets[1:]}
    keys = [cell.value for cell in sheets["hj169.stock"][2]]
    for number, row in enumerate(
        (
            {"hj169.stock": "甲苯", "hj169.quantity": 2},
            {"hj169.stock": "液氨", "hj169.quantity": "500kg", "within": "罐区"},
        ),
        3,
    ):
        for key, value in row.items():
            sheets["hj169.stock"].cell(number, keys.index(key) + 1, value)
    sheets["hj169.unit"]["A3"] = "罐区"
    book.save(path)
    assert run("template", "--out", path).exit_code == 2
    result = envrisk.check(path)
    assert (result.verdict, result.derived["hj169.q"], result.stated["hj169.level"]) == ("consistent", 0.3, "simple")


def test_no_break_spaces_are_spaces():
    result = check_facts("hj169.stock:\N{NO-BREAK SPACE}[{name: 甲醇, quantity:\N{NO-BREAK SPACE}2}]")
    assert result.derived["hj169.q"] == 0.2
