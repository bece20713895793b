"""A data folder that a release wrote opens in every later one, and its routes keep working."""

import shutil
from pathlib import Path

import pytest

from tests.support import FACTS
from tests.web.reviewing import result_of, serving, settled

SAMPLE = Path(__file__).parent / "format-1" / "reviews"
REPORT = "/reports/933dd75defc17c725081"
PAGES = ("", "/values", "/derivation", "/delete", *(f"/download/{kind}" for kind in ("opinion", "sheet", "page")))


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with serving(shutil.copytree(SAMPLE, tmp_path_factory.mktemp("format-1") / "data")) as client:
        settled(client)
        yield client


def test_decisions_still_belong_to_their_findings(client):
    result = result_of(client, REPORT)
    subjects = {finding["id"]: finding["subject"] for finding in result["findings"]}
    decided = {subjects[each["finding"]]: (each["ruling"], each["reason"]) for each in result["review"]["decisions"]}
    assert decided == {"甲醇": ("accepted", ""), "甲苯": ("dismissed", "另有依据")}


def test_a_correction_still_applies(client):
    result = result_of(client, REPORT)
    (correction,) = result["review"]["corrections"]
    assert (
        correction.items() >= {"step": "hj169.quantity@0", "subject": "甲醇", "read": "64 t", "value": "6.4 t"}.items()
    )
    assert result["derived"]["hj169.q"] == 0.84  # 6.4 / 10 + 2 / 10


@pytest.mark.parametrize("path", ["/", "/login", "/api/v1/openapi.json", *(REPORT + page for page in PAGES)])
def test_pages_and_downloads(client, path):
    assert client.get(path).status_code == 200


def test_the_json_route(client):
    answer = client.post("/api/v1/check?lang=en&derivation=true", files={"file": ("facts.yaml", FACTS.read_bytes())})
    assert answer.json().items() >= {"format": 1, "file": "facts.yaml", "verdict": "consistent"}.items()
    assert answer.json()["derivation"]
    assert list(client.post("/api/v1/check").json()) == ["error"]


def test_the_routes_that_change_a_review(client):
    uploaded = client.post("/reports", files={"files": ("facts.yaml", FACTS.read_bytes())}).url.path
    settled(client)
    forms = {
        "/corrections": {"value:hj169.q": "1"},
        "/findings/any": {"ruling": "undecided"},
        "/check": {},
        "/delete": {},
    }
    for path, form in forms.items():
        assert client.post(uploaded + path, data=form, follow_redirects=False).status_code == 303
