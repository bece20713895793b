"""The web page shows each unread table as it stands in the report, and keeps it through a correction."""

from dataclasses import replace

import pytest

from envrisk.model.place import Place
from envrisk.pipeline import Checker
from envrisk.web.check_queue import CheckQueue
from envrisk.web.examiner import Examiner
from tests.ledgers import LACKS_RATES, LACKS_STOCKS, READ, grave, slight
from tests.web.reviewing import correct, parsed, result_of, serving, upload

TABLES = [READ, slight(Place(page=9)), grave(Place(section="6.2 环境敏感程度", table="表6-3"))]


class WithLedger(Checker):
    def check_dossier(self, dossier, name="", **options):
        return super().check_dossier(replace(dossier, tables=TABLES), name, **options)


@pytest.fixture
def client(tmp_path, monkeypatch):
    examiner = Examiner(WithLedger())
    monkeypatch.setattr(CheckQueue, "call", lambda _, method, *given, **named: method(examiner, *given, **named))
    with serving(tmp_path) as client:
        yield client


def test_an_unread_table_stands_beside_what_was_lacking(client):
    table, picture = parsed(client.get(upload(client))).xpath("//div[contains(@class, 'case unread')]")
    assert LACKS_STOCKS.en in table.text_content() and "may change the grade" in table.text_content()
    assert "乙小学" in table.find(".//table").text_content()
    assert LACKS_RATES.en in picture.text_content() and picture.find(".//table") is None


def test_the_ledger_outlasts_a_correction(client):
    address = upload(client)
    correct(client, address, "hj169.quantity", "甲醇", "6.4")
    result = result_of(client, address)
    assert any("6.4" in notice for notice in result["notices"])
    assert [entry["status"] for entry in result["tables"]] == ["read", "unread", "unread"]
