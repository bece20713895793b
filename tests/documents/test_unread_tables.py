"""Every output of one result names each unread table, and does no more than count the others."""

import io

import docx
import pytest
from pypdf import PdfReader
from rich.console import Console

import envrisk
from envrisk.model.place import Place
from envrisk.model.result import Result
from envrisk.model.text import Text
from envrisk.render import ledger
from envrisk.render.annotate import commented_copy
from envrisk.render.terminal.derivation import print_derivation
from envrisk.render.terminal.findings import print_result
from envrisk.render.word import calculation_sheet, review_opinion
from tests.documents.opening import HOSTILE, HOSTILE_SHOWN, W, all_text, paragraphs, part
from tests.ledgers import LACKS_RATES, LACKS_STOCKS, PASSED_OVER, READ, grave, slight
from tests.page.results import parsed, texts
from tests.readers.files import painted
from tests.support import FACTS


def having(*tables, verdict="incomplete"):
    return envrisk.check(FACTS).model_copy(update={"tables": list(tables), "verdict": verdict})


def printed(show):
    def text(result, language):
        console = Console(file=io.StringIO(), width=300)
        show(console, result, language)
        return console.file.getvalue()

    return text


def page_without_its_list(result, language):
    return " ".join(texts(parsed(result, language), "//section[@id!='tables']"))


OUTPUTS = {
    "check": printed(print_result),
    "explain": printed(print_derivation),
    "page": page_without_its_list,
    "opinion": lambda result, language: all_text(review_opinion(result, language)),
    "sheet": lambda result, language: all_text(calculation_sheet(result, language)),
    "self-check form": lambda result, language: all_text(calculation_sheet(result, language)).partition("自查表")[2],
}
every_output = pytest.mark.parametrize("output", OUTPUTS.values(), ids=OUTPUTS)


@every_output
@pytest.mark.parametrize(
    ("language", "verdict", "mark"),
    [("zh", "incomplete", "可能影响等级"), ("en", "inconsistent", "may change the grade")],
)
def test_each_unread_table_is_named_and_no_other(output, language, verdict, mark):
    text = output(having(READ, slight(), PASSED_OVER, grave(), verdict=verdict), language)
    for place, message, is_marked in (("表2-3", LACKS_STOCKS, True), ("表6-9", LACKS_RATES, False)):
        between, found, _ = text.partition(place)[2].partition(message(language))
        assert found and len(between) < 30
        assert (mark in between) == is_marked
    assert "表1-" not in text


@every_output
def test_a_heading_stays_text(output):
    assert HOSTILE_SHOWN in output(having(grave(message=Text.same(HOSTILE))), "en")


@pytest.mark.parametrize("name", ["check", "page", "opinion"])
def test_the_table_behind_the_verdict_stands_next_to_it(name):
    text = OUTPUTS[name](having(slight(), grave()), "en")
    assert text.index("Incomplete") < text.index("表2-3") < text.index("potential") < text.index("表6-9")
    assert "too little" not in text  # it is our reading that fell short, not the report


def test_a_long_list_is_not_cut_short():
    text = OUTPUTS["check"](having(*(slight(Place(table=f"表9-{n}")) for n in range(1, 31))), "en")
    assert text.count(LACKS_RATES.en) == 30


def test_tables_that_were_read_take_one_line():
    result, plain = having(READ, READ, PASSED_OVER, verdict="consistent"), having(verdict="consistent")
    added = set(OUTPUTS["check"](result, "en").splitlines()) - set(OUTPUTS["check"](plain, "en").splitlines())
    assert [line.strip() for line in added if line.strip()] == ["Tables: 2 read, 1 passed over"]
    assert paragraphs(review_opinion(result, "en")) == paragraphs(review_opinion(plain, "en"))
    (listing,) = parsed(result).xpath("//section[@id='tables']/details[not(@open)]")
    assert texts(listing, ".//tbody/tr")[-1] == "表1-2 passed over It is on noise."


@pytest.mark.parametrize(
    ("where", "words"),
    [
        (Place(page=2, table="表3", quote="名称 | 常备"), "page 2, 表3"),
        (Place(section="2.1 原料", quote="名称 | 常备"), "2.1 原料, “名称 | 常备”"),
        (Place(), "a table with no caption"),
    ],
)
def test_a_table_with_no_caption_can_still_be_found(where, words):
    assert ledger.place_of(grave(where)).en == words


def commented(data, suffix, *tables):
    return commented_copy(data, Result(file="a", verdict="incomplete", tables=list(tables)), "en", suffix)


def test_a_word_comment_stands_at_the_table():
    document, stream = docx.Document(), io.BytesIO()
    document.add_paragraph("原辅材料见下表。")
    document.add_table(1, 2).cell(0, 0).text = "名称"
    document.save(stream)
    copy = commented(stream.getvalue(), ".docx", READ, grave(Place(table="表2-3", anchor="p:1", column=1)), slight())
    said = {each.get(W + "id"): "".join(each.itertext()) for each in part(copy, "word/comments.xml")}
    (in_table,) = part(copy).iterfind(f".//{W}tc//{W}commentRangeStart")
    assert f"(may change the grade){LACKS_STOCKS.en}" in said.pop(in_table.get(W + "id"))
    summary, unplaced = said.values()
    assert "表2-3" in summary
    assert f"表6-9: {LACKS_RATES.en}" in unplaced


def test_a_pdf_note_stands_at_the_table():
    copy = commented(painted(lambda canvas: None), ".pdf", grave(Place(page=1, anchor="box:10,20,110,40", column=1)))
    notes = [each.get_object() for each in PdfReader(io.BytesIO(copy)).pages[0]["/Annots"]]
    (note,) = (each for each in notes if each["/Subtype"] == "/Highlight")
    assert list(note["/Rect"]) == [10, 20, 110, 40]
    assert f"(may change the grade)\n{LACKS_STOCKS.en}" in note["/Contents"]
