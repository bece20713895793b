"""Tables that a converter left out of step, or cut inside a row, are read as they were printed."""

import pytest

from envrisk.extract.source import Source
from envrisk.readers import read_bytes

HEADER = "序号|名称|储存量/t|临界量/t|Q值"
LAST = "3|柴油|5|2500|0.002"


def pipes(rows):
    first, *others = (f"|{row}|" for row in rows)
    return "\n".join([first, "|---" * (first.count("|") - 1) + "|", *others])


def html(rows):
    return "<table>" + "".join(f"<tr><td>{row.replace('|', '</td><td>')}</td></tr>" for row in rows) + "</table>"


def grid_of(*parts):
    (grid,) = Source(read_bytes("\n\n".join(parts).encode(), "report.md")).grids
    return grid


def lines_of(*parts):
    return ["|".join(cell.text for cell in row).strip("|") for row in grid_of(*parts).rows]


def columns_of(*parts):
    header, *rows = grid_of(*parts).rows
    return {cell.text: [row[at].text for row in rows] for at, cell in enumerate(header) if cell.text}


every_notation = pytest.mark.parametrize("written", [pipes, html])


@every_notation
@pytest.mark.parametrize(
    ("header", "row"),
    [("|{}", "{}"), ("|{}", "{}|"), ("{}|", "{}"), ("{}", "|{}"), ("{}|", "|{}"), ("{}", "{}|"), ("{}", "7|{}")],
)
def test_a_header_is_put_over_its_own_columns(written, header, row):
    rows = [header.format("物料名称|储存量（t）|临界量（t）"), *map(row.format, ["丙酮|4|10", "柴油|6|2500"])]
    expected = {"物料名称": ["丙酮", "柴油"], "储存量（t）": ["4", "6"], "临界量（t）": ["10", "2500"]}
    assert columns_of(written(rows)) == expected


def test_a_total_as_wide_as_the_header_keeps_its_figure():
    rows = ["|名称|储存量|临界量|Q值", "丙酮|4|10|0.4", "甲苯|2|10|0.2", "合计||||0.6"]
    assert columns_of(html(rows))["Q值"] == ["0.4", "0.2", "0.6"]


@pytest.mark.parametrize(
    "rows",
    [
        ["|储存量|临界量|备注", "丙酮|4|10|", "柴油|6|2500|"],
        ["|名称|储存量|临界量", "1|丙酮|4|10", "2|柴油|6|2500"],
        ["|储存量|临界量|Q值", "丙酮|4|10|", "柴油|6|2500|"],
        ["名称|储存量|临界量|", "丙酮|4|10|桶装", "柴油|6|2500|罐装"],
    ],
)
def test_an_empty_corner_or_column_moves_nothing(rows):
    assert ["|".join(cell.text for cell in row) for row in grid_of(html(rows)).rows] == rows


CUTS = [
    ("2|甲苯|0.00|10|0.0004", "||4||", "2|甲苯|0.004|10|0.0004"),
    ("2|甲苯|12|10|120", "||00||", "2|甲苯|1200|10|120"),
    ("2|甲苯|4.|10|0.45", "||5||", "2|甲苯|4.5|10|0.45"),
    ("2|硫酸|4|10|0.4", "|铵|||", "2|硫酸铵|4|10|0.4"),
    ("2|废切|0.04|2500|0.00001", "|削液|||6", "2|废切削液|0.04|2500|0.000016"),
    ("2|油漆（含二|4|10|0.4", "|甲苯）|||", "2|油漆（含二甲苯）|4|10|0.4"),
]
LAYOUTS = {
    "one table": lambda written, upper, lower: [written(upper + lower)],
    "two tables": lambda written, upper, lower: [written(upper), written(lower)],
    "a page number": lambda written, upper, lower: [written(upper), "— 17 —", written(lower)],
    "the header again": lambda written, upper, lower: [written(upper), "— 17 —", written([HEADER, *lower])],
}


@every_notation
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("upper", "lower", "whole"), CUTS)
def test_a_row_cut_inside_a_name_or_a_figure_is_joined(upper, lower, whole, layout, written):
    parts = LAYOUTS[layout](written, [HEADER, upper], [lower, LAST])
    assert lines_of(*parts) == [HEADER, whole, LAST]
    assert not grid_of(*parts).doubt


@pytest.mark.parametrize("row", ["|罐区|||", "||0.5||", "|乙醇|2||", "||||0.4", "|小计|||4"])
def test_a_sparse_row_of_its_own_is_kept(row):
    rows = [HEADER, "2|甲苯|4|10|0.4", row, LAST]
    assert lines_of(html(rows)) == [each.strip("|") for each in rows]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_digits_that_may_be_a_figure_or_the_rest_of_one_are_a_doubt(layout):
    grid = grid_of(*LAYOUTS[layout](html, [HEADER, "2|甲苯|12|10|1.2"], ["||5||", LAST]))
    assert len(grid.rows) == 4
    assert "page break" in grid.doubt.en
