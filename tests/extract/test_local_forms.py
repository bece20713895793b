"""A local pack teaches a table with no Python. The examples are those of docs/forms.md, run from their files."""

import re
import shlex
import shutil

import pytest
from docx import Document

import envrisk
from envrisk.pipeline.rulebooks import forms_of, load_rulebook
from tests.support import ROOT, errors, run, write_pack

PAGE = (ROOT / "docs" / "forms.md").read_text("utf-8")
STORE, HEADINGS = ROOT / "examples" / "packs" / "waste-store", ROOT / "examples" / "packs" / "headings"
COATING, RESIN = ROOT / "examples" / "intake" / "coating.md", ROOT / "examples" / "intake" / "resin.md"
FORM = (STORE / "forms" / "stores.yaml").read_text("utf-8")
SESSIONS = re.findall(r"^\$ envrisk (.*)\n((?:(?!\$ |```).*\n)*)", PAGE, re.MULTILINE)
SHAPES = {re.search(r"shape: (\w+)", each)[1]: each for each in re.findall(r"```yaml\n(form:.*?)```", PAGE, re.DOTALL)}
SITE = """
facts:
  site.distance: {unit: m, label: distance}
  site.filed: {type: flag, label: filed}
  site.drill: {values: [yearly, half_yearly], label: drill}
"""


def with_form(folder, form, encoding="utf-8"):
    """The example pack with another form, and with the facts of the page's shorter examples."""
    pack = shutil.copytree(STORE, folder / "pack")
    (pack / "site.yaml").write_text(SITE, "utf-8")
    (pack / "forms" / "stores.yaml").write_text(form, encoding)
    return pack


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def verify(pack):
    return run("rules", "verify", "--rules", pack, "--standard", "waste-store", "--lang", "en")


def check_changed(folder, old, new):
    (folder / "report.md").write_text(changed(COATING.read_text("utf-8"), old, new), "utf-8")
    return envrisk.check(folder / "report.md", rules=[STORE])


def shortfalls(result):
    return [(each.subject, each.severity) for each in result.findings if each.rule == "STORE-01"]


def test_the_page_shows_the_files_as_they_are():
    shown = dict(re.findall(r"`(examples/\S+\.yaml)`[^`]*```yaml\n(.*?)```", PAGE, re.DOTALL))
    assert len(shown) == 3
    assert shown == {name: (ROOT / name).read_text("utf-8") for name in shown}
    assert (len(SESSIONS), list(SHAPES)) == (4, ["labelled", "sentence", "ticks"])


@pytest.mark.parametrize(("command", "shown"), SESSIONS, ids=[command for command, _ in SESSIONS])
def test_a_command_prints_what_the_page_shows(command, shown, monkeypatch):
    monkeypatch.chdir(ROOT)
    printed = "".join(run(*shlex.split(command), "--lang", "en").output.split())
    assert [part for part in shown.split("…") if "".join(part.split()) not in printed] == []


def test_a_new_table_is_read_and_checked():
    # 29.2 t/a for 90 days is 7.2 t, against 5 t; 7.3 t/a is 1.8 t, against 2 t.
    without, taught = envrisk.check(COATING), envrisk.check(COATING, rules=[STORE])
    assert (without.verdict, without.tables[0].status) == ("consistent", "passed_over")
    assert (taught.verdict, taught.tables[0].status) == ("inconsistent", "read")
    assert [(each.rule, each.subject, each.where.row) for each in errors(taught)] == [("STORE-01", "废活性炭", 1)]


@pytest.mark.parametrize("is_turned", [False, True])
def test_the_form_reads_a_word_table_either_way_up(is_turned, tmp_path):
    rows = [("危险废物名称", "产生量（t/a）", "贮存能力（t）", "贮存周期（d）"), ("废活性炭", "29.2", "5", "90")]
    rows = list(zip(*rows, strict=True)) if is_turned else rows
    document = Document()
    table = document.add_table(len(rows), len(rows[0]))
    for row, texts in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    document.save(tmp_path / "report.docx")
    assert shortfalls(envrisk.check(tmp_path / "report.docx", rules=[STORE])) == [("废活性炭", "error")]


def test_a_guessed_column_gives_only_a_warning(tmp_path):
    result = check_changed(tmp_path, "贮存能力/t", "库容/t")
    assert shortfalls(result) == [("废活性炭", "warning")]
    assert [table.headings for table in result.unread_tables] == [["库容/t"]]


def test_a_cell_that_is_no_figure_is_not_passed_in_silence(tmp_path):
    result = check_changed(tmp_path, "90天", "半年")
    assert (shortfalls(result), [table.headings for table in result.unread_tables]) == ([], [["贮存周期"]])


def test_a_taught_heading_settles_an_unread_table():
    assert envrisk.check(RESIN).verdict == "incomplete"
    taught = envrisk.check(RESIN, rules=[HEADINGS])
    assert [(each.rule, each.changes_grade) for each in errors(taught)] == [("HJ169-S01", True)]
    assert run("rules", "verify", "--rules", HEADINGS, "--standard", "headings").exit_code == 0


def test_an_unread_table_keeps_a_facts_file_open_until_it_is_removed(tmp_path):
    facts = tmp_path / "facts.yaml"
    run("extract", RESIN, "--out", facts)
    assert envrisk.check(facts).verdict == "incomplete"
    facts.write_text(re.sub(r"tables:\n.*\n", "", facts.read_text("utf-8")), "utf-8")
    assert envrisk.check(facts).verdict == "consistent"


def test_editing_a_form_changes_the_version_of_the_rules(tmp_path):
    packs = [with_form(tmp_path / "old", FORM), with_form(tmp_path / "new", changed(FORM, "转运周期", "清运周期"))]
    assert len({envrisk.check(COATING, rules=[pack]).rules_version for pack in packs}) == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_a_form_as_notepad_saves_it(encoding, tmp_path):
    result = envrisk.check(COATING, rules=[with_form(tmp_path, FORM, encoding)])
    assert shortfalls(result) == [("废活性炭", "error")]


LEVEL = """
extends: hjt169.level
words: {second: 乙等}
phrases: [{fact: hjt169.level, values: {"2": "{second}"}}]
cases: [{text: 按HJ/T 169-2004，本项目环境风险为乙等。, reads: {hjt169.level: "2"}}]
"""
LEAK = """
extends: source.scenarios
terms:
  source.leak_rate: {label: 流出强度}
cases:
  - text: "表3 泄漏源强\\n\\n|物质|裂口面积/m2|流出强度/(kg/s)|泄漏时间/s|\\n|-|-|-|-|\\n|甲醇|0.0001|0.5|600|"
    reads: {source.scenario: [{leak_rate: 0.5}]}
"""
Q_TABLE = """
extends: hj169.q-table
columns: {threshold: {heading: 限量}, quantity: {heading: 常备}}
cases: [{text: "|名称|常备/t|限量/t|\\n|-|-|-|\\n|甲醇|2|10|", reads: {hj169.stock: [{quantity: 2, threshold: 10}]}}]
"""


@pytest.mark.parametrize("form", [*SHAPES.values(), LEVEL, LEAK, Q_TABLE], ids=lambda form: form.split()[1])
def test_each_shape_and_each_way_of_extending_passes_its_cases(form, tmp_path):
    outcome = verify(with_form(tmp_path, form))
    assert outcome.exit_code == 0, outcome.output
    assert "1 forms" in outcome.output


def test_every_built_in_form_can_be_extended(tmp_path):
    names = list(forms_of(load_rulebook()))
    (write_pack(tmp_path, "") / "forms").mkdir()
    for name in names:
        (tmp_path / "forms" / f"{name}.yaml").write_text(f"extends: {name}", "utf-8")
    assert sum(len(form.extensions) for form in forms_of(load_rulebook([tmp_path])).values()) == len(names)


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("capacity: 0.8", "capacity: 800", "expected store.capacity to be 800, got 800 kg"),
        ("name: 废机油", "name: 废液", "expected name to be 废液"),
        ("0.8}]", "0.8}, {name: 废液}]", "expected store.waste to be ×2, got ×1"),
        (
            "|去向|\n      |-|-|-|",
            "|贮存周期|贮存能力|\n      |-|-|-|-|\n      |废液|1|30|2|",
            "nothing should be read",
        ),
        ("一号库/t", "贮存能力/t", "should be named as unread"),
        (FORM[FORM.index("  - name: the usual") : FORM.index("  - name: another")], "", "a case that reads something"),
        (FORM[FORM.index("  - name: another") : FORM.index("  - name: two")], "", "a case that stays quiet"),
        (FORM[FORM.index("  - name: two") :], "", "a case that is unread"),
    ],
    ids=["value", "name", "rows", "quiet", "unread", "no-reads", "no-quiet", "no-unread"],
)
def test_verify_fails_for_a_wrong_or_missing_case(old, new, problem, tmp_path):
    outcome = verify(with_form(tmp_path, changed(FORM, old, new)))
    assert outcome.exit_code == 1
    assert problem in outcome.output


MISTAKES = [
    (FORM, "format: 1", "format: 2", "format 1 only"),
    (FORM, "columns:", "colums:", "colums: there is no such key"),
    (
        FORM,
        "{heading: 产生量}",
        "{title: 产生量, header: 产生量}",
        "columns.store.arising.header: there is no such key",
    ),
    (FORM, "shape: rows", "shape: rows\nthen: identity", "the key then cannot be used here"),
    (FORM, "store.table", "hj169.q-table", "already declared"),
    (FORM, "item: store.waste", "item: store.wastes", "store.wastes is not declared"),
    (FORM, "item: store.waste", "feeds: store.total", "store.total is not declared"),
    (FORM, "needs: [name", "needs: [nam", "nam is not declared"),
    (FORM, "needs: [name", "needs: [[]", "needs.0"),
    (FORM, "cue: ", "cue: (", "a pattern is malformed ((贮存能力"),
    (FORM, "cue: ", "cue: (?i)", "global flags"),
    (FORM, "cue: ", "cue: 库{size}|", "size is not declared"),
    (FORM, "cases:", "words: {a: '{a}'}\ncases:", "a pattern is malformed ({a}"),
    (FORM, "cases:", "words: [a]\ncases:", "words: "),
    (SHAPES["labelled"], "cases:", "options: {after: many}\ncases:", "after: "),
    (SHAPES["labelled"], "cases:", "options: {wants: {all: [site.size]}}\ncases:", "site.size is not declared"),
    (SHAPES["sentence"], "not_in_clause: 噪声", "doubt: rough", "rough is not declared"),
    (SHAPES["sentence"], ', values: {"true": 已备案, "false": 未备案}', "", "needs says or values"),
    (SHAPES["ticks"], "yearly: 每年", "yearly: (每年", "a pattern is malformed"),
    (SHAPES["ticks"], "{yearly: 每年, half_yearly: 每半年}", "[每年]", "site.drill: "),
    (Q_TABLE, "q-table", "table", "hj169.table is not declared"),
    (Q_TABLE, "threshold: {", "limit: {", "limit is not declared"),
    (Q_TABLE, "columns:", "cue: 限量\ncolumns:", "the key cue cannot be used here"),
    (LEAK, "source.leak_rate", "source.outflow", "source.outflow is not declared"),
]


@pytest.mark.parametrize(("form", "old", "new", "message"), MISTAKES, ids=[each[-1] for each in MISTAKES])
def test_a_mistake_is_named_with_its_file_before_any_report_is_read(form, old, new, message, tmp_path):
    with pytest.raises(envrisk.EnvriskError) as raised:
        load_rulebook([with_form(tmp_path, changed(form, old, new))])
    assert "stores.yaml" in raised.value.cause.en
    assert message in raised.value.cause.en
