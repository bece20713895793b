import pytest

import envrisk
from envrisk.render.audit.tables import TABLES
from tests.support import REPORT
from tests.web.reviewing import parsed, serving, text_of


@pytest.fixture(scope="module")
def browsing(tmp_path_factory):
    """An audit of the example and 60 small facts files, each with a wrong ratio."""
    folder = tmp_path_factory.mktemp("audit")
    (intake := folder / "intake").mkdir()
    (intake / "report.docx").write_bytes(REPORT.read_bytes())
    for number in range(60):
        stock = f"{{name: 甲苯, quantity: {number + 1} kg, threshold: 10, ratio: 0.5}}"
        (intake / f"{number:02}.yaml").write_text(f"format: 1\nhj169.stock: [{stock}]", "utf-8")
    envrisk.audit(intake, database := folder / "audit.sqlite", jobs=1)
    before = database.read_bytes()
    with serving(folder / "data", audit=database) as client:
        yield client
    assert database.read_bytes() == before


def files_on(response):
    return [link.text for link in parsed(response).findall(".//tbody//a")]


def test_the_queue_is_paged_and_starts_with_the_understated_grade(browsing):
    first = browsing.get("/audit")
    second = browsing.get(parsed(first).find(".//a[@rel='next']").get("href"))
    assert files_on(first)[0] == "report.docx"
    assert (len(files_on(first)), len({*files_on(first), *files_on(second)})) == (50, 61)
    assert parsed(second).find(".//a[@rel='next']") is None


def test_a_stored_result_opens_with_nothing_to_change_it(browsing):
    response = browsing.get(parsed(browsing.get("/audit")).find(".//tbody//a").get("href"))
    assert "11.0002" in text_of(response)
    assert parsed(response).forms == []


@pytest.mark.parametrize("language", ["zh", "en"])
def test_every_table_is_shown(browsing, language):
    for name, table in TABLES.items():
        page = parsed(browsing.get(f"/audit/{name}", params={"lang": language}))
        assert page.find(".//a[@aria-current='page']").text == table.title(language)


def test_what_is_not_there_is_not_found(browsing, client):
    for path in ("/audit/nothing", "/audit?run=9", "/audit/results/999", "/audit/results/1?run=9"):
        assert browsing.get(path).status_code == 404
    assert browsing.get("/audit?page=0").status_code == 422
    assert client.get("/audit").status_code == 404
