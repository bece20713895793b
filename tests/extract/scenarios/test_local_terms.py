"""A local pack reads labelled values of its own, or teaches a built-in form a label, with no Python."""

import pytest

from envrisk.forms import Declared, load_forms
from envrisk.forms.files import built_in_folder
from envrisk.forms.terms import terms_of
from envrisk.model.errors import PackError
from envrisk.model.text import Text
from tests.extract.scenarios.outlines import PACK, assert_items, surveyed, unread_headings

BUNDS = """
form: local.bunds
title: {zh: 围堰参数表, en: table of bunds}
shape: labelled
cue: 围堰
item: local.bund
terms:
  name: {label: 罐区名称, says: .+}
  local.height: {label: 围堰高度, symbols: [H], unit: m}
  local.volume: {label: 有效容积, unit: m3}
  local.lined: {label: 防渗, values: {"true": ^有, "false": ^无}}
"""


def forms_with(tmp_path, text):
    (tmp_path / "forms").mkdir()
    (tmp_path / "forms" / "form.yaml").write_text(text, "utf-8")
    packs = {PACK: built_in_folder() / PACK, "local": tmp_path}
    return load_forms(packs, lambda name: Declared(Text.same(name)))


@pytest.mark.parametrize(
    "table",
    [
        "罐区名称|围堰高度/m|有效容积/m³|防渗\n东罐区|1.2|300|有\n西罐区|0.8|90|有",
        "参数|单位|东罐区|西罐区\n围堰高度|m|1.2|0.8\n有效容积|m³|300|90\n防渗|/|有|有",
    ],
)
def test_an_item_for_each_row_or_column(tmp_path, table):
    report = surveyed(table, forms=forms_with(tmp_path, BUNDS)).report
    assert_items(report, "local.bund", "东罐区 height=1.2m volume=300m3 lined=true", "西罐区 height=0.8m volume=90m3")


def test_prose_and_a_figure_without_a_unit(tmp_path):
    report = surveyed("围堰高度H取1.2，有效容积为300m³。", forms=forms_with(tmp_path, BUNDS)).report
    assert_items(report, "local.bund", "- height=1.2m? volume=300m3")


def test_without_an_item_the_values_are_the_reports(tmp_path):
    survey = surveyed("围堰高度为1.2m。", forms=forms_with(tmp_path, BUNDS.replace("item: local.bund\n", "")))
    assert [(one.fact, str(one.value)) for one in survey.candidates] == [("local.height", "1.2 m")]


def test_an_unknown_heading_is_named(tmp_path):
    survey = surveyed("罐区名称|围堰高度/m|净空/m³|防渗\n东罐区|1.2|300|有", forms=forms_with(tmp_path, BUNDS))
    assert unread_headings(survey) == ["净空/m3"]


def test_a_label_is_taught(tmp_path):
    blocks = "表3 甲醇泄漏计算", "泄漏系数|液位高度/m|流出强度/(kg/s)\n0.62|4|0.341"
    assert unread_headings(surveyed(*blocks)) == ["流出强度/(kg/s)"]
    forms = forms_with(tmp_path, "extends: source.scenarios\nterms:\n  source.leak_rate: {label: 流出强度}\n")
    survey = surveyed(*blocks, forms=forms)
    assert_items(survey.report, "source.scenario", "甲醇 leak_rate=0.341kg/s")
    assert unread_headings(survey) == []


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (BUNDS.replace("symbols:", "symbol:"), "local.height.symbol"),
        (BUNDS + "  size: {label: 大小, means: {bund: local.width}}\n", "local.width"),
        ("extends: source.scenarios\nterms:\n  source.leek_rate: {label: 流出强度}\n", "source.leek_rate"),
    ],
)
def test_a_mistake_in_the_terms_is_named_with_its_file(tmp_path, text, named):
    with pytest.raises(PackError, match=rf"form\.yaml.*{named}"):
        [terms_of(form) for form in forms_with(tmp_path, text).values()]
