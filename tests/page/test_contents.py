import os
import subprocess
import sys

import pytest

from envrisk.model.place import Place
from envrisk.pipeline import Checker
from envrisk.render.page import finding_card, result_page, result_sections
from envrisk.render.page.quotes import split_quote
from tests.page.results import KINDS, boxes, having, parsed, result_of, stocks, texts
from tests.support import FACTS, REPORT, check_facts, run


@pytest.fixture(scope="module")
def page():
    return parsed(result_of("report"))


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_result_shows_all_that_it_found_and_left(kind, language):
    result = result_of(kind)
    assert (result.verdict == "unreadable") == (kind == "unreadable")
    page = parsed(result, language)
    words = page.body.text_content()
    messages = [each.message for each in (*result.findings, *result.unchecked)]
    for message in filter(None, [*messages, *result.notices, result.reason]):
        assert message(language) in words
    assert page.xpath(f"//*[@id='verdict'][{having(result.verdict)}]")
    assert len(page.xpath("//*[@id='charts']//svg")) == len(result.charts)
    assert bool(boxes(page)) == (kind not in ("unreadable", "plume"))
    assert {link.removeprefix("#") for link in page.xpath("//@href")} <= set(page.xpath("//@id"))


def test_the_banner_sets_the_stated_grade_beside_ours(page):
    # 64/10 + 26/10 + 6/5 + 0.8/1 + 0.5/2500
    assert texts(page, "//dl[@class='headline']") == [
        "Q Stated 4.7282 Derived 11.0002",
        "evaluation level Stated level 2 Derived level 1",
    ]


def test_the_comparison_has_a_word_for_each_standing(page):
    rows = {row[0].text: texts(row, "td")[:3] for row in page.xpath("//*[@id='comparison']//tbody/tr")}
    assert rows["hazard class P"] == ["P3", "P2", "↓ knock-on"]
    assert rows["vadose-zone class D"] == ["D3", "D2", "× differs 2"]
    assert rows["process class M"] == ["M2", "M2", "✓ agrees"]


def test_the_picture_tells_a_fault_from_what_follows_it(page):
    wrong = [(box[0], *box[-2:]) for box in boxes(page, "wrong")]
    assert ("甲醇", "10 t", "stated 500 t") in wrong
    assert ("liquid density ρ", "791 kg/m³", "stated 0.791 kg/m³") in wrong
    assert len(wrong) == 3
    assert ["Q", "11.0002", "stated 4.7282"] in boxes(page, "follows")
    assert texts(page, f"//g[{having('wrong')}]/text[@class='sign']") == ["× 1", "× 2", "× 3"]
    assert set(texts(page, f"//g[{having('follows')}]/text[@class='sign']")) == {"↓"}
    assert boxes(page, "grade") == [["evaluation level", "level 1", "stated level 2"]]


def test_a_finding_that_no_box_shows_is_named_under_the_picture():
    result = check_facts(stocks({"name": "甲醇", "cas": "108-88-3", "quantity": "2 t"}))
    page = parsed(result)
    assert not boxes(page, "wrong")
    assert texts(page, "//*[@id='picture']/p/a") == ["1"]
    result.findings[0].changes_grade = True
    assert texts(parsed(result), "//p[@class='caution']/a") == ["1"]


def test_a_hundred_substances_fold_to_the_faulty_and_the_largest():
    page = parsed(result_of("hundred"))
    ratios = [box for box in boxes(page) if "ratio q/Q" in box]
    assert [box[-2:] for box in boxes(page, "wrong")] == [["0.06", "stated 0.60"]]
    assert "2" in [box[-1] for box in ratios]
    assert [f"{100 - len(ratios)} more"] in boxes(page)
    # Rows 1 to 92 hold 4278 of the 5050 tonnes.
    assert texts(page, "//*[@id='drivers']//tbody/tr")[-1] == "92 more 85.56 84.7%"


def test_a_fold_counts_the_faults_that_it_hides():
    rows = [{"name": f"物料{n}", "quantity": "5 t", "threshold": 50, "ratio": "1.0"} for n in range(20)]
    page = parsed(check_facts(stocks(*rows)))
    hidden = 20 - sum("ratio q/Q" in box for box in boxes(page))
    assert [f"{hidden} more", f"{hidden} in question"] in boxes(page, "wrong")


def test_a_matrix_lights_our_cell_and_outlines_the_reports(page):
    def cell(style):
        [found] = page.xpath(f"(//table[{having('matrix')}])[1]//td[@class='{style}']")
        row = found.getparent()
        return row[0].text, texts(row, "../../thead//th")[row.index(found)], found.text_content()

    assert cell("chosen") == ("10 ≤ Q < 100", "M2", "P2")
    assert cell("reported") == ("1 ≤ Q < 10", "M2", "P3")


def test_a_missing_input_shades_the_cells_still_possible():
    page = parsed(result_of("open grade"))
    assert texts(page, f"(//table[{having('matrix')}])[1]//td[@class='possible']") == ["P2", "P3", "P4", "P4"]
    assert not page.xpath("//td[@class='chosen']")


@pytest.mark.parametrize(
    ("tonnes", "edges", "position"),
    [(2, ["1"], "20.0%"), (10, ["1", "10"], "0.0%"), (550, ["10", "100"], "50.0%"), (1000, ["100"], "0.0%")],
)
def test_the_gauge_puts_q_between_the_edges_of_its_band(tonnes, edges, position):
    [gauge] = parsed(check_facts(stocks({"name": "甲醇", "quantity": f"{tonnes} t"}))).xpath("//svg[@class='gauge']")
    assert texts(gauge, "line/following-sibling::*[1]") == edges
    assert gauge.xpath("circle/@cx") == [position]


def test_an_assumed_figure_is_not_passed_off_as_ours():
    page = parsed(result_of("assumed"))
    q, level = texts(page, "//dl[@class='headline']")
    assert q == "Q Stated 0.31 Derived assumed"
    assert level.endswith("rests on assumed values")
    assert boxes(page, "assumed") == [["Q", "0.31", "assumed"]]


def test_a_what_if_says_that_it_is_one(page):
    supposed = parsed(Checker().check(FACTS, settings={"hj169.m": "M3"}))
    assert texts(supposed, "//p[@class='supposed']")[0].endswith("set by hand: process class M = M3")
    assert not page.xpath("//p[@class='supposed']")


def test_the_finding_that_changes_the_grade_comes_first_beside_its_source(page):
    first = page.xpath("//article")[0]
    assert texts(first, "header/span") == ["1", "error", "changes the grade"]
    assert texts(first, ".//blockquote") == ["1 | 甲醇 | 67-56-1 | 64 | 500 | 0.128"]
    assert texts(first, ".//mark") == ["500"]


@pytest.mark.parametrize(
    ("quote", "column", "stated", "parts"),
    [
        ("10 | 甲醇 | 10 | 10 | 1", 4, 10, ("10 | 甲醇 | 10 | ", "10", " | 1")),
        ("合计 | 0.98", 6, 0.98, ("合计 | ", "0.98", "")),
        ("Q=0.50，而非10.5或0.55", None, 0.5, ("Q=", "0.50", "，而非10.5或0.55")),
        ("潜势为II，而非III", None, "II", ("潜势为", "II", "，而非III")),
        ("存量10t，临界量10t", None, 10, None),
        ("甲醇 | 10000 kg | 10", 2, 10, None),
        ("CAS 67-56-1", None, 67, None),
    ],
)
def test_the_stated_figure_is_picked_out_only_where_it_is_certain(quote, column, stated, parts):
    assert split_quote(Place(quote=quote, column=column), stated) == (parts or (quote, "", ""))


def test_the_sections_and_cards_are_those_of_the_page():
    result = result_of("report")
    whole, sections = result_page(result, "zh"), result_sections(result, "zh")
    assert all(section in whole for section in vars(sections).values())
    assert finding_card(result.findings[1], "zh", 2) in sections.findings
    assert not sections.charts


def test_the_page_names_no_folder(tmp_path):
    assert run("explain", REPORT, "--out", tmp_path / "a.html", "--lang", "zh").exit_code in (0, 1)
    written = (tmp_path / "a.html").read_text("utf-8")
    assert "report.docx" in written
    assert str(REPORT.parent) not in written


def test_separate_runs_give_the_same_bytes_without_loading_matplotlib():
    program = (
        "import sys, envrisk; from envrisk.render.page import result_page;"
        "sys.stdout.buffer.write(result_page(envrisk.check(sys.argv[1]), 'zh').encode());"
        "assert 'matplotlib' not in sys.modules"
    )
    first, second = (
        subprocess.check_output([sys.executable, "-c", program, REPORT], env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert first == second
    assert first.startswith(b"<!DOCTYPE html>")
