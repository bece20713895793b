"""Each start that must fail says why, and fails before the server runs."""

import socket
import sqlite3
from contextlib import closing

import pytest
import uvicorn

from envrisk.commands import serve
from tests.support import run
from tests.web.reviewing import serving


@pytest.fixture(autouse=True)
def started(monkeypatch):
    """The addresses that would have been served."""
    addresses = []
    monkeypatch.delenv("ENVRISK_TOKEN", raising=False)
    monkeypatch.setattr(uvicorn.Server, "run", lambda _, sockets: addresses.append(sockets[0].getsockname()))
    return addresses


def refusal(data, *options):
    outcome = run("serve", "--lang", "en", "--port", 0, "--data", data, *options)
    assert outcome.exit_code == 2
    return outcome.stderr


def test_it_listens_on_loopback_and_says_where(tmp_path, started):
    outcome = run("serve", "--port", 0, "--data", tmp_path)
    ((host, port),) = started
    assert host == "127.0.0.1"
    assert f"http://127.0.0.1:{port}/" in outcome.stdout


@pytest.mark.parametrize(
    "options",
    [
        ("--host", "0.0.0.0"),
        ("--host", "::"),
        ("--host", ""),
        ("--host", "review.test", "--token", " "),
        ("--allow-host", "review.test"),
    ],
)
def test_any_other_address_is_refused_without_a_token(tmp_path, monkeypatch, options):
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("it must not listen"))
    assert "Set an access token first" in refusal(tmp_path, *options)


def test_a_token_from_the_environment_allows_another_address(tmp_path, monkeypatch):
    asked, create_server = [], socket.create_server

    def on_loopback(address, **_):
        asked.append(address)
        return create_server(("127.0.0.1", 0))

    monkeypatch.setattr(socket, "create_server", on_loopback)
    monkeypatch.setenv("ENVRISK_TOKEN", "a-token-for-the-test")
    assert run("serve", "--host", "0.0.0.0", "--port", 0, "--data", tmp_path).exit_code == 0
    assert asked == [("0.0.0.0", 0)]


def test_a_port_in_use(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is in use" in refusal(tmp_path, "--port", port)


def test_a_data_folder_that_cannot_be_written_to(tmp_path):
    (tmp_path / "file").touch()
    assert "the data folder cannot be written to" in refusal(tmp_path / "file" / "data")


def test_reviews_of_a_newer_format_are_left_alone(tmp_path):
    with serving(tmp_path), closing(sqlite3.connect(database := tmp_path / "reviews.sqlite")) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = database.read_bytes()
    assert "format 99" in refusal(tmp_path)
    assert database.read_bytes() == before


def test_a_file_that_is_not_ours_is_left_alone(tmp_path):
    (database := tmp_path / "reviews.sqlite").write_bytes(b"some other file " * 100)
    assert "not an envrisk record of reviews" in refusal(tmp_path)
    assert "not an envrisk audit database" in refusal(tmp_path / "data", "--db", database)
    assert database.read_bytes() == b"some other file " * 100


def test_a_missing_audit_database_or_standard(tmp_path):
    assert "no such database" in refusal(tmp_path, "--db", tmp_path / "none.sqlite")
    assert "hj999" in refusal(tmp_path, "--standard", "hj999")


def test_a_missing_extra_is_named_in_both_languages(tmp_path, monkeypatch):
    monkeypatch.setattr(serve, "find_spec", lambda _: None)
    assert 'needs an extra: pip install "envrisk[web]"' in refusal(tmp_path)
    assert "需要另行安装" in refusal(tmp_path, "--lang", "zh")
