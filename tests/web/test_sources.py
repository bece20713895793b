"""Finding a value again: in the document that it was read from, and in a later reading of it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from envrisk.model.document import Cell, Document, Paragraph, Table
from envrisk.model.place import Place
from envrisk.pipeline import Checker
from envrisk.web.corrections import Correction, change_of
from envrisk.web.excerpts import excerpt_of
from envrisk.web.spots import Finder
from tests.support import check_facts

ROWS = [
    ["危险物质名称", "最大存在总量/t", "临界量/t", "Q值"],
    ["甲苯", "2", "10", "0.2"],
    ["甲醇", "64", "500", "0.128"],
]


def lit(excerpt):
    return [piece.text for line in excerpt.lines for piece in line if piece.marks]


def markdown(rows):
    lines = ["|" + "|".join(row) + "|" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (markdown(ROWS), "500"),
        (markdown(list(zip(*ROWS, strict=True))), "500"),
        (
            "Q值计算见下表。 表1 Q值计算表 " + " ".join(word for row in ROWS for word in row) + " 合计 0.328",
            "甲醇 64 500 0.128",
        ),
    ],
    ids=["rows", "columns", "flattened"],
)
def test_a_place_is_found_without_an_anchor(text, wanted):
    checker, data = Checker(), f"# 环境风险评价\n\n{text}\n".encode()
    finding = next(each for each in checker.check_bytes(data, "a.md").findings if each.fact == "hj169.threshold")
    finder = Finder(checker.document_in(data, "a.md"))
    assert lit(excerpt_of({"it": finder.find(finding.where)}, finder.parts)) == [wanted]


def test_the_recorded_cell_tells_like_tables_and_rows_apart():
    tables = [Table([[Cell("甲醇"), Cell("5")] for _ in range(3)]) for _ in range(2)]
    finder = Finder(Document("markdown", tables))
    assert finder.find(finder.parts[1].place(2, 1)).cell is tables[1].rows[2][1]


def test_a_cell_that_does_not_hold_the_quotation_is_not_lit():
    finder = Finder(Document("markdown", [Table([[Cell("甲醇"), Cell("5")]])]))
    assert finder.find(Place(column=2, part=0, cell=(0, 1), quote="甲苯 | 5")) is None


def test_a_tidied_quotation_is_found_and_an_absent_one_lights_nothing():
    finder = Finder(Document("text", [Paragraph("前一句。本项目（一期）Ｑ＝０．５，小于１。")]))
    spot = finder.find(Place(quote="本项目(一期)Q=0.5"))
    assert lit(excerpt_of({"it": spot}, finder.parts)) == ["本项目（一期）Ｑ＝０．５"]
    assert finder.find(Place(quote="本项目(二期)Q=0.5")) is None


def test_a_long_table_is_cut_to_its_head_and_the_rows_around_the_place():
    rows = [[Cell(str(number), anchor=f"p:{number}")] for number in range(500)]
    finder = Finder(Document("docx", [Table(rows)]))
    lines = excerpt_of({"it": finder.find(Place(column=1, anchor="p:300"))}, finder.parts).lines
    assert [line[0].text if line else "…" for line in lines] == ["0", "1", "…", *map(str, range(296, 305)), "…"]


@given(st.lists(st.lists(st.sampled_from(["new", "left", "above"]), min_size=4, max_size=4), min_size=1, max_size=8))
def test_merged_cells_tile_the_table_as_a_browser_lays_it_out(plan):
    rows = []
    for steps in plan:
        row = []
        for column, step in enumerate(steps):
            if step == "left" and row:
                row.append(row[-1])
            elif step == "above" and rows:
                row.append(rows[-1][column])
            else:
                row.append(Cell(f"{len(rows)}.{column}", anchor=f"p:{len(rows)}.{column}"))
        rows.append(row)
    finder = Finder(Document("docx", [Table(rows)]))
    slots = {}
    for top, line in enumerate(excerpt_of({"it": finder.find(Place(column=1, anchor="p:0.0"))}, ()).lines):
        for piece in line:
            left = min(column for column in range(5) if (top, column) not in slots)
            for slot in [(top + down, left + across) for down in range(piece.rows) for across in range(piece.columns)]:
                assert slot not in slots
                slots[slot] = piece.text
    laid_out = {tuple(slots[top, column] for column in range(4)) for top, _ in slots}
    assert laid_out == {tuple(cell.text for cell in row) for row in rows}


@pytest.mark.parametrize(
    ("stocks", "step"),
    [
        ("{name: 甲醇, quantity: 64}, {name: 甲苯, quantity: 2}", "hj169.quantity@0"),
        ("{name: 甲苯, quantity: 64}, {name: 甲醇, quantity: 46}", "hj169.quantity@1"),
        ("{name: 甲醇, quantity: 3}, {name: 甲醇, quantity: 64}", "hj169.quantity@1"),
        ("{name: 甲苯, quantity: 64}", None),
        ("{name: 甲醇, quantity: 3}, {name: 甲醇, quantity: 4}", None),
    ],
    ids=["in place", "moved", "one of two", "gone", "in doubt"],
)
def test_a_correction_follows_its_item_or_lapses(stocks, step):
    correction = Correction("hj169.quantity@0", "甲醇", "64 t", "6.4 t")
    change = change_of(correction, check_facts(f"hj169.stock: [{stocks}]"), Checker().rulebook.vocabulary)
    assert (None if change.lapsed else change.correction.step) == step
