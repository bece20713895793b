"""The example holds 64 t of methanol (threshold 10 t), and other stocks whose ratios sum to 4.6002."""

import io
from urllib.parse import unquote

import pytest
from PIL import Image, ImageChops
from reportlab.lib.pagesizes import A4
from reportlab.pdfbase import cidfonts, pdfmetrics
from reportlab.platypus import SimpleDocTemplate, Table

from tests.support import FACTS, REPORT
from tests.web.reviewing import (
    METHANOL_THRESHOLD,
    correct,
    finding_id,
    parsed,
    result_of,
    serving,
    settled,
    step_id,
    text_of,
    upload,
    words_in,
)


def test_a_finding_stands_beside_the_reports_table_with_its_cell_lit(client, report):
    case = parsed(client.get(report)).find_class("case")[0]
    assert METHANOL_THRESHOLD in case.text_content()
    (lit,) = case.find_class("lit")
    assert lit.text_content() == "500"
    assert [cell.text_content() for cell in lit.getparent()] == ["1", "甲醇", "67-56-1", "64", "500", "0.128"]


def test_many_reports_are_uploaded_at_once_and_a_bad_one_costs_only_itself(client):
    files = [("many.docx", REPORT.read_bytes()), ("many.yaml", FACTS.read_bytes()), ("many.pdf", b"%PDF-1.4 cut")]
    assert client.post("/reports", files=[("files", file) for file in files]).url.path == "/"
    rows = {row[0][0].text: row[1][0].text for row in parsed(settled(client)).findall(".//tbody/tr")}
    assert [rows[name] for name, _ in files] == ["Inconsistent", "Consistent", "Unreadable"]


@pytest.mark.parametrize("typed", ["6.4", "６．４", "6400 kg", " 6.4t "])
def test_a_correction_derives_the_grade_again_and_can_be_undone(client, report, typed):
    before = result_of(client, report)
    assert (before["derived"]["hj169.q"], before["derived"]["hj169.level"]) == (11.0002, "1")
    page = correct(client, report, "hj169.quantity", "甲醇", typed)
    assert "11.0002 → 5.2402" in text_of(page)
    assert "level 1 → level 2" in text_of(page)
    after = result_of(client, report)
    assert (after["derived"]["hj169.q"], after["derived"]["hj169.level"]) == (5.2402, "2")
    assert [each["subject"] for each in after["review"]["corrections"]] == ["甲醇"]
    client.post(parsed(page).get_element_by_id("corrections").find(".//form").action)
    assert result_of(client, report) == before


def test_typing_what_was_read_removes_the_correction(client, report):
    correct(client, report, "hj169.quantity", "甲醇", "6.4")
    correct(client, report, "hj169.quantity", "甲醇", "64")
    assert result_of(client, report)["review"]["corrections"] == []


def test_a_bare_number_is_in_the_unit_shown_beside_it(client, report):
    assert "10 min → 15 min" in text_of(correct(client, report, "source.leak_time", "甲醇", "15"))
    steps = result_of(client, report)["derivation"]
    assert next(step["stated"] for step in steps if step["fact"] == "source.leak_time") == 900


def test_a_choice_can_be_corrected_and_a_statement_struck_out(client, report):
    correct(client, report, "hj169.d", None, "D2")
    correct(client, report, "hj169.q", None, "")
    result = result_of(client, report)
    assert "hj169.d" not in [finding["fact"] for finding in result["findings"]]
    assert "hj169.q" not in result["stated"]


def test_a_value_that_was_not_found_can_be_supplied(client):
    facts = "format: 1\nhj169.stock: [{name: 甲苯, threshold: 10}, {name: 甲醇, quantity: 2 t}]"
    address = upload(client, "gap.yaml", facts.encode())
    assert "hj169.q" not in result_of(client, address)["derived"]
    correct(client, address, "hj169.quantity", "甲苯", "3")
    assert result_of(client, address)["derived"]["hj169.q"] == 0.5


@pytest.mark.parametrize(
    ("typed", "says"), [("many", "cannot be read as a number"), ("3 m", "unit"), ("9" * 3000, "longer")], ids=range(3)
)
def test_a_bad_correction_is_explained_and_changes_nothing(client, report, typed, says):
    before = result_of(client, report)
    response = correct(client, report, "hj169.quantity", "甲醇", typed)
    assert response.status_code == 422
    assert says in parsed(response).find_class("problem")[0].text
    assert result_of(client, report) == before


def test_a_form_from_another_version_or_for_no_field_is_refused(client, report):
    name = f"value:{step_id(client, report, 'hj169.quantity', '甲醇')}"
    for form in ({name: "1", "version": "earlier"}, {"value:hj169.quantity@99": "1"}):
        assert client.post(f"{report}/corrections", data=form).status_code == 422
    assert result_of(client, report)["review"]["corrections"] == []


@pytest.mark.parametrize("kind", ["opinion", "page"])
def test_a_document_discloses_a_correction(client, report, kind):
    correct(client, report, "hj169.quantity", "甲醇", "6.4")
    response = client.get(f"{report}/download/{kind}")
    assert "from 64 t to 6.4 t" in (words_in(response.content) if kind == "opinion" else response.text)


def test_a_dismissal_needs_a_reason_and_leaves_the_machines_finding_alone(client, report):
    before, finding = result_of(client, report), finding_id(client, report, METHANOL_THRESHOLD)
    address = f"{report}/findings/{finding}"
    assert client.post(address, data={"ruling": "dismissed", "reason": " "}).status_code == 422
    assert METHANOL_THRESHOLD in words_in(client.get(f"{report}/download/copy").content, "word/comments.xml")

    client.post(address, data={"ruling": "dismissed", "reason": "另有依据"})
    after = result_of(client, report)
    assert after["review"]["decisions"] == [{"finding": finding, "ruling": "dismissed", "reason": "另有依据"}]
    assert (after["findings"], after["verdict"]) == (before["findings"], before["verdict"])
    assert "另有依据" in words_in(client.get(f"{report}/download/opinion").content)
    assert METHANOL_THRESHOLD not in words_in(client.get(f"{report}/download/copy").content, "word/comments.xml")

    client.post(address, data={"ruling": "undecided"})
    assert result_of(client, report) == before


def test_a_decision_returns_with_its_finding(client, report):
    finding = finding_id(client, report, METHANOL_THRESHOLD)
    client.post(f"{report}/findings/{finding}", data={"ruling": "accepted"})
    correct(client, report, "hj169.threshold", "甲醇", "10")
    assert result_of(client, report)["review"]["decisions"] == []
    assert client.post(f"{report}/findings/{finding}", data={"ruling": "accepted"}).status_code == 422
    correct(client, report, "hj169.threshold", "甲醇", "500")
    assert [each["ruling"] for each in result_of(client, report)["review"]["decisions"]] == ["accepted"]


def test_a_review_survives_a_new_check_a_new_upload_and_a_restart_under_other_rules(tmp_path):
    with serving(tmp_path) as client:
        report = upload(client)
        correct(client, report, "hj169.quantity", "甲醇", "6.4")
        client.post(f"{report}/findings/{finding_id(client, report, METHANOL_THRESHOLD)}", data={"ruling": "accepted"})
        review = result_of(client, report)["review"]
        assert [len(part) for part in review.values()] == [1, 1]
        client.post(f"{report}/check")
        settled(client)
        assert upload(client) == report
        assert result_of(client, report)["review"] == review
    with serving(tmp_path, standard="hj169-2018") as client:
        settled(client)
        assert result_of(client, report)["review"] == review
        assert result_of(client, report)["derived"]["hj169.q"] == 5.2402


def test_a_check_cut_short_by_stopping_is_taken_up_at_the_next_start(tmp_path):
    with serving(tmp_path) as client:
        report = client.post("/reports", files={"files": ("report.docx", REPORT.read_bytes())}).url.path
    with serving(tmp_path) as client:
        settled(client)
        assert result_of(client, report)["verdict"] == "inconsistent"


def test_a_failed_check_loses_no_correction_and_a_lost_file_can_be_uploaded_again(client):
    report = upload(client, "lost.docx")
    correct(client, report, "hj169.quantity", "甲醇", "6.4")
    (client.app.state.settings.data / "files" / report.rpartition("/")[2]).unlink()
    client.post(f"{report}/check")
    settled(client)
    assert "upload it again" in text_of(client.get(report))
    assert "64 t → 6.4 t" in text_of(client.get(report))
    assert result_of(client, upload(client, "lost.docx"))["derived"]["hj169.q"] == 5.2402


def test_every_download_offered_can_be_had(client):
    address = upload(client, "某项目 环评.docx")
    links = parsed(client.get(f"{address}?lang=zh")).find_class("downloads")[0].findall("a")
    responses = [client.get(link.get("href")) for link in links]
    names = [unquote(each.headers["content-disposition"].partition("''")[2]) for each in responses]
    endings = ["审查意见.docx", "批注稿.docx", "计算书.docx", "结果网页.html", "结果数据.json"]
    assert names == [f"某项目 环评-{ending}" for ending in endings]
    assert [each.content[:2] for each in responses] == [b"PK", b"PK", b"PK", b"<!", b'{"']


def test_what_cannot_be_made_is_not_offered(client):
    facts, junk = upload(client, "facts.yaml", FACTS.read_bytes()), upload(client, "empty.docx", b"")
    assert "download/copy" not in client.get(facts).text
    assert "empty" in result_of(client, junk)["reason"]
    assert "Unreadable" in text_of(client.get(f"{junk}/values"))
    for address in (f"{facts}/download/copy", f"{facts}/pages/1", f"{junk}/download/opinion", f"{facts}/download/x"):
        assert client.get(address).status_code == 404


def test_a_pdf_shows_its_own_page_with_the_cell_lit(client):
    pdfmetrics.registerFont(cidfonts.UnicodeCIDFont("STSong-Light"))
    rows = [
        ["危险物质名称", "最大存在总量/t", "临界量/t", "Q值"],
        ["甲醇", "64", "500", "0.128"],
        ["甲苯", "2", "10", "0.2"],
    ]
    style = [("GRID", (0, 0), (-1, -1), 0.5, "black"), ("FONTNAME", (0, 0), (-1, -1), "STSong-Light")]
    SimpleDocTemplate(pdf := io.BytesIO(), pagesize=A4).build([Table(rows, colWidths=100, style=style)])
    address = upload(client, "table.pdf", pdf.getvalue())
    link = parsed(client.get(address)).find_class("excerpt")[0].find(".//a").get("href")
    picture = Image.open(io.BytesIO(client.get(link).content))
    red, _, blue = picture.split()
    left, _, right, _ = ImageChops.difference(red, blue).point(lambda gap: 255 * (gap > 150)).getbbox()
    # Four columns of 100 points are centred on the page, so the third begins in its middle.
    assert 0.49 < left / picture.width < right / picture.width < 0.51 + 100 / A4[0]
    assert "cannot be shown" in text_of(client.get(f"{address}/pages/2"))


def test_the_derivation_links_to_the_findings(client, report):
    links = {link.get("href") for link in parsed(client.get(f"{report}/derivation")).find_class("ref")}
    assert f"{report}#finding-{finding_id(client, report, METHANOL_THRESHOLD)}" in links


def test_deleting_leaves_nothing_of_a_report(client):
    address, data = upload(client, "to-be-deleted.docx"), client.app.state.settings.data
    finding = finding_id(client, address, METHANOL_THRESHOLD)
    client.post(f"{address}/findings/{finding}", data={"ruling": "dismissed", "reason": "a private reason"})
    assert "decisions (1)" in text_of(client.get(f"{address}/delete"))
    assert "to-be-deleted" not in client.post(f"{address}/delete").text
    assert client.get(address).status_code == 404
    assert not (data / "files" / address.rpartition("/")[2]).exists()
    stored = (data / "reviews.sqlite").read_bytes()
    assert b"to-be-deleted" not in stored
    assert b"a private reason" not in stored


def test_the_language_is_switched_and_remembered(client, report):
    link = parsed(client.get(f"{report}/values")).findall(".//nav/a[@lang]")[0].get("href")
    assert link.startswith(f"{report}/values")
    assert "读取的数值" in client.get(link).text
    assert "已上传的报告" in client.get("/").text


def test_markup_and_escapes_in_a_report_stay_text(client):
    name = "<img src=x onerror=a()>\x1b[31m{{7*7}}"
    table = f"危险物质名称,最大存在总量/t,临界量/t,Q值\n{name},64,50,9\n甲苯,2,10,0.2\n"
    address = upload(client, "<img src=x>.csv", table.encode())
    result = result_of(client, address)
    wrong = next(each for each in result["findings"] if each["fact"] == "hj169.ratio")
    client.post(
        f"{address}/findings/{wrong['id']}", data={"ruling": "dismissed", "reason": "</textarea><img src=x>\x1b"}
    )
    correct(client, address, "hj169.quantity", wrong["subject"], "65")
    for page in ("/", address, f"{address}/values", f"{address}/derivation", f"{address}/delete"):
        response = client.get(page)
        assert parsed(response).findall(".//main//img") == []
        assert "<img src=x" in text_of(response)
        assert "\x1b" not in response.text
