"""Every request here goes to the in-process client; the other hosts are only words in its headers."""

import asyncio
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from envrisk.web.names import attachment, label_of
from tests.support import FACTS, REPORT
from tests.web.reviewing import ADDRESS, parsed, result_of, serving, text_of, upload

TOKEN = "a-token-for-the-test"
MEGABYTE = 2**20


@pytest.mark.parametrize("host", ["127.0.0.1:8169", "localhost", "LOCALHOST:80", "[::1]:8169"])
def test_loopback_names_are_answered(client, host):
    assert client.get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "host",
    ["other.test", "localhost.other.test", "127.0.0.1.other.test", "a@localhost", "localhost/x", "192.0.2.1", "[", ""],
)
def test_any_other_host_is_refused(client, report, host):
    response = client.get(report, headers={"Host": host})
    assert response.status_code == 400
    assert "甲醇" not in response.text


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.test"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:9999"},
        {"Origin": f"{ADDRESS}.other.test"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_cannot_post(client, report, headers):
    assert client.post(f"{report}/delete", headers=headers).status_code == 403
    assert client.get(report).status_code == 200
    client.post(f"{report}/delete", headers={"Origin": ADDRESS, "Sec-Fetch-Site": "same-origin"})
    assert client.get(report).status_code == 404


def test_with_a_token_every_route_but_signing_in_needs_it(tmp_path):
    with serving(tmp_path, token=TOKEN) as client:
        for path in ("/", "/reports/x", "/reports/x/download/json", "/audit", "/api/v1/openapi.json", "/nowhere"):
            assert client.get(path).status_code == 401
            assert client.get(path, headers={"Authorization": "Bearer wrong"}).status_code == 401
        assert client.post("/reports", files={"files": ("a.md", b"a")}).status_code == 401
        assert client.post("/api/v1/check").json() == {"error": "The access token is needed."}
        assert list((tmp_path / "files").iterdir()) == []
        assert client.get("/", headers={"Authorization": f"Bearer {TOKEN}"}).status_code == 200

        assert client.post("/login", data={"token": "口令"}).status_code == 401
        assert client.get("/").status_code == 401
        cookie = client.post("/login", data={"token": TOKEN}, follow_redirects=False).headers["set-cookie"]
        assert "HttpOnly" in cookie
        assert TOKEN not in cookie
        assert client.get("/").status_code == 200


def test_with_a_token_addresses_and_allowed_names_are_answered(tmp_path):
    with serving(tmp_path, token=TOKEN, names=("Review.test",)) as client:
        hosts = ("192.0.2.1:8169", "review.test", "other.test")
        assert [client.get("/login", headers={"Host": host}).status_code for host in hosts] == [200, 200, 400]


def test_an_upload_over_the_limit_is_refused_by_its_declared_length(tmp_path):
    with serving(tmp_path, upload_bytes=MEGABYTE) as client:
        response = client.post("/reports", files={"files": ("big.txt", bytes(2 * MEGABYTE))})
    assert response.status_code == 413
    assert "limit of 1 MB" in text_of(response)
    assert list((tmp_path / "files").iterdir()) == []


@pytest.mark.parametrize(("path", "field"), [("/reports", "files"), ("/api/v1/check", "file"), ("/login", "token")])
def test_a_body_of_no_declared_length_is_cut_off_at_the_limit(tmp_path, path, field):
    """The test client would gather the whole body first, so the application is called directly."""
    opening = f'--b\r\nContent-Disposition: form-data; name="{field}"; filename="a.txt"\r\n\r\n'.encode()
    headers = [(b"host", b"localhost"), (b"content-type", b"multipart/form-data; boundary=b")]
    scope = {"type": "http", "method": "POST", "path": path, "query_string": b"", "headers": headers}
    given_out, answers = [], []

    async def receive():
        given_out.append(b"x" * 2**16 if given_out else opening)
        return {"type": "http.request", "body": given_out[-1], "more_body": len(given_out) < 200}

    async def send(message):
        answers.append(message)

    with serving(tmp_path, upload_bytes=MEGABYTE) as client:
        asyncio.run(client.app(scope, receive, send))
    assert answers[0]["status"] == 413
    assert sum(map(len, given_out)) < 1.2 * MEGABYTE


@pytest.mark.parametrize("name", ["../../escaped.yaml", "..\\..\\escaped.yaml", "/escaped.yaml", "C:\\escaped.yaml"])
def test_a_clients_file_name_is_never_a_path(client, name):
    data = client.app.state.settings.data
    assert result_of(client, upload(client, name, FACTS.read_bytes()))["file"] == "escaped.yaml"
    assert list(data.parent.rglob("escaped*")) == []
    assert all(re.fullmatch("[0-9a-f]{20}", path.name) for path in (data / "files").iterdir())


@given(st.text(st.characters(exclude_categories=())))
def test_any_name_gives_a_plain_label_and_header(name):
    label = label_of(name + ".docx")
    assert label.endswith(".docx")
    assert not re.search(r"[/\\\x00-\x1f]", label)
    assert len(label.encode()) < 700
    assert re.fullmatch(
        r'attachment; filename="envrisk.pdf"; filename\*=UTF-8\'\'[\w%.~-]+', attachment(label, "a", ".pdf")
    )


def test_a_file_that_overruns_the_time_limit_is_unreadable_and_the_server_goes_on(tmp_path):
    with serving(tmp_path, seconds=0.001) as client:
        assert "stopped after 0.001 seconds" in text_of(client.get(upload(client)))
        answer = client.post("/api/v1/check", files={"file": ("a.docx", REPORT.read_bytes())}).json()
        assert answer["verdict"] == "unreadable"


def test_nothing_is_loaded_from_a_network(client, report):
    for path in ("/", report, f"{report}/values", f"{report}/derivation", "/nowhere"):
        response = client.get(path)
        assert response.headers["content-security-policy"].startswith("default-src 'none'; script-src 'self';")
        assert [link for _, _, link, _ in parsed(response).iterlinks() if not re.match("/(?!/)|#", link)] == []
    for asset in ("web.css", "web.js"):
        assert not re.search(r"https?://|@import", client.get(f"/static/{asset}").text)
    assert {client.get(path).status_code for path in ("/docs", "/redoc", "/static/..%2Fapp.py")} == {404}


@pytest.mark.parametrize(
    ("path", "sent", "status"),
    [
        ("/reports", {}, 400),
        ("/reports", {"data": {"files": "not a file"}}, 400),
        ("/reports", {"content": b"junk", "headers": {"Content-Type": "multipart/form-data; boundary=b"}}, 400),
        ("/reports/none/corrections", {}, 404),
        ("/", {}, 405),
    ],
)
def test_a_malformed_request_gets_a_page_that_says_so(client, path, sent, status):
    response = client.post(path, **sent)
    assert response.status_code == status
    assert "That could not be done" in text_of(response)
