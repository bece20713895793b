import json

from tests.support import REPORT, run


def check(client, content, name="report.docx", **query):
    return client.post("/api/v1/check", params=query, files={"file": (name, content)})


def test_the_answer_is_that_of_the_command_and_nothing_is_kept(client):
    files = client.app.state.settings.data / "files"
    before = sorted(files.iterdir())
    printed = json.loads(run("check", REPORT, "--format", "json", "--lang", "zh").stdout)
    assert check(client, REPORT.read_bytes(), lang="zh").json() == printed | {"file": "report.docx"}
    assert sorted(files.iterdir()) == before


def test_the_derivation_is_given_on_request(client):
    steps = check(client, REPORT.read_bytes(), derivation="true").json()["derivation"]
    assert next(step["value"] for step in steps if step["id"] == "hj169.q") == 11.0002


def test_a_bad_file_is_a_verdict_and_a_bad_request_an_error(client):
    assert check(client, b"PK\x03\x04 cut short").json()["verdict"] == "unreadable"
    for response, field in ((client.post("/api/v1/check"), "file"), (check(client, b"a", lang="fr"), "lang")):
        assert response.status_code == 422
        assert field in response.json()["error"]


def test_the_route_describes_itself(client):
    description = client.get("/api/v1/openapi.json").json()
    assert list(description["paths"]) == ["/api/v1/check"]
    assert "verdict" in description["components"]["schemas"]["Result"]["properties"]
