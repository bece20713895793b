from concurrent.futures import Future

import pytest

from envrisk.auditing import run


class InProcess:
    """Stands in for the worker processes where they are not what is tested, since each takes a while to start."""

    def __init__(self, job, _jobs):
        self._check = job.prepare()

    def capacity(self):
        return 1

    def submit(self, data, name):
        future = Future()
        future.set_result(self._check(data, name))
        return future

    def collect(self, future):
        return future.result()

    def close(self):
        pass


@pytest.fixture
def in_process(monkeypatch):
    monkeypatch.setattr(run, "LocalRunner", InProcess)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "intake").mkdir()
    return tmp_path / "intake"


@pytest.fixture
def db(tmp_path):
    return tmp_path / "audit.sqlite"
