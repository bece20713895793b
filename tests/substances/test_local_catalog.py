"""A user's own substances, aliases, trade names and hazard classes, in the ``catalog`` folder of a local pack."""

import datetime
import json

import openpyxl
import pytest

from envrisk.auditing.cluster import _Parcel
from envrisk.auditing.job import Job
from envrisk.model.errors import PackError
from envrisk.pipeline import Checker
from envrisk.pipeline.local_catalog import _tables_at
from envrisk.substances import composition_of, find_mentions, identify
from envrisk.substances.local import additions_from
from envrisk.substances.local.cells import classes_in
from tests.support import ROOT, run, write_pack

THINNER = [("二甲苯", 30, 50), ("丙酮", 20, 20)]
EXAMPLE = ROOT / "examples" / "packs" / "substances"


def pack_with(folder, text, encoding="utf-8"):
    (write_pack(folder, "") / "catalog").mkdir(exist_ok=True)
    (folder / "catalog" / "ours.csv").write_bytes(text.encode(encoding))
    return folder


def additions_in(folder):
    return additions_from(table for path in sorted((folder / "catalog").iterdir()) for table in _tables_at(path))


def composition(folder, name="X-6稀释剂"):
    with additions_in(folder).in_force():
        return [(each.substance.name, each.least, each.most) for each in composition_of(name)]


def q_table(name, threshold):
    ratio = 5 / threshold
    return f"表1 Q值确定表\n\n|名称|最大存在量/t|临界量/t|Q值|\n|-|-|-|-|\n|{name}|5|{threshold}|{ratio}|\n".encode()


@pytest.mark.parametrize(
    "text",
    [
        "名称,成分\nX-6稀释剂,二甲苯 30-50%；丙酮 20%",
        "商品名,主要成分及含量\nX-6稀释剂,二甲苯（30～50％）、丙酮（20％）",
        "商品名,组成\nX-6稀释剂,30%-50%二甲苯，20%丙酮",
        "名称,成分\nX-6稀释剂,二甲苯30%~50% 丙酮20%",
        "名称,成分,含量/%\nX-6稀释剂,二甲苯、丙酮,30~50、20",
        "序号,产品名称,成分名称,CAS号,含量(%)\n1,X-6稀释剂,混合芳烃溶剂,1330-20-7,30-50\n\n,,丙酮,67-64-1,20",
        "名称,成分,含量\nX-6稀释剂,二甲苯,30-50\nX-6稀释剂,工业丙酮,20",
        "名称,成分1,含量1,成分2,含量2,成分3,含量3\nX-6稀释剂,二甲苯,30-50,丙酮,20,,",
        "某厂化学品台账\n\n名称,主要成分,\n,名称,含量\nX-6稀释剂,二甲苯,30-50\n,丙酮,20\n注：据供应商资料",
        "名称,X-6稀释剂,洗枪水\n成分,二甲苯 30-50%；丙酮 20%,丙酮",
        "Trade name;Component;Share (%)\nX-6稀释剂;xylene;30 to 50\n;acetone;20,0",
        "名称\t供应商\t成分\r\nX-6稀释剂\t某公司\t二甲苯:30-50;丙酮:20\r\n",
    ],
)
def test_a_composition_in_any_layout(tmp_path, text):
    assert composition(pack_with(tmp_path, text)) == THINNER


@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030", "utf-16", "utf-16-le"])
def test_any_ordinary_encoding(tmp_path, encoding):
    assert composition(pack_with(tmp_path, "名称,成分\nX-6稀释剂,二甲苯 30-50%；丙酮 20%\n", encoding)) == THINNER


def test_a_workbook_with_merged_names_percentages_filtered_rows_and_a_number_turned_date(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["请在下一张表中填写"])
    sheet = book.create_sheet("物质")
    for row in (["名称", "成分", "CAS号", "含量"], ["脱漆剂A", "二甲苯", None, "30-50"], [None, "溶剂", None, 0.2]):
        sheet.append(row)
    sheet["C3"], sheet["D3"].number_format, sheet.row_dimensions[3].hidden = datetime.date(1975, 9, 2), "0%", True
    sheet.merge_cells("A2:A3")
    (tmp_path / "catalog").mkdir()
    book.save(tmp_path / "catalog" / "ours.xlsx")
    assert composition(tmp_path, "脱漆剂A（桶装）") == [("二甲苯", 30, 50), ("二氯甲烷", 20, 20)]


def test_bounds_a_balance_and_a_product_within_a_product(tmp_path):
    text = "名称,成分\n调和漆A,X-6稀释剂 40%；甲苯≤5%；某树脂 余量\nX-6稀释剂,二甲苯≥70%；1,2-二氯乙烷"
    folder = pack_with(tmp_path, text.replace(",二甲苯≥70%；1,2-二氯乙烷", ',"二甲苯≥70%；1,2-二氯乙烷"'))
    assert composition(folder, "调和漆A") == [
        ("二甲苯", 28, 40),
        ("1,2-二氯乙烷", 0, 12),
        ("甲苯", 0, 5),
        ("某树脂", 0, 60),
    ]


@pytest.mark.parametrize(
    ("cell", "codes"),
    [
        ("易燃液体,类别2\n急性毒性-经口,类别3*\n皮肤腐蚀/刺激,类别1B", ["flam-liq-2", "oral-3"]),
        (
            "急性毒性-吸入,类别1 危害水生环境-急性危害,类别1,危害水生环境-长期危害,类别2",
            ["inhal-1", "aq-acute-1", "aq-chronic-2"],
        ),
        ("特异性靶器官毒性-一次接触,类别3(呼吸道刺激);加压气体;爆炸物,1.1项", ["expl-1.1"]),
        ("遇水放出易燃气体的物质和混合物,类别1", ["water-react-1"]),
        ("oral-3 aq-acute-1", ["oral-3", "aq-acute-1"]),
        ("H225, H301+H311, H319", ["flam-liq-2", "oral-3", "dermal-3"]),
        ("Flam. Liq. 3; Acute Tox. 2 (dermal); Aquatic Chronic 1", ["flam-liq-3", "dermal-2", "aq-chronic-1"]),
    ],
)
def test_hazard_classes(cell, codes):
    assert list(classes_in(cell)) == codes


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("某物,64-17-6,,,", "check digit"),
        ("甲苯,67-56-1,,,", "is 108-88-3, not 67-56-1"),
        ("某物,,甲醇,,", "already means 甲醇"),
        ("某物,,,很毒,", "“很毒” is no hazard class"),
        ("某物,,,易燃液体类别7,", "one of 1/2/3/4"),
        ("某物,,,,甲苯 130%", "from 0 to 100"),
        ("某物,,,,甲苯 50-30%", "from 0 to 100"),
        ("某物,,,,甲苯 70%；丙酮 60%", "at least 130%"),
        ("某物,,,,甲苯 7%；甲苯 6%", "already in"),
        ("甲苯,,,,丙酮 7%", "pure substance"),
        ("HCl,,盐酸气体甲,,", "may mean"),
        (",64-17-5,,,", "name is missing"),
        ("某物,,,,甲苯 7%,丙酮 6%", "beyond the last heading"),
    ],
)
def test_a_bad_row_is_named(tmp_path, row, said):
    with pytest.raises(PackError) as raised:
        additions_in(pack_with(tmp_path, f"名称,CAS号,别名,危险性类别,成分\n甲醇,,一号溶剂,,\n\n{row}\n"))
    assert raised.value.cause("en").startswith("catalog/ours.csv, row 4: ")
    assert said in raised.value.cause("en")


def test_two_products_cannot_hold_each_other_but_a_substance_may_list_itself(tmp_path):
    with pytest.raises(PackError, match="component of itself"):
        additions_in(pack_with(tmp_path, "名称,成分\n甲料,乙料 5%\n乙料,甲料 5%"))
    assert composition(pack_with(tmp_path, "名称,成分\n甲醇,甲醇 99%；水 1%"), "甲醇") == []


def test_the_command_names_every_bad_row_and_a_file_without_a_table(tmp_path):
    done = run("rules", "verify", "--rules", pack_with(tmp_path, "名称,CAS\n甲,1-1\n乙,2-2"), "--lang", "zh")
    assert (done.exit_code, "第 2 行" in done.stderr, "第 3 行" in done.stderr) == (2, True, True)
    with pytest.raises(PackError, match=r"未找到物质表|no table of substances"):
        Checker([pack_with(tmp_path, "甲,乙\n1,2")])


def test_an_alias_and_a_class_reach_the_check_and_no_other_checker(tmp_path):
    local = Checker([pack_with(tmp_path, "名称,别名,危险性类别\n甲醇,一号溶剂,\n杀菌剂K9,,急性毒性-经口 类别2")])
    for checker, alias, by_class in ((local, [10], [50]), (Checker(), [], []), (local, [10], [50])):
        found = checker.check_bytes(q_table("一号溶剂", 100), "a.md").findings
        assert [each.expected for each in found if each.severity == "error"] == alias
        found = checker.check_bytes(q_table("杀菌剂K9", 100), "a.md").findings
        assert [each.expected for each in found if each.rule == "HJ169-B06"] == by_class


def test_a_new_name_is_found_in_prose_and_by_number_only_while_in_force(tmp_path):
    with additions_in(pack_with(tmp_path, "名称,英文名,CAS\n苊烯甲,acenaphthylene,208-96-8")).in_force():
        assert [each.written for each in find_mentions("储存苊烯甲2t")] == ["苊烯甲"]
        assert identify(None, "208-96-8").substance is identify("Acenaphthylene").substance is not None
    assert identify("苊烯甲").substance is None


def test_the_files_count_in_the_version_and_travel_to_workers(tmp_path):
    folder = pack_with(tmp_path / "pack", "名称,别名\n甲醇,一号溶剂\n")
    (folder / "catalog" / "~$ours.xlsx").write_bytes(b"lock")
    job = Job.of(Checker, [folder], None, 60)
    assert Checker(_Parcel.of(job).unpack(tmp_path / "worker").rules).version == job.version
    assert Checker([pack_with(folder, "名称,别名\n甲醇,二号溶剂\n")]).version != job.version


def test_the_example_pack_can_be_looked_up():
    (found,) = json.loads(run("substance", "X-6稀释剂", "--rules", EXAMPLE, "--format", "json").stdout)["substances"]
    assert [(each["name"], each["least_percent"], each["most_percent"]) for each in found["components"]] == THINNER
